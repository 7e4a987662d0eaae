#include "ui/graphs/diagram_export.h"

#include "core/diagrams/diagram_text.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"
#include "ui/theme/theme.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <QSvgRenderer>

namespace genex::ui {
namespace {

/// Both are painted from the SVG, so an export looks the same in either theme.
std::string pictureBytes(const std::string& svg, bool isPdf) {
    constexpr double pngScale = 3;
    constexpr double longestPngSide = 12'000;
    QSvgRenderer renderer(QByteArray::fromStdString(svg));
    QBuffer buffer;
    buffer.open(QBuffer::WriteOnly);
    if (isPdf) {
        QPdfWriter writer(&buffer);
        writer.setResolution(96);
        writer.setPageSize(QPageSize(renderer.defaultSize(), {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        QPainter painter(&writer);
        renderer.render(&painter);
    } else {
        const QSize size = renderer.defaultSize();
        QImage image(size * std::min(pngScale, longestPngSide / std::max(size.width(), size.height())),
                     QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        renderer.render(&painter);
        painter.end();
        image.save(&buffer, "PNG");
    }
    return buffer.data().toStdString();
}

std::string graphBytes(const Diagram& diagram, Point room, const QString& path, const Control& control) {
    constexpr std::size_t mostPictureEdges = 2000;
    constexpr double layoutSeconds = 30;
    const QString ending = QFileInfo(path).suffix().toLower();
    if (!QStringList{"svg", "png", "pdf", "dot", "gv"}.contains(ending)) {
        throw OutputError(path.toStdString() + ": a graph's file must end in .svg, .png, .pdf or .dot");
    }
    if (ending == "dot" || ending == "gv") {
        return dotText(diagram);
    }
    if (diagram.edges.size() > mostPictureEdges) {
        throw OutputError(path.toStdString() + ": " + counted(diagram.edges.size(), "arrow") +
                          " are too many for a picture; a .dot file holds them all");
    }
    const std::string svg =
        svgWithLegend(diagram, layOut(diagram, room, control, {.seconds = layoutSeconds})).text;
    return ending == "svg" ? svg : pictureBytes(svg, ending == "pdf");
}

} // namespace

Exportable exportableGraph(const QString& name, std::function<Diagram()> make, Point room) {
    return {name, "SVG (*.svg);;PNG (*.png);;PDF (*.pdf);;Graphviz (*.dot)",
            [make = std::move(make), room](const QString& path, const Control& control) {
                return graphBytes(make(), room, path, control);
            }};
}

Exportable exportableWidget(const QString& name, QWidget& widget, int mostHeight) {
    const QRect part(0, 0, widget.width(), std::min(widget.height(), mostHeight));
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(widget.logicalDpiY());
    svg.setSize(part.size());
    svg.setViewBox(part);
    svg.setTitle(name);
    QPainter painter(&svg);
    painter.fillRect(part, colour(Theme::Fill::Surface));
    widget.render(&painter, {}, {}, QWidget::DrawChildren);
    painter.end();
    return exportableSvg(name, [text = buffer.data().toStdString()](const Control&) { return text; });
}

Exportable exportableSvg(const QString& name, std::function<std::string(const Control&)> makeSvg) {
    return {name, "SVG (*.svg);;PNG (*.png);;PDF (*.pdf)",
            [makeSvg = std::move(makeSvg)](const QString& path, const Control& control) {
                const QString ending = QFileInfo(path).suffix().toLower();
                if (!QStringList{"svg", "png", "pdf"}.contains(ending)) {
                    throw OutputError(path.toStdString() + ": this picture's file must end in .svg, .png or "
                                                           ".pdf; for .dot, show the state as a graph");
                }
                return ending == "svg" ? makeSvg(control) : pictureBytes(makeSvg(control), ending == "pdf");
            }};
}

} // namespace genex::ui

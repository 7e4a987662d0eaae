#include "core/diagrams/diagram_text.h"
#include "core/support/files.h"
#include "ui/graphs/diagram_view.h"
#include "ui/theme/markup.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>
#include <QSvgRenderer>

namespace genex::ui {
namespace {

/// Both are painted from the SVG, so an export looks the same in either theme.
std::string pictureBytes(const std::string& svg, bool isPdf) {
    constexpr int pngScale = 3;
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
        QImage image(renderer.defaultSize() * pngScale, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        renderer.render(&painter);
        painter.end();
        image.save(&buffer, "PNG");
    }
    return buffer.data().toStdString();
}

} // namespace

void exportDiagram(const DiagramView& view, const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    if (!QStringList{"svg", "png", "pdf", "dot", "gv"}.contains(ending)) {
        throw OutputError(path.toStdString() + ": a graph's file must end in .svg, .png, .pdf or .dot");
    }
    const std::string text = ending == "dot" || ending == "gv" ? dotText(view.diagram())
                                                               : svgText(view.diagram(), view.placement());
    writeFileSafely(pathOf(path),
                    ending == "png" || ending == "pdf" ? pictureBytes(text, ending == "pdf") : text);
}

} // namespace genex::ui

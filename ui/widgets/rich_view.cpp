#include "ui/widgets/rich_view.h"

#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <QAbstractTextDocumentLayout>
#include <QHelpEvent>
#include <QMenu>
#include <QScrollBar>
#include <QToolTip>

namespace genex::ui {

RichView::RichView(const QString& name, QString placeholder) : placeholder_(std::move(placeholder)) {
    setAccessibleName(name);
    setOpenLinks(false);
    setMinimumSize(40, 20);
    connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& url) {
        if (url.scheme() == "term") {
            QToolTip::showText(QCursor::pos(), tipFor("term:" + url.path()), this);
        } else if (const std::size_t index = url.path().toULongLong(); index < links_.size()) {
            // A copy, since the action may replace the links.
            std::function<void()>(links_[index].action)();
        }
    });
}

QString RichView::link(const QString& html, std::function<void()> action, const QString& tip,
                       std::function<void(QMenu&)> fillMenu) {
    nextLinks_.push_back({std::move(action), tip, std::move(fillMenu)});
    return "<a href='do:" + QString::number(nextLinks_.size() - 1) +
           "' style='text-decoration:none;color:" + colour(Tone::Plain).name() + "'>" + html + "</a>";
}

void RichView::display(const QString& html) {
    links_ = std::exchange(nextLinks_, {});
    if (std::exchange(html_, html) != html) {
        const int scrolled = verticalScrollBar()->value();
        setHtml(html);
        verticalScrollBar()->setValue(scrolled);
    }
    viewport()->update();
}

void RichView::fitLines(int least, int most) {
    const auto fit = [this, least, most] {
        const auto heightOf = [&](int lines) {
            return lines * (fontMetrics().lineSpacing() + 1) + 2 * qRound(document()->documentMargin());
        };
        setFixedHeight(std::clamp(qCeil(document()->size().height()), heightOf(least), heightOf(most)));
    };
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this, fit,
            Qt::QueuedConnection);
    fit();
}

QString RichView::tipFor(const QString& anchor) const {
    const QString target = anchor.section(':', 1);
    if (anchor.startsWith("term:")) {
        return "<qt>" + bold(target) + ": " + definitionOf(target) + "</qt>";
    }
    return linkOf(anchor) ? linkOf(anchor)->tip : QString();
}

const RichView::Link* RichView::linkOf(const QString& anchor) const {
    const std::size_t index = anchor.section(':', 1).toULongLong();
    return anchor.startsWith("do:") && index < links_.size() ? &links_[index] : nullptr;
}

void RichView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = named(new QMenu(this), "Actions");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const QString anchor = event->reason() == QContextMenuEvent::Keyboard
                               ? textCursor().charFormat().anchorHref()
                               : anchorAt(event->pos());
    if (const Link* link = linkOf(anchor); link && link->fillMenu) {
        link->fillMenu(*menu);
        menu->addSeparator();
    }
    menu->addAction("Copy", this, &QTextEdit::copy)->setEnabled(textCursor().hasSelection());
    menu->addAction("Select All", this, &QTextEdit::selectAll);
    menu->popup(event->globalPos());
}

bool RichView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QTextBrowser::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), tipFor(anchorAt(help->pos())), this);
    return true;
}

void RichView::paintEvent(QPaintEvent* event) {
    QTextBrowser::paintEvent(event);
    if (html_.isEmpty()) {
        paintPlaceholder(viewport(), placeholder_);
    }
}

} // namespace genex::ui

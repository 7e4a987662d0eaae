#include "ui/widgets/pddl_editor.h"

#include "ui/theme/markup.h"
#include "ui/theme/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QScrollBar>
#include <QSyntaxHighlighter>
#include <QToolTip>

#include <ranges>

namespace genex::ui {
namespace {

class PddlHighlighter : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

protected:
    void highlightBlock(const QString& text) override {
        // A later pattern paints over an earlier one.
        static const std::array patterns{
            std::pair(
                QRegularExpression(
                    R"((?<=\()(define|domain|problem|and|or|not|imply|forall|exists|when|either)(?=[\s()]|$)|:[\w-]+)",
                    QRegularExpression::CaseInsensitiveOption),
                Tone::Accent),
            std::pair(QRegularExpression(R"(\?[\w-]+)"), Tone::Up),
            std::pair(QRegularExpression(R"((?<=\s)- *[\w-]+)"), Tone::Good),
            std::pair(QRegularExpression(";.*"), Tone::Muted)};
        for (const auto& [pattern, tone] : patterns) {
            for (const auto& match : pattern.globalMatch(text)) {
                setFormat(static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength()),
                          colour(tone));
            }
        }
    }
};

} // namespace

PddlEditor::PddlEditor() {
    setAccessibleName("PDDL text");
    setLineWrapMode(NoWrap);
    setTabChangesFocus(true);
    gutter_->installEventFilter(this);
    auto* highlighter = new PddlHighlighter(document());
    connect(&Theme::instance(), &Theme::changed, highlighter, &QSyntaxHighlighter::rehighlight);
    connect(&Theme::instance(), &Theme::changed, this, &PddlEditor::applyTheme);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &PddlEditor::placeGutter);
    connect(this, &QPlainTextEdit::updateRequest, gutter_, qOverload<>(&QWidget::update));
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, &PddlEditor::updateMarks);
    applyTheme();
}

void PddlEditor::applyTheme() {
    setStyleSheet(QString("font-family: 'DejaVu Sans Mono', monospace; font-size: %1px")
                      .arg(qRound(12 * Theme::instance().zoom())));
    ensurePolished();
    placeGutter();
    updateMarks();
}

QTextCursor PddlEditor::cursorAt(const Place& place) const {
    const QTextBlock block = document()->findBlockByNumber(place.line - 1);
    if (!block.isValid()) {
        return {};
    }
    QTextCursor cursor(block);
    cursor.setPosition(block.position() + std::clamp(place.column - 1, 0, block.length() - 1));
    return cursor;
}

void PddlEditor::mark(const std::optional<InputError>& error, const Warnings& warnings) {
    marks_.clear();
    if (error) {
        marks_.push_back({cursorAt(error->place()), Tone::Bad, error->message()});
    }
    for (const Warning& warning : warnings) {
        marks_.push_back({cursorAt(warning.place), Tone::Up, warning.message});
    }
    std::erase_if(marks_, [](const Mark& mark) { return mark.place.isNull(); });
    updateMarks();
}

void PddlEditor::goTo(const Place& place) {
    if (const QTextCursor cursor = cursorAt(place); !cursor.isNull()) {
        setTextCursor(cursor);
        centerCursor();
        setFocus();
    }
}

void PddlEditor::replaceText(const QString& text) {
    if (text == toPlainText()) {
        return;
    }
    const Place place{.line = textCursor().blockNumber() + 1, .column = textCursor().positionInBlock() + 1};
    const int scrolled = verticalScrollBar()->value();
    // Unlike setPlainText, this can be undone.
    QTextCursor all(document());
    all.select(QTextCursor::Document);
    all.insertText(text);
    if (const QTextCursor cursor = cursorAt(place); !cursor.isNull()) {
        setTextCursor(cursor);
    }
    verticalScrollBar()->setValue(scrolled);
}

bool PddlEditor::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QPlainTextEdit::viewportEvent(event);
    }
    const auto& help = static_cast<const QHelpEvent&>(*event);
    std::string messages;
    for (const Mark& mark : marks_) {
        if (mark.place.block() == cursorForPosition(help.pos()).block()) {
            messages += (messages.empty() ? "" : "\n") + mark.message;
        }
    }
    QToolTip::showText(help.globalPos(), messages.empty() ? QString() : tooltip(messages), this);
    return true;
}

std::optional<int> PddlEditor::partnerOf(int position) const {
    constexpr int farthest = 20'000;
    const QChar own = document()->characterAt(position);
    const int direction = own == '(' ? 1 : -1;
    for (int at = position, depth = 0;
         (own == '(' || own == ')') && at >= 0 && std::abs(at - position) < farthest; at += direction) {
        const QChar next = document()->characterAt(at);
        depth += next == '(' ? 1 : next == ')' ? -1 : 0;
        if (depth == 0) {
            return at;
        }
    }
    return std::nullopt;
}

void PddlEditor::updateMarks() {
    QList<QTextEdit::ExtraSelection> marks;
    for (const Mark& mark : marks_ | std::views::reverse) {
        auto& line = marks.emplace_back(QTextEdit::ExtraSelection{mark.place, {}});
        line.format.setBackground(tint(mark.tone));
        line.format.setProperty(QTextFormat::FullWidthSelection, true);
    }
    const int here =
        textCursor().position() - (document()->characterAt(textCursor().position() - 1) == ')' ? 1 : 0);
    if (const auto partner = partnerOf(here); partner && hasFocus()) {
        for (const int position : {here, *partner}) {
            auto& mark = marks.emplace_back(QTextEdit::ExtraSelection{QTextCursor(document()), {}});
            mark.cursor.setPosition(position);
            mark.cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
            mark.format.setBackground(tint(Tone::Accent, 0.3));
        }
    }
    setExtraSelections(marks);
}

void PddlEditor::keyPressEvent(QKeyEvent* event) {
    const QString line = textCursor().block().text().left(textCursor().positionInBlock());
    QPlainTextEdit::keyPressEvent(event);
    if (event->key() == Qt::Key_Return) {
        insertPlainText(QRegularExpression("^ *").match(line).captured());
    }
}

void PddlEditor::placeGutter() {
    const int width =
        fontMetrics().horizontalAdvance(QString::number(std::max(blockCount(), 10)) + "⚠") + spacing::wide;
    setViewportMargins(width, 0, 0, 0);
    gutter_->setGeometry(0, 0, width, height());
}

void PddlEditor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
}

void PddlEditor::paintGutter() {
    QPainter painter(gutter_);
    painter.setFont(font());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRectF line = blockBoundingGeometry(block).translated(contentOffset());
        if (line.top() > height()) {
            break;
        }
        const auto mark =
            std::ranges::find(marks_, block, [](const Mark& each) { return each.place.block(); });
        painter.setPen(colour(mark == marks_.end() ? Tone::Muted : mark->tone));
        painter.drawText(QRectF(0, line.top(), gutter_->width() - spacing::normal, line.height()),
                         Qt::AlignRight, QString::number(block.blockNumber() + 1));
        if (mark != marks_.end()) {
            painter.drawText(QPointF(1, line.top() + fontMetrics().ascent()),
                             mark->tone == Tone::Bad ? "✗" : "⚠");
        }
    }
}

bool PddlEditor::eventFilter(QObject* watched, QEvent* event) {
    if (watched == gutter_ && event->type() == QEvent::Paint) {
        paintGutter();
        return true;
    }
    return QPlainTextEdit::eventFilter(watched, event);
}

} // namespace genex::ui

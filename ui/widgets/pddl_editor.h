#pragma once

#include "core/diagrams/diagram.h"
#include "core/support/text/source.h"

#include <QPlainTextEdit>

namespace genex::ui {

/// PDDL with colours, line numbers, matching parentheses and marks on the lines of errors and warnings.
class PddlEditor : public QPlainTextEdit {
    Q_OBJECT
public:
    PddlEditor();

    void mark(const std::optional<InputError>& error, const Warnings& warnings);
    void goTo(const Place& place);
    /// Keeps the cursor and the view where they are.
    void replaceText(const QString& text);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Mark {
        QTextCursor place;
        Tone tone;
        std::string message;
    };

    /// Null for a whole file.
    QTextCursor cursorAt(const Place& place) const;
    void applyTheme();
    void placeGutter();
    void paintGutter();
    void updateMarks();
    std::optional<int> partnerOf(int position) const;

    QWidget* gutter_ = new QWidget(this);
    std::vector<Mark> marks_; ///< An error comes first.
};

} // namespace genex::ui

#pragma once

#include <QPlainTextEdit>

namespace genex::ui {

/// PDDL with colours, line numbers, matching parentheses and a mark on the line of an error.
class PddlEditor : public QPlainTextEdit {
    Q_OBJECT
public:
    PddlEditor();

    /// Line and column count from 1, and line 0 takes the mark away.
    void markError(int line, int column);
    void goToError();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void applyTheme();
    void placeGutter();
    void paintGutter();
    void updateMarks();
    std::optional<int> partnerOf(int position) const;

    QWidget* gutter_ = new QWidget(this);
    QTextCursor error_;
};

} // namespace genex::ui

#pragma once

#include "tests/support/fixtures.h"
#include "ui/window/main_window.h"

namespace genex::test {

using ui::Page;

/// The real window, used as a person would: by the names of its controls, with the mouse and the keyboard.
/// QAbstractItemModelTester watches every model.
class WindowDriver {
public:
    WindowDriver();
    /// Fails the test if a dialog that it has an answer for never came.
    ~WindowDriver();

    ui::MainWindow& window() { return window_; }
    ui::OpenRun& open() { return *window_.session().current(); }
    const Snapshot& now() { return open().now(); }

    /// The visible widget of that accessible name. Throws if there is none.
    template <typename Widget = QWidget>
    Widget& find(const QString& name) {
        for (Widget* widget : window_.findChildren<Widget*>()) {
            if (widget->accessibleName() == name && widget->isVisible()) {
                return *widget;
            }
        }
        throw std::logic_error("the window shows nothing named " + name.toStdString());
    }

    /// What a label, a text, a table, a scene or a graph shows.
    QString text(const QString& name);

    // Each of these waits until the window has come to rest.
    void click(const QString& name);
    void clickLink(const QString& view, const QString& text);
    void clickCell(const QString& table, int row, int column);
    void doubleClickCell(const QString& table, int row, int column);
    void clickAt(QWidget& widget, QPointF point);
    void choose(const QString& box, const QString& item);
    void type(const QString& field, const QString& text);
    void press(const QKeySequence& keys);
    void showPage(Page page);
    void showPolicyGraphs();
    void trigger(ui::Command command);
    void openPaths(const QStringList& paths);
    void settle();

    /// The first row in which some cell holds the text. Throws if there is none.
    int rowWith(const QString& table, const QString& text);

    /// For the next dialog: types a path or a value and accepts, or presses the button of that text.
    void answerNextDialog(const QString& answer);

private:
    QStringList unusedAnswers_;
    ui::MainWindow window_;
};

} // namespace genex::test

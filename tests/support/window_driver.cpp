#include "tests/support/window_driver.h"

#include "ui/graphs/diagram_view.h"
#include "ui/scenes/scene_canvas.h"
#include "ui/theme/theme.h"
#include <QMimeData>

#include <QAbstractItemModelTester>
#include <QFileDialog>
#include <QMessageBox>
#include <QTabWidget>
#include <QTextBlock>

namespace genex::test {
namespace {

QString rowText(const QAbstractItemModel& model, int row) {
    QStringList cells;
    for (int column = 0; column < model.columnCount(); ++column) {
        cells.append(model.index(row, column).data().toString());
    }
    return cells.join(" | ");
}

} // namespace

WindowDriver::WindowDriver() {
    ui::Theme::instance().apply(false, false);
    for (QAbstractItemModel* model : window_.findChildren<QAbstractItemModel*>()) {
        if (QString(model->metaObject()->className()).startsWith("genex")) {
            new QAbstractItemModelTester(model, model);
        }
    }
    window_.resize(1440, 900);
    window_.show();
    settle();
}

WindowDriver::~WindowDriver() {
    QCOMPARE(unusedAnswers_, QStringList());
}

void WindowDriver::settle() {
    constexpr int quietTurns = 4;
    const QDeadlineTimer deadline(std::chrono::minutes(10));
    for (int quiet = 0; quiet < quietTurns; quiet = window_.isSettled() ? quiet + 1 : 0) {
        if (deadline.hasExpired()) {
            throw std::runtime_error("the window never came to rest");
        }
        QTest::qWait(2);
    }
}

QString WindowDriver::text(const QString& name) {
    QWidget* widget = &find(name);
    QStringList lines;
    if (const auto* table = qobject_cast<QTableView*>(widget)) {
        for (int row = 0; row < std::min(table->model()->rowCount(), 500); ++row) {
            lines.append(rowText(*table->model(), row));
        }
    } else if (const auto* canvas = qobject_cast<ui::SceneCanvas*>(widget)) {
        for (const Sprite& sprite : canvas->scene()->sprites) {
            for (const Mark& mark : sprite.marks) {
                if (const auto* lettering = std::get_if<Lettering>(&mark)) {
                    lines.append(asQt(lettering->text));
                }
            }
        }
    } else if (const auto* graph = qobject_cast<ui::DiagramView*>(widget)) {
        for (const auto& node : graph->isDrawn() ? graph->diagram().nodes : std::vector<Diagram::Node>()) {
            std::ranges::transform(node.lines, std::back_inserter(lines), [](const Diagram::Line& line) {
                return line.tone == Tone::Hidden ? QString() : asQt(line.text);
            });
        }
    } else {
        lines.append(widget->property(widget->inherits("QLabel") ? "text" : "plainText").toString());
    }
    return lines.join('\n').remove(QChar(0x2060));
}

int WindowDriver::rowWith(const QString& table, const QString& text) {
    const QStringList rows = this->text(table).split('\n');
    const auto found = std::ranges::find_if(rows, [&](const QString& row) { return row.contains(text); });
    if (found == rows.end()) {
        throw std::logic_error("no row has " + text.toStdString() + " in\n" + rows.join('\n').toStdString());
    }
    return static_cast<int>(found - rows.begin());
}

void WindowDriver::clickAt(QWidget& widget, QPointF point) {
    QTest::mouseClick(&widget, Qt::LeftButton, {}, point.toPoint());
    settle();
}

void WindowDriver::click(const QString& name) {
    auto& button = find<QAbstractButton>(name);
    if (!button.isEnabled()) {
        throw std::logic_error(name.toStdString() + " is disabled");
    }
    clickAt(button, button.rect().center());
}

void WindowDriver::clickLink(const QString& view, const QString& text) {
    auto& browser = find<QTextBrowser>(view);
    QTextCursor cursor = browser.document()->find(text, 0, QTextDocument::FindCaseSensitively);
    if (cursor.isNull()) {
        throw std::logic_error("no link says " + text.toStdString() + " in\n" +
                               browser.toPlainText().toStdString());
    }
    cursor.setPosition(cursor.selectionStart() + 1);
    browser.setTextCursor(cursor);
    clickAt(*browser.viewport(), browser.cursorRect(cursor).center());
}

void WindowDriver::clickCell(const QString& table, int row, int column) {
    auto& view = find<QTableView>(table);
    view.scrollTo(view.model()->index(row, column));
    clickAt(*view.viewport(), view.visualRect(view.model()->index(row, column)).center());
}

void WindowDriver::doubleClickCell(const QString& table, int row, int column) {
    clickCell(table, row, column);
    auto& view = find<QTableView>(table);
    QTest::mouseDClick(view.viewport(), Qt::LeftButton, {},
                       view.visualRect(view.model()->index(row, column)).center());
    settle();
}

void WindowDriver::choose(const QString& box, const QString& item) {
    auto& combo = find<QComboBox>(box);
    const int wanted = combo.findText(item, Qt::MatchContains);
    if (wanted < 0 || !combo.isEnabled()) {
        throw std::logic_error(box.toStdString() + " does not offer " + item.toStdString());
    }
    QTest::mouseClick(&combo, Qt::LeftButton);
    combo.view()->setCurrentIndex(combo.model()->index(wanted, 0));
    QTest::keyClick(combo.view(), Qt::Key_Return);
    settle();
}

void WindowDriver::type(const QString& field, const QString& text) {
    auto& input = find<QLineEdit>(field);
    input.selectAll();
    QTest::keyClicks(&input, text);
    settle();
}

void WindowDriver::press(const QKeySequence& keys) {
    window_.activateWindow();
    settle();
    QTest::keySequence(&window_, keys);
    settle();
}

void WindowDriver::showPage(Page page) {
    auto& tabs = find<QTabBar>("Pages");
    clickAt(tabs, tabs.tabRect(ui::tabOf(page)).center());
}

void WindowDriver::showPolicyGraphs() {
    window_.showPage(Page::Policy);
    settle();
    find<QTabWidget>("Policy views").setCurrentIndex(1);
    settle();
}

void WindowDriver::trigger(ui::Command command) {
    window_.commands()[command]->trigger();
    settle();
}

void WindowDriver::openPaths(const QStringList& paths) {
    QMimeData data;
    QList<QUrl> urls;
    std::ranges::transform(paths, std::back_inserter(urls), QUrl::fromLocalFile);
    data.setUrls(urls);
    QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window_, &enter);
    QCoreApplication::sendEvent(&window_, &drop);
    settle();
}

void WindowDriver::answerNextDialog(const QString& answer) {
    unusedAnswers_.append(answer);
    auto* timer = new QTimer(&window_);
    QObject::connect(timer, &QTimer::timeout, timer, [this, timer, answer] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!dialog) {
            return;
        }
        timer->stop();
        unusedAnswers_.removeOne(answer);
        if (const auto* question = qobject_cast<QMessageBox*>(dialog)) {
            const auto buttons = question->buttons();
            (*std::ranges::find_if(buttons, [&](const QAbstractButton* button) {
                return button->text().contains(answer);
            }))->click();
        } else {
            dialog->findChild<QLineEdit*>(dialog->inherits("QFileDialog") ? "fileNameEdit" : QString())
                ->setText(answer);
            QMetaObject::invokeMethod(dialog, "accept");
        }
    });
    timer->start(5);
}

} // namespace genex::test

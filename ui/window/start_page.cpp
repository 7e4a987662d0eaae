#include "ui/window/start_page.h"

#include "ui/lessons/staged_lesson.h"
#include "ui/saving/recent_files.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"
#include "ui/window/example_thumbnail.h"

#include <QFileInfo>
#include <QGridLayout>

namespace genex::ui {
namespace {

/// A button that is as large as the labels on it.
class Card : public QPushButton {
public:
    Card(const QString& title, const QString& text, QLabel* footer, QWidget* picture = nullptr) {
        setObjectName("card");
        setAccessibleName(title);
        setAccessibleDescription(text);
        setCursor(Qt::PointingHandCursor);
        QBoxLayout* lines = column({wrappedLabel(title, "title"), wrappedLabel(text, "muted"), Part::space()},
                                   spacing::normal + 2);
        lines->setSpacing(2);
        if (picture) {
            lines->insertWidget(0, picture);
        }
        if (footer) {
            lines->addWidget(footer);
        }
        setLayout(lines);
        QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        policy.setHeightForWidth(true);
        setSizePolicy(policy);
    }

    QSize sizeHint() const override { return layout()->sizeHint(); }
};

QWidget* gridOf(const std::vector<QWidget*>& cards, int columns = 5) {
    auto* grid = new QGridLayout;
    grid->setContentsMargins({});
    grid->setSpacing(spacing::normal);
    for (int i = 0; i < std::max<int>(std::ssize(cards), columns); ++i) {
        // An empty column would give its spacing to the others.
        grid->addWidget(i < std::ssize(cards) ? cards[i] : new QWidget, i / columns, i % columns);
        grid->setColumnStretch(i % columns, 1);
    }
    return holding(grid);
}

QLayout* sectionTitle(const QString& title, const QString& remark) {
    QLayout* line = row({label(title, "title"), {wrappedLabel(remark, "muted"), 1}});
    line->setContentsMargins(0, spacing::wide, 0, 0);
    return line;
}

} // namespace

StartPage::StartPage(const Actions& actions) : recent_(holding(row({}))) {
    const auto buttonFor = [&](Command command, const QString& text, bool isPrimary = false) {
        return button(text, this, [action = actions[command]] { action->trigger(); }, isPrimary);
    };
    auto* logo = new QLabel;
    logo->setPixmap(icon("genex-workbench").pixmap(QSize(44, 44), devicePixelRatio()));
    QBoxLayout* titles = column(
        {headline("GenEx Workbench"),
         wrappedLabel(
             "Learn a few rules that solve every problem of a PDDL domain, and see how they are found.",
             "muted")});
    titles->setSpacing(0);
    QBoxLayout* header = row({logo,
                              {titles, 1},
                              buttonFor(Command::OpenPddl, "Open PDDL…", true),
                              buttonFor(Command::OpenFolder, "Open folder…"),
                              buttonFor(Command::NewDomain, "New domain"),
                              buttonFor(Command::OpenFile, "Open run…")});
    QWidget* content = holding(
        column({header, recent_, sectionTitle("Lessons", "New to generalized planning? Take them in order."),
                lessonCards(), sectionTitle("Examples", "One click learns a policy."), exampleCards(true),
                sectionTitle("Failures", "Each shows one reason, and a cure that works."),
                exampleCards(false), Part::space()},
               spacing::normal));
    const auto limitWidth = [content] { content->setMaximumWidth(qRound(1400 * Theme::instance().zoom())); };
    connect(&Theme::instance(), &Theme::changed, this, limitWidth);
    limitWidth();
    setLayout(column({scrolling(holding(
        row({{static_cast<QWidget*>(nullptr), 0}, {content, 1}, {static_cast<QWidget*>(nullptr), 0}})))}));
}

QWidget* StartPage::exampleCards(bool areSolved) {
    std::vector<QWidget*> cards;
    for (const BundledExample& example : bundledExamples()) {
        if ((example.outcome == Outcome::Solved) == areSolved) {
            auto* card = new Card(
                qt(example.title), qt(example.teaches),
                wrappedLabel((areSolved ? "✓ " : "✗ ") + qt(example.promise()), areSolved ? "good" : "bad"),
                new ExampleThumbnail(example));
            connect(card, &QPushButton::clicked, this, [this, &example] { Q_EMIT exampleChosen(example); });
            cards.push_back(card);
        }
    }
    return gridOf(cards);
}

QWidget* StartPage::lessonCards() {
    std::vector<QWidget*> cards;
    for (const auto& [path, lesson] : bundledLessons()) {
        auto* card = new Card(QString::number(cards.size() + 1) + ". " + qt(lesson.title), qt(lesson.summary),
                              nullptr);
        connect(card, &QPushButton::clicked, this, [this, path] { Q_EMIT fileChosen(path); });
        cards.push_back(card);
    }
    return gridOf(cards, static_cast<int>(cards.size()));
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    while (const QLayoutItem* item = recent_->layout()->takeAt(0)) {
        if (item->widget()) {
            item->widget()->deleteLater();
        }
        delete item;
    }
    auto* line = static_cast<QBoxLayout*>(recent_->layout());
    line->addWidget(label("Recent", "title"));
    for (const QString& path : recentFiles()) {
        if (QFileInfo::exists(path)) {
            QPushButton* opener = button(
                fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, 190).replace("&", "&&"),
                this, [this, path] { Q_EMIT fileChosen(path); });
            opener->setToolTip(tooltip(path.toStdString()));
            line->addWidget(opener);
        }
    }
    recent_->setVisible(line->count() > 1);
    line->addStretch();
}

} // namespace genex::ui

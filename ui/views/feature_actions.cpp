#include "ui/views/feature_actions.h"

#include "core/learning/attempt/learner.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"

#include <QApplication>
#include <QClipboard>
#include <QInputDialog>

namespace genex::ui {

void askForName(Session& session, const Feature& feature, QWidget* parent) {
    const QString name =
        QInputDialog::getText(parent, "Rename Feature", "New name:", QLineEdit::Normal, qt(feature.name))
            .trimmed();
    if (!name.isEmpty()) {
        reportingErrors(session, [&] { session.current()->rename(feature.expression, name.toStdString()); });
    }
}

void banAndLearnAgain(Session& session, const Feature& feature) {
    LearningOptions options = session.current()->run().options;
    options.bannedFeatures.push_back(feature.expression);
    std::erase(options.addedFeatures, feature.expression);
    session.learnAgain(options, "without " + qt(feature.name));
}

void addFeatureActions(QMenu& menu, Session& session, const Feature& feature) {
    OpenRun* open = session.current();
    // The deed may open a dialog, which must outlive the menu.
    const auto add = [&](const QString& text, std::function<void()> deed) {
        QObject::connect(menu.addAction(text), &QAction::triggered, open, std::move(deed),
                         Qt::QueuedConnection);
    };
    add("Inspect", [open, feature] { open->select(feature); });
    if (std::ranges::count(open->now().policy().features, feature.expression, &Feature::expression) > 0) {
        add("Why It Cannot Loop", [open, feature] { open->select(ProofItem{feature}); });
        add("Rename…",
            [&session, feature, parent = menu.parentWidget()] { askForName(session, feature, parent); });
    }
    add("Add to the Playground's Policy", [&session, open, feature] {
        open->draft().addFeature(feature.expression, feature.name);
        Q_EMIT session.pageWanted(Page::Playground);
    });
    menu.actions().constLast()->setEnabled(
        std::ranges::count(open->draft().policy().features, feature.expression, &Feature::expression) == 0);
    if (learnerOf(open->now()).hasPool()) {
        add("Ban It and Learn Again", [&session, feature] { banAndLearnAgain(session, feature); });
    }
    add("Copy Its Name", [feature] { QApplication::clipboard()->setText(qt(feature.name)); });
    add("Copy Its Text", [feature] { QApplication::clipboard()->setText(qt(feature.expression.text())); });
}

void popUpFeatureActions(Session& session, const Feature& feature, QWidget* parent, QPoint onScreen) {
    auto* menu = named(new QMenu(parent), "Actions");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addFeatureActions(*menu, session, feature);
    menu->popup(onScreen);
}

} // namespace genex::ui

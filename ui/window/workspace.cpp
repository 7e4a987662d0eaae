#include "ui/window/workspace.h"

#include "core/narration/outcome.h"
#include "ui/pages/attempts_page.h"
#include "ui/pages/diagnosis_page.h"
#include "ui/pages/examples_page.h"
#include "ui/pages/features_page.h"
#include "ui/pages/learning_page.h"
#include "ui/pages/policy_page.h"
#include "ui/playground/playground_page.h"
#include "ui/theme/theme.h"
#include "ui/views/inspector.h"
#include "ui/views/narration_view.h"
#include "ui/views/run_tree.h"
#include "ui/widgets/layouts.h"
#include "ui/window/leader_strip.h"

namespace genex::ui {

Workspace::Workspace(Session& session, const Actions& actions)
    : session_(session),
      navigation_(holding(
          column({{paneOf("Run", new RunTree(session)), 1}, paneOf("Algorithm", new OutlineView(session))}))),
      narration_(new NarrationView(session)),
      inspector_(paneOf("Inspector", new Inspector(session))),
      compare_(new ComparePage(session)) {
    for (const PageSpec& spec : pageSpecs) {
        QWidget* page = makePage(spec.page, actions);
        pages_->addWidget(page);
        tabs_->addTab(spec.title);
        // A hidden page must not set the window's least size.
        page->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }
    tabs_->setAccessibleName("Pages");
    tabs_->setExpanding(false);
    QBoxLayout* middle = column({narration_, {pages_, 1}});
    middle->setSpacing(spacing::normal - 2);
    QBoxLayout* whole = column(
        {row({Part::space(), tabs_, Part::space()}),
         makeLeaderStrip(session),
         {splitter("workspace", Qt::Horizontal, {{navigation_, 4}, {middle, 15}, {inspector_, 4}}), 1}});
    whole->setSpacing(spacing::tight);
    setLayout(whole);
    connect(tabs_, &QTabBar::currentChanged, this, &Workspace::arrange);
    connect(&session, &Session::currentChanged, this, &Workspace::arrange);
    connect(&Theme::instance(), &Theme::changed, this, &Workspace::arrange);
    connect(&session, &Session::moved, this, &Workspace::openDiagnosisOfFailure);
    arrange();
}

QWidget* Workspace::makePage(Page page, const Actions& actions) const {
    using enum Command;
    switch (page) {
    case Page::Learning: return makeLearningPage(session_);
    case Page::Policy: return makePolicyPage(session_);
    case Page::Examples: return new ExamplesPage(session_);
    case Page::Features: return new FeaturesPage(session_);
    case Page::Diagnosis: return new DiagnosisPage(session_);
    case Page::Playground:
        return makePlaygroundPage(session_,
                                  {actions[Undo], actions[Redo], actions[TakePolicy], actions[EmptyPolicy],
                                   actions[ImportPolicy], actions[ExportPolicy]});
    case Page::Attempts: return new AttemptsPage(session_);
    case Page::Compare: break;
    }
    return compare_;
}

void Workspace::showPage(Page page) {
    if (tabs_->isTabEnabled(tabOf(page))) {
        tabs_->setCurrentIndex(tabOf(page));
    }
}

void Workspace::arrange() {
    for (const PageSpec& spec : pageSpecs) {
        const QSignalBlocker quiet(tabs_);
        tabs_->setTabEnabled(tabOf(spec.page), !spec.needsRun || session_.current());
    }
    const bool isAboutSteps = shown().followsCursor;
    // Enlarged text leaves a small screen no room for the tree.
    navigation_->setVisible(isAboutSteps && (Theme::instance().zoom() == 1 || window()->width() >= 1600));
    inspector_->setVisible(isAboutSteps);
    narration_->setVisible(shown().isNarrated);
    pages_->setCurrentIndex(tabs_->currentIndex());
}

void Workspace::openDiagnosisOfFailure() {
    const OpenRun& open = *session_.current();
    const auto* finished = open.now().event->as<Finished>();
    if (!finished ||
        (finished->result.solved() && !areManyUnsolvable(*open.run().dataset, finished->result)) ||
        finished->result.outcome == Outcome::Stopped || !shown().followsCursor) {
        return;
    }
    if (std::ranges::none_of(diagnosed_,
                             [&](const auto& known) { return known.lock() == open.run().events.back(); })) {
        diagnosed_.emplace_back(open.run().events.back());
        showPage(Page::Diagnosis);
    }
}

void Workspace::pointAt(std::optional<Landmark> pointer) {
    for (Pane* pane : findChildren<Pane*>()) {
        pane->showPointer(pointer);
    }
}

} // namespace genex::ui

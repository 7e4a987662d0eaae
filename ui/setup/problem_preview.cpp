#include "ui/setup/problem_preview.h"

#include "ui/widgets/layouts.h"

namespace genex::ui {

ProblemPreview::ProblemPreview(Session& session, const SetupDraft& draft)
    : draft_(draft),
      display_(
          new StateDisplay(session, "Preview", "A problem's initial state and its goal will be drawn here.")),
      pane_(new Pane("Preview", display_, "The initial state. What the goal wants is dashed.")) {
    setLayout(column({pane_->with(display_->makeStyleChooser())}));
    connect(display_, &StateDisplay::captionChanged, pane_, &Pane::setCaption);
    connect(&draft, &SetupDraft::begunAnew, this, [this] {
        file_ = 0;
        display_->clear();
    });
    connect(&draft, &SetupDraft::fileOpened, this, &ProblemPreview::refresh);
    connect(&draft, &SetupDraft::checked, this, &ProblemPreview::refresh);
}

void ProblemPreview::refresh() {
    const SetupFiles& files = draft_.files();
    const auto isProblem = [&](std::size_t i) {
        return i < files.size() && files[i].role != SetupFile::Role::Domain;
    };
    file_ = isProblem(draft_.shownIndex()) ? draft_.shownIndex() : isProblem(file_) ? file_ : 1;
    job_.cancel();
    if (!hasDomain(files) || !isProblem(file_)) {
        display_->clear();
        return;
    }
    const SetupFile& file = files[file_];
    if (files[0].error || file.error) {
        if (display_->states().task && shownFile_ == file.source.name) {
            pane_->setCaption("as it was before the error");
        } else {
            display_->clear("The problem will be drawn once it and the domain can be read.");
        }
        return;
    }
    shownFile_ = file.source.name;
    if (const auto& run = draft_.ready()) {
        if (std::exchange(dataset_, run->dataset) != run->dataset) {
            scenery_ = std::make_shared<const Scenery>(dataset_->problems);
        }
        const bool isTraining = file.role == SetupFile::Role::Training;
        const auto& sources = isTraining ? run->sources.problems : run->sources.validation;
        if (const auto found = std::ranges::find(sources, file.source); found != sources.end()) {
            showTask((isTraining ? dataset_->problems : dataset_->validation)[found - sources.begin()],
                     scenery_);
            return;
        }
    }
    // Another file has an error, or the check is still under way, and will tell of any error here.
    job_.start([sources = Sources{files[0].source, {file.source}}](
                   const Control&) { return Dataset(sources).problems; },
               [this](const std::vector<TaskPointer>& tasks) {
                   showTask(tasks[0], std::make_shared<const Scenery>(tasks));
               });
}

void ProblemPreview::showTask(const TaskPointer& task, std::shared_ptr<const Scenery> scenery) {
    display_->display({.scenery = std::move(scenery),
                       .task = task,
                       .before = task->initialState(),
                       .after = task->initialState()});
}

} // namespace genex::ui

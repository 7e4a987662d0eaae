#include "ui/setup/plan_check.h"

#include "core/unsolvable/source_places.h"

namespace genex::ui {

PlanCheck::PlanCheck(SetupDraft& draft) : draft_(draft) {
    connect(&draft, &SetupDraft::checked, this, &PlanCheck::look);
    connect(&draft, &SetupDraft::fileOpened, this, &PlanCheck::look);
    connect(&draft, &SetupDraft::edited, this, &PlanCheck::look);
}

void PlanCheck::take(std::optional<Unsolvable> found) {
    if (found || found_) {
        found_ = std::move(found);
        Q_EMIT changed();
    }
}

void PlanCheck::look() {
    // Of a large set, the others are looked at when they are opened.
    constexpr double secondsForOthers = 3;
    job_.cancel();
    const auto dataset = draft_.ready() ? draft_.ready()->dataset : nullptr;
    if (std::exchange(dataset_, dataset) != dataset) {
        passed_.clear();
        take({});
    }
    std::vector<std::pair<std::size_t, TaskPointer>> problems;
    for (std::size_t file = 0; file < draft_.files().size(); ++file) {
        const TaskPointer task = draft_.taskOf(file);
        const bool isShown = file == draft_.shownIndex();
        if (task && (!found_ || (isShown && file != found_->file)) &&
            std::ranges::count(passed_, task) == 0) {
            problems.emplace(isShown ? problems.begin() : problems.end(), file, task);
        }
    }
    if (problems.empty()) {
        return;
    }
    job_.stream(
        [this, problems, domain = draft_.files()[0].source](const Control& control, const Job::Post& post) {
            for (const auto& [file, task] : problems) {
                if (auto why = whyUnsolvable(task, Unsolvability::Open, control)) {
                    post([this, found = Unsolvable{file, *why, findingsOf(*why, domain)}] { take(found); });
                    return;
                }
                control.checkpoint();
                post([this, passed = task] { passed_.push_back(passed); });
                if (control.seconds() > secondsForOthers) {
                    return;
                }
            }
        });
}

void PlanCheck::addMissingFacts() {
    if (found_ && draft_.taskOf(found_->file) == found_->why.task) {
        const std::size_t file = found_->file;
        draft_.replaceText(file,
                           withInitialFacts(draft_.files()[file].source, found_->why.missingFactTexts()));
    }
}

} // namespace genex::ui

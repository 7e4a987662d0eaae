#include "core/scenes/scenery.h"

namespace genex {

StagePointer Scenery::stageOf(const TaskPointer& task, const Control& control) const {
    // A run may have thousands of problems, and the Playground makes ever new ones.
    constexpr std::size_t mostKept = 32;
    if (StagePointer ready = readyStageOf(*task)) {
        return ready;
    }
    // The lock is not held over the work, so that each caller can be stopped. Two may then do the same.
    std::unique_lock lock(mutex_);
    auto analysis = analysis_;
    lock.unlock();
    if (!analysis) {
        analysis = std::make_shared<const DomainAnalysis>(problems_.empty() ? std::vector{task} : problems_,
                                                          control);
    }
    auto stage = std::make_shared<const Stage>(analysis, task, control);
    lock.lock();
    analysis_ = problems_.empty() ? nullptr : analysis;
    if (stages_.size() == mostKept) {
        stages_.erase(stages_.begin());
    }
    return stages_.emplace_back(std::move(stage));
}

StagePointer Scenery::readyStageOf(const Task& task) const {
    const std::scoped_lock lock(mutex_);
    const auto found =
        std::ranges::find(stages_, &task, [](const StagePointer& stage) { return &stage->task(); });
    return found == stages_.end() ? nullptr : *found;
}

} // namespace genex

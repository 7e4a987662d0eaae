#pragma once

#include "core/scenes/stage.h"

#include <mutex>

namespace genex {

/// The stages of a run. The roles are found once, from its problems, so all its pictures agree. Work is done
/// when it is first asked for, by any thread.
class Scenery {
public:
    explicit Scenery(std::vector<TaskPointer> problems) : problems_(std::move(problems)) {}

    /// Any problem of the domain will do.
    StagePointer stageOf(const TaskPointer& task, const Control& control) const;
    /// Null unless it has been made already. It never waits.
    StagePointer readyStageOf(const Task& task) const;

private:
    std::vector<TaskPointer> problems_;
    mutable std::mutex mutex_;
    mutable std::shared_ptr<const DomainAnalysis> analysis_;
    mutable std::vector<StagePointer> stages_; ///< The latest is last.
};

} // namespace genex

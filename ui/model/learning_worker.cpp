#include "ui/model/learning_worker.h"

#include "core/support/control/parallel.h"
#include "ui/model/job.h"

namespace genex::ui {

namespace {

/// A saved run may come from a machine with more memory than this one has at all.
Limits limitsHere(Limits limits) {
    const std::size_t half = Job::defaultMemoryLimit();
    limits.memoryBytes = limits.memoryBytes && *limits.memoryBytes <= 2 * half ? *limits.memoryBytes : half;
    return limits;
}

} // namespace

LearningWorker::LearningWorker(const Run& run, bool pausesAtPhases)
    : control_(limitsHere(run.limits)),
      pausesAtPhases_(pausesAtPhases),
      thread_([this, run] { work(run); }) {}

LearningWorker::~LearningWorker() {
    stop();
    thread_.join();
}

void LearningWorker::stop() {
    isStopping_ = true;
    control_.stop();
    control_.resume();
}

LearningWorker::News LearningWorker::collect() {
    const std::scoped_lock lock(mutex_);
    return {std::exchange(news_.events, {}), news_.progress, std::exchange(news_.dataset, {}), news_.leader,
            news_.error};
}

void LearningWorker::work(Run run) {
    const auto onEvent = [this](const EventPointer& event) {
        const std::scoped_lock lock(mutex_);
        news_.events.push_back(event);
    };
    const auto onPractice = [this](const std::shared_ptr<const Dataset>& larger) {
        const std::scoped_lock lock(mutex_);
        news_.dataset = larger;
    };
    const auto onLeader = [this](std::optional<std::size_t> attempt) {
        const std::scoped_lock lock(mutex_);
        news_.leader = attempt;
    };
    try {
        const auto onProgress = [this](const Progress& progress) { noteProgress(progress); };
        withThreads(std::min(run.threads, static_cast<int>(std::thread::hardware_concurrency())),
                    [&] { record(run, control_, {onEvent, onProgress, onPractice, onLeader}); });
    } catch (const std::exception& error) {
        const std::scoped_lock lock(mutex_);
        news_.error = error.what();
    }
}

void LearningWorker::noteProgress(const Progress& progress) {
    std::unique_lock lock(mutex_);
    news_.progress = progress;
    if (std::exchange(phase_, progress.phase) == progress.phase || !pausesAtPhases_) {
        return;
    }
    control_.pause();
    lock.unlock();
    // Waits here, since a short phase might be over before its first checkpoint.
    while (control_.isPaused() && !isStopping_) {
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
}

} // namespace genex::ui

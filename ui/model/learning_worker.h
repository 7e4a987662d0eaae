#pragma once

#include "core/runs/run.h"

#include <thread>

namespace genex::ui {

/// Learns in a thread of its own. The window never waits for it: it collects what has come in, now and then.
class LearningWorker {
public:
    struct News {
        std::vector<EventPointer> events;
        Progress progress;
        std::shared_ptr<const Dataset>
            dataset; ///< With the practice problems, to which the events refer from now on.
        std::optional<std::size_t> leader; ///< The attempt with the best policy so far.
        std::optional<std::string> error;  ///< A fault in the program, after which nothing more comes.
    };

    LearningWorker(const Run& run, bool pausesAtPhases);
    LearningWorker(const LearningWorker&) = delete;
    LearningWorker& operator=(const LearningWorker&) = delete;
    ~LearningWorker();

    News collect();

    void pause() { control_.pause(); }
    void resume() { control_.resume(); }
    void stop();
    void settle() { control_.settle(); }
    bool isSettled() const { return control_.isSettled(); }
    bool isPaused() const { return control_.isPaused(); }
    double seconds() const { return control_.seconds(); }
    /// Makes it pause by itself as each phase begins.
    void pauseAtPhases(bool pauses) { pausesAtPhases_ = pauses; }

private:
    void work(Run run);
    void noteProgress(const Progress& progress);

    Control control_;
    std::atomic<bool> pausesAtPhases_;
    std::atomic<bool> isStopping_ = false;
    std::mutex mutex_;
    News news_;
    std::optional<Phase> phase_;
    std::thread thread_;
};

} // namespace genex::ui

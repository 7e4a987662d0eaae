#pragma once

// How work is started, shared out and ended. Nothing is killed from outside: long work calls a checkpoint,
// where it waits or throws. Threads (parallel.h) pass that exception on. What cannot call a checkpoint runs
// as a child process (child_process.h). A checkpoint that is missing is found by checkpoint_gaps.h, and
// until then watchdog.h is the last resort.

#include "core/support/control/parallel.h"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <mutex>
#include <optional>

namespace genex {

struct Limits {
    std::optional<double> seconds;
    std::optional<std::size_t> memoryBytes; ///< Resident memory of the whole process.
};

/// Thrown at a checkpoint to unwind the work.
class Interrupted : public std::exception {
public:
    enum class Cause { Stopped, Timeout, Memory };

    explicit Interrupted(Cause cause) : cause_(cause) {}
    Cause cause() const { return cause_; }
    const char* what() const noexcept override;

private:
    Cause cause_;
};

/// Lets another thread pause or stop long work, and enforces its limits. All long loops call checkpoint().
class Control {
public:
    /// Whatever pauses or interrupts the parent does so here too.
    explicit Control(Limits limits = {}, const Control* parent = nullptr);

    /// Marks the control of a search for something better, which `settle` on its parent stops. It keeps the
    /// parent's time.
    struct UntilSettled {};
    Control(UntilSettled /*tag*/, const Control& parent) : parent_(&parent), endsWhenSettled_(true) {}

    /// For work that nobody will interrupt.
    static const Control& none();

    /// While it lives, the control is the current one of this thread and of its parallel loops.
    class Scope {
    public:
        explicit Scope(const Control& control);
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;
        ~Scope();

    private:
        const Control* outer_;
    };

    /// For code that is quick on all but odd inputs, and is called from too many places to be handed a
    /// control: a join, a parser. Outside every scope it is `none`.
    static const Control& current();

    /// Safe to call from a signal handler.
    void stop() noexcept { stopped_ = true; }
    /// Asks work that has an answer already to finish with that one.
    void settle() { settled_ = true; }
    bool isSettled() const { return settled_ || (parent_ && parent_->isSettled()); }
    void pause();
    void resume();
    bool isPaused() const { return paused_; }

    /// Waits while paused, and throws Interrupted once stopped or past a limit.
    void checkpoint() const;

    /// Why a checkpoint would throw now, the parent aside.
    std::optional<Interrupted::Cause> interruption() const;

    /// Time since construction, pauses left out.
    double seconds() const;

private:
    using Clock = std::chrono::steady_clock;

    void waitWhilePaused() const;

    Limits limits_;
    const Control* parent_;
    bool endsWhenSettled_ = false;
    std::atomic<bool> stopped_ = false;
    std::atomic<bool> settled_ = false;
    std::atomic<bool> paused_ = false;
    mutable std::atomic<bool> outOfMemory_ = false;
    mutable std::atomic<Clock::time_point> nextLimitCheck_;
    mutable std::mutex mutex_;
    mutable std::condition_variable resumed_;
    Clock::time_point start_ = Clock::now(); ///< Moves forward by the length of each pause.
    Clock::time_point pausedAt_;
};

/// Does the work in the control's scope, and says what cut it short, if anything did. An allocation that
/// fails counts as the memory limit.
std::optional<Interrupted::Cause> interruptionOf(const Control& control, Callback<void()> work);

/// Calls the current control's checkpoint in a loop whose turns are too short for one each.
class RareCheckpoint {
public:
    void pass(std::size_t turns = 1) {
        if (turns_ += turns; turns_ >= turnsPerCheckpoint) [[unlikely]] {
            turns_ = 0;
            Control::current().checkpoint();
        }
    }

private:
    static constexpr std::size_t turnsPerCheckpoint = 1U << 13U;
    std::size_t turns_ = 0;
};

std::size_t residentBytes();
std::size_t peakResidentBytes();

} // namespace genex

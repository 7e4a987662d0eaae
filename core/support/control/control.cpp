#include "core/support/control/control.h"

#include "core/support/control/checkpoint_gaps.h"

#include <sys/resource.h>
#include <unistd.h>

#include <fstream>
#include <utility>

namespace genex {
namespace {

thread_local const Control* scopedControl = nullptr; // NOLINT(*-avoid-non-const-global-variables)

} // namespace

using namespace std::chrono_literals;

const char* Interrupted::what() const noexcept {
    switch (cause_) {
    case Cause::Timeout: return "the time limit was reached";
    case Cause::Memory: return "the memory limit was reached";
    case Cause::Stopped: break;
    }
    return "stopped on request";
}

Control::Control(Limits limits, const Control* parent) : limits_(limits), parent_(parent) {}

const Control& Control::none() {
    static const Control control;
    return control;
}

Control::Scope::Scope(const Control& control) : outer_(std::exchange(scopedControl, &control)) {}

Control::Scope::~Scope() {
    scopedControl = outer_;
}

const Control& Control::current() {
    return scopedControl ? *scopedControl : none();
}

void Control::pause() {
    const std::scoped_lock lock(mutex_);
    if (!paused_.exchange(true)) {
        pausedAt_ = Clock::now();
    }
}

void Control::resume() {
    const std::scoped_lock lock(mutex_);
    if (paused_.exchange(false)) {
        start_ += Clock::now() - pausedAt_;
    }
    resumed_.notify_all();
}

void Control::checkpoint() const {
    if (parent_) {
        parent_->checkpoint();
    }
    if (paused_) {
        waitWhilePaused();
    }
    noteCheckpoint(*this);
    if (const auto cause = interruption()) {
        throw Interrupted(*cause);
    }
}

double Control::seconds() const {
    if (endsWhenSettled_) {
        return parent_->seconds();
    }
    const std::scoped_lock lock(mutex_);
    return std::chrono::duration<double>((paused_ ? pausedAt_ : Clock::now()) - start_).count();
}

void Control::waitWhilePaused() const {
    std::unique_lock lock(mutex_);
    // A signal handler cannot notify, so a stop is noticed by looking.
    while (paused_ && !stopped_) {
        resumed_.wait_for(lock, 10ms);
    }
}

std::optional<Interrupted::Cause> Control::interruption() const {
    if (stopped_ || (endsWhenSettled_ && isSettled())) {
        return Interrupted::Cause::Stopped;
    }
    if (!limits_.seconds && !limits_.memoryBytes) {
        return std::nullopt;
    }
    const auto now = Clock::now();
    if (now < nextLimitCheck_.load(std::memory_order_relaxed)) {
        return std::nullopt;
    }
    if (limits_.seconds && seconds() > *limits_.seconds) {
        return Interrupted::Cause::Timeout;
    }
    // Remembered, because unwinding one thread frees memory while the others must stop too.
    if (outOfMemory_ || (limits_.memoryBytes && residentBytes() > *limits_.memoryBytes)) {
        outOfMemory_ = true;
        return Interrupted::Cause::Memory;
    }
    nextLimitCheck_.store(now + 2ms, std::memory_order_relaxed);
    return std::nullopt;
}

std::optional<Interrupted::Cause> interruptionOf(const Control& control, Callback<void()> work) {
    try {
        const Control::Scope scope(control);
        work();
        return std::nullopt;
    } catch (const Interrupted& interruption) {
        return interruption.cause();
    } catch (const std::bad_alloc&) {
        return Interrupted::Cause::Memory;
    }
}

std::size_t residentBytes() {
    std::size_t mappedPages = 0;
    std::size_t residentPages = 0;
    if (std::ifstream("/proc/self/statm") >> mappedPages >> residentPages) {
        return residentPages * static_cast<std::size_t>(::sysconf(_SC_PAGESIZE));
    }
    return peakResidentBytes();
}

std::size_t peakResidentBytes() {
    rusage usage{};
    ::getrusage(RUSAGE_SELF, &usage);
    return static_cast<std::size_t>(usage.ru_maxrss) * 1024;
}

} // namespace genex

#include "core/support/control/checkpoint_gaps.h"

#include <execinfo.h>
#include <sys/time.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <memory>

namespace genex {
namespace {

constexpr int microsecondsPerSample = 10'000;

// A signal handler can only reach what is global.
// NOLINTBEGIN(*-avoid-non-const-global-variables)
std::atomic<const Control*> measuredControl = nullptr;
thread_local std::atomic<int> samplesSinceCheckpoint = 0;
std::atomic_flag isGapInUse;
struct {
    int samples = 0;
    int depth = 0;
    std::array<void*, 48> stack{};
} longestGap;
// NOLINTEND(*-avoid-non-const-global-variables)

void sampleThread(int /*signal*/) {
    const int samples = ++samplesSinceCheckpoint;
    if (isGapInUse.test_and_set()) {
        return;
    }
    if (samples > longestGap.samples) {
        longestGap.samples = samples;
        // NOLINTNEXTLINE(bugprone-signal-handler): it is safe once its library is loaded.
        longestGap.depth = ::backtrace(longestGap.stack.data(), static_cast<int>(longestGap.stack.size()));
    }
    isGapInUse.clear();
}

void sampleEvery(int microseconds) {
    const itimerval timer{{0, microseconds}, {0, microseconds}};
    ::setitimer(ITIMER_PROF, &timer, nullptr);
}

} // namespace

void measureCheckpointGaps(const Control& control) {
    // The first call loads a library, which a signal handler must not do.
    ::backtrace(longestGap.stack.data(), 1);
    measuredControl = &control;
    std::signal(SIGPROF, sampleThread);
    sampleEvery(microsecondsPerSample);
}

CheckpointGap longestCheckpointGap() {
    sampleEvery(0);
    measuredControl = nullptr;
    while (isGapInUse.test_and_set()) {
    }
    const std::unique_ptr<char*, void (*)(void*)> frames(
        ::backtrace_symbols(longestGap.stack.data(), longestGap.depth), std::free);
    CheckpointGap gap{longestGap.samples * microsecondsPerSample / 1e6,
                      {frames.get(), frames.get() + (frames ? longestGap.depth : 0)}};
    isGapInUse.clear();
    return gap;
}

void noteCheckpoint(const Control& control) {
    if (&control == measuredControl.load(std::memory_order_relaxed)) {
        samplesSinceCheckpoint = 0;
    }
}

} // namespace genex

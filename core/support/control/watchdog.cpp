#include "core/support/control/watchdog.h"

namespace genex {
namespace {

using namespace std::chrono_literals;

/// Nothing if the watch was ended first.
std::optional<Interrupted::Cause> awaitOverdue(const Control& control, std::chrono::milliseconds patience,
                                               const std::stop_token& ending) {
    constexpr auto nap = 20ms;
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any alarm;
    std::optional<std::size_t> bytesAtFirst;
    // Naps are counted and no clock is read, so a process that was suspended loses none of its patience.
    for (auto overdue = 0ms; !alarm.wait_for(lock, ending, nap, [&] { return ending.stop_requested(); });) {
        const auto cause = control.interruption();
        if (!cause) {
            continue;
        }
        overdue += nap;
        const std::size_t bytes = residentBytes();
        bytesAtFirst = bytesAtFirst.value_or(bytes);
        const bool isGrowing = cause == Interrupted::Cause::Memory && bytes > *bytesAtFirst * 3 / 2;
        if (overdue >= (isGrowing ? patience / 3 : patience)) {
            return cause;
        }
    }
    return std::nullopt;
}

} // namespace

Watchdog::Watchdog(const Control& control, std::function<void(Interrupted::Cause)> onOverdue,
                   std::chrono::milliseconds patience)
    : thread_([&control, onOverdue = std::move(onOverdue), patience](const std::stop_token& ending) {
          if (const auto cause = awaitOverdue(control, patience, ending)) {
              onOverdue(*cause);
          }
      }) {}

} // namespace genex

#pragma once

#include "core/support/control/control.h"

#include <functional>
#include <stop_token>
#include <thread>

namespace genex {

/// Notices work that goes on though its control was stopped or met a limit.
class Watchdog {
public:
    /// `onOverdue` is called at most once, in a thread of its own, and is meant to end the process. Work that
    /// goes on growing past its memory limit gets a third of the patience.
    Watchdog(const Control& control, std::function<void(Interrupted::Cause)> onOverdue,
             std::chrono::milliseconds patience = std::chrono::seconds(3));

private:
    std::jthread thread_;
};

} // namespace genex

#pragma once

#include "core/learning/events/result.h"

#include <stdexcept>

namespace genex::cli {

/// Fast Downward's codes, which this field's scripts know. Only Usage is not: it is the shell's custom.
enum class ExitCode {
    Success = 0,
    Usage = 2,
    Unsolvable = 11,
    Failed = 12,
    OutOfMemory = 22,
    OutOfTime = 23,
    BadInput = 31,
    InternalError = 32,
    Unsupported = 34,
};

inline ExitCode exitCodeOf(Outcome outcome) {
    switch (outcome) {
    case Outcome::Solved: return ExitCode::Success;
    case Outcome::Timeout: return ExitCode::OutOfTime;
    case Outcome::Memory: return ExitCode::OutOfMemory;
    case Outcome::Edge:
    case Outcome::Deadend:
    case Outcome::Goal:
    case Outcome::Exhausted:
    case Outcome::Stopped: break;
    }
    return ExitCode::Failed;
}

class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace genex::cli

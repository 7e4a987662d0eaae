#pragma once

// A test mode that finds missing checkpoints. It samples the threads while they compute, and keeps the
// longest stretch that one of them went without a checkpoint of one control. It counts processor time, so
// neither waiting nor a busy machine makes a gap.

#include <string>
#include <vector>

namespace genex {

class Control;

struct CheckpointGap {
    double seconds = 0;
    std::vector<std::string> stack; ///< Where the thread was near the end of it, innermost first.
};

/// Once in a process.
void measureCheckpointGaps(const Control& control);
/// Ends the measuring.
CheckpointGap longestCheckpointGap();

/// For Control to call.
void noteCheckpoint(const Control& control);

} // namespace genex

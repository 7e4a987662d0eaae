#pragma once

#include "core/learning/events/events.h"

namespace genex {

/// One conjunct of a stage of regression.
struct ConditionLine {
    enum class Fate { Kept, New, Gone };

    Fate fate = Fate::Kept;
    std::string text;    ///< "(at ?van ?place)".
    std::string example; ///< "(at van1 depot)".
    bool isMeasured = false;
};

/// Those of the stage, and those of the stage before that it has lost. The first has no stage before it.
std::vector<ConditionLine> conditionLines(const Task& task, const ConditionRegressed& stage,
                                          const ConditionRegressed* before);

} // namespace genex

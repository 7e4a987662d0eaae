#pragma once

#include "core/planning/task.h"
#include "core/policy/compiled_policy.h"
#include "core/support/control/control.h"

namespace genex {

struct JudgedMove {
    Action action;
    std::vector<Value> after;
    std::optional<std::size_t> rule; ///< The first that accepts it.
};

/// A policy's view of one state.
struct JudgedState {
    std::vector<Value> values;
    std::vector<JudgedMove> moves; ///< The accepted ones first.
    bool isCut = false;            ///< There are more moves than were asked for.
};

JudgedState judgeMoves(const CompiledPolicy& policy, const Task& task, StateView state, std::size_t most,
                       const Control& control);

/// "r2 accepts it.", or for the rule that comes closest, "r1 needs n↓, but it goes from 2 to 3."
std::string verdictSentence(const Policy& policy, std::span<const Value> before,
                            std::span<const Value> after);

/// "true" or "false" for a Boolean, or else the number.
std::string valueText(const Expression& feature, Value value);

/// "n = 3, H = false".
std::string valuesText(const std::vector<Feature>& features, std::span<const Value> values);

} // namespace genex

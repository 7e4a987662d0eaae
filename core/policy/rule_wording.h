#pragma once

// Rules in the paper's notation, where a feature that the effects leave out stays equal.

#include "core/policy/policy.h"

namespace genex {

/// A Boolean's flip is written as its values before and after.
Clause asWritten(const Feature& feature, Clause clause);

/// "↑", "↓=", "?", or nothing for staying equal.
const char* changeMark(Change change);

/// "n>0", "¬H", or nothing.
std::string conditionNotation(const Feature& feature, const Clause& clause);

/// "n↓", "H?", or nothing for a feature that stays equal.
std::string effectNotation(const Feature& feature, const Clause& clause);

/// "{¬H, n>0} ↦ {H, n↓}".
std::string ruleNotation(const std::vector<Feature>& features, const Rule& rule);

/// "r1" for the first rule.
std::string ruleName(std::size_t rule);

/// "r1, r2 and r4".
std::string ruleNames(const std::vector<std::size_t>& rules);

} // namespace genex

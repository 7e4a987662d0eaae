#include "core/policy/judged_moves.h"

#include "core/features/state_evaluator.h"
#include "core/policy/rule_wording.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {
namespace {

bool signFits(Sign sign, Value value) {
    return sign == Sign::Any || (sign == Sign::Zero) == (value == 0);
}

/// A rule whose conditions fail is further off than any whose conditions hold.
std::size_t remoteness(const Rule& rule, std::span<const Value> before, std::span<const Value> after) {
    std::size_t total = 0;
    for (std::size_t i = 0; i < rule.clauses.size(); ++i) {
        if (!rule.clauses[i].moves().has(moveBetween(before[i], after[i]))) {
            total += signFits(rule.clauses[i].before, before[i]) ? 1 : rule.clauses.size() + 1;
        }
    }
    return total;
}

std::string objectionText(const Feature& feature, const Clause& clause, Value before, Value after) {
    const auto from = valueText(feature.expression, before);
    if (!signFits(clause.before, before)) {
        return fmt::format("needs {}, but {} is {}", conditionNotation(feature, clause), feature.name, from);
    }
    const auto effect = effectNotation(feature, clause);
    return fmt::format("needs {}, but it {}", effect.empty() ? feature.name + " unchanged" : effect,
                       before == after
                           ? "stays " + from
                           : fmt::format("goes from {} to {}", from, valueText(feature.expression, after)));
}

} // namespace

JudgedState judgeMoves(const CompiledPolicy& policy, const Task& task, StateView state, std::size_t most,
                       const Control& control) {
    StateEvaluator evaluator(policy.graph(), task, control);
    JudgedState judged{evaluator.values(state)};
    judged.isCut = !task.forEachSuccessor(state, [&](const Action& action, StateView next) {
        control.checkpoint();
        if (judged.moves.size() == most) {
            return false;
        }
        evaluator.setSuccessor(next);
        JudgedMove& move = judged.moves.emplace_back(JudgedMove{action});
        for (std::size_t feature = 0; feature < policy.featureCount(); ++feature) {
            move.after.push_back(evaluator.successorValue(feature));
        }
        move.rule = acceptingRule(policy.policy(), judged.values, move.after);
        return true;
    });
    std::ranges::stable_partition(judged.moves, [](const JudgedMove& move) { return move.rule.has_value(); });
    return judged;
}

std::string verdictSentence(const Policy& policy, std::span<const Value> before,
                            std::span<const Value> after) {
    if (policy.rules.empty()) {
        return "The policy has no rule.";
    }
    const auto closest = std::ranges::min_element(
        policy.rules, {}, [&](const Rule& rule) { return remoteness(rule, before, after); });
    const auto name = ruleName(closest - policy.rules.begin());
    const auto feature = objectingFeature(*closest, before, after);
    if (!feature) {
        return name + " accepts it.";
    }
    return fmt::format("{} {}.", name,
                       objectionText(policy.features[*feature], closest->clauses[*feature], before[*feature],
                                     after[*feature]));
}

std::string valueText(const Expression& feature, Value value) {
    if (feature.isBoolean()) {
        return value == 0 ? "false" : "true";
    }
    return valueText(value);
}

std::string valuesText(const std::vector<Feature>& features, std::span<const Value> values) {
    std::vector<std::string> parts;
    parts.reserve(features.size());
    for (std::size_t i = 0; i < features.size(); ++i) {
        parts.push_back(features[i].name + " = " + valueText(features[i].expression, values[i]));
    }
    return fmt::format("{}", fmt::join(parts, ", "));
}

} // namespace genex

#include "core/policy/rule_wording.h"

#include "core/support/text/phrases.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {
namespace {

std::string signNotation(const Feature& feature, Sign sign) {
    if (sign == Sign::Any) {
        return {};
    }
    if (feature.expression.isBoolean()) {
        return (sign == Sign::Zero ? "¬" : "") + feature.name;
    }
    return feature.name + (sign == Sign::Zero ? "=0" : ">0");
}

void addUnlessEmpty(std::vector<std::string>& parts, std::string part) {
    if (!part.empty()) {
        parts.push_back(std::move(part));
    }
}

} // namespace

Clause asWritten(const Feature& feature, Clause clause) {
    if (feature.expression.isBoolean() && (clause.change == Change::Up || clause.change == Change::Down)) {
        const bool rises = clause.change == Change::Up;
        return {rises ? Sign::Zero : Sign::Positive, Change::Any, rises ? Sign::Positive : Sign::Zero};
    }
    return clause;
}

const char* changeMark(Change change) {
    switch (change) {
    case Change::Any: return "?";
    case Change::Up: return "↑";
    case Change::Down: return "↓";
    case Change::UpOrSame: return "↑=";
    case Change::DownOrSame: return "↓=";
    case Change::Same: break;
    }
    return "";
}

std::string conditionNotation(const Feature& feature, const Clause& clause) {
    return signNotation(feature, asWritten(feature, clause).before);
}

std::string effectNotation(const Feature& feature, const Clause& clause) {
    const Clause written = asWritten(feature, clause);
    std::vector<std::string> parts;
    if (written.change != Change::Same && (written.change != Change::Any || written.after == Sign::Any)) {
        parts.push_back(feature.name + changeMark(written.change));
    }
    addUnlessEmpty(parts, signNotation(feature, written.after));
    return fmt::format("{}", fmt::join(parts, ", "));
}

std::string ruleNotation(const std::vector<Feature>& features, const Rule& rule) {
    std::vector<std::string> conditions;
    std::vector<std::string> effects;
    for (std::size_t i = 0; i < rule.clauses.size(); ++i) {
        addUnlessEmpty(conditions, conditionNotation(features[i], rule.clauses[i]));
        addUnlessEmpty(effects, effectNotation(features[i], rule.clauses[i]));
    }
    return fmt::format("{{{}}} ↦ {{{}}}", fmt::join(conditions, ", "), fmt::join(effects, ", "));
}

std::string ruleName(std::size_t rule) {
    return fmt::format("r{}", rule + 1);
}

std::string ruleNames(const std::vector<std::size_t>& rules) {
    std::vector<std::string> names;
    std::ranges::transform(rules, std::back_inserter(names), ruleName);
    return listed(names);
}

} // namespace genex

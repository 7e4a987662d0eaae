#include "core/policy/rule_reading.h"

#include "core/policy/rule_wording.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {
namespace {

enum class Detail { Phrases, PhrasedDeeds, Names };

/// More than so many kept features are not named, if they are those of the earlier rules.
constexpr std::size_t mostKeptByName = 3;
constexpr std::size_t mostLeadingActions = 4;

class RuleSentence {
public:
    RuleSentence(const Phrasebook& phrasebook, const Policy& policy, std::size_t rule, Detail detail)
        : phrasebook_(phrasebook), policy_(policy), rule_(rule), detail_(detail) {}

    std::string text(std::vector<std::string> actions) {
        const auto changes =
            std::ranges::count_if(firstVariables(policy_.features.size()), [&](std::size_t feature) {
                return !policy_.moves(rule_, feature).meets(unchanged);
            });
        isOneDeed_ = actions.size() <= 1 && changes == 1;
        for (std::size_t feature = 0; feature < policy_.features.size(); ++feature) {
            addClause(feature);
        }
        for (const auto& [value, names] : named_) {
            conditions_.push_back(
                fmt::format("{} {} {}", listed(names), names.size() == 1 ? "is" : "are", value));
        }
        if (actions.size() > mostLeadingActions) {
            actions.resize(mostLeadingActions - 1);
            actions.emplace_back("others");
        }
        const bool travels =
            !deeds_.empty() && !deeds_[0].starts_with("to ") && !deeds_[0].starts_with("so ");
        const std::string lead = !actions.empty() ? listed(actions, "or")
                                 : travels        ? "move"
                                 : deeds_.empty() ? "do anything"
                                                  : "act";
        if (const std::string kept = keptText(); !kept.empty()) {
            limits_.insert(limits_.begin(), kept);
        }
        return fmt::format("{}{}{}{}{}.", lead, deeds_.empty() ? "" : " ", fmt::join(deeds_, ", and "),
                           conditions_.empty() ? "" : ", when " + listed(conditions_),
                           limits_.empty() ? "" : ", " + listed(limits_));
    }

private:
    static std::string valueWord(const Feature& feature, Sign sign) {
        return feature.expression.isBoolean() ? (sign == Sign::Zero ? "false" : "true")
               : sign == Sign::Zero           ? "0"
                                              : "above 0";
    }

    void addClause(std::size_t index) {
        const Feature& feature = policy_.features[index];
        const Clause clause = policy_.rules[rule_].clauses[index];
        const Moves moves = policy_.moves(rule_, index);
        const bool rises = moves.any() && moves.isWithin(upward);
        const bool falls = moves.any() && moves.isWithin(downward);
        const bool isBoolean = feature.expression.isBoolean();
        const Reading reading =
            detail_ == Detail::Names || clause == Clause() ? Reading() : phrasebook_.read(feature.expression);
        if (clause.before != Sign::Any && !falls && !(rises && isBoolean)) {
            const std::string& phrase = clause.before == Sign::Zero ? reading.ifZero : reading.ifPositive;
            if (detail_ == Detail::Phrases && !phrase.empty()) {
                conditions_.push_back(phrase);
            } else {
                named_[valueWord(feature, clause.before)].push_back(feature.name);
            }
        }
        if (rises || falls) {
            // "Toward" is true of a walk, and not of the loading that gives it somewhere to go.
            const std::string& phrase = rises ? reading.raising : reading.lowering;
            const bool fits = !phrase.empty() && (isOneDeed_ || phrase.starts_with("to ") || isBoolean);
            deeds_.push_back(fits ? phrase
                             : isBoolean
                                 ? fmt::format("to make {} {}", feature.name, rises ? "true" : "false")
                                 : fmt::format("to {} {}", rises ? "raise" : "lower", feature.name));
        } else if (clause.change == Change::Same) {
            kept_.push_back(index);
        } else if (clause.change != Change::Any) {
            limits_.push_back(changeLimit(clause.change) + feature.name);
        }
        if (clause.after != Sign::Any && !rises && !(falls && isBoolean)) {
            limits_.push_back(fmt::format("leaving {} {}", feature.name, valueWord(feature, clause.after)));
        }
    }

    static std::string changeLimit(Change change) {
        return change == Change::Up         ? "raising "
               : change == Change::Down     ? "lowering "
               : change == Change::UpOrSame ? "never lowering "
                                            : "never raising ";
    }

    std::string keptText() const {
        std::vector<std::string> names;
        std::vector<std::string> others;
        bool keepsEarlier = true;
        for (std::size_t feature = 0; feature < policy_.features.size(); ++feature) {
            const bool isKept = std::ranges::count(kept_, feature) > 0;
            const bool isEarlier =
                std::ranges::any_of(std::span(policy_.rules).first(rule_), [&](const Rule& earlier) {
                    return earlier.clauses[feature].change != Change::Any ||
                           earlier.clauses[feature].after != Sign::Any;
                });
            keepsEarlier = keepsEarlier && (isKept || !isEarlier);
            if (isKept) {
                names.push_back(policy_.features[feature].name);
            }
            if (isKept && !isEarlier) {
                others.push_back(policy_.features[feature].name);
            }
        }
        if (names.size() > mostKeptByName && keepsEarlier && others.size() + 1 < names.size()) {
            others.emplace_back("all that earlier rules change or keep");
            return "keeping " + listed(others);
        }
        return names.empty() ? "" : "keeping " + listed(names) + " unchanged";
    }

    const Phrasebook& phrasebook_;
    const Policy& policy_;
    std::size_t rule_;
    Detail detail_;
    bool isOneDeed_ = true;
    std::vector<std::string> deeds_;
    std::vector<std::string> conditions_;
    std::map<std::string, std::vector<std::string>> named_; ///< Conditions by name, under their value.
    std::vector<std::string> limits_;
    std::vector<std::size_t> kept_;
};

} // namespace

std::string ruleReading(const Phrasebook& phrasebook, const Policy& policy, std::size_t rule,
                        const std::vector<std::string>& actions) {
    std::string sentence;
    for (const Detail detail : {Detail::Phrases, Detail::PhrasedDeeds, Detail::Names}) {
        sentence = RuleSentence(phrasebook, policy, rule, detail).text(actions);
        if (wordCountOf(sentence) <= comfortableWords) {
            break;
        }
    }
    return sentence;
}

std::string sharesText(const std::vector<ActionUse>& uses) {
    std::size_t total = 0;
    std::ranges::for_each(uses, [&](const ActionUse& use) { total += use.moves; });
    std::vector<std::string> shares;
    for (std::size_t i = 0; uses.size() > 1 && i < uses.size(); ++i) {
        const std::size_t percent = (200 * uses[i].moves + total) / (2 * total);
        shares.push_back(fmt::format("{} {}%", uses[i].name,
                                     percent == 0     ? "<1"
                                     : percent == 100 ? ">99"
                                                      : std::to_string(percent)));
    }
    return fmt::format("{}", fmt::join(shares, ", "));
}

bool isListOfPriorities(const Policy& policy) {
    bool keepsAny = false;
    for (std::size_t later = 1; later < policy.rules.size(); ++later) {
        for (std::size_t earlier = 0; earlier < later; ++earlier) {
            bool keeps = false;
            bool shares = false;
            for (std::size_t feature = 0; feature < policy.features.size(); ++feature) {
                if (!policy.moves(earlier, feature).meets(unchanged)) {
                    keeps = keeps || policy.moves(later, feature).isWithin(unchanged);
                    shares = shares || !policy.moves(later, feature).meets(unchanged);
                }
            }
            const bool isKeptAbove =
                std::ranges::any_of(firstVariables(policy.features.size()), [&](std::size_t feature) {
                    return !policy.moves(later, feature).meets(unchanged) &&
                           policy.rules[earlier].clauses[feature].change == Change::Same;
                });
            if ((!keeps && !shares) || isKeptAbove) {
                return false;
            }
            keepsAny = keepsAny || keeps;
        }
    }
    return keepsAny;
}

} // namespace genex

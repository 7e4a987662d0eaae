#include "core/learning/learners/regression/steps.h"

#include "core/learning/learners/regression/subsumption.h"

namespace genex {
namespace {

/// Each rule keeps all the features so far, and leaves the later ones free.
class PolicyWriter {
public:
    std::size_t addFeature(const Feature& feature) {
        policy_.features.push_back(feature);
        ranking_.supports.push_back(ruled_);
        kept_.clauses.push_back({.change = Change::Same});
        return policy_.features.size() - 1;
    }

    /// For a number to fall, or a Boolean to become true.
    std::size_t addRule(const Feature& feature) {
        ruled_.push_back(addFeature(feature));
        policy_.rules.push_back(kept_);
        policy_.rules.back().clauses.back() = feature.expression.isBoolean()
                                                  ? Clause{.before = Sign::Zero, .after = Sign::Positive}
                                                  : Clause{.change = Change::Down};
        return ruled_.back();
    }

    /// Of all later rules.
    void demand(std::size_t feature, Sign sign) { kept_.clauses[feature].before = sign; }

    /// The same, in place of what was demanded of the features after it.
    void demandOnly(std::size_t feature, Sign sign) {
        for (std::size_t later = feature; later < kept_.clauses.size(); ++later) {
            demand(later, later == feature ? sign : Sign::Any);
        }
    }

    void letRise(std::size_t feature) { kept_.clauses[feature].change = Change::UpOrSame; }

    std::size_t ruleCount() const { return policy_.rules.size(); }

    void demandAfter(std::size_t rule, std::size_t feature) {
        policy_.rules[rule].clauses.resize(policy_.features.size());
        policy_.rules[rule].clauses[feature].after = Sign::Positive;
    }

    std::pair<Policy, Ranking> finish() {
        std::ranges::for_each(policy_.rules,
                              [&](Rule& rule) { rule.clauses.resize(policy_.features.size()); });
        return {std::move(policy_), std::move(ranking_)};
    }

private:
    Policy policy_;
    Ranking ranking_;
    Rule kept_;
    Support ruled_;
};

} // namespace

Steps::Steps(const std::shared_ptr<const Domain>& domain, Agenda agenda) : agenda_(std::move(agenda)) {
    for (const GoalClass& goals : agenda_) {
        aims_.push_back(namer_(goals.remainder(domain), goals.teardown ? goals.name + "-in-the-way"
                                                                       : "unmet-" + goals.name + "-goals"));
    }
    for (const GoalClass& goals : agenda_) {
        if (goals.lifeline) {
            aims_.push_back(
                namer_(goals.safety(domain), "can-still-" + domain->actions[*goals.lifeline].name));
        }
        standing_.push_back(
            goals.teardown ? std::optional(namer_(goals.teardown->standing(domain), goals.name + "-atoms"))
                           : std::nullopt);
    }
}

Steps::Entry Steps::add(Step step, const std::string& deed) {
    const auto covers = [](const Step& general, const Step& special) {
        return general.goalClass == special.goalClass && general.level <= special.level &&
               subsumes(general.condition, special.condition);
    };
    if (const auto known =
            std::ranges::find_if(steps_, [&](const Step& other) { return covers(other, step); });
        known != steps_.end()) {
        return {*known, false};
    }
    std::erase_if(steps_, [&](const Step& other) { return covers(step, other); });
    step.feature = namer_(step.condition.feature(), step.mover ? deed : "can-" + deed);
    if (step.mover) {
        step.holding = namer_(step.condition.test(), "can-" + step.feature.name);
    }
    const auto rankOf = [](const Step& each) { return std::pair(each.goalClass, each.level); };
    const auto place = std::ranges::upper_bound(steps_, rankOf(step), {}, rankOf);
    return {*steps_.insert(place, std::move(step)), true};
}

std::pair<Policy, Ranking> Steps::policy() const {
    PolicyWriter writer;
    std::vector<std::size_t> rulesWithLifelines;
    for (std::size_t goalClass = 0; goalClass < agenda_.size(); ++goalClass) {
        if (agenda_[goalClass].lifeline) {
            rulesWithLifelines.push_back(writer.ruleCount());
        }
        const std::size_t remainder = writer.addRule(aims_[goalClass]);
        writer.demand(remainder, Sign::Positive);
        const auto standing =
            standing_[goalClass] ? std::optional(writer.addRule(*standing_[goalClass])) : std::nullopt;
        for (auto step = steps_.begin(); step != steps_.end(); ++step) {
            if (step->goalClass != goalClass) {
                continue;
            }
            const std::size_t own = writer.addRule(step->feature);
            if (const bool isLast = step + 1 == steps_.end() || step[1].goalClass != goalClass; !isLast) {
                writer.demand(step->holding ? writer.addFeature(*step->holding) : own, Sign::Zero);
            }
        }
        writer.demandOnly(remainder, Sign::Zero);
        if (standing) {
            writer.letRise(*standing);
        }
    }
    for (std::size_t i = 0; i < rulesWithLifelines.size(); ++i) {
        writer.demandAfter(rulesWithLifelines[i], writer.addFeature(aims_[agenda_.size() + i]));
    }
    return writer.finish();
}

} // namespace genex

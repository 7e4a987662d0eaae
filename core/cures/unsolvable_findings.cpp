#include "core/cures/unsolvable_findings.h"

#include "core/pddl/formula.h"
#include "core/support/text/phrases.h"
#include "core/unsolvable/source_places.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <ranges>
#include <set>

namespace genex {
namespace {

std::string listedBriefly(std::vector<std::string> items) {
    constexpr std::size_t mostNamed = 6;
    if (const std::size_t count = items.size(); count > mostNamed) {
        items.resize(mostNamed - 1);
        items.push_back(fmt::format("{} more", count - items.size()));
    }
    return listed(items);
}

class UnsolvableWording {
public:
    UnsolvableWording(const WhyUnsolvable& why, const Source& domainText)
        : why_(why), task_(*why.task), domain_(task_.domain()), text_(domainText) {}

    std::vector<Finding> findings() {
        found_.push_back({.text = goalsSentence()});
        addChains();
        if (why_.cause != WhyUnsolvable::Cause::OutOfReach) {
            addUsedUp();
        }
        if (why_.repair) {
            addRepair(*why_.repair);
        } else if (std::ranges::all_of(found_, &std::string::empty, &Finding::deed)) {
            found_.back().deed =
                "Check the goal against the initial state, and the effects of the actions that "
                "should reach it.";
        }
        return std::move(found_);
    }

private:
    std::string goalsSentence() const {
        const std::string goals = listedBriefly(why_.goalTexts());
        const bool isOne = why_.goals.size() == 1;
        switch (why_.cause) {
        case WhyUnsolvable::Cause::OutOfReach:
            return fmt::format("The goal{} {} {} not true in any state that {} can reach.", isOne ? "" : "s",
                               goals, isOne ? "is" : "are", task_.name());
        case WhyUnsolvable::Cause::Conflict:
            return fmt::format("The goals {} cannot hold together in {}.", goals, task_.name());
        case WhyUnsolvable::Cause::Unknown: break;
        }
        return fmt::format(
            "No plan reaches the whole goal of {}, and no smaller part of it was found to blame.",
            task_.name());
    }

    /// Goals whose chains end alike are told of once.
    void addChains() {
        constexpr std::size_t mostTold = 3;
        std::set<std::string> ends;
        for (std::size_t i = 0; i < why_.chains.size() && ends.size() < mostTold; ++i) {
            const BlockingChain& chain = why_.chains[i];
            const GroundCondition& end = chain.empty() ? why_.goals[i] : chain.back().lacked;
            if (ends.insert(end.text(task_)).second) {
                addChain(why_.goals[i], chain, end);
            }
        }
    }

    void addChain(const GroundCondition& goal, const BlockingChain& chain, const GroundCondition& end) {
        // The repair says more than that some conditions do not meet.
        if (why_.repair && !chain.empty() && !chain.back().conjunct) {
            return;
        }
        Finding finding{.deed = deedFor(end)};
        if (!deeds_.insert(finding.deed).second) {
            finding.deed.clear();
        }
        if (chain.empty()) {
            found_[0].deed += (found_[0].deed.empty() || finding.deed.empty() ? "" : " ") + finding.deed;
            return;
        }
        constexpr std::size_t stepsAtEachEnd = 2;
        const std::size_t leftOut =
            chain.size() > 2 * stepsAtEachEnd + 1 ? chain.size() - 2 * stepsAtEachEnd : 0;
        std::string subject = goal.text(task_);
        for (std::size_t i = 0; i < chain.size(); ++i) {
            if (i == stepsAtEachEnd && leftOut > 0) {
                i += leftOut;
                subject = fmt::format("{} steps further back, {}", leftOut, chain[i - 1].lacked.text(task_));
            }
            finding.text += fmt::format(
                "{} would come from {}, {}", std::exchange(subject, "That"),
                chain[i].action ? task_.text(*chain[i].action) : "its definition",
                i + 1 < chain.size() ? "which needs " + chain[i].lacked.text(task_) + ". " : endOf(chain[i]));
        }
        const BlockedStep& last = chain.back();
        if (last.action) {
            finding.place =
                placeInAction(text_, domain_, last.action->schema, last.conjunct ? &*last.conjunct : nullptr);
        }
        found_.push_back(std::move(finding));
    }

    std::string endOf(const BlockedStep& last) const {
        const std::string reason = !last.conjunct ? "its conditions are never true together"
                                   : last.lacked.atom(task_)
                                       ? last.lacked.text(task_) + " is not in :init, and never becomes true"
                                       : last.lacked.text(task_) + " is never true";
        const bool isPrecondition =
            last.action && last.conjunct &&
            std::ranges::count(conjunctsOf(domain_.actions[last.action->schema].precondition),
                               *last.conjunct) > 0;
        return fmt::format("{} {}.", isPrecondition ? "which can never be taken:" : "but", reason);
    }

    std::vector<std::string> changersOf(PredicateId predicate, bool adds) const {
        auto names = schemaNames(domain_, schemasThatChange(domain_, predicate, adds));
        std::ranges::for_each(names, [](std::string& name) { name = "‘" + name + "’"; });
        return names;
    }

    /// Where the domain may be at fault. With a repair, that is only where nothing at all gives such an atom.
    std::string deedFor(const GroundCondition& lacked) const {
        const bool adds = lacked.formula.kind != Formula::Kind::Not;
        const Formula& atom = adds ? lacked.formula : lacked.formula.parts[0];
        if (atom.kind != Formula::Kind::Atom) {
            return {};
        }
        const Predicate& predicate = domain_.predicates[atom.predicate];
        const auto changers = changersOf(atom.predicate, adds);
        const bool isGiven = !task_.codec().atomsOf(atom.predicate, task_.initialState()).empty() ||
                             !task_.codec().atomsOf(atom.predicate, task_.world().staticAtoms).empty();
        if (why_.repair && (isGiven || !changers.empty())) {
            return {};
        }
        const char* const verb = adds ? "adds" : "deletes";
        return predicate.kind == Predicate::Kind::Derived
                   ? fmt::format("Check the definition of ‘{}’.", predicate.name)
               : changers.empty()
                   ? fmt::format("No action {} ‘{}’. If one should, write that effect.", verb, predicate.name)
                   : fmt::format("Only {} {} ‘{}’. Check that effect.", listed(changers, "or"), verb,
                                 predicate.name);
    }

    /// Where each goal can be reached, the likeliest slip is that nothing gives back what an action takes.
    void addUsedUp() {
        std::set<PredicateId> blamed;
        for (std::uint32_t schema = 0; schema < domain_.actions.size() && !why_.repair; ++schema) {
            const ActionSchema& action = domain_.actions[schema];
            for (const Formula& atom : conjunctsOf(action.precondition)) {
                if (atom.kind == Formula::Kind::Atom && !changersOf(atom.predicate, false).empty() &&
                    changersOf(atom.predicate, true).empty() && blamed.insert(atom.predicate).second) {
                    found_.push_back({.text = fmt::format("‘{}’ needs {}, which {} uses up.", action.name,
                                                          formulaText(domain_, action.variables, atom),
                                                          listed(changersOf(atom.predicate, false), "or")),
                                      .deed = deedFor({atom, action.variables}),
                                      .place = placeInAction(text_, domain_, schema, &atom)});
                }
            }
        }
    }

    void addRepair(const Repair& repair) {
        constexpr std::size_t mostTold = 2;
        std::string text;
        for (const auto& [object, predicates] : repair.vacancies | std::views::take(mostTold)) {
            std::vector<std::string> names;
            std::ranges::transform(predicates, std::back_inserter(names), [&](PredicateId predicate) {
                return "‘" + domain_.predicates[predicate].name + "’";
            });
            text += fmt::format("At the start, ‘{}’ has no {} atom. ", task_.world().objects[object].name,
                                listed(names, "or"));
        }
        const auto facts = why_.missingFactTexts();
        text += fmt::format("With {}, the planner finds a plan of {}.",
                            facts.size() == 1 ? "one more fact" : fmt::format("{} more facts", facts.size()),
                            counted(repair.plan.size(), "action"));
        found_.push_back({.text = text, .deed = fmt::format("Add {} to :init.", fmt::join(facts, " "))});
    }

    const WhyUnsolvable& why_;
    const Task& task_;
    const Domain& domain_;
    const Source& text_;
    std::set<std::string> deeds_;
    std::vector<Finding> found_;
};

} // namespace

std::vector<Finding> findingsOf(const WhyUnsolvable& why, const Source& domainText) {
    return UnsolvableWording(why, domainText).findings();
}

} // namespace genex

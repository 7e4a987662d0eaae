#include "core/cures/dead_domain.h"

#include "core/features/state_evaluator.h"
#include "core/planning/state_registry.h"
#include "core/support/text/phrases.h"
#include "core/support/text/syntax.h"

#include <fmt/format.h>
#include <set>

namespace genex {
namespace {

constexpr std::size_t mostExaminedStates = 5000;
constexpr std::size_t mostNamedGoals = 4;

const Syntax* findList(const Syntax& within, Callback<bool(const Syntax&)> isWanted) {
    if (within.isList() && isWanted(within)) {
        return &within;
    }
    for (const Syntax& item : within.items) {
        if (const Syntax* found = findList(item, isWanted)) {
            return found;
        }
    }
    return nullptr;
}

class Autopsy {
public:
    Autopsy(const Task& task, const Vocabulary& vocabulary, const Source& domainText, const Control& control)
        : task_(task),
          domain_(task.domain()),
          vocabulary_(vocabulary),
          text_(domainText),
          control_(control),
          applies_(domain_.actions.size()) {}

    std::vector<Finding> findings() {
        explore();
        if (isSolvable_) {
            return {};
        }
        addGoals();
        for (std::size_t schema = 0; schema < domain_.actions.size(); ++schema) {
            if (!applies_.test(schema)) {
                addBlocked(schema);
            }
        }
        if (std::ranges::all_of(found_, [](const Finding& finding) { return finding.deed.empty(); })) {
            addUsedUp();
        }
        if (!found_.empty() &&
            std::ranges::all_of(found_, [](const Finding& finding) { return finding.deed.empty(); })) {
            found_.back().deed = "Check the goal against the initial state, and the effects of the actions "
                                 "that should reach it.";
        }
        return found_;
    }

private:
    void explore() {
        seen_.insert(task_.world().staticAtoms.begin(), task_.world().staticAtoms.end());
        states_.insert(task_.initialState());
        for (; visited_ < std::min(states_.size(), mostExaminedStates); ++visited_) {
            control_.checkpoint();
            const StateView state = states_[visited_];
            seen_.insert(state.begin(), state.end());
            isSolvable_ = isSolvable_ || task_.isGoal(state);
            for (std::size_t schema = 0; schema < domain_.actions.size(); ++schema) {
                task_.forEachAction(state, schema, [&](const Action& action) {
                    applies_.set(schema);
                    states_.insert(task_.successor(state, action));
                    return states_.size() <= mostExaminedStates;
                });
            }
        }
    }

    std::string scope() const {
        return visited_ == states_.size()
                   ? fmt::format("in any state that {} can reach", task_.name())
                   : fmt::format("in the first {} of {}", counted(visited_, "state"), task_.name());
    }

    std::vector<std::string> changersOf(PredicateId predicate, bool adds) const {
        std::vector<std::string> names;
        for (const ActionSchema& action : domain_.actions) {
            if (std::ranges::any_of(action.effects, [&](const Effect& effect) {
                    return std::ranges::any_of(effect.literals, [&](const EffectLiteral& literal) {
                        return literal.predicate == predicate && literal.adds == adds;
                    });
                })) {
                names.push_back("‘" + action.name + "’");
            }
        }
        return names;
    }

    std::string deedFor(PredicateId predicate, bool mustBeTrue) const {
        const std::string& name = domain_.predicates[predicate].name;
        const auto changers = changersOf(predicate, mustBeTrue);
        const char* const verb = mustBeTrue ? "adds" : "deletes";
        if (domain_.predicates[predicate].kind == Predicate::Kind::Derived) {
            return fmt::format("Check the definition of ‘{}’.", name);
        }
        return changers.empty() ? fmt::format("No action {} ‘{}’. If one should, write that effect, or else "
                                              "check the initial state.",
                                              verb, name)
                                : fmt::format("Only {} {} ‘{}’. Check that effect, and the initial state.",
                                              listed(changers, "or"), verb, name);
    }

    void addGoals() {
        std::vector<Atom> missed;
        std::ranges::copy_if(task_.goal().atoms(), std::back_inserter(missed),
                             [&](Atom atom) { return !seen_.contains(atom); });
        std::vector<std::string> names;
        for (std::size_t i = 0; i < std::min(missed.size(), mostNamedGoals); ++i) {
            names.push_back(task_.text(missed[i]));
        }
        if (missed.size() > names.size()) {
            names.push_back(fmt::format("{} more", missed.size() - names.size()));
        }
        if (missed.empty()) {
            found_.push_back(
                {.text = fmt::format(
                     "Each atom of the goal is true at some time, but the whole goal is not {}.", scope())});
            return;
        }
        const PredicateId predicate = task_.codec().predicate(missed[0]);
        found_.push_back({.text = fmt::format("The goal{} {} {} not true {}.", missed.size() == 1 ? "" : "s",
                                              listed(names), missed.size() == 1 ? "is" : "are", scope()),
                          .deed = changersOf(predicate, true).empty() ? deedFor(predicate, true) : ""});
    }

    bool everHolds(const ActionSchema& action, const std::vector<Formula>& conjuncts) const {
        const ExpressionGraph graph(vocabulary_,
                                    {featureOf({.domain = vocabulary_.domain(),
                                                .variables = action.variables,
                                                .declared = firstVariables(action.parameterCount),
                                                .formula = allOf(conjuncts)})});
        StateEvaluator evaluator(graph, task_, control_);
        for (StateId id = 0; id < visited_; ++id) {
            if (evaluator.values(states_[id])[0] != 0) {
                return true;
            }
        }
        return false;
    }

    /// One that never holds even alone, or else the last one without which the action would apply.
    std::optional<std::size_t> culpritOf(const ActionSchema& action,
                                         const std::vector<Formula>& conjuncts) const {
        for (std::size_t i = 0; i < conjuncts.size(); ++i) {
            if (!everHolds(action, {conjuncts[i]})) {
                return i;
            }
        }
        for (std::size_t i = conjuncts.size(); i-- > 0;) {
            auto others = conjuncts;
            others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
            if (everHolds(action, others)) {
                return i;
            }
        }
        return std::nullopt;
    }

    void addBlocked(std::size_t schema) {
        const ActionSchema& action = domain_.actions[schema];
        const auto conjuncts = conjunctsOf(action.precondition);
        Finding finding{.text = fmt::format("‘{}’ cannot be taken {}.", action.name, scope()),
                        .place = placeIn(action, nullptr)};
        if (const auto culprit = everHolds(action, {}) ? culpritOf(action, conjuncts) : std::nullopt) {
            const Formula& blocker = conjuncts[*culprit];
            const Formula& atom = blocker.kind == Formula::Kind::Not ? blocker.parts[0] : blocker;
            finding.text += fmt::format(" Its precondition {} blocks it.",
                                        formulaText(domain_, action.variables, blocker));
            if (atom.kind == Formula::Kind::Atom) {
                finding.place = placeIn(action, &atom);
                finding.deed = deedFor(atom.predicate, &atom == &blocker);
            }
        }
        found_.push_back(std::move(finding));
    }

    /// Where every action applies at first, the likeliest slip is that nothing gives back what one of them
    /// takes.
    void addUsedUp() {
        for (const ActionSchema& action : domain_.actions) {
            for (const Formula& atom : conjunctsOf(action.precondition)) {
                const bool isUsedUp = atom.kind == Formula::Kind::Atom &&
                                      !changersOf(atom.predicate, false).empty() &&
                                      changersOf(atom.predicate, true).empty();
                if (isUsedUp && blamed_.insert(atom.predicate).second) {
                    found_.push_back({.text = fmt::format("‘{}’ needs {}, which {} uses up.", action.name,
                                                          formulaText(domain_, action.variables, atom),
                                                          listed(changersOf(atom.predicate, false), "or")),
                                      .deed = deedFor(atom.predicate, true),
                                      .place = placeIn(action, &atom)});
                }
            }
        }
    }

    /// Of an atom in the action's precondition, or else of the action.
    std::optional<Place> placeIn(const ActionSchema& action, const Formula* atom) const {
        const Syntax whole{.items = parseSyntax(text_)};
        auto namesakes = std::count_if(domain_.actions.data(), &action,
                                       [&](const ActionSchema& other) { return other.name == action.name; });
        const Syntax* definition = findList(whole, [&](const Syntax& list) {
            return list.head() == ":action" && list.items.size() > 1 && list.items[1].text == action.name &&
                   namesakes-- == 0;
        });
        if (!definition) {
            return std::nullopt;
        }
        const auto key = std::ranges::find(definition->items, ":precondition", &Syntax::text);
        const auto isTheAtom = [&](const Syntax& list) {
            return list.head() == domain_.predicates[atom->predicate].name &&
                   std::ranges::equal(list.tail(), atom->terms, [&](const Syntax& word, Term term) {
                       return word.text ==
                              (term.isVariable ? action.variables : domain_.constants)[term.index].name;
                   });
        };
        const Syntax* exact =
            atom && definition->items.end() - key > 1 ? findList(key[1], isTheAtom) : nullptr;
        return placeOf(text_, (exact ? exact : definition)->offset);
    }

    const Task& task_;
    const Domain& domain_;
    const Vocabulary& vocabulary_;
    const Source& text_;
    const Control& control_;
    StateRegistry states_;
    StateId visited_ = 0;
    std::set<Atom> seen_;
    BitSet applies_;
    bool isSolvable_ = false;
    std::set<PredicateId> blamed_;
    std::vector<Finding> found_;
};

} // namespace

std::vector<Finding> whyUnsolvable(const Task& task, const Vocabulary& vocabulary, const Source& domainText,
                                   const Control& control) {
    return Autopsy(task, vocabulary, domainText, control).findings();
}

} // namespace genex

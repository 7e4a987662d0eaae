#include "core/planning/relaxation.h"

namespace genex {
namespace {

constexpr std::size_t maxRelaxedOperators = 1'000'000;
constexpr Relaxation::Index unreached = ~Relaxation::Index{0};
constexpr Relaxation::Index trueAlready = unreached - 1;

} // namespace

class Relaxation::Grounder {
public:
    Grounder(const Task& task, const Control& control) : world_(task.world()), control_(control) {
        for (const auto& schema : task.domain().actions) {
            for (const auto& effect : schema.effects) {
                addEffect(schema, effect);
            }
        }
        for (const auto& axiom : task.domain().axioms) {
            addRule(axiom.variables, axiom.body, firstVariables(task.domain().predicates[axiom.head].arity))
                .added.push_back(headOf(world_, axiom));
        }
    }

    /// Grows the atoms until no rule adds one. Returns false if there are too many operators.
    bool reach(std::vector<Atom>& atoms) const {
        while (true) {
            std::vector<Atom> fresh;
            const bool fits = forEachInstance(atoms, [&](const Rule& rule, const Binding& binding) {
                for (const auto& pattern : rule.added) {
                    if (const Atom atom = pattern.ground(binding); !holds(atoms, atom)) {
                        fresh.push_back(atom);
                    }
                }
            });
            if (!fits || fresh.empty()) {
                return fits;
            }
            atoms.insert(atoms.end(), fresh.begin(), fresh.end());
            sortAtoms(atoms);
        }
    }

    std::vector<Operator> operatorsOver(StateView atoms) const {
        std::vector<Operator> operators;
        forEachInstance(atoms, [&](const Rule& rule, const Binding& binding) {
            const auto indices = [&](const std::vector<AtomPattern>& patterns) {
                std::vector<Index> result;
                result.reserve(patterns.size());
                for (const auto& pattern : patterns) {
                    if (const Atom atom = pattern.ground(binding); holds(atoms, atom)) {
                        result.push_back(static_cast<Index>(lowerBound(atoms, atom)));
                    }
                }
                return result;
            };
            Operator ground{indices(rule.required), indices(rule.added), indices(rule.deleted)};
            std::erase_if(ground.deleted,
                          [&](Index atom) { return std::ranges::count(ground.added, atom) > 0; });
            operators.push_back(std::move(ground));
        });
        return operators;
    }

private:
    struct Rule {
        Query query;
        std::size_t variableCount = 0;
        std::vector<AtomPattern> required;
        std::vector<AtomPattern> added;
        std::vector<AtomPattern> deleted;
    };

    void addEffect(const ActionSchema& schema, const Effect& effect) {
        Formula both;
        both.parts = {schema.precondition, effect.condition};
        auto unknown = firstVariables(schema.parameterCount);
        std::ranges::copy(effect.quantified, std::back_inserter(unknown));
        Rule& rule = addRule(schema.variables, both, unknown);
        for (const auto& literal : effect.literals) {
            (literal.adds ? rule.added : rule.deleted)
                .emplace_back(world_.codec, literal.predicate, literal.terms);
        }
    }

    Rule& addRule(const std::vector<TypedName>& variables, const Formula& condition,
                  const std::vector<VariableId>& unknown) {
        Rule& rule = rules_.emplace_back();
        rule.query = Query({world_, variables, true}, condition, unknown);
        rule.variableCount = variables.size();
        collectRequired(condition, rule);
        return rule;
    }

    void collectRequired(const Formula& formula, Rule& rule) const {
        if (formula.kind == Formula::Kind::Atom && !world_.isStatic(formula.predicate)) {
            rule.required.emplace_back(world_.codec, formula.predicate, formula.terms);
        } else if (formula.kind == Formula::Kind::And) {
            for (const auto& part : formula.parts) {
                collectRequired(part, rule);
            }
        }
    }

    bool forEachInstance(StateView atoms, Callback<void(const Rule&, const Binding&)> visit) const {
        std::size_t count = 0;
        return std::ranges::all_of(rules_, [&](const Rule& rule) {
            Binding binding(rule.variableCount);
            return rule.query.forEach(atoms, binding, [&](const Binding& found) {
                if (count % 1024 == 0) {
                    control_.checkpoint();
                }
                visit(rule, found);
                return ++count < maxRelaxedOperators;
            });
        });
    }

    const World& world_;
    const Control& control_;
    std::vector<Rule> rules_;
};

std::unique_ptr<const Relaxation> Relaxation::of(const Task& task, const Control& control) {
    const Grounder grounder(task, control);
    auto relaxation = std::make_unique<Relaxation>();
    auto& atoms = relaxation->atoms_ = task.initialState();
    if (!grounder.reach(atoms)) {
        return nullptr;
    }
    relaxation->operators_ = grounder.operatorsOver(atoms);
    // The extra entry lists the operators that require nothing.
    relaxation->requiredBy_.resize(atoms.size() + 1);
    for (Index i = 0; i < relaxation->operators_.size(); ++i) {
        const auto& required = relaxation->operators_[i].required;
        relaxation->requiredCounts_.push_back(std::max<Index>(required.size(), 1));
        for (const Index atom : required) {
            relaxation->requiredBy_[atom].push_back(i);
        }
        if (required.empty()) {
            relaxation->requiredBy_.back().push_back(i);
        }
    }
    const auto goalAtoms = atomsOnlyIn(task.goal().atoms(), task.world().staticAtoms);
    if (std::ranges::includes(atoms, goalAtoms)) {
        auto& goal = relaxation->goal_.emplace();
        for (const Atom atom : goalAtoms) {
            goal.push_back(static_cast<Index>(lowerBound(atoms, atom)));
        }
    }
    return relaxation;
}

/// For each atom, the operator that reaches it first in a breadth-first sweep. That ends at the wanted atoms.
std::vector<Relaxation::Index> Relaxation::supportersFrom(StateView state, StateView kept,
                                                          std::span<const Index> wanted) const {
    std::vector<Index> supporters(atoms_.size(), unreached);
    std::vector<Index> queue{static_cast<Index>(atoms_.size())};
    queue.reserve(atoms_.size() + 1);
    for (const Atom atom : state) {
        assert(holds(atoms_, atom));
        queue.push_back(static_cast<Index>(lowerBound(atoms_, atom)));
        supporters[queue.back()] = trueAlready;
    }
    auto missing = requiredCounts_;
    const auto isKept = [&](Index atom) { return holds(kept, atoms_[atom]); };
    for (std::size_t next = 0; next < queue.size(); ++next) {
        while (!wanted.empty() && supporters[wanted.back()] != unreached) {
            wanted = wanted.first(wanted.size() - 1);
        }
        if (wanted.empty()) {
            break;
        }
        for (const Index index : requiredBy_[queue[next]]) {
            if (--missing[index] > 0 ||
                (!kept.empty() && std::ranges::any_of(operators_[index].deleted, isKept))) {
                continue;
            }
            for (const Index atom : operators_[index].added) {
                if (supporters[atom] == unreached) {
                    supporters[atom] = index;
                    queue.push_back(atom);
                }
            }
        }
    }
    return supporters;
}

std::optional<std::vector<Atom>> Relaxation::atomsOnTheWay(StateView state, StateView kept) const {
    return goal_ ? relaxedPlanTo(*goal_, state, kept) : std::nullopt;
}

std::optional<std::vector<Atom>> Relaxation::atomsOnTheWayTo(StateView wanted, StateView state) const {
    if (!std::ranges::includes(atoms_, wanted)) {
        return std::nullopt;
    }
    std::vector<Index> open;
    std::ranges::transform(wanted, std::back_inserter(open),
                           [&](Atom atom) { return static_cast<Index>(lowerBound(atoms_, atom)); });
    return relaxedPlanTo(std::move(open), state, {});
}

std::optional<std::vector<Atom>> Relaxation::relaxedPlanTo(std::vector<Index> open, StateView state,
                                                           StateView kept) const {
    auto supporters = supportersFrom(state, kept, open);
    std::vector<Atom> onTheWay;
    while (!open.empty()) {
        const Index atom = open.back();
        open.pop_back();
        const Index supporter = std::exchange(supporters[atom], trueAlready);
        if (supporter == unreached) {
            return std::nullopt;
        }
        if (supporter != trueAlready) {
            onTheWay.push_back(atoms_[atom]);
            std::ranges::copy(operators_[supporter].required, std::back_inserter(open));
        }
    }
    sortAtoms(onTheWay);
    return onTheWay;
}

} // namespace genex

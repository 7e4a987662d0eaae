#include "core/planning/relaxation.h"

#include "core/planning/relaxed_rules.h"

namespace genex {
namespace {

constexpr Relaxation::Index unreached = ~Relaxation::Index{0};
constexpr Relaxation::Index trueAlready = unreached - 1;

std::vector<Relaxation::Operator> operatorsOver(const RelaxedRules& rules, StateView atoms) {
    using Index = Relaxation::Index;
    std::vector<Relaxation::Operator> operators;
    rules.forEachInstance(atoms, [&](const RelaxedRules::Rule& rule, const Binding& binding) {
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
        Relaxation::Operator ground{indices(rule.required), indices(rule.added), indices(rule.deleted)};
        std::erase_if(ground.deleted, [&](Index atom) { return std::ranges::count(ground.added, atom) > 0; });
        operators.push_back(std::move(ground));
    });
    return operators;
}

} // namespace

std::unique_ptr<const Relaxation> Relaxation::of(const Task& task, const Control& control) {
    const RelaxedRules rules(task, control);
    auto relaxation = std::make_unique<Relaxation>();
    auto& atoms = relaxation->atoms_ = task.initialState();
    if (!rules.reach(atoms)) {
        return nullptr;
    }
    relaxation->operators_ = operatorsOver(rules, atoms);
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
    // On a small task it is too quick to be worth a checkpoint.
    if (constexpr std::size_t large = 10'000; size() > large) {
        Control::current().checkpoint();
    }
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

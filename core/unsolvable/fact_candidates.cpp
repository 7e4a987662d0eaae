#include "core/unsolvable/fact_candidates.h"

#include "core/analysis/invariant_search.h"
#include "core/pddl/formula.h"
#include "core/unsolvable/slot_odds.h"

namespace genex {
namespace {

constexpr double mostCandidatesPerPredicate = 50'000;

// What is added to a fact's surprise, beside that of its objects, which is mostly between 0 and 5.
constexpr double forFilledGroup = -3;
constexpr double forCrowdedGroup = 4;
constexpr double forMissingWayBack = -3;
constexpr double forOneWayAmongTwoWay = 2;
constexpr double forRepeatedObject = 2;
constexpr double forGoal = 1;

bool isRead(const Task& task, PredicateId predicate) {
    const auto reads = [&](const Formula& formula) {
        return readsPredicate(formula, [&](PredicateId read) { return read == predicate; });
    };
    return reads(task.goal().formula()) || std::ranges::any_of(task.domain().axioms, reads, &Axiom::body) ||
           std::ranges::any_of(task.domain().actions, [&](const ActionSchema& schema) {
               return reads(schema.precondition) ||
                      std::ranges::any_of(schema.effects, reads, &Effect::condition);
           });
}

/// Two arguments of a predicate whose objects mostly stand both ways round, as the ends of a road do.
class TwoWayLinks {
public:
    TwoWayLinks(const AtomCodec& codec, StateView atoms, std::size_t arity) : codec_(codec) {
        for (second_ = 1; second_ < arity; ++second_) {
            for (first_ = 0; first_ < second_; ++first_) {
                std::ranges::for_each(atoms, [&](Atom atom) { links_.insert(linkOf(atom)); });
                if (2 * std::ranges::count_if(atoms, [&](Atom atom) { return hasWayBack(atom); }) >
                    std::ssize(atoms)) {
                    return;
                }
                links_.clear();
            }
        }
    }

    double surpriseOf(Atom atom) const {
        return links_.empty()                                       ? 0
               : hasWayBack(atom) && !links_.contains(linkOf(atom)) ? forMissingWayBack
                                                                    : forOneWayAmongTwoWay;
    }

    Atom reversed(Atom atom) const {
        const auto [from, to] = linkOf(atom);
        return codec_.withObject(codec_.withObject(atom, first_, to), second_, from);
    }
    bool exist() const { return !links_.empty(); }

private:
    using Link = std::pair<ObjectId, ObjectId>;

    Link linkOf(Atom atom) const { return {codec_.object(atom, first_), codec_.object(atom, second_)}; }
    bool hasWayBack(Atom atom) const { return links_.contains(linkOf(reversed(atom))); }

    const AtomCodec& codec_;
    std::size_t first_ = 0;
    std::size_t second_ = 0;
    absl::flat_hash_set<Link> links_;
};

/// Ranks the atoms of one predicate.
class PredicateCandidates {
public:
    PredicateCandidates(const Task& task, PredicateId predicate, const SlotOdds& odds)
        : task_(task),
          codec_(task.codec()),
          predicate_(predicate),
          arity_(task.domain().predicates[predicate].arity),
          given_(codec_.atomsOf(predicate, task.world().isStatic(predicate) ? task.world().staticAtoms
                                                                            : task.world().initialFluents)),
          links_(codec_, given_, arity_),
          hasRepeats_(std::ranges::any_of(given_, [&](Atom atom) { return repeatsAnObject(atom); })) {
        for (Slot slot{predicate, 0}; slot.argument < arity_; ++slot.argument) {
            surprises_.push_back(odds.surprisesIn(slot));
        }
    }

    std::vector<Atom> atoms() const {
        std::vector<Atom> atoms{codec_.predicateBits(predicate_)};
        const auto choices = likeliestObjects();
        for (std::size_t argument = 0; argument < arity_; ++argument) {
            for (const Atom begun : std::exchange(atoms, {})) {
                for (const ObjectId object : choices[argument]) {
                    atoms.push_back(codec_.withObject(begun, argument, object));
                }
            }
        }
        // These are wanted even where objects were left out.
        std::ranges::copy(codec_.atomsOf(predicate_, task_.goal().atoms()), std::back_inserter(atoms));
        for (const Atom atom : links_.exist() && arity_ == 2 ? given_ : StateView()) {
            if (isWellTyped(links_.reversed(atom))) {
                atoms.push_back(links_.reversed(atom));
            }
        }
        sortAtoms(atoms);
        return atomsOnlyIn(atoms, given_);
    }

    double surpriseOf(Atom atom) const {
        double sum = 0;
        for (std::size_t argument = 0; argument < arity_; ++argument) {
            sum += surprises_[argument][codec_.object(atom, argument)];
        }
        return (arity_ == 0 ? 1 : sum / static_cast<double>(arity_)) + links_.surpriseOf(atom) +
               (!hasRepeats_ && repeatsAnObject(atom) ? forRepeatedObject : 0);
    }

private:
    const std::vector<TypeId>& typesOf(std::size_t argument) const {
        return task_.domain().predicates[predicate_].argumentTypes[argument];
    }

    bool isWellTyped(Atom atom) const {
        return std::ranges::all_of(firstVariables(arity_), [&](std::size_t argument) {
            return hasType(task_.domain(), task_.world().objects[codec_.object(atom, argument)],
                           typesOf(argument));
        });
    }

    bool repeatsAnObject(Atom atom) const {
        for (std::size_t second = 1; second < arity_; ++second) {
            for (std::size_t first = 0; first < second; ++first) {
                if (codec_.object(atom, first) == codec_.object(atom, second)) {
                    return true;
                }
            }
        }
        return false;
    }

    /// For each argument. The longest list gives way until their product is within the bound.
    std::vector<std::vector<std::size_t>> likeliestObjects() const {
        std::vector<std::vector<std::size_t>> choices;
        double product = 1;
        for (std::size_t argument = 0; argument < arity_; ++argument) {
            auto& objects = choices.emplace_back(task_.world().objectsOf(typesOf(argument)).indices());
            std::ranges::stable_sort(objects, {},
                                     [&](std::size_t object) { return surprises_[argument][object]; });
            product *= static_cast<double>(objects.size());
        }
        while (product > mostCandidatesPerPredicate) {
            auto& longest = *std::ranges::max_element(choices, {}, &std::vector<std::size_t>::size);
            product -= product / static_cast<double>(longest.size());
            longest.pop_back();
        }
        return choices;
    }

    const Task& task_;
    const AtomCodec& codec_;
    PredicateId predicate_;
    std::size_t arity_;
    StateView given_;
    TwoWayLinks links_;
    bool hasRepeats_;
    std::vector<std::vector<double>> surprises_; ///< By argument, and by object.
};

} // namespace

AtomGroups::AtomGroups(const TaskPointer& task, const Control& control)
    : task_(task), invariants_(findInvariants(liftedEffects(task->domain()), {task}, {}, control)) {
    // That only one of something is left to be used up is chance, and says nothing about a second one.
    std::erase_if(invariants_, [&](const Invariant& invariant) {
        const std::size_t added = std::ranges::count_if(invariant.parts, [&](const Invariant::Part& part) {
            return !schemasThatChange(task->domain(), part.predicate, true).empty();
        });
        return !invariant.isProved || added < (invariant.keySize() == 0 ? invariant.parts.size() : 1);
    });
    std::ranges::for_each(task->initialState(), [&](Atom atom) { add(atom); });
}

void AtomGroups::forEachGroupOf(Atom atom, Callback<void(const Key&)> visit) const {
    for (std::size_t i = 0; i < invariants_.size(); ++i) {
        if (const Invariant::Part* part = invariants_[i].partOf(task_->codec().predicate(atom))) {
            visit({i, part->keyOf(atom, task_->codec(), invariants_[i].parts[0])});
        }
    }
}

AtomGroups::Fit AtomGroups::fitOf(Atom atom) const {
    Fit fit;
    forEachGroupOf(atom, [&](const Key& key) { ++(taken_.contains(key) ? fit.crowded : fit.filled); });
    return fit;
}

void AtomGroups::add(Atom atom) {
    forEachGroupOf(atom, [&](const Key& key) { taken_.insert(key); });
}

std::optional<AtomGroups::Vacancy> AtomGroups::vacancyFilledBy(Atom atom) const {
    std::optional<Vacancy> vacancy;
    forEachGroupOf(atom, [&](const Key& key) {
        const Invariant& invariant = invariants_[key.first];
        if (!vacancy && invariant.keySize() == 1 && !taken_.contains(key)) {
            vacancy = Vacancy{task_->codec().object(key.second, invariant.parts[0].key[0]), {}};
            std::ranges::transform(invariant.parts, std::back_inserter(vacancy->predicates),
                                   &Invariant::Part::predicate);
        }
    });
    return vacancy;
}

std::vector<FactCandidate> factCandidates(const Task& task, const AtomGroups& groups,
                                          const Control& control) {
    const SlotOdds odds(task, control);
    std::vector<FactCandidate> candidates;
    for (PredicateId predicate = 0; predicate < task.domain().predicates.size(); ++predicate) {
        control.checkpoint();
        if (task.domain().predicates[predicate].kind == Predicate::Kind::Derived ||
            !isRead(task, predicate)) {
            continue;
        }
        const bool isAdded = !schemasThatChange(task.domain(), predicate, true).empty();
        const PredicateCandidates own(task, predicate, odds);
        for (const Atom atom : own.atoms()) {
            const auto [filled, crowded] = groups.fitOf(atom);
            const bool isGoal = holds(task.goal().atoms(), atom);
            const double surprise = own.surpriseOf(atom) + static_cast<double>(filled) * forFilledGroup +
                                    static_cast<double>(crowded) * forCrowdedGroup + (isGoal ? forGoal : 0);
            candidates.push_back(
                {atom, surprise, filled > 0 || (crowded == 0 && !(isGoal && isAdded)), isAdded});
        }
    }
    std::ranges::stable_sort(candidates, {}, &FactCandidate::surprise);
    return candidates;
}

} // namespace genex

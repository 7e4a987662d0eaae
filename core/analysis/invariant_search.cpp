#include "core/analysis/invariant_search.h"

#include "core/analysis/invariant_proof.h"

#include <deque>
#include <map>
#include <set>

namespace genex {
namespace {

/// Domains that were compiled into propositions have endless candidates, and gain nothing from them.
constexpr std::size_t mostInvariantCandidates = 3000;

/// Up to two key objects, and up to two free ones: a pair of coordinates.
bool isPlausible(std::size_t arity, std::size_t keySize) {
    return keySize <= 2 && arity - keySize <= 2;
}

std::deque<Invariant> seedsOf(const Domain& domain) {
    std::deque<Invariant> seeds;
    for (PredicateId predicate = 0; predicate < domain.predicates.size(); ++predicate) {
        const std::size_t arity = domain.predicates[predicate].arity;
        if (domain.predicates[predicate].kind != Predicate::Kind::Fluent || arity == 0 || arity > 4) {
            continue;
        }
        for (Word chosen = 0; chosen < bitAt(arity); ++chosen) {
            Invariant::Part part{predicate, {}};
            forEachBit(chosen, 0, [&](std::size_t argument) { part.key.push_back(argument); });
            if (isPlausible(arity, part.key.size())) {
                seeds.push_back({{part}});
            }
        }
    }
    return seeds;
}

std::optional<Invariant> joinedWith(Invariant invariant, const LiftedAtom& deleted,
                                    const std::vector<Term>& key) {
    Invariant::Part part{deleted.predicate, {}};
    for (const Term term : key) {
        const std::size_t argument = std::ranges::find(deleted.terms, term) - deleted.terms.begin();
        if (argument == deleted.terms.size() || std::ranges::count(part.key, argument) > 0) {
            return std::nullopt;
        }
        part.key.push_back(argument);
    }
    if (invariant.partOf(deleted.predicate) || !isPlausible(deleted.terms.size(), key.size())) {
        return std::nullopt;
    }
    invariant.parts.push_back(std::move(part));
    std::ranges::sort(invariant.parts);
    if (const auto& first = invariant.parts[0].key; !std::ranges::is_sorted(first)) {
        std::ranges::for_each(invariant.parts, [](Invariant::Part& each) { std::ranges::reverse(each.key); });
    }
    return invariant;
}

/// Whether an effect adds atoms of two parts for one key. A sample may never come to that effect.
bool isPlainlyBroken(const Invariant& candidate, const std::vector<LiftedEffect>& effects) {
    return std::ranges::any_of(effects, [&](const LiftedEffect& effect) {
        std::map<std::vector<Term>, const Invariant::Part*> added;
        return std::ranges::any_of(effect.added, [&](const LiftedAtom& atom) {
            const auto* part = candidate.partOf(atom.predicate);
            return part && added.try_emplace(part->keyOf(atom), part).first->second != part;
        });
    });
}

/// The ways to give a delete to the first add that has none, or nothing if all have one.
std::optional<std::vector<Invariant>> refinementsOf(const Invariant& candidate,
                                                    const std::vector<LiftedEffect>& effects,
                                                    const std::vector<std::vector<LiftedAtom>>& deletes) {
    for (const LiftedEffect& effect : effects) {
        for (const LiftedAtom& added : effect.added) {
            if (!candidate.partOf(added.predicate)) {
                continue;
            }
            const auto key = candidate.partOf(added.predicate)->keyOf(added);
            const auto pays = [&](const LiftedAtom& deleted) {
                const auto* part = candidate.partOf(deleted.predicate);
                return part && part->keyOf(deleted) == key;
            };
            if (std::ranges::none_of(deletes[effect.schema], pays)) {
                std::vector<Invariant> larger;
                for (const LiftedAtom& deleted : deletes[effect.schema]) {
                    if (auto next = joinedWith(candidate, deleted, key)) {
                        larger.push_back(std::move(*next));
                    }
                }
                return larger;
            }
        }
    }
    return std::nullopt;
}

std::vector<Invariant> largestOf(const std::vector<Invariant>& found, const Domain& domain) {
    std::vector<Invariant> largest;
    std::ranges::copy_if(found, std::back_inserter(largest), [&](const Invariant& invariant) {
        const bool saysNothing = invariant.parts.size() == 1 &&
                                 invariant.keySize() == domain.predicates[invariant.parts[0].predicate].arity;
        return !saysNothing && std::ranges::none_of(found, [&](const Invariant& other) {
            return other.parts.size() > invariant.parts.size() && other.isProved >= invariant.isProved &&
                   std::ranges::includes(other.parts, invariant.parts);
        });
    });
    return largest;
}

} // namespace

std::vector<Invariant> findInvariants(const std::vector<LiftedEffect>& effects,
                                      const std::vector<TaskPointer>& problems,
                                      const std::vector<State>& sample, const Control& control) {
    const Domain& domain = problems[0]->domain();
    std::vector<std::vector<LiftedAtom>> deletes(domain.actions.size());
    for (const LiftedEffect& effect : effects) {
        std::ranges::copy_if(effect.deleted, std::back_inserter(deletes[effect.schema]),
                             [&](const LiftedAtom& atom) { return !isAmong(atom, deletes[effect.schema]); });
    }
    std::deque<Invariant> queue = seedsOf(domain);
    std::set<std::vector<Invariant::Part>> seen;
    std::vector<Invariant> found;
    for (; !queue.empty() && seen.size() < mostInvariantCandidates; queue.pop_front()) {
        control.checkpoint();
        const Invariant& candidate = queue.front();
        const auto holdsAtStart = [&](const TaskPointer& task) {
            return candidate.holdsIn(task->initialState(), task->codec());
        };
        const auto holdsIn = [&](const State& state) {
            return candidate.holdsIn(state, problems[0]->codec());
        };
        if (!seen.insert(candidate.parts).second || !std::ranges::all_of(problems, holdsAtStart) ||
            isPlainlyBroken(candidate, effects)) {
            continue;
        }
        if (auto larger = refinementsOf(candidate, effects, deletes)) {
            std::ranges::move(*larger, std::back_inserter(queue));
        } else if (const bool isProved = isInductive(candidate, domain, effects);
                   isProved || std::ranges::all_of(sample, holdsIn)) {
            found.push_back({candidate.parts, isProved});
        }
    }
    return largestOf(found, domain);
}

} // namespace genex

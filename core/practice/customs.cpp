#include "core/practice/customs.h"

#include "core/analysis/analysis.h"

#include <numeric>

namespace genex {
namespace {

using Drafts = std::vector<Draft>;

/// More problems tell little more, and take longer.
Drafts spreadOf(const std::vector<TaskPointer>& problems, const Control& control) {
    constexpr std::size_t most = 40;
    auto bySize = problems;
    std::ranges::stable_sort(bySize, {}, &Task::objectCount);
    Drafts drafts;
    const std::size_t count = std::min(most, bySize.size());
    for (std::size_t i = 0; i < count; ++i) {
        control.checkpoint();
        drafts.emplace_back(*bySize[count == 1 ? 0 : i * (bySize.size() - 1) / (count - 1)]);
    }
    return drafts;
}

std::map<ObjectRole, std::size_t> censusOf(const Draft& draft) {
    std::map<ObjectRole, std::size_t> census;
    std::ranges::for_each(draft.roles, [&](const ObjectRole& role) { ++census[role]; });
    return census;
}

std::set<std::pair<Slot, ObjectRole>> totalsOf(const Drafts& drafts) {
    std::map<std::pair<Slot, ObjectRole>, std::size_t> standing;
    std::map<ObjectRole, std::size_t> all;
    for (const Draft& draft : drafts) {
        std::ranges::for_each(draft.roles, [&](const ObjectRole& role) { ++all[role]; });
        for (PredicateId predicate = 0; predicate < draft.domain->predicates.size(); ++predicate) {
            for (Slot slot{predicate, 0}; slot.argument < draft.domain->predicates[predicate].arity;
                 ++slot.argument) {
                for (const ObjectId object : objectsIn(draft.start, slot)) {
                    ++standing[{slot, draft.roles[object]}];
                }
            }
        }
    }
    std::set<std::pair<Slot, ObjectRole>> totals;
    for (const auto& [column, count] : standing) {
        if (count == all[column.second]) {
            totals.insert(column);
        }
    }
    return totals;
}

/// Whether there is a fact of two arguments whose second object is the first of another.
bool joinsLikes(const Drafts& drafts, Facts Draft::* facts, PredicateId predicate) {
    return drafts[0].domain->predicates[predicate].arity == 2 &&
           std::ranges::any_of(drafts, [&](const Draft& draft) {
               const auto firsts = objectsIn(draft.*facts, {predicate, 0});
               return std::ranges::any_of(objectsIn(draft.*facts, {predicate, 1}),
                                          [&](ObjectId object) { return firsts.contains(object); });
           });
}

/// That no two facts share an object may be chance, as with passengers' floors. So it counts only where each
/// object has its fact, or where the facts lead from object to object.
void addKeysOf(PredicateId predicate, const Drafts& drafts, Customs& customs) {
    const std::size_t arity = drafts[0].domain->predicates[predicate].arity;
    const auto isKey = [&](const std::vector<std::size_t>& key) {
        return std::ranges::all_of(drafts,
                                   [&](const Draft& draft) { return isKeyOf(draft.start, predicate, key); });
    };
    const auto allFacts = [&](Callback<bool(const Draft&, const Fact&)> test) {
        return std::ranges::all_of(drafts, [&](const Draft& draft) {
            return std::ranges::all_of(factsOf(draft.start, predicate),
                                       [&](const Fact& fact) { return test(draft, fact); });
        });
    };
    const auto allBut = [&](std::size_t argument) {
        std::vector<std::size_t> key(arity);
        std::iota(key.begin(), key.end(), 0);
        std::erase(key, argument);
        return key;
    };
    for (std::size_t one = 0; one < arity; ++one) {
        if (isKey({one}) && allFacts([&](const Draft& draft, const Fact& fact) {
                return customs.totals.contains({{predicate, one}, draft.roles[fact.objects[one]]});
            })) {
            customs.invariants.push_back({{{predicate, {one}}}});
        }
        for (std::size_t other = one + 1; other < arity && !customs.isTrack(predicate); ++other) {
            const auto leadsOn = [&](const Draft& draft) {
                const auto ends = objectsIn(draft.start, {predicate, other});
                return std::ranges::any_of(factsOf(draft.start, predicate), [&](const Fact& fact) {
                    return ends.contains(fact.objects[one]) &&
                           !draft.start.contains(Lane{{predicate, one, other}, fact, {}}.link(
                               fact.objects[other], fact.objects[one]));
                });
            };
            if (std::ranges::any_of(drafts, leadsOn) && isKey(allBut(one)) && isKey(allBut(other))) {
                customs.tracks.push_back({predicate, one, other});
                customs.invariants.push_back({{{predicate, allBut(one)}}});
                customs.invariants.push_back({{{predicate, allBut(other)}}});
            }
        }
    }
}

std::set<Customs::Column> sharedColumnsOf(const Drafts& drafts, Facts Draft::* facts) {
    // Against so many facts that had a choice and all made the same.
    constexpr std::size_t fewestAgreements = 8;
    std::map<Customs::Column, std::optional<std::size_t>> agreements;
    for (const Draft& draft : drafts) {
        const auto census = censusOf(draft);
        std::map<Customs::Column, ObjectId> firsts;
        for (const Fact& fact : draft.*facts) {
            for (std::size_t argument = 1; argument < fact.objects.size(); ++argument) {
                const Customs::Column column{{fact.predicate, argument}, draft.roles[fact.objects[0]]};
                const ObjectId object = fact.objects[argument];
                const auto [first, isNew] = firsts.try_emplace(column, object);
                auto& count = agreements.try_emplace(column, 0).first->second;
                if (first->second != object) {
                    count.reset();
                } else if (count && !isNew && census.at(draft.roles[object]) > 1) {
                    ++*count;
                }
            }
        }
    }
    std::set<Customs::Column> shared;
    for (const auto& [column, count] : agreements) {
        if (count.value_or(0) >= fewestAgreements) {
            shared.insert(column);
        }
    }
    return shared;
}

void addGoalsOf(const Drafts& drafts, Customs& customs) {
    // That a goal has its subject for itself is usual. For other objects, chance must have had so many
    // repeats in store.
    constexpr double fewestExpectedRepeats = 3;
    std::map<Slot, double> expectedRepeats;
    std::set<Slot> repeated;
    for (const Draft& draft : drafts) {
        const auto traits = traitsOf(draft);
        const auto census = censusOf(draft);
        std::map<Slot, std::set<ObjectId>> seen;

        for (const Fact& goal : draft.goal) {
            std::vector<ObjectRole> roles;
            for (Slot slot{goal.predicate, 0}; slot.argument < goal.objects.size(); ++slot.argument) {
                const ObjectId object = goal.objects[slot.argument];
                roles.push_back(draft.roles[object]);
                auto& needs = customs.goalNeeds.try_emplace(slot, traits[object]).first->second;
                std::erase_if(needs, [&](Slot need) { return !traits[object].contains(need); });
                expectedRepeats[slot] +=
                    static_cast<double>(seen[slot].size()) / static_cast<double>(census.at(roles.back()));
                if (!seen[slot].insert(object).second) {
                    repeated.insert(slot);
                }
            }
            customs.goalKinds.emplace(goal.predicate, std::move(roles));
        }
    }
    for (const auto& [slot, expected] : expectedRepeats) {
        if (!repeated.contains(slot) && (slot.argument == 0 || expected >= fewestExpectedRepeats)) {
            customs.uniqueInGoals.insert(slot);
        }
    }
}

/// "One passenger waits, rides or has arrived" is true only while there is one. So an invariant with no key
/// stays only if it is about an agent's place, or a state such as "the hand is empty". The others hold for
/// each object apart.
std::vector<Invariant> lastingInvariantsOf(const DomainAnalysis& analysis) {
    const Task& reference = *analysis.reference;
    std::vector<Invariant> lasting;
    for (Invariant invariant : analysis.invariants) {
        const auto isAboutTheWhole = [&](const Invariant::Part& part) {
            const std::size_t arity = reference.domain().predicates[part.predicate].arity;
            return arity == 0 || analysis.moves({part.predicate, 0});
        };
        if (invariant.keySize() == 0 && std::ranges::none_of(invariant.parts, isAboutTheWhole)) {
            std::ranges::for_each(invariant.parts, [](Invariant::Part& part) { part.key = {0}; });
        }
        lasting.push_back(std::move(invariant));
    }
    return lasting;
}

/// What moves of its own accord. A second one is not more of the same: the two get in each other's way.
std::set<ObjectRole> agentsOf(const DomainAnalysis& analysis, const Control& control) {
    const Draft reference(*analysis.reference);
    const Reach reach(*analysis.reference, analysis.effects, control);
    std::set<ObjectRole> agents;
    for (const Mover& mover : analysis.movers) {
        for (const Shift& shift : mover.shifts) {
            if (shift.isPlain && mover.slot.argument > 0) {
                reach.valuesOf(analysis.effects[shift.effect], shift.added.terms[0])
                    .forEach([&](std::size_t object) { agents.insert(reference.roles[object]); });
            }
        }
    }
    return agents;
}

/// A user's smallest problems often agree in a count only because they are small.
void addCountsOf(const Drafts& drafts, const std::set<ObjectRole>& agents, Customs& customs) {
    constexpr std::size_t many = 12;
    constexpr std::size_t some = 3;
    auto steady = censusOf(drafts[0]);
    for (const Draft& draft : drafts) {
        auto census = censusOf(draft);
        std::erase_if(steady, [&](const auto& entry) { return census[entry.first] != entry.second; });
    }
    const auto isSubject = [&](const ObjectRole& role) {
        return std::ranges::any_of(customs.goalKinds, [&](const auto& kind) {
            return !kind.second.empty() && kind.second[0] == role;
        });
    };
    for (const auto& [role, count] : steady) {
        if (drafts.size() >= many || (count == 1 && agents.contains(role))) {
            customs.fixedCounts[role] = count;
        } else if (!isSubject(role) && (count == 1 || drafts.size() >= some)) {
            customs.steadyRoles.insert(role);
        }
    }
    for (PredicateId predicate = 0; drafts.size() >= many && predicate < drafts[0].domain->predicates.size();
         ++predicate) {
        if (std::ranges::all_of(drafts, [&](const Draft& draft) {
                return std::ranges::equal(factsOf(draft.start, predicate),
                                          factsOf(drafts[0].start, predicate));
            })) {
            customs.boards.insert(predicate);
        }
    }
    customs.hasOneGoal = drafts.size() >= many && std::ranges::all_of(drafts, [](const Draft& draft) {
                             return draft.goal.size() == 1;
                         });
}

} // namespace

Customs::Customs(const std::vector<TaskPointer>& problems, const Control& control) {
    const DomainAnalysis analysis(problems, control);
    invariants = lastingInvariantsOf(analysis);
    std::ranges::transform(analysis.vacancies, std::back_inserter(vacancies), &Vacancy::part);
    const Drafts drafts = spreadOf(problems, control);
    const auto& predicates = problems[0]->domain().predicates;
    startPatterns = goalPatterns = std::vector<Pattern>(predicates.size());
    totals = totalsOf(drafts);
    for (PredicateId predicate = 0; predicate < predicates.size(); ++predicate) {
        control.checkpoint();
        isInStarts.push_back(std::ranges::any_of(
            drafts, [&](const Draft& draft) { return !factsOf(draft.start, predicate).empty(); }));
        for (const Draft& draft : drafts) {
            startPatterns[predicate].narrowTo(draft.start, predicate, predicates[predicate].arity);
            goalPatterns[predicate].narrowTo(draft.goal, predicate, predicates[predicate].arity);
        }
        // An order, a clique or a chain is among objects of one kind.
        for (const auto& [pattern, facts] : {std::pair(&startPatterns[predicate], &Draft::start),
                                             std::pair(&goalPatterns[predicate], &Draft::goal)}) {
            if (!joinsLikes(drafts, facts, predicate)) {
                pattern->isOrder = pattern->isClique = pattern->isOneChain = false;
            }
        }
        startPatterns[predicate].dropIfByChance();
        const bool isOnePair = startPatterns[predicate].mostFacts <= 2 &&
                               joinsLikes(drafts, &Draft::start, predicate) &&
                               startPatterns[predicate].isMutual;
        if (isInStarts.back() && !isOnePair && predicates[predicate].kind == Predicate::Kind::Static &&
            predicates[predicate].arity > 1) {
            addKeysOf(predicate, drafts, *this);
        }
    }
    sharedInStarts = sharedColumnsOf(drafts, &Draft::start);
    sharedInGoals = sharedColumnsOf(drafts, &Draft::goal);
    addGoalsOf(drafts, *this);
    addCountsOf(drafts, agentsOf(analysis, control), *this);
}

bool Customs::isKey(Slot slot) const {
    return std::ranges::any_of(invariants, [&](const Invariant& invariant) {
        const Invariant::Part* part = invariant.partOf(slot.predicate);
        return part && std::ranges::count(part->key, slot.argument) > 0;
    });
}

std::vector<bool> Customs::fixedIn(const Draft& draft, Daring daring) const {
    std::vector<bool> isFixed(draft.objects.size());
    for (ObjectId object = 0; object < isFixed.size(); ++object) {
        isFixed[object] = draft.isConstant(object) || fixedCounts.contains(draft.roles[object]) ||
                          (daring == Daring::Cautious && steadyRoles.contains(draft.roles[object]));
    }
    for (const auto& [facts, columns] :
         {std::tie(draft.start, sharedInStarts), std::tie(draft.goal, sharedInGoals)}) {
        for (const auto& [slot, role] : columns) {
            for (const Fact& fact : factsOf(facts, slot.predicate)) {
                isFixed[fact.objects[slot.argument]] =
                    isFixed[fact.objects[slot.argument]] || draft.roles[fact.objects[0]] == role;
            }
        }
    }
    return isFixed;
}

std::vector<std::set<Slot>> traitsOf(const Draft& draft) {
    std::vector<std::set<Slot>> traits(draft.objects.size());
    for (const Fact& fact : draft.start) {
        const bool isStatic = draft.domain->predicates[fact.predicate].kind == Predicate::Kind::Static;
        for (std::size_t argument = 0; argument < fact.objects.size() && (isStatic || argument == 0);
             ++argument) {
            traits[fact.objects[argument]].insert({fact.predicate, argument});
        }
    }
    return traits;
}

} // namespace genex

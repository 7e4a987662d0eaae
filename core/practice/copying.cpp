#include "core/practice/copying.h"

#include "core/practice/key_book.h"

namespace genex {
namespace {

class Copier {
public:
    Copier(const Draft& old, const Customs& customs, Draft& larger)
        : old_(old),
          customs_(customs),
          new_(larger),
          keys_(customs.invariants, old.start),
          lanes_(lanesOf(old.start, customs.tracks)) {}

    bool copy(const std::set<ObjectId>& objects, Random& random) {
        for (const ObjectId object : objects) {
            twins_[object] = new_.addLike(object);
        }
        if (!std::ranges::all_of(old_.start, [&](const Fact& fact) { return copyFact(fact); })) {
            return false;
        }
        chooseBridges(random);
        for (const Fact& fact : old_.start) {
            if (old_.domain->predicates[fact.predicate].kind == Predicate::Kind::Static) {
                crossOver(fact);
            }
        }
        prolongTracks();
        if (!customs_.hasOneGoal) {
            copyGoals();
        }
        return true;
    }

private:
    bool isCopied(ObjectId object) const { return twins_.contains(object); }

    Fact renamed(Fact fact, Callback<bool(std::size_t)> isRenamed) const {
        for (std::size_t i = 0; i < fact.objects.size(); ++i) {
            fact.objects[i] =
                isCopied(fact.objects[i]) && isRenamed(i) ? twins_.at(fact.objects[i]) : fact.objects[i];
        }
        return fact;
    }

    Fact twinOf(const Fact& fact) const {
        return renamed(fact, [](std::size_t) { return true; });
    }

    bool add(const Fact& fact) {
        if (!keys_.admits(fact)) {
            return false;
        }
        keys_.add(fact);
        new_.start.insert(fact);
        return true;
    }

    bool copyFact(const Fact& fact) {
        const Fact twin = twinOf(fact);
        if (twin == fact || add(twin) || customs_.isTrack(fact.predicate)) {
            return true;
        }
        for (Slot slot{fact.predicate, 0}; slot.argument < fact.objects.size(); ++slot.argument) {
            const ObjectId object = fact.objects[slot.argument];
            if (!isCopied(object)) {
                continue;
            }
            // Whatever cannot be in both places must be able to get from the one to the other.
            bridges_.insert(object);
            const bool isNeeded =
                customs_.isKey(slot) ||
                (fact.objects.size() == 1 && customs_.totals.contains({slot, old_.roles[object]}));
            if (isNeeded && !vacate(slot, twins_.at(object)) && !keys_.isOnlyOneTooMany(twin)) {
                return false;
            }
        }
        return true;
    }

    /// Says that nothing is in the twin, where something stands in the slot of its model.
    bool vacate(Slot slot, ObjectId twin) {
        return std::ranges::any_of(customs_.vacancies, [&](const Invariant::Part& vacancy) {
            const auto isAlternative = [&](const Invariant& invariant) {
                return invariant.has(vacancy) && invariant.has({slot.predicate, {slot.argument}});
            };
            return old_.domain->predicates[vacancy.predicate].arity == 1 &&
                   std::ranges::any_of(customs_.invariants, isAlternative) &&
                   add({vacancy.predicate, {twin}});
        });
    }

    /// One of each role, and some more.
    void chooseBridges(Random& random) {
        constexpr std::size_t oneIn = 4;
        std::vector<ObjectId> copied;
        std::ranges::copy(std::views::keys(twins_), std::back_inserter(copied));
        random.shuffle(copied);
        std::set<ObjectRole> bridged;
        for (const ObjectId object : copied) {
            if (bridged.insert(old_.roles[object]).second || random.below(oneIn) == 0) {
                bridges_.insert(object);
            }
        }
    }

    /// The facts between old objects and new ones.
    void crossOver(const Fact& fact) {
        const Pattern& pattern = customs_.startPatterns[fact.predicate];
        const auto& objects = fact.objects;
        if (objects.size() < 2 || customs_.isTrack(fact.predicate) ||
            std::ranges::none_of(objects, [&](ObjectId object) { return isCopied(object); })) {
            return;
        }
        const bool isOrder = pattern.isOrder;
        if (isOrder && isOnALane(objects[0]) && isOnALane(objects[1])) {
            return;
        }
        if (!pattern.isComplete && !pattern.isClique && !isOrder) {
            for (const ObjectId bridge : objects) {
                if (bridges_.contains(bridge)) {
                    add(renamed(fact, [&](std::size_t i) { return objects[i] != bridge; }));
                }
            }
            return;
        }
        for (unsigned choice = 1; choice < 1U << objects.size(); ++choice) {
            add(renamed(fact, [&](std::size_t i) { return (choice >> i & 1) != 0; }));
        }
        for (std::size_t i = 0; i < 2 && (pattern.isClique || isOrder); ++i) {
            // An object that is above others and below none may be one of several, as a peg is.
            if (isCopied(objects[i]) && (i == 1 || pattern.isClique || sourcesOf(fact.predicate) == 1)) {
                const Fact pair{fact.predicate, {objects[i], twins_.at(objects[i])}};
                add(pair);
                add(pattern.isClique ? Fact{fact.predicate, {pair.objects[1], pair.objects[0]}} : pair);
            }
        }
    }

    std::size_t sourcesOf(PredicateId predicate) {
        const auto [known, isNew] = sources_.try_emplace(predicate);
        if (isNew) {
            const auto below = objectsIn(old_.start, {predicate, 1});
            known->second = std::ranges::count_if(objectsIn(old_.start, {predicate, 0}),
                                                  [&](ObjectId object) { return !below.contains(object); });
        }
        return known->second;
    }

    bool isOnALane(ObjectId object) const {
        return std::ranges::any_of(lanes_, [&](const Lane& lane) {
            return std::ranges::any_of(
                lane.next, [&](const auto& step) { return step.first == object || step.second == object; });
        });
    }

    /// Each copied run goes in behind its model. Tracks that cross, as a grid's rows and columns do, grow one
    /// way only.
    /// That is the way along which goals do not begin or end, so that a border with no goals stays a border.
    void prolongTracks() {
        std::set<ObjectId> inGoals;
        std::ranges::for_each(
            old_.goal, [&](const Fact& goal) { inGoals.insert(goal.objects.begin(), goal.objects.end()); });
        std::ranges::stable_sort(lanes_, {}, [&](const Lane& lane) {
            return std::ranges::count_if(lane.next, [&](const auto& step) {
                return inGoals.contains(step.first) != inGoals.contains(step.second);
            });
        });
        std::set<ObjectId> joined;
        for (const Lane& lane : lanes_) {
            const auto runs = lane.longestRuns([&](ObjectId object) { return isCopied(object); });
            const auto isJoined = [&](ObjectId object) { return joined.contains(object); };
            if (runs.empty() || std::ranges::any_of(runs[0], isJoined)) {
                continue;
            }
            for (const auto& run : runs) {
                spliceAfter(run, lane);
            }
            rankAlong(lane);
            for (const auto& [one, following] : lane.next) {
                joined.insert({one, following});
            }
        }
    }

    void spliceAfter(const std::vector<ObjectId>& run, const Lane& lane) {
        const auto beyond = lane.next.find(run.back());
        for (const Lane& other : lanes_) {
            const bool isSame = other.next == lane.next;
            if (!isSame && !other.mirrors(lane)) {
                continue;
            }
            const auto link = [&](ObjectId one, ObjectId following) {
                return isSame ? other.link(one, following) : other.link(following, one);
            };
            if (beyond != lane.next.end()) {
                new_.start.erase(link(run.back(), beyond->second));
                keys_.remove(link(run.back(), beyond->second));
                add(link(twins_.at(run.back()), beyond->second));
            }
            add(link(run.back(), twins_.at(run.front())));
        }
    }

    /// Keeps total an order that goes along the track.
    void rankAlong(const Lane& lane) {
        const auto [one, following] = *lane.next.begin();
        for (PredicateId order = 0; order < customs_.startPatterns.size(); ++order) {
            const bool isAlong = old_.start.contains({order, {one, following}});
            if (!customs_.startPatterns[order].isOrder || customs_.isTrack(order) ||
                (!isAlong && !old_.start.contains({order, {following, one}}))) {
                continue;
            }
            for (const auto& run :
                 lanesOf(new_.start, {lane.track})[0].longestRuns([](ObjectId) { return true; })) {
                for (std::size_t late = 1; late < run.size(); ++late) {
                    for (std::size_t early = 0; early < late; ++early) {
                        add({order, {run[isAlong ? early : late], run[isAlong ? late : early]}});
                    }
                }
            }
        }
    }

    void copyGoals() {
        KeyBook keys(customs_.invariants, old_.goal);
        for (const Fact& goal : old_.goal) {
            const Fact twin = twinOf(goal);
            const bool repeatsAnObject = std::ranges::any_of(customs_.uniqueInGoals, [&](Slot slot) {
                return slot.predicate == goal.predicate && !isCopied(goal.objects[slot.argument]);
            });
            if (twin != goal && !repeatsAnObject && keys.admits(twin)) {
                keys.add(twin);
                new_.goal.insert(twin);
            }
        }
        for (PredicateId predicate = 0; predicate < customs_.goalPatterns.size(); ++predicate) {
            if (customs_.isTower(predicate)) {
                stackGoals(predicate);
            }
        }
    }

    std::set<Slot> staticTraitsOf(ObjectId object) const {
        auto traits = traitsOf(old_)[object];
        std::erase_if(traits, [&](Slot slot) {
            return old_.domain->predicates[slot.predicate].kind != Predicate::Kind::Static;
        });
        return traits;
    }

    /// Where the goal is always one tower, the copied tower goes in below its model.
    void stackGoals(PredicateId predicate) {
        for (const Lane& lane : lanesOf(old_.goal, {{predicate}})) {
            for (const auto& run : lane.longestRuns([&](ObjectId object) { return isCopied(object); })) {
                // The bottom of a tower may be no block, as a peg is none.
                if (run.size() > 1 && staticTraitsOf(run.back()) != staticTraitsOf(run[run.size() - 2])) {
                    continue;
                }
                std::vector links{lane.link(run.back(), twins_.at(run.front()))};
                if (const auto beyond = lane.next.find(run.back()); beyond != lane.next.end()) {
                    links.push_back(lane.link(twins_.at(run.back()), beyond->second));
                }
                const KeyBook taken(customs_.invariants, {links.begin(), links.end()});
                std::erase_if(new_.goal, [&](const Fact& goal) { return !taken.admits(goal); });
                new_.goal.insert(links.begin(), links.end());
            }
        }
    }

    const Draft& old_;
    const Customs& customs_;
    Draft& new_;
    KeyBook keys_;
    std::vector<Lane> lanes_;
    std::map<ObjectId, ObjectId> twins_;
    std::set<ObjectId> bridges_; ///< Old objects that get the facts which their twins have with other twins.
    std::map<PredicateId, std::size_t> sources_;
};

} // namespace

std::set<ObjectId> withTheirNeeds(const Draft& draft, const Customs& customs, Daring daring,
                                  std::set<ObjectId> objects) {
    const auto isFixed = customs.fixedIn(draft, daring);
    std::erase_if(objects, [&](ObjectId object) { return isFixed[object]; });
    const auto takeKeysOf = [&](const Fact& fact) {
        for (const Invariant& invariant : customs.invariants) {
            const Invariant::Part* part = invariant.partOf(fact.predicate);
            if (part && std::ranges::none_of(part->key, [&](std::size_t argument) {
                    return objects.contains(fact.objects[argument]);
                })) {
                for (const std::size_t argument : part->key) {
                    if (!isFixed[fact.objects[argument]]) {
                        objects.insert(fact.objects[argument]);
                    }
                }
            }
        }
    };
    for (std::size_t known = 0; std::exchange(known, objects.size()) < objects.size();) {
        Control::current().checkpoint();
        for (const Facts* facts : {&draft.start, &draft.goal}) {
            for (const Fact& fact : *facts) {
                for (Slot slot{fact.predicate, 0}; slot.argument < fact.objects.size(); ++slot.argument) {
                    const ObjectId object = fact.objects[slot.argument];
                    if (objects.contains(object) &&
                        (customs.isKey(slot) || customs.totals.contains({slot, draft.roles[object]}))) {
                        takeKeysOf(fact);
                    }
                }
            }
        }
    }
    return objects;
}

bool copyObjects(Draft& draft, const Customs& customs, const std::set<ObjectId>& objects, Random& random) {
    Draft larger = draft;
    if (objects.empty() || !Copier(draft, customs, larger).copy(objects, random)) {
        return false;
    }
    draft = std::move(larger);
    return true;
}

} // namespace genex

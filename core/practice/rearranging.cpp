#include "core/practice/rearranging.h"

#include "core/practice/key_book.h"

namespace genex {
namespace {

std::vector<ObjectId> objectsWhere(const Draft& draft, Callback<bool(ObjectId)> test) {
    std::vector<ObjectId> objects;
    for (ObjectId object = 0; object < draft.objects.size(); ++object) {
        if (test(object)) {
            objects.push_back(object);
        }
    }
    return objects;
}

class GoalDrawer {
public:
    GoalDrawer(Draft& draft, const Customs& customs, Random& random)
        : draft_(draft),
          customs_(customs),
          random_(random),
          traits_(traitsOf(draft)),
          old_(draft.goal),
          isCurious_(random.below(4) == 0) {}

    void redraw() {
        if (std::ranges::any_of(old_, [&](const Fact& goal) { return isPile(goal.predicate); })) {
            swapPiledObjects();
            return;
        }
        std::vector<Fact> goals(old_.begin(), old_.end());
        random_.shuffle(goals);
        // A policy that has only met two kinds of goal together may not know how to begin with the second.
        const std::vector kinds(customs_.goalKinds.begin(), customs_.goalKinds.end());
        const auto* sole = kinds.size() > 1 && !customs_.hasOneGoal && random_.below(3) == 0
                               ? &kinds[random_.below(kinds.size())]
                               : nullptr;
        std::erase_if(goals, [&](const Fact& goal) { return sole && goal.predicate != sole->first; });
        std::ranges::for_each(old_, [&](const Fact& goal) { noteObjects(goal, inOldGoals_); });
        draft_.goal.clear();
        KeyBook keys(customs_.invariants, {});
        const auto add = [&](const std::optional<Fact>& goal) {
            const bool isNew =
                goal && keys.admits(*goal) && !repeatsAnObject(*goal) && draft_.goal.insert(*goal).second;
            if (isNew) {
                keys.add(*goal);
                noteObjects(*goal, inNewGoals_);
            }
            return isNew;
        };
        const bool keepsSubjects = random_.below(2) == 0;
        for (const Fact& goal : goals) {
            std::vector<ObjectRole> roles;
            std::ranges::transform(goal.objects, std::back_inserter(roles),
                                   [&](ObjectId object) { return draft_.roles[object]; });
            if (!add(drawn(goal.predicate, roles, keepsSubjects ? &goal : nullptr))) {
                add(goal);
            }
        }
        for (std::size_t more = customs_.hasOneGoal || kinds.empty()
                                    ? 0
                                    : random_.below(std::max(mostAdded, goals.size())) + (sole ? 1 : 0);
             more > 0; --more) {
            const auto& [predicate, roles] = sole ? *sole : kinds[random_.below(kinds.size())];
            add(isPile(predicate) ? std::nullopt : drawn(predicate, roles, nullptr));
        }
    }

private:
    using ObjectsBySlot = std::map<Slot, BitSet>;

    static constexpr std::size_t mostAdded = 4;

    bool isPile(PredicateId predicate) const {
        return draft_.domain->predicates[predicate].arity == 2 && customs_.isKey({predicate, 0}) &&
               customs_.isKey({predicate, 1});
    }

    /// Any other change could close a pile into a ring.
    void swapPiledObjects() {
        std::map<ObjectRole, std::vector<ObjectId>> byRole;
        std::vector<ObjectId> newNames(draft_.objects.size());
        for (ObjectId object = 0; object < newNames.size(); ++object) {
            newNames[object] = object;
            if (!draft_.isConstant(object)) {
                byRole[draft_.roles[object]].push_back(object);
            }
        }
        for (const auto& [role, objects] : byRole) {
            auto shuffled = objects;
            random_.shuffle(shuffled);
            for (std::size_t i = 0; i < objects.size(); ++i) {
                newNames[objects[i]] = shuffled[i];
            }
        }
        draft_.goal.clear();
        for (Fact goal : old_) {
            std::ranges::for_each(goal.objects, [&](ObjectId& object) { object = newNames[object]; });
            draft_.goal.insert(std::move(goal));
        }
    }

    BitSet& objectsOf(Slot slot, ObjectsBySlot& objects) const {
        return objects.try_emplace(slot, draft_.objects.size()).first->second;
    }

    void noteObjects(const Fact& goal, ObjectsBySlot& objects) const {
        for (Slot slot{goal.predicate, 0}; slot.argument < goal.objects.size(); ++slot.argument) {
            objectsOf(slot, objects).set(goal.objects[slot.argument]);
        }
    }

    bool repeatsAnObject(const Fact& goal) {
        return std::ranges::any_of(customs_.uniqueInGoals, [&](Slot slot) {
            return slot.predicate == goal.predicate &&
                   objectsOf(slot, inNewGoals_).test(goal.objects[slot.argument]);
        });
    }

    std::optional<Fact> drawn(PredicateId predicate, const std::vector<ObjectRole>& roles,
                              const Fact* subjectOf) {
        Control::current().checkpoint();
        Fact goal{predicate, {}};
        for (Slot slot{predicate, 0}; slot.argument < roles.size(); ++slot.argument) {
            const auto needs = customs_.goalNeeds.find(slot);
            const bool isShared = customs_.sharedInGoals.contains({slot, roles[0]});
            const bool isUnique = customs_.uniqueInGoals.contains(slot);
            const BitSet& used = objectsOf(slot, inOldGoals_);
            const BitSet& taken = objectsOf(slot, inNewGoals_);
            // Now and then a goal asks for anything of its type, as for an ingredient where all goals were
            // cocktails.
            const auto& types = draft_.domain->predicates[predicate].argumentTypes[slot.argument];
            const bool isFree = slot.argument > 0 && !isShared && types != std::vector{objectType} &&
                                isCurious_ && random_.below(4) == 0;
            const auto fits = objectsWhere(draft_, [&](ObjectId object) {
                if (subjectOf && slot.argument == 0) {
                    return object == subjectOf->objects[0];
                }
                const ObjectRole& role = draft_.roles[object];
                if (isFree && role != roles[slot.argument]) {
                    return hasType(*draft_.domain, draft_.objects[object], types);
                }
                const bool isAlike =
                    role == roles[slot.argument] || (slot.argument > 0 && hasGoalsWith(slot, role));
                return isAlike && !(isUnique && taken.test(object)) &&
                       (used.test(object) || (!isShared && needs != customs_.goalNeeds.end() &&
                                              std::ranges::includes(traits_[object], needs->second)));
            });
            if (fits.empty()) {
                return std::nullopt;
            }
            goal.objects.push_back(fits[random_.below(fits.size())]);
        }
        return goal;
    }

    bool hasGoalsWith(Slot slot, const ObjectRole& role) const {
        return std::ranges::any_of(customs_.goalKinds, [&](const auto& kind) {
            return kind.first == slot.predicate && kind.second[slot.argument] == role;
        });
    }

    Draft& draft_;
    const Customs& customs_;
    Random& random_;
    std::vector<std::set<Slot>> traits_;
    Facts old_;
    ObjectsBySlot inOldGoals_;
    ObjectsBySlot inNewGoals_;
    bool isCurious_;
};

} // namespace

void takeGoalsFrom(const Task& task, StateView end, const Customs& customs, Draft& draft) {
    std::set<PredicateId> moved;
    for (const Atom atom : atomsOnlyIn(end, task.initialState())) {
        moved.insert(task.codec().predicate(atom));
    }
    std::set<ObjectId> subjects;
    std::set<PredicateId> asked;
    for (const Fact& goal : draft.goal) {
        const bool isPosition = goal.objects.size() == 2 && customs.isKey({goal.predicate, 0});
        if (customs.isTower(goal.predicate) ||
            (isPosition &&
             customs.sharedInGoals.contains({{goal.predicate, 1}, draft.roles[goal.objects[0]]}))) {
            return;
        }
        if (isPosition && moved.contains(goal.predicate)) {
            asked.insert(goal.predicate);
        }
    }
    // What an invariant ties to a position changes with it, as `clear` does.
    for (const Invariant& invariant : customs.invariants) {
        if (std::ranges::any_of(invariant.parts, [&](const Invariant::Part& part) {
                return part.key.size() == 1 && draft.domain->predicates[part.predicate].arity == 2 &&
                       asked.contains(part.predicate);
            })) {
            std::ranges::transform(invariant.parts, std::inserter(asked, asked.end()),
                                   &Invariant::Part::predicate);
        }
    }
    std::erase_if(asked, [&](PredicateId predicate) {
        return factsOf(draft.goal, predicate).empty() || draft.domain->predicates[predicate].arity == 0;
    });
    for (const PredicateId predicate : asked) {
        subjects.merge(objectsIn(draft.goal, {predicate, 0}));
    }
    const auto unmet = [&] {
        return std::ranges::count_if(draft.goal,
                                     [&](const Fact& goal) { return !draft.start.contains(goal); });
    };
    const Facts old = draft.goal;
    const auto unmetBefore = unmet();
    std::erase_if(draft.goal, [&](const Fact& goal) { return asked.contains(goal.predicate); });
    for (const Atom atom : end) {
        if (asked.contains(task.codec().predicate(atom)) && subjects.contains(task.codec().object(atom, 0))) {
            draft.goal.insert(factOf(task, atom));
        }
    }
    // A random walk seldom carries anything far.
    if (2 * unmet() < unmetBefore) {
        draft.goal = old;
    }
}

void redrawGoals(Draft& draft, const Customs& customs, Random& random) {
    GoalDrawer(draft, customs, random).redraw();
}

void redrawFunctions(Draft& draft, const Customs& customs, Random& random) {
    const Facts old = draft.start;
    std::vector<PredicateId> functions;
    for (PredicateId predicate = 0; predicate < draft.domain->predicates.size(); ++predicate) {
        const Predicate& declared = draft.domain->predicates[predicate];
        if (declared.kind == Predicate::Kind::Static && declared.arity == 2 &&
            customs.isKey({predicate, 0}) && !customs.isKey({predicate, 1})) {
            functions.push_back(predicate);
        }
    }
    const auto isFixed = customs.fixedIn(draft, Daring::Bold);
    for (const PredicateId predicate : functions) {
        for (const Fact& fact : factsOf(old, predicate)) {
            Control::current().checkpoint();
            const ObjectId subject = fact.objects[0];
            // What there is only once is a fixture, as a shaker with its level of "empty".
            if (isFixed[subject] || std::ranges::count(draft.roles, draft.roles[subject]) == 1) {
                continue;
            }
            const ObjectRole& role = draft.roles[fact.objects[1]];
            const auto values = objectsWhere(draft, [&](ObjectId object) {
                // Two functions of one object seldom agree, as its origin and its destination.
                const auto gives = [&](PredicateId function) {
                    return draft.start.contains({function, {subject, object}});
                };
                return draft.roles[object] == role && std::ranges::none_of(functions, gives) &&
                       (!draft.isConstant(object) || objectsIn(old, {predicate, 1}).contains(object));
            });
            if (!values.empty() && random.below(values.size() + 1) > 0 &&
                !customs.totals.contains({{predicate, 1}, role}) &&
                !customs.sharedInStarts.contains({{predicate, 1}, draft.roles[subject]})) {
                draft.start.erase(fact);
                draft.start.insert({predicate, {subject, values[random.below(values.size())]}});
            }
        }
    }
}

void thinOutMaps(Draft& draft, const Customs& customs, Random& random) {
    const std::size_t oneIn = 3 + random.below(4);
    std::vector<PredicateId> maps;
    for (PredicateId predicate = 0; predicate < draft.domain->predicates.size(); ++predicate) {
        const Predicate& declared = draft.domain->predicates[predicate];
        const Pattern& pattern = customs.startPatterns[predicate];
        if (declared.kind == Predicate::Kind::Static && declared.arity == 2 &&
            !customs.boards.contains(predicate) && !pattern.isComplete && !pattern.isClique &&
            !pattern.isOrder && !customs.isKey({predicate, 0}) && !customs.isKey({predicate, 1})) {
            maps.push_back(predicate);
        }
    }
    if (maps.empty()) {
        return;
    }
    const PredicateId map = maps[random.below(maps.size())];
    const auto links = factsOf(draft.start, map);
    for (const Fact& link : std::vector(links.begin(), links.end())) {
        const Fact back{map, {link.objects[1], link.objects[0]}};
        if ((link < back || !draft.start.contains(back)) && random.below(oneIn) == 0) {
            draft.start.erase(link);
            draft.start.erase(back);
        }
    }
}

} // namespace genex

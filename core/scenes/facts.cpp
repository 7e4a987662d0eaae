#include "core/scenes/facts.h"

#include "core/analysis/fixtures.h"

#include <set>

namespace genex {
namespace {

/// More of them could not be told apart at a glance.
constexpr std::size_t mostTraits = 6;

/// The open places, or the things of the piece's kind.
std::vector<PieceId> likesOf(const Cast& cast, PieceId piece) {
    std::vector<PieceId> likes;
    for (PieceId other = 0; other < cast.pieces.size(); ++other) {
        if (cast.pieces[other].role == cast.pieces[piece].role &&
            (cast.pieces[piece].role == Role::Place ||
             cast.problem.kinds.indexOf[other] == cast.problem.kinds.indexOf[piece])) {
            likes.push_back(other);
        }
    }
    return likes;
}

void findTraits(const Cast& cast, DrawnFacts& facts, std::set<PredicateId>& drawn) {
    std::map<PredicateId, std::vector<PieceId>> bearers;
    std::map<PredicateId, std::size_t> walls;
    for (const Atom atom : cast.task.world().staticAtoms) {
        if (const auto pieces = cast.piecesOf(atom); pieces.size() == 1) {
            const Role role = cast.pieces[pieces[0]].role;
            auto& list = bearers[cast.task.codec().predicate(atom)];
            list.insert(list.end(), role == Role::Place || role == Role::Thing ? 1 : 0, pieces[0]);
            walls[cast.task.codec().predicate(atom)] += role == Role::Wall ? 1 : 0;
        }
    }
    const auto isWall = [&](PieceId place) { return cast.pieces[place].role == Role::Wall; };
    const std::size_t wallCount = std::ranges::count_if(cast.places, isWall);
    std::vector<std::pair<PredicateId, std::vector<PieceId>>> rarestFirst(bearers.begin(), bearers.end());
    std::ranges::stable_sort(rarestFirst, {}, [](const auto& entry) { return entry.second.size(); });
    for (auto& [predicate, pieces] : rarestFirst) {
        std::ranges::sort(pieces);
        std::vector<PieceId> others;
        if (!pieces.empty()) {
            std::ranges::set_difference(likesOf(cast, pieces[0]), pieces, std::back_inserter(others));
        }
        const bool tellsWalls = wallCount > 0 && others.empty() &&
                                walls[predicate] == (pieces.empty() ? wallCount : 0) &&
                                (pieces.empty() || cast.pieces[pieces[0]].isSpot());
        if (tellsWalls || std::ranges::count(facts.traits, others, &DrawnFacts::Trait::pieces) > 0) {
            drawn.insert(predicate);
        } else if (!others.empty() && facts.traits.size() < mostTraits &&
                   (!cast.hasCells() || pieces.size() <= 2 * others.size())) {
            facts.traits.push_back({cast.task.domain().predicates[predicate].name, pieces});
            drawn.insert(predicate);
        }
    }
    std::map<std::size_t, std::vector<PieceId>> byType;
    for (const ObjectId place : cast.problem.map.places) {
        if (const auto& kind = cast.problem.kinds.of(place); kind.predicates.empty() && !kind.name.empty()) {
            byType[cast.problem.kinds.indexOf[place]].push_back(place);
        }
    }
    // The most general type goes unmarked, or else the commonest.
    const auto commonest = std::ranges::max_element(byType, {}, [&](const auto& entry) {
        const TypeId type = cast.task.world().objects[entry.second[0]].types[0];
        return std::pair(-std::ssize(cast.task.domain().types[type].ancestors), entry.second.size());
    });
    for (const auto& [kind, places] : byType) {
        if (kind != commonest->first && facts.traits.size() < mostTraits) {
            facts.traits.push_back({cast.problem.kinds.all[kind].name, places});
        }
    }
}

void findSizes(const Cast& cast, DrawnFacts& facts, std::set<PredicateId>& drawn) {
    for (const LiftedEffect& effect : cast.domain.effects) {
        for (const LiftedAtom& added : effect.added) {
            const Position* stack = cast.domain.positions.of(added.predicate);
            const auto order = std::ranges::find_if(effect.required, [&](const LiftedAtom& atom) {
                return stack && stack->role == Position::Role::Stack &&
                       cast.task.world().isStatic(atom.predicate) && atom.terms.size() == 2 &&
                       atom.mentions(added.terms[0]) && atom.mentions(added.terms[1]);
            });
            if (order == effect.required.end()) {
                continue;
            }
            const std::size_t below = order->terms[0] == added.terms[stack->place[0]] ? 0 : 1;
            for (const Atom fact :
                 cast.task.codec().atomsOf(order->predicate, cast.task.world().staticAtoms)) {
                ++facts.sizes[cast.task.codec().object(fact, below)];
                facts.sizes.try_emplace(cast.task.codec().object(fact, 1 - below));
            }
            // Widths can stand for the facts if the wider is always below, and tell them all if no two are
            // equal.
            const auto agrees = [&](Atom fact) {
                return facts.sizes[cast.task.codec().object(fact, below)] >=
                       facts.sizes[cast.task.codec().object(fact, 1 - below)];
            };
            std::set<std::size_t> distinct;
            const auto isDistinct = [&](const auto& entry) {
                return !cast.pieces[entry.first].isStackable || distinct.insert(entry.second).second;
            };
            if (!std::ranges::all_of(
                    cast.task.codec().atomsOf(order->predicate, cast.task.world().staticAtoms), agrees)) {
                facts.sizes.clear();
            } else if (std::ranges::all_of(facts.sizes, isDistinct)) {
                drawn.insert(order->predicate);
            }
            return;
        }
    }
}

bool takeFunction(const Cast& cast, Slot subject, DrawnFacts& facts) {
    if (!isFunctionOf(cast.task, subject)) {
        return false;
    }
    std::map<PieceId, PieceId> function;
    for (const Atom fact : cast.task.codec().atomsOf(subject.predicate, cast.task.world().staticAtoms)) {
        function[cast.task.codec().object(fact, subject.argument)] =
            cast.task.codec().object(fact, 1 - subject.argument);
    }
    const auto goes = [&](Role from, Role to) {
        return std::ranges::all_of(function, [&](const auto& pair) {
            return cast.pieces[pair.first].role == from && cast.pieces[pair.second].role == to;
        });
    };
    if (facts.groups.empty() && cast.problem.map.shape == MapShape::Rooms &&
        function.size() == cast.places.size() && goes(Role::Place, Role::Absent)) {
        std::ranges::for_each(function,
                              [&](const auto& pair) { facts.groups[pair.second].push_back(pair.first); });
        return true;
    }
    if (!facts.destination && goes(Role::Thing, Role::Place)) {
        facts.destination = subject.predicate;
        facts.destinations = std::move(function);
        return true;
    }
    return false;
}

} // namespace

DrawnFacts::DrawnFacts(const Cast& cast) {
    std::set<PredicateId> drawn;
    for (const Kinds::Kind& kind : cast.problem.kinds.all) {
        drawn.insert(kind.predicates.begin(), kind.predicates.end());
    }
    for (const Link& link : cast.problem.map.links) {
        // A road that is open to one vehicle only is drawn as any other.
        if (!link.manner.detail || cast.hasCells() || !cast.doors.empty()) {
            drawn.insert(link.predicate);
        }
    }
    findTraits(cast, *this, drawn);
    findSizes(cast, *this, drawn);
    for (PredicateId predicate = 0; predicate < cast.task.domain().predicates.size(); ++predicate) {
        if (cast.task.domain().predicates[predicate].arity == 2 && !cast.domain.positions.of(predicate)) {
            for (const std::size_t subject : {0, 1}) {
                if (takeFunction(cast, {predicate, subject}, *this)) {
                    drawn.insert(predicate);
                }
            }
        }
    }
    for (const Position& position : cast.domain.positions.all) {
        if (position.subject && isFunctionOf(cast.task, position.subjectSlot())) {
            drawn.insert(position.predicate);
        }
    }
    std::ranges::copy_if(cast.task.world().staticAtoms, std::back_inserter(undrawn),
                         [&](Atom atom) { return !drawn.contains(cast.task.codec().predicate(atom)); });
}

} // namespace genex

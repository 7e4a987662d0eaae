#include "core/analysis/position_search.h"

#include "core/analysis/fixtures.h"
#include "core/analysis/links.h"
#include "core/analysis/riders.h"
#include "core/analysis/stacks.h"

#include <set>

namespace genex {
namespace {

class PositionSearch {
public:
    explicit PositionSearch(const Evidence& evidence)
        : evidence_(evidence), reach_(evidence.reach), places_(evidence.task.objectCount()) {}

    Positions run() {
        found_.all = findStacks(evidence_);
        for (const Mover& mover : evidence_.movers) {
            if (const auto position = positionOf(mover);
                position && !found_.of(mover.slot.predicate) && !isVacancy(*position)) {
                candidates_.push_back(weighed(mover, *position));
            }
        }
        if (takeAxes()) {
            return std::move(found_);
        }
        choosePlaces();
        for (const Position& stack : std::vector(found_.all)) {
            takeWithItsGroup(stack);
        }
        for (const Candidate& candidate : candidates_) {
            if (isOnTheMap(candidate.position) && !isPlacedAlready(candidate.position)) {
                takeWithItsGroup(candidate.position);
            }
        }
        for (const Position& holding : holdings()) {
            const bool isFree = !reach_.of(holding.subjectSlot()).intersects(places_ | things());
            if (!found_.of(holding.predicate) && (isFree || holdsTowers(holding))) {
                takeWithItsGroup(holding);
            }
        }
        collectPlaceSlots();
        return std::move(found_);
    }

private:
    struct Candidate {
        Position position;
        bool travels = false;
        bool isChain = false;
        BitSet details;       ///< The further objects that its links name, such as directions.
        bool isCount = false; ///< It goes along a chain, and nothing else happens at its values.
        std::tuple<bool, std::size_t, bool, bool, std::size_t> weight;
    };

    BitSet things() const { return found_.thingsIn(reach_, places_.size()); }

    static Invariant::Part partOf(const Position& position) {
        return {position.predicate,
                position.subject ? std::vector{*position.subject} : std::vector<std::size_t>()};
    }

    Position positionBy(const Invariant::Part& part) const {
        Position position{part.predicate, part.key.empty() ? std::nullopt : std::optional(part.key[0])};
        for (std::size_t argument = 0; argument < evidence_.predicate(part.predicate).arity; ++argument) {
            if (argument != position.subject) {
                position.place.push_back(argument);
            }
        }
        return position;
    }

    /// The other arguments must be the thing, or move too, as coordinates do.
    std::optional<Position> positionOf(const Mover& mover) const {
        const auto [predicate, argument] = mover.slot;
        std::vector<std::vector<std::size_t>> keys{{}};
        for (std::size_t other = 0; other < evidence_.predicate(predicate).arity; ++other) {
            if (other != argument) {
                keys.insert(keys.begin(), std::vector{other});
            }
        }
        for (const auto& key : keys) {
            const Position position = positionBy({predicate, key});
            if (evidence_.invariantWith({predicate, key}) &&
                std::ranges::all_of(position.place, [&](std::size_t each) {
                    return evidence_.moverAt({mover.slot.predicate, each}) != nullptr;
                })) {
                return position;
            }
        }
        return std::nullopt;
    }

    /// The gap of a sliding puzzle moves like an agent, but it is only where no tile is.
    bool isVacancy(const Position& agent) const {
        const Invariant* filling =
            agent.isAgent() ? evidence_.invariantWith({agent.predicate, agent.place}) : nullptr;
        const auto isBare = [&](const Invariant::Part& part) {
            return evidence_.predicate(part.predicate).arity == part.key.size();
        };
        return filling && std::ranges::count_if(filling->parts, isBare) == 1;
    }

    /// Whether its values may be places: things are done there, or going there is an action of its own.
    bool travels(const Mover& mover) const {
        return std::ranges::any_of(mover.shifts, [&](const Shift& shift) {
            const bool isChosen =
                !isQuantified(evidence_.task.domain(), evidence_.effects[shift.effect], shift.to);
            return isChosen && (shift.isPlain || mover.isGate);
        });
    }

    /// A lift's count of passengers may share its objects with the floors, and still is not where the lift
    /// is.
    bool isPlacedAlready(const Position& position) const {
        const Invariant* group = evidence_.invariantWith(partOf(position));
        return position.subject && std::ranges::any_of(found_.all, [&](const Position& other) {
                   return other.subject && !other.isArea() && isOnTheMap(other) &&
                          other.role != Position::Role::Stack && !group->partOf(other.predicate) &&
                          reach_.of(other.subjectSlot()).intersects(reach_.of(position.subjectSlot()));
               });
    }

    Candidate weighed(const Mover& mover, const Position& position) const {
        const BitSet& values = reach_.of(mover.slot);
        const auto links = linksOf(evidence_.task, evidence_.effects, mover.shifts, evidence_.control);
        const bool isChain = chainAround(evidence_.task, links, {mover.slot}).has_value();
        const Invariant* group = evidence_.invariantWith(partOf(position));
        const auto transfers = std::ranges::count_if(group->parts, [&](const Invariant::Part& part) {
            return evidence_.predicate(part.predicate).arity == 2;
        });
        BitSet details(values.size());
        for (const Link& link : links) {
            if (link.manner.detail && !values.test(*link.manner.detail)) {
                details.set(*link.manner.detail);
            }
        }
        return {position,
                travels(mover),
                isChain,
                std::move(details),
                isChain && !mover.isGate && !hasStillFluent(values),
                {mover.isGate, std::max<std::size_t>(transfers, 1), !links.empty() && !isChain,
                 !links.empty(), values.count()}};
    }

    bool hasStillFluent() const {
        const auto& predicates = evidence_.task.domain().predicates;
        std::set<PredicateId> moving;
        std::ranges::for_each(evidence_.movers,
                              [&](const Mover& mover) { moving.insert(mover.slot.predicate); });
        return !found_.all.empty() || std::ranges::count_if(predicates, [](const Predicate& each) {
                                          return each.kind == Predicate::Kind::Fluent && each.arity > 0;
                                      }) > std::ssize(moving);
    }

    /// Whether a fluent that is no mover speaks of the objects.
    bool hasStillFluent(const BitSet& objects) const {
        for (PredicateId predicate = 0; predicate < evidence_.task.domain().predicates.size(); ++predicate) {
            for (std::size_t i = 0; i < evidence_.predicate(predicate).arity; ++i) {
                if (evidence_.predicate(predicate).kind == Predicate::Kind::Fluent &&
                    !evidence_.moverAt({predicate, i}) && reach_.of({predicate, i}).intersects(objects)) {
                    return true;
                }
            }
        }
        return false;
    }

    /// Whether it has a step that leaves the other alone. Fuel never has.
    bool movesWithout(const Position& one, const Position& other) const {
        return std::ranges::any_of(evidence_.moverAt(one.placeSlot())->shifts, [&](const Shift& shift) {
            return std::ranges::count(evidence_.effects[shift.effect].added, other.predicate,
                                      &LiftedAtom::predicate) == 0;
        });
    }

    /// Two chains that the same things go along, each by itself, are coordinates: (x ?robot ?n) and (y ?robot
    /// ?n).
    bool takeAxes() {
        const auto subjectsOf = [&](const Position& position) {
            return position.subject ? reach_.of(position.subjectSlot()) : BitSet();
        };
        const auto isAxis = [](const Candidate& candidate) {
            return candidate.isChain && candidate.travels && candidate.position.place.size() == 1;
        };
        if (candidates_.size() != 2 || !found_.all.empty() || !std::ranges::all_of(candidates_, isAxis)) {
            return false;
        }
        Position across = candidates_[0].position;
        Position down = candidates_[1].position;
        if (subjectsOf(across) != subjectsOf(down) || !movesWithout(across, down) ||
            !movesWithout(down, across)) {
            return false;
        }
        across.axis = 0;
        down.axis = 1;
        found_.all = {across, down};
        return true;
    }

    void choosePlaces() {
        // A heading is needed for each step, and still is no place.
        for (Candidate& candidate : candidates_) {
            const BitSet& values = reach_.of(candidate.position.placeSlot());
            candidate.travels &= std::ranges::none_of(
                candidates_, [&](const Candidate& other) { return other.details.intersects(values); });
        }
        const auto isCount = [](const Candidate& candidate) { return candidate.isCount; };
        // A lone walker in a corridor looks like a count.
        if (hasStillFluent() || !std::ranges::all_of(candidates_, isCount)) {
            std::erase_if(candidates_, isCount);
        }
        std::ranges::stable_sort(candidates_, std::greater(), &Candidate::weight);
        for (const Candidate& candidate : candidates_) {
            const Position& position = candidate.position;
            BitSet values = reach_.of(position.placeSlot());
            if (position.subject) {
                values -= reach_.of(position.subjectSlot());
            }
            if (candidate.travels && values.any() && !values.intersects(things())) {
                main_ = position;
                places_ = values | reach_.of({position.predicate, position.place.back()});
                places_ -= position.subject ? reach_.of(position.subjectSlot()) : BitSet(places_.size());
                return;
            }
        }
    }

    bool isOnTheMap(const Position& position) const {
        return main_ && position.place.size() == main_->place.size() &&
               reach_.of(position.placeSlot()).intersects(places_) &&
               !(position.subject && reach_.of(position.subjectSlot()).intersects(places_));
    }

    /// Binary fluents that hold a thing and never move it straight on, the likeliest first.
    std::vector<Position> holdings() const {
        std::vector<std::pair<std::tuple<bool, std::size_t, std::size_t, bool, std::size_t>, Position>>
            ranked;
        for (const PredicateId predicate : evidence_.predicatesOf(Predicate::Kind::Fluent, 2)) {
            for (const std::size_t subject : {0, 1}) {
                const Position position = positionBy({predicate, {subject}});
                const Invariant* group = evidence_.invariantWith(partOf(position));
                if (group && !evidence_.moverAt(position.placeSlot()) &&
                    !evidence_.moverAt(position.subjectSlot()) && reach_.of(position.placeSlot()).any()) {
                    ranked.emplace_back(std::tuple(isOnTheMap(position), usesOf(predicate),
                                                   group->parts.size(),
                                                   reach_.of(position.subjectSlot()).count() >
                                                       reach_.of(position.placeSlot()).count(),
                                                   fluentsAbout(reach_.of(position.subjectSlot()))),
                                        position);
                }
            }
        }
        std::ranges::stable_sort(ranked, std::greater(), [](const auto& entry) { return entry.first; });
        std::vector<Position> positions;
        std::ranges::transform(ranked, std::back_inserter(positions),
                               [](const auto& entry) { return entry.second; });
        return positions;
    }

    /// A pile holds all the containers of a tower, which are on each other too.
    bool holdsTowers(const Position& holding) const {
        return std::ranges::any_of(found_.all, [&](const Position& stack) {
            return stack.role == Position::Role::Stack &&
                   reach_.of(holding.subjectSlot()).isSubsetOf(reach_.of(stack.subjectSlot())) &&
                   !reach_.of(holding.placeSlot()).intersects(reach_.of(stack.placeSlot()));
        });
    }

    std::size_t usesOf(PredicateId predicate) const {
        return std::ranges::count_if(evidence_.effects, [&](const LiftedEffect& effect) {
            return std::ranges::count(effect.required, predicate, &LiftedAtom::predicate) > 0;
        });
    }

    std::size_t fluentsAbout(const BitSet& objects) const {
        return std::ranges::count_if(
            evidence_.predicatesOf(Predicate::Kind::Fluent, 1),
            [&](PredicateId predicate) { return reach_.of({predicate, 0}).intersects(objects); });
    }

    /// The other parts of its invariant say where else the same things can be.
    void takeWithItsGroup(const Position& position) {
        if (!found_.of(position.predicate)) {
            found_.all.push_back(position);
        }
        const Invariant* group = position.subject ? evidence_.invariantWith(partOf(position)) : nullptr;
        for (std::size_t i = 0; group && i < group->parts.size(); ++i) {
            const Position other = positionBy(group->parts[i]);
            if (!found_.of(other.predicate) && (other.place.size() < 2 || isOnTheMap(other))) {
                found_.all.push_back(other);
            }
        }
    }

    bool isPile(const Position& position) const {
        const Invariant* towers = evidence_.invariantWith(partOf(found_.all[0]));
        return position.subject && position.role != Position::Role::Stack && holdsTowers(position) &&
               !(towers && towers->partOf(position.predicate));
    }

    /// With no mover, whatever holds things is a place. Among towers only piles are, and hands are not.
    void collectPlaceSlots() {
        const bool hasStack = std::ranges::count(found_.all, Position::Role::Stack, &Position::role) > 0;
        for (const Position& position : found_.all) {
            if (position.place.size() == 1 &&
                (main_ ? isOnTheMap(position) : !hasStack || isPile(position))) {
                found_.placeSlots.push_back(position.placeSlot());
            }
        }
    }

    const Evidence& evidence_;
    const Reach& reach_;
    std::vector<Candidate> candidates_;
    std::optional<Position> main_;
    BitSet places_;
    Positions found_;
};

} // namespace

Positions findPositions(const Evidence& evidence) {
    Positions positions = PositionSearch(evidence).run();
    findRiders(evidence, positions);
    findFloor(evidence, positions);
    findFixtures(evidence, positions);
    const auto precedence = [&](const Position& position) {
        return position.role == Position::Role::Stack               ? 0
               : position.carrier                                   ? 1
               : evidence.task.world().isStatic(position.predicate) ? 3
                                                                    : 2;
    };
    std::ranges::stable_sort(positions.all, {}, precedence);
    return positions;
}

} // namespace genex

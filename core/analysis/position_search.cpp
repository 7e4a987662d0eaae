#include "core/analysis/position_search.h"

#include "core/analysis/fixtures.h"
#include "core/analysis/riders.h"
#include "core/analysis/stacks.h"
#include "core/analysis/travellers.h"

namespace genex {
namespace {

class PositionSearch {
public:
    explicit PositionSearch(const Evidence& evidence)
        : evidence_(evidence), reach_(evidence.reach), places_(evidence.task.objectCount()) {}

    Positions run() {
        found_.all = findStacks(evidence_);
        travellers_ = findTravellers(evidence_, found_);
        if (!travellers_.empty() && travellers_[0].position.axis) {
            return {.all = {travellers_[0].position, travellers_[1].position}};
        }
        choosePlaces();
        for (const Position& stack : std::vector(found_.all)) {
            takeWithItsGroup(stack);
        }
        for (const Traveller& traveller : travellers_) {
            if (isOnTheMap(traveller.position) && !isPlacedAlready(traveller.position)) {
                takeWithItsGroup(traveller.position);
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
    BitSet things() const { return found_.thingsIn(reach_, places_.size()); }

    /// A lift's count of passengers may share its objects with the floors, and still is not where the lift
    /// is.
    bool isPlacedAlready(const Position& position) const {
        const Invariant* group = evidence_.invariantWith(position.part());
        return position.subject && std::ranges::any_of(found_.all, [&](const Position& other) {
                   return other.subject && !other.isArea() && isOnTheMap(other) &&
                          other.role != Position::Role::Stack && !group->partOf(other.predicate) &&
                          reach_.of(other.subjectSlot()).intersects(reach_.of(position.subjectSlot()));
               });
    }

    void choosePlaces() {
        for (const Traveller& traveller : travellers_) {
            const Position& position = traveller.position;
            BitSet values = reach_.of(position.placeSlot());
            if (position.subject) {
                values -= reach_.of(position.subjectSlot());
            }
            if (traveller.mayGivePlaces && values.any() && !values.intersects(things())) {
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

    /// In the order of their importance.
    struct Merit {
        bool isOnTheMap = false;
        std::size_t uses = 0;
        std::size_t parts = 0;
        bool hasFewerHolders = false;
        std::size_t fluentsAboutThings = 0;

        auto operator<=>(const Merit&) const = default;
    };

    /// Binary fluents that hold a thing and never move it straight on, the likeliest first.
    std::vector<Position> holdings() const {
        std::vector<std::pair<Merit, Position>> ranked;
        for (const PredicateId predicate : evidence_.predicatesOf(Predicate::Kind::Fluent, 2)) {
            for (const std::size_t subject : {0, 1}) {
                const Position position = positionBy(evidence_, {predicate, {subject}});
                const Invariant* group = evidence_.invariantWith(position.part());
                if (group && !evidence_.moverAt(position.placeSlot()) &&
                    !evidence_.moverAt(position.subjectSlot()) && reach_.of(position.placeSlot()).any()) {
                    ranked.emplace_back(Merit{isOnTheMap(position), usesOf(predicate), group->parts.size(),
                                              reach_.of(position.subjectSlot()).count() >
                                                  reach_.of(position.placeSlot()).count(),
                                              fluentsAbout(reach_.of(position.subjectSlot()))},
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
        const Invariant* group = position.subject ? evidence_.invariantWith(position.part()) : nullptr;
        for (std::size_t i = 0; group && i < group->parts.size(); ++i) {
            const Position other = positionBy(evidence_, group->parts[i]);
            if (!found_.of(other.predicate) && (other.place.size() < 2 || isOnTheMap(other))) {
                found_.all.push_back(other);
            }
        }
    }

    bool isPile(const Position& position) const {
        const Invariant* towers = evidence_.invariantWith(found_.all[0].part());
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
    std::vector<Traveller> travellers_;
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

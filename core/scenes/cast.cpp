#include "core/scenes/cast.h"

namespace genex {
namespace {

/// Beyond this, a picture says less than a list does.
constexpr std::size_t mostLooseThings = 60;

} // namespace

Cast::Cast(const DomainAnalysis& analysis, const Task& problemTask, const Control& control)
    : task(problemTask),
      domain(analysis),
      problem(analysis, problemTask, control),
      predicatePieces_(task.domain().predicates.size(), noPiece),
      table_(analysis, task, problem) {
    for (const TypedName& object : task.world().objects) {
        add({.name = object.name});
    }
    addPlaces();
    addTable();
    addAgentsAndAreas();
    elsewhere = areas.emplace_back(add({.role = Role::Area, .name = "elsewhere", .isOffTheMap = true}));
    board = areas.emplace_back(add({Role::Area, "also true"}));
    std::ranges::for_each(domain.positions.all, [&](const Position& position) { addThings(position); });
    std::ranges::for_each(domain.positions.all, [&](const Position& position) { addHolders(position); });
    addDoors();
    addLooseThings();
}

PieceId Cast::add(Piece piece) {
    pieces.push_back(std::move(piece));
    return static_cast<PieceId>(pieces.size() - 1);
}

void Cast::addPlaces() {
    BitSet reached = domain.positions.placesIn(problem.reach, task.objectCount());
    // A free cell that nothing leads to is still no wall.
    for (const Vacancy& vacancy : domain.vacancies) {
        if (vacancy.part.key.size() == 1) {
            reached |= problem.reach.of({vacancy.part.predicate, 0});
        }
    }
    const PlaceMap& map = problem.map;
    GridCell least{std::numeric_limits<int>::max(), std::numeric_limits<int>::max()};
    GridCell most;
    for (std::size_t i = 0; i < map.cells.size(); ++i) {
        if (reached.test(map.places[i])) {
            least = {std::min(least.x, map.cells[i].x), std::min(least.y, map.cells[i].y)};
            most = {std::max(most.x, map.cells[i].x), std::max(most.y, map.cells[i].y)};
        }
    }
    for (std::size_t i = 0; i < map.places.size(); ++i) {
        Piece& piece = pieces[map.places[i]];
        piece.role = Role::Place;
        if (map.shape == MapShape::Grid) {
            // The rim stands for the walls around all.
            piece.cell = map.cells[i] - least;
            const bool isOutside =
                piece.cell.x < 0 || piece.cell.y < 0 || map.cells[i].x > most.x || map.cells[i].y > most.y;
            piece.role = isOutside ? Role::Absent : reached.test(map.places[i]) ? Role::Place : Role::Wall;
        }
        if (piece.isSpot()) {
            places.push_back(map.places[i]);
        }
    }
}

void Cast::addTable() {
    for (const auto& [name, at, isWall] : table_.cells()) {
        places.push_back(add({isWall ? Role::Wall : Role::Place, name, at}));
    }
}

PieceId Cast::carrierOf(const Position& position) const {
    if (!position.carrier) {
        return noPiece;
    }
    if (!position.carrier->token) {
        return pieceOf(position.carrier->predicate);
    }
    const BitSet candidates =
        problem.reach.valuesOf(domain.effects[position.carrier->effect], *position.carrier->token);
    return candidates.count() == 1 ? static_cast<PieceId>(candidates.first()) : noPiece;
}

void Cast::addAgentsAndAreas() {
    const auto nameOf = [&](const Position& position) {
        return task.domain().predicates[position.predicate].name;
    };
    for (const Position& position : domain.positions.all) {
        if (position.isAgent() && position.axis == 1) {
            predicatePieces_[position.predicate] = hero;
            pieces[hero].name += ", " + nameOf(position);
        } else if (position.isAgent()) {
            predicatePieces_[position.predicate] =
                add({.role = Role::Agent, .name = nameOf(position), .isMover = true});
            hero = std::min(hero, pieceOf(position.predicate));
        }
    }
    for (const Position& position : domain.positions.all) {
        const PieceId carrier = carrierOf(position);
        if (carrier != noPiece) {
            pieces[carrier].isCarrier = true;
        }
        if (position.role == Position::Role::Floor) {
            floor = predicatePieces_[position.predicate] = add({Role::Floor, nameOf(position)});
        } else if (position.isArea() && problem.reach.of(position.subjectSlot()).any()) {
            predicatePieces_[position.predicate] =
                carrier != noPiece ? carrier : areas.emplace_back(add({Role::Area, nameOf(position)}));
        }
    }
}

void Cast::addThings(const Position& position) {
    if (position.isAgent()) {
        return;
    }
    const bool isStack = position.role == Position::Role::Stack;
    const bool shifts = !isStack && !position.isArea() && domain.moves(position.placeSlot());
    const BitSet& changing = problem.reach.changing(position.subjectSlot());
    problem.reach.of(position.subjectSlot()).forEach([&](std::size_t thing) {
        pieces[thing].role = Role::Thing;
        pieces[thing].isStackable |= isStack;
        pieces[thing].isCargo |= changing.test(thing) && !shifts;
    });
    if (!shifts) {
        return;
    }
    for (const Shift& shift : std::ranges::find(domain.movers, position.placeSlot(), &Mover::slot)->shifts) {
        // What moves only under a condition is carried along.
        if (const Term subject = shift.added.terms[*position.subject];
            !isQuantified(task.domain(), domain.effects[shift.effect], subject)) {
            const LiftedEffect& effect = domain.effects[shift.effect];
            const bool isAlone = std::ranges::count_if(effect.added, [&](const LiftedAtom& atom) {
                                     return domain.positions.of(atom.predicate);
                                 }) == 1;
            problem.reach.valuesOf(effect, subject).forEach([&](std::size_t thing) {
                pieces[thing].isMover = true;
                pieces[thing].movesAlone |= isAlone;
            });
        }
    }
}

void Cast::addHolders(const Position& position) {
    if (position.place.size() != 1 || position.isAgent() || position.axis) {
        return;
    }
    const bool isStack = position.role == Position::Role::Stack;
    const BitSet& homes = problem.reach.of(position.placeSlot());
    const BitSet holders =
        homes - problem.things - domain.positions.placesIn(problem.reach, task.objectCount());
    if (isStack && floor == noPiece && holders.count() == 1) {
        floor = static_cast<PieceId>(holders.first());
        pieces[floor].role = Role::Floor;
        return;
    }
    if (isStack && floor == noPiece && (holders.any() || places.empty())) {
        floor = add({.role = Role::Floor});
        // With no pegs and no atom for the table, a block that is on nothing is on the floor.
        if (holders.none()) {
            problem.reach.of(position.subjectSlot()).forEach([&](std::size_t thing) {
                pieces[thing].fixedHome = floor;
            });
        }
    }
    PieceId base = isStack ? floor : carrierOf(position);
    homes.forEach([&](std::size_t home) {
        if (holders.test(home) && pieces[home].role == Role::Absent) {
            pieces[home].role = Role::Thing;
            if (base == noPiece) {
                base = *areas.insert(areas.end() - 2,
                                     add({.role = Role::Area,
                                          .name = task.domain().predicates[position.predicate].name,
                                          .isOffTheMap = true}));
            }
            pieces[home].fixedHome = base;
        }
        pieces[home].isCarrier |= !isStack && !task.world().isStatic(position.predicate);
    });
}

void Cast::addDoors() {
    if (problem.map.shape != MapShape::Graph && problem.map.shape != MapShape::Line) {
        return;
    }
    std::map<std::pair<PieceId, PieceId>, PieceId> byWay;
    for (const Link& link : problem.map.links) {
        const std::pair<PieceId, PieceId> way = std::minmax(link.from, link.to);
        const PieceId door = link.manner.detail.value_or(noPiece);
        if (door != noPiece && (pieces[door].role != Role::Absent || link.isBarred ||
                                doors.try_emplace(door, way).first->second != way ||
                                byWay.try_emplace(way, door).first->second != door)) {
            doors.clear();
            return;
        }
    }
    std::ranges::for_each(doors, [&](const auto& door) { pieces[door.first].role = Role::Door; });
}

void Cast::addLooseThings() {
    BitSet loose(task.objectCount());
    BitSet present = problem.things | domain.positions.placesIn(problem.reach, task.objectCount());
    for (PieceId piece = 0; piece < task.objectCount(); ++piece) {
        if (pieces[piece].role != Role::Absent) {
            present.set(piece);
        }
    }
    for (PredicateId predicate = 0; predicate < predicatePieces_.size(); ++predicate) {
        const Predicate& declared = task.domain().predicates[predicate];
        std::optional<Slot> bearer;
        bool hasPiece = declared.kind != Predicate::Kind::Fluent || domain.isVacancy(predicate) ||
                        domain.positions.of(predicate) || table_.cellArgumentOf(predicate);
        for (std::size_t i = 0; i < declared.arity; ++i) {
            hasPiece |= problem.reach.of({predicate, i}).isSubsetOf(present | loose);
            bearer = bearer || domain.moves({predicate, i}) ? bearer : Slot{predicate, i};
        }
        if (!hasPiece && bearer) {
            loose |= problem.reach.of(*bearer) - present;
        }
    }
    if (loose.count() <= mostLooseThings) {
        loose.forEach([&](std::size_t thing) {
            pieces[thing] = {
                .role = Role::Thing, .name = pieces[thing].name, .fixedHome = elsewhere, .isLoose = true};
        });
    }
}

std::optional<Cast::Whereabouts> Cast::whereabouts(const Position& position, Atom atom) const {
    if (position.axis) {
        return std::nullopt;
    }
    const auto objectAt = [&](std::size_t argument) { return task.codec().object(atom, argument); };
    const Whereabouts where{position.subject ? objectAt(*position.subject) : pieceOf(position.predicate),
                            position.isArea() ? pieceOf(position.predicate)
                            : position.place.size() == 1
                                ? objectAt(position.place[0])
                                : table_.cellAt(objectAt(position.place[0]), objectAt(position.place[1]))};
    const bool isDrawn = where.home != noPiece && pieces[where.home].role != Role::Absent &&
                         (position.isAgent() || pieces[where.thing].role == Role::Thing);
    return isDrawn ? std::optional(where) : std::nullopt;
}

std::vector<std::pair<Cast::Whereabouts, std::array<Atom, 2>>>
Cast::whereaboutsByAxes(StateView atoms) const {
    const auto& all = domain.positions.all;
    std::map<PieceId, std::array<std::optional<Atom>, 2>> coordinates;
    for (std::size_t axis = 0; axis < 2 && !all.empty() && all[0].axis; ++axis) {
        for (const Atom atom : task.codec().atomsOf(all[axis].predicate, atoms)) {
            coordinates[all[axis].subject ? task.codec().object(atom, *all[axis].subject) : hero][axis] =
                atom;
        }
    }
    std::vector<std::pair<Whereabouts, std::array<Atom, 2>>> found;
    for (const auto& [thing, pair] : coordinates) {
        const auto& [x, y] = pair;
        const PieceId cell = x && y ? table_.cellAt(task.codec().object(*x, all[0].place[0]),
                                                    task.codec().object(*y, all[1].place[0]))
                                    : noPiece;
        if (cell != noPiece && pieces[thing].role != Role::Absent) {
            found.push_back({{thing, cell}, {*x, *y}});
        }
    }
    return found;
}

bool Cast::admits(const Position& position, Whereabouts where) const {
    const auto isIn = [&](PieceId piece, Slot slot) {
        return piece < task.objectCount() && problem.reach.of(slot).test(piece);
    };
    return (position.subject ? isIn(where.thing, position.subjectSlot())
                             : where.thing == pieceOf(position.predicate)) &&
           (position.isArea()            ? where.home == pieceOf(position.predicate)
            : position.place.size() == 1 ? isIn(where.home, position.placeSlot())
                                         : pieces[where.home].isSpot());
}

Cast::Pieces Cast::piecesOf(Atom atom) const {
    Pieces found;
    for (std::size_t i = 0; i < task.arityOf(atom); ++i) {
        const ObjectId object = task.codec().object(atom, i);
        const PieceId cell = i == table_.cellArgumentOf(task.codec().predicate(atom))
                                 ? table_.cellAt(object, task.codec().object(atom, i + 1))
                                 : noPiece;
        found.push_back(cell == noPiece ? object : cell);
        i += cell == noPiece ? 0 : 1;
    }
    return found;
}

bool Cast::isCounter(PredicateId predicate) const {
    return task.domain().predicates[predicate].arity == 1 && domain.moves({predicate, 0}) &&
           !domain.positions.of(predicate) && !domain.isVacancy(predicate) &&
           (problem.reach.of({predicate, 0}).none() ||
            !pieces[problem.reach.of({predicate, 0}).first()].isSpot());
}

bool Cast::hasCells() const {
    return problem.map.shape == MapShape::Grid ||
           (problem.map.shape == MapShape::Table && !problem.map.links.empty());
}

bool Cast::hasStacks() const {
    return std::ranges::any_of(pieces, &Piece::isStackable);
}

} // namespace genex

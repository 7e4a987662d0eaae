#include "core/scenes/costume.h"

#include "core/scenes/labels.h"
#include "core/scenes/marks.h"

#include <set>

namespace genex {
namespace {

// What fits into a thing and into tags of either width, before the letters must shrink.
constexpr std::size_t thingLetters = 8;
constexpr std::size_t shortTagLetters = 14;
constexpr std::size_t longTagLetters = 24;

std::vector<std::uint8_t> huesOfPieces(const Cast& cast) {
    enum Family : std::size_t { cargo, mover, fixture };
    const std::array<std::vector<std::uint8_t>, 3> families{
        {{0, 2, 3, 4, 1}, {agentHue, 1, 3, 4, 5}, {7, 5, 4, 1}}};
    const bool hasPusher = cast.hero != noPiece || std::ranges::any_of(cast.pieces, &Piece::movesAlone);
    std::array<std::size_t, 3> used{0, cast.hero == noPiece ? 0U : 1U, 0};
    std::vector<std::uint8_t> hues(cast.pieces.size());
    for (const Kinds::Kind& kind : cast.problem.kinds.all) {
        // Untyped objects may be of one kind, and still have different roles.
        std::array<std::optional<std::uint8_t>, 3> own;
        kind.objects.forEach([&](std::size_t object) {
            const Piece& piece = cast.pieces[object];
            const Family family = piece.isCargo || (piece.isMover && !piece.movesAlone && hasPusher) ? cargo
                                  : piece.isMover                                                    ? mover
                                                  : fixture;
            if (piece.role == Role::Thing && !own[family]) {
                own[family] = families[family][used[family]++ % families[family].size()];
            }
            hues[object] = own[family].value_or(0);
        });
    }
    for (PieceId piece = 0; piece < cast.pieces.size(); ++piece) {
        if (cast.pieces[piece].role == Role::Agent) {
            hues[piece] =
                piece == cast.hero ? agentHue : families[cargo][used[cargo]++ % families[cargo].size()];
        }
    }
    return hues;
}

bool isOfPlaces(const Cast& cast, Slot slot) {
    const BitSet& objects = cast.problem.reach.of(slot);
    return objects.any() && cast.pieces[objects.first()].isSpot();
}

BitSet valuesOfPaint(const Cast& cast, PredicateId predicate) {
    return cast.problem.reach.of({predicate, isOfPlaces(cast, {predicate, 0}) ? 1U : 0U});
}

Dress::Form formOf(const Cast& cast, PredicateId predicate, const std::vector<Dress>& earlier) {
    const std::size_t arity = cast.task.domain().predicates[predicate].arity;
    const auto isFirst = [&](Dress::Form form) {
        return std::ranges::count(earlier, form, &Dress::form) == 0;
    };
    if (cast.hasCells() && (arity == 1 || cast.isAboutCells(predicate)) && !cast.isCounter(predicate)) {
        const bool onlyGrows = std::ranges::none_of(cast.domain.effects, [&](const LiftedEffect& effect) {
            return std::ranges::count(effect.deleted, predicate, &LiftedAtom::predicate) > 0;
        });
        const bool isOfCells = arity == 2 || isOfPlaces(cast, {predicate, 0});
        return onlyGrows && isOfCells && isFirst(Dress::Form::Tint) ? Dress::Form::Tint : Dress::Form::Glyph;
    }
    if (arity != 2) {
        return Dress::Form::Tag;
    }
    const int placeSlots =
        (isOfPlaces(cast, {predicate, 0}) ? 1 : 0) + (isOfPlaces(cast, {predicate, 1}) ? 1 : 0);
    const MapShape shape = cast.problem.map.shape;
    if (placeSlots == 2 && (shape == MapShape::Grid || shape == MapShape::Graph || shape == MapShape::Line) &&
        isFirst(Dress::Form::Wire)) {
        return Dress::Form::Wire;
    }
    const BitSet values = valuesOfPaint(cast, predicate);
    const bool paints = placeSlots == 1 && cast.hasCells() && values.any() && values.count() <= hueCount &&
                        cast.pieces[values.first()].role == Role::Absent;
    return paints && isFirst(Dress::Form::Paint) ? Dress::Form::Paint : Dress::Form::Tag;
}

Dress dressFor(const Cast& cast, PredicateId predicate, const std::vector<Dress>& earlier) {
    const Predicate& declared = cast.task.domain().predicates[predicate];
    Dress dress;
    dress.isUsed = declared.kind != Predicate::Kind::Static && !cast.domain.positions.of(predicate) &&
                   !cast.domain.isVacancy(predicate);
    dress.isUsed &= declared.kind != Predicate::Kind::Derived || !cast.problem.map.isLinkedBy(predicate);
    dress.isUsed &= declared.arity == 0 || cast.problem.reach.of({predicate, 0}).any();
    if (!dress.isUsed) {
        return dress;
    }
    for (std::size_t i = 0; i < declared.arity && (declared.arity > 1 || cast.isCounter(predicate)); ++i) {
        dress.gauge = cast.problem.gauges.contains({predicate, i}) ? Slot{predicate, i} : dress.gauge;
    }
    dress.form = formOf(cast, predicate, earlier);
    const bool isOfThings =
        dress.gauge && declared.arity == 2 &&
        cast.problem.reach.of({predicate, 1 - dress.gauge->argument}).intersects(cast.problem.things);
    dress.isNamed = dress.form != Dress::Form::Tag || declared.arity != 2 ||
                    declared.kind == Predicate::Kind::Derived || !(cast.hasCells() || isOfThings) ||
                    !std::ranges::all_of(earlier, &Dress::isNamed);
    if (dress.gauge) {
        // Only where nearly every choice of the other objects has a level, or else the missing ones would be
        // listed.
        double choices = 1;
        for (std::size_t i = 0; i < declared.arity; ++i) {
            choices *= i == dress.gauge->argument
                           ? 1
                           : static_cast<double>(cast.problem.reach.of({predicate, i}).count());
        }
        const auto levels =
            static_cast<double>(cast.task.codec().atomsOf(predicate, cast.task.initialState()).size());
        dress.hidesLowest =
            levels + 1 >= choices &&
            (declared.arity > 2 ||
             (declared.arity == 2 && isOfPlaces(cast, {predicate, 1 - dress.gauge->argument})));
    }
    return dress;
}

} // namespace

Costume::Costume(const Cast& cast) : facts(cast), hues(huesOfPieces(cast)), traits(cast.pieces.size()) {
    std::vector<std::string> names;
    std::ranges::transform(cast.pieces, std::back_inserter(names), &Piece::name);
    labels = abbreviated(names, thingLetters);
    names.clear();
    std::ranges::transform(cast.task.domain().predicates, std::back_inserter(names), &Predicate::name);
    const auto shortNames = abbreviated(names, shortTagLetters);
    const auto longNames = abbreviated(names, longTagLetters);
    std::size_t looks = 0;

    for (PredicateId predicate = 0; predicate < names.size(); ++predicate) {
        Dress dress = dressFor(cast, predicate, dresses);
        dress.shortName = shortNames[predicate];
        dress.longName = longNames[predicate];
        dress.look = dress.isUsed ? looks++ : hueCount - 1;
        if (dress.form == Dress::Form::Glyph && dress.look >= glyphCount) {
            dress.form = Dress::Form::Tag;
        }
        if (dress.form == Dress::Form::Paint) {
            valuesOfPaint(cast, predicate).forEach([&](std::size_t value) {
                hues[value] = static_cast<std::uint8_t>(paints.size());
                paints.push_back(value);
            });
        }
        dresses.push_back(std::move(dress));
    }

    for (DrawnFacts::Trait& trait : facts.traits) {
        trait.look = looks++;
        std::ranges::for_each(trait.pieces, [&](PieceId piece) { traits[piece].push_back(trait.look); });
    }
}

} // namespace genex

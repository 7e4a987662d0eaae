#include "core/scenes/scene_key.h"

#include "core/scenes/backdrop.h"
#include "core/scenes/marks.h"
#include "core/scenes/tags.h"

#include <fmt/ranges.h>
#include <set>

namespace genex {
namespace {

constexpr Rect swatchBox{{2, 0.5}, {14, 11}};

Trace swatchLine(Pen pen) {
    return {{{1, 6}, {17, 6}}, pen};
}

void addPieces(const Cast& cast, const Costume& costume, std::vector<KeyEntry>& key) {
    std::set<std::pair<std::size_t, std::uint8_t>> known;
    for (PieceId piece = 0; piece < cast.pieces.size(); ++piece) {
        const std::uint8_t hue = costume.hues[piece];
        if (piece == cast.hero) {
            addFace(key.insert(key.begin(), {{}, cast.pieces[piece].name})->swatch, swatchBox.centre(), 6,
                    hueOf(hue));
        } else if (cast.pieces[piece].role == Role::Thing && !cast.problem.kinds.of(piece).name.empty() &&
                   known.emplace(cast.problem.kinds.indexOf[piece], hue).second) {
            key.push_back(
                {{Plate{swatchBox, washOf(hue), {hueOf(hue)}, 2}}, cast.problem.kinds.of(piece).name});
        }
    }
}

void addDresses(const Cast& cast, const Costume& costume, std::vector<KeyEntry>& key) {
    for (PredicateId predicate = 0; predicate < costume.dresses.size(); ++predicate) {
        const Dress& dress = costume.dresses[predicate];
        const Predicate& declared = cast.task.domain().predicates[predicate];
        const std::string name =
            declared.name + (dress.hidesLowest
                                 ? ", unless " + cast.pieces[cast.problem.gauges.at(*dress.gauge)[0]].name
                                 : "");
        switch (dress.form) {
        case Dress::Form::Tag:
            if (dress.hidesLowest || !dress.isNamed) {
                key.push_back(
                    {{Plate{swatchBox, washOf(dress.look), {hueOf(dress.look), 0.8}, dress.gauge ? 2 : 5.5}},
                     name,
                     dress.hidesLowest});
            }
            break;
        case Dress::Form::Glyph: key.push_back({{glyphOf(dress, {}, swatchBox.centre(), 5)}, name}); break;
        case Dress::Form::Tint:
            key.push_back({{Plate{swatchBox, {Ink::GoalWash}, {{Ink::Edge}}}}, name});
            break;
        case Dress::Form::Paint:
            key.push_back(
                {{Plate{swatchBox, washOf(0), {{Ink::Edge}}}, Plate{{{9, 1}, {6.5, 10}}, washOf(1)}}, name});
            break;
        case Dress::Form::Wire: key.push_back({{swatchLine({hueOf(dress.look), 4})}, name}); break;
        }
    }
}

/// Nothing tells which way is up, so the key says which way the actions go.
void addCompass(const Cast& cast, std::vector<KeyEntry>& key) {
    if (cast.problem.map.shape != MapShape::Grid) {
        return;
    }
    std::map<Link::Manner, std::set<GridCell>> steps;
    for (const Link& link : cast.problem.map.links) {
        steps[link.manner].insert(cast.pieces[link.to].cell - cast.pieces[link.from].cell);
    }
    for (const GridCell step : {GridCell{1, 0}, GridCell{0, 1}}) {
        const auto found =
            std::ranges::find_if(steps, [&](const auto& entry) { return entry.second == std::set{step}; });
        if (found != steps.end()) {
            const auto& [schema, detail] = found->first;
            const Point way{5.0 * step.x, 5.0 * step.y};
            key.push_back({{arrowTip(swatchBox.centre() - way, swatchBox.centre() + way, 9, {Ink::Muted})},
                           detail ? cast.pieces[*detail].name : cast.task.domain().actions[schema].name});
        }
    }
}

/// So that a picture of a world without rooms still says what it means.
void addContainment(const Cast& cast, std::vector<KeyEntry>& key) {
    std::vector<std::string> inside;
    std::vector<std::string> onTop;
    for (const Position& position : cast.domain.positions.all) {
        if (!position.isAgent() && (!position.isArea() || position.carrier)) {
            (position.role == Position::Role::Stack ? onTop : inside)
                .push_back(cast.task.domain().predicates[position.predicate].name);
        }
    }
    const Pen pen{{Ink::Muted}};
    if (!onTop.empty()) {
        key.push_back({{Plate{{{4, 0}, {10, 5}}, {Ink::Muted}}, Plate{{{4, 7}, {10, 5}}, {}, pen}},
                       fmt::format("{}", fmt::join(onTop, ", "))});
    }
    if (!inside.empty()) {
        key.push_back({{Plate{swatchBox, {}, pen, 2}, Plate{swatchBox.grown(-3.5), {Ink::Muted}}},
                       fmt::format("{}", fmt::join(inside, ", ")),
                       inside.size() > 2});
    }
}

} // namespace

std::vector<KeyEntry> keyOf(const Cast& cast, const Costume& costume, const FloorPlan& plan) {
    std::vector<KeyEntry> key;
    addPieces(cast, costume, key);
    addDresses(cast, costume, key);
    for (const DrawnFacts::Trait& trait : costume.facts.traits) {
        key.push_back({{traitGlyph(trait.look, swatchBox.centre(), 4.5)}, trait.name});
    }
    if (costume.facts.destination) {
        key.push_back({{Lettering{"→", swatchBox.centre()}},
                       cast.task.domain().predicates[*costume.facts.destination].name});
    }
    for (std::size_t sort = 0; sort < plan.roadPredicates.size(); ++sort) {
        const PredicateId road = plan.roadPredicates[sort];
        const bool changes = costume.dresses[road].form == Dress::Form::Wire;
        key.push_back({{swatchLine(roadPen(sort))},
                       cast.task.domain().predicates[road].name + (changes ? " at the start" : "")});
    }
    addCompass(cast, key);
    if (!cast.task.goal().atoms().empty()) {
        key.push_back({{Plate{swatchBox, {}, wishPen, 2}}, "goal"});
        addTick(key.emplace_back(KeyEntry{{}, "goal met"}).swatch, swatchBox.centre());
    }
    addContainment(cast, key);
    return key;
}

} // namespace genex

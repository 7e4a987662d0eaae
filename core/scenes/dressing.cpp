#include "core/scenes/dressing.h"

#include "core/scenes/backdrop.h"
#include "core/scenes/marks.h"
#include "core/scenes/tags.h"

#include <set>

namespace genex {
namespace {

struct WantedBlock {
    std::vector<std::pair<PieceId, bool>> supports; ///< Each with whether it is there already.
    std::vector<PieceId> above;
};

Figure wantedTower(const Cast& cast, const Costume& costume, const FigureMaker& maker,
                   const std::map<PieceId, WantedBlock>& blocks, PieceId base,
                   std::set<std::pair<PieceId, PieceId>>& drawn) {
    constexpr double height = 22;
    std::vector<std::pair<PieceId, PieceId>> levels{{cast.floor, base}};
    for (bool goesOn = true; goesOn;) {
        const PieceId below = levels.back().second;
        const auto& above = blocks.at(below).above;
        const auto next =
            std::ranges::find_if(above, [&](PieceId top) { return drawn.emplace(below, top).second; });
        goesOn = next != above.end();
        if (goesOn) {
            levels.emplace_back(below, *next);
        }
    }
    Figure tower{{0, static_cast<double>(levels.size()) * (height + 2)}};
    std::ranges::for_each(levels, [&](const auto& level) {
        tower.size.x = std::max(tower.size.x, maker.widthOf(level.second));
    });
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const auto [below, block] = levels[i];
        const auto& supports = blocks.at(block).supports;
        const auto wish = std::ranges::find(supports, below, &std::pair<PieceId, bool>::first);
        const bool isMet = wish != supports.end() && wish->second;
        const Rect box{{}, {maker.widthOf(block), height}};
        std::vector<Mark> marks{
            Plate{box,
                  {isMet ? Ink::GoalWash : Ink::None},
                  wish == supports.end() ? Pen{{Ink::Edge}} : Pen{{Ink::Goal}, 1.2, !isMet},
                  3},
            fitted({costume.labels[block], box.centre(), 11.5, {Ink::Goal}}, box.size.x - 3)};
        if (i == 0 && wish != supports.end()) {
            marks.emplace_back(Trace{{{-2, height + 2}, {box.size.x + 2, height + 2}}, {{Ink::Wall}, 2}});
        }
        tower.sprites.push_back(
            {{Sprite::Layer::Wish, block, static_cast<std::uint32_t>(drawn.size())},
             box,
             std::move(marks),
             {(tower.size.x - box.size.x) / 2, tower.size.y - static_cast<double>(i + 1) * (height + 2)}});
    }
    return tower;
}

} // namespace

std::vector<Mark> dressingOfCell(const Cast& cast, const Costume& costume, const Habits& habits,
                                 const Arrangement::Entry& cell, PieceId place, const Rect& box) {
    std::vector<Mark> marks;
    std::vector<const Note*> glyphs;
    for (const Note& note : cell.notes) {
        const Dress::Form form = costume.dressOf(cast, note.atom).form;
        if (form == Dress::Form::Tint) {
            marks.emplace_back(note.isTrue
                                   ? Plate{box.grown(-2.5), {Ink::GoalWash}}
                                   : Plate{box.grown(-box.size.x * 0.32), {}, {{Ink::Goal}, 1, true}, 3});
        } else if (form == Dress::Form::Glyph) {
            glyphs.push_back(&note);
        }
    }
    for (const bool isTrue : {true, false}) {
        if (const Note* note = paintOf(cast, costume, cell, isTrue)) {
            const auto pieces = cast.piecesOf(note->atom);
            const PieceId value = cast.pieces[pieces[0]].isSpot() ? pieces[1] : pieces[0];
            const Rect swatch = isTrue ? box.grown(-2.5)
                                       : Rect{box.corner + Point{6, box.size.y - 19}, {box.size.x - 12, 13}};
            marks.emplace_back(
                Plate{swatch, washOf(costume.hues[value]), isTrue ? Pen() : wishPen, isTrue ? 0.0 : 3.0});
            marks.emplace_back(
                fitted({costume.labels[value], swatch.centre(), isTrue ? 10.0 : 8.5}, swatch.size.x - 4));
            if (isTrue && note->isGoal) {
                addTick(marks, {swatch.end().x - 7, swatch.corner.y + 7});
            }
        }
    }
    const bool isWanted = habits.areSquare && cell.ghosts.size() == 1;
    const bool isCovered = std::ranges::any_of(marks, [&](const Mark& mark) {
        return std::holds_alternative<Plate>(mark) && std::get<Plate>(mark).box == box.grown(-2.5);
    });
    if (isWanted && !cell.contents.empty()) {
        // What belongs here takes the place of the cell's name.
        marks.emplace_back(Plate{{box.corner + Point{2, 2}, {box.size.x - 4, 10}}, {Ink::Surface}});
        marks.emplace_back(
            fitted({costume.labels[cell.ghosts[0]], {box.centre().x, box.corner.y + 7.5}, 9, {Ink::Goal}},
                   box.size.x - 9));
    } else if (isCovered && cast.problem.map.shape == MapShape::Grid) {
        marks.emplace_back(nameInCell(cast.pieces[place].name, box));
    }
    Point at{box.end().x - 7, box.end().y - 7};
    for (const Note* note : glyphs) {
        const bool isAlone = glyphs.size() == 1 && cell.contents.empty();
        marks.push_back(glyphOf(costume.dressOf(cast, note->atom), *note, isAlone ? box.centre() : at,
                                isAlone ? box.size.x * 0.19 : 5));
        if (isAlone) {
            marks.emplace_back(fitted({costume.dressOf(cast, note->atom).shortName,
                                       {box.centre().x, box.end().y - 7},
                                       8.5,
                                       {Ink::Muted}},
                                      box.size.x - 6));
        }
        at.x -= std::min(11.0, (box.size.x - 10) / static_cast<double>(glyphs.size()));
    }
    if (isWanted) {
        marks.emplace_back(Plate{box.grown(-1.5), {}, wishPen, 4});
        if (cell.contents.empty() && cell.ghosts[0] == cast.hero && glyphs.empty()) {
            addFace(marks, box.centre() + Point{0, 4}, 17, {Ink::GoalWash});
        } else if (cell.contents.empty()) {
            marks.emplace_back(
                fitted({costume.labels[cell.ghosts[0]], box.centre(), 12, {Ink::Goal}}, box.size.x - 9));
        }
    }
    return marks;
}

Sprite wireOf(const Cast& cast, const Costume& costume, const FloorPlan& plan, Atom atom) {
    const PieceId from = cast.task.codec().object(atom, 0);
    const PieceId to = cast.task.codec().object(atom, 1);
    const auto road = std::ranges::find_if(plan.roads, [&](const FloorPlan::Road& each) {
        return std::minmax(each.from, each.to) == std::minmax(from, to);
    });
    auto route = road == plan.roads.end()
                     ? bentLine(plan.rooms[from].box.centre(), plan.rooms[to].box.centre(), 0)
                     : road->route;
    if (road != plan.roads.end() && road->from != from) {
        std::ranges::reverse(route);
    }
    const Paint paint = hueOf(costume.dressOf(cast, atom).look);
    const Point tip = route[road == plan.roads.end() ? 12 : route.size() - 1];
    const Trace arrow = arrowTip(route[8], tip, 12, paint);
    route.resize(route.size() - (road == plan.roads.end() ? 0 : 2));
    return spriteOf({Sprite::Layer::Wire, from, to}, {Trace{route, {paint, 4.5}}, arrow});
}

Figure goalTowers(const Cast& cast, const Costume& costume, const FigureMaker& maker, StateView state) {
    std::map<PieceId, WantedBlock> blocks;
    for (const Atom goal : cast.task.goal().atoms()) {
        const Position* position = cast.domain.positions.of(cast.task.codec().predicate(goal));
        const auto where = position && position->role != Position::Role::Inside
                               ? cast.whereabouts(*position, goal)
                               : std::nullopt;
        if (where) {
            blocks[where->thing].supports.emplace_back(where->home, holds(state, goal));
            if (where->home != cast.floor) {
                blocks[where->home].above.push_back(where->thing);
            }
        }
    }
    std::vector<Figure> towers;
    std::set<std::pair<PieceId, PieceId>> drawn;
    // From the bases up, and then whatever a goal that no state can meet leaves over.
    for (const bool basesOnly : {true, false}) {
        for (const auto& [base, block] : blocks) {
            const bool isBase = block.supports.empty() || block.supports[0].first == cast.floor;
            const auto isLeft = [&, base = base](PieceId top) { return !drawn.contains({base, top}); };
            for (bool isFirst = basesOnly;
                 isBase >= basesOnly &&
                 (std::exchange(isFirst, false) || std::ranges::any_of(block.above, isLeft));) {
                towers.push_back(wantedTower(cast, costume, maker, blocks, base, drawn));
            }
        }
    }
    double area = 0;
    double tallest = 0;
    for (const Figure& tower : towers) {
        area += (tower.size.x + 8) * tower.size.y;
        tallest = std::max(tallest, tower.size.y);
    }
    return flowed(std::move(towers),
                  std::max(4 * (thingSize.x + 8), 2.5 * area / std::max(tallest, std::sqrt(area) + 1)),
                  Flow::Growth::Downward, 8);
}

} // namespace genex

#include "core/scenes/figure_maker.h"

#include "core/scenes/marks.h"
#include "core/scenes/tags.h"

namespace genex {
namespace {

Figure asSprite(Figure figure, Sprite::Key key, Point size, int depth) {
    figure.sprites.push_back(
        {.key = key, .extent = {{}, size}, .marks = std::exchange(figure.marks, {}), .depth = depth});
    return figure;
}

} // namespace

Figure FigureMaker::figureOf(PieceId piece, int depth) const {
    // A loop, since a tower may be thousands high.
    std::vector<Figure> tower;
    for (PieceId next = piece; next != noPiece;) {
        tower.push_back(next == cast_.hero ? agentOf(next, depth) : bodyOf(next, depth));
        std::vector<PieceId> above;
        std::ranges::copy_if(entries_[next].contents, std::back_inserter(above),
                             [&](PieceId other) { return entries_[other].isOnTop(); });
        next = above.size() == 1 ? above[0] : noPiece;
        if (above.size() > 1) {
            std::vector<Figure> row;
            std::ranges::transform(above, std::back_inserter(row),
                                   [&](PieceId other) { return figureOf(other, depth); });
            tower.push_back(flowed(std::move(row), std::numeric_limits<double>::max()));
        }
    }
    Figure whole{{0, -1}};
    std::ranges::for_each(tower, [&](const Figure& level) {
        whole.size = {std::max(whole.size.x, level.size.x), whole.size.y + level.size.y + 1};
    });
    double bottom = whole.size.y + 1;
    for (Figure& level : tower) {
        bottom -= level.size.y + 1;
        const Point at{(whole.size.x - level.size.x) / 2, bottom};
        whole.put(std::move(level), at);
    }
    return whole;
}

double FigureMaker::widthOf(PieceId thing) const {
    const auto& sizes = costume_.facts.sizes;
    const auto own = sizes.find(thing);
    return own == sizes.end() ? thingSize.x
                              : 30 + static_cast<double>(own->second) *
                                         std::min(16.0, 160.0 / static_cast<double>(sizes.size()));
}

std::vector<Figure> FigureMaker::tagsOf(PieceId piece) const {
    const bool isCell = cast_.hasCells() && cast_.pieces[piece].isSpot();
    std::vector<Figure> tags;
    for (const Note& note : entries_[piece].notes) {
        const Dress::Form form = costume_.dressOf(cast_, note.atom).form;
        const bool isPainted = isCell && (form == Dress::Form::Tint ||
                                          &note == paintOf(cast_, costume_, entries_[piece], note.isTrue));
        if (!isPainted && form != Dress::Form::Glyph) {
            tags.push_back(tagOf(cast_, costume_, piece, note));
        }
    }
    return tags;
}

Figure FigureMaker::loadOf(PieceId carrier, std::vector<Figure> tags, int depth) const {
    std::vector<Figure> inside;
    for (const PieceId piece : entries_[carrier].contents) {
        if (!entries_[piece].isOnTop()) {
            inside.push_back(figureOf(piece, depth + 1));
        }
    }
    const Piece& piece = cast_.pieces[carrier];
    if (inside.empty() && piece.isCarrier && (piece.role == Role::Agent || !piece.isMover) &&
        !piece.isStackable && !cast_.hasCells()) {
        inside.push_back({.size = thingSize, .marks = {Plate{{{}, thingSize}, {Ink::Surface}, {}, 3}}});
    }
    double width = 0;
    double area = 0;
    std::ranges::for_each(tags, [&](const Figure& tag) { width = std::max(width, tag.size.x); });
    for (const Figure& item : inside) {
        width = std::max(width, item.size.x);
        area += (item.size.x + figureGap) * (item.size.y + figureGap);
    }
    // About twice as wide as high, and a pair side by side. A lift is flat, since each storey is as high as
    // it.
    width = std::max({width, std::sqrt((std::ranges::count(habits_.lifts, carrier) > 0 ? 12 : 2.4) * area),
                      inside.size() >= 2 ? inside[0].size.x + figureGap + inside[1].size.x : 0});
    Figure load = flowed(std::move(inside), width);
    Figure words = flowed(std::move(tags), load.size.x, Flow::Growth::Downward, 2);
    const double top = load.size.y + (load.size.y > 0 && words.size.y > 0 ? 3 : 0);
    Figure both{{std::max(load.size.x, words.size.x), top + words.size.y}};
    const Point loadAt{(both.size.x - load.size.x) / 2, 0};
    const Point wordsAt{(both.size.x - words.size.x) / 2, top};
    both.put(std::move(load), loadAt);
    both.put(std::move(words), wordsAt);
    return both;
}

void FigureMaker::addBadges(PieceId thing, Point size, std::vector<Mark>& marks) const {
    Point at{3, 1};
    for (const std::size_t look : costume_.traits[thing]) {
        marks.push_back(traitGlyph(look, at, 4));
        at.x += 10;
    }
    at = {4, size.y - 2};
    for (const Note& note : entries_[thing].notes) {
        if (const Dress& dress = costume_.dressOf(cast_, note.atom); dress.form == Dress::Form::Glyph) {
            marks.push_back(glyphOf(dress, note, at, 5));
            at.x += std::min(11.0, (size.x - 8) / static_cast<double>(entries_[thing].notes.size()));
        }
    }
    if (entries_[thing].isAtGoal) {
        addTick(marks, {size.x - 1, cast_.pieces[thing].isStackable ? 6.0 : 2.0});
    }
}

Figure FigureMaker::bodyOf(PieceId thing, int depth) const {
    constexpr double titleHeight = 19;
    const Piece& piece = cast_.pieces[thing];
    const std::uint8_t hue = costume_.hues[thing];
    auto tags = tagsOf(thing);
    if (const auto goal = costume_.facts.destinations.find(thing);
        goal != costume_.facts.destinations.end()) {
        const Point room{thingSize.x - 6, 9};
        tags.insert(tags.begin(),
                    {.size = room,
                     .marks = {fitted(
                         {"→ " + costume_.labels[goal->second], {room.x / 2, 3}, 10, {Ink::Text}}, room.x)}});
    }
    Figure load = loadOf(thing, std::move(tags), depth);
    const bool isBare = load.size.y == 0;
    const double margin = piece.isStackable ? 1 : 3;
    const Point size =
        !isBare ? Point{std::max(widthOf(thing), load.size.x + 2 * margin), titleHeight + load.size.y + 3}
        : habits_.areSquare ? Point{44, 40}
                            : Point{widthOf(thing), thingSize.y};
    const bool drives = piece.isMover && !piece.isCargo && !piece.isStackable && !habits_.areSquare;
    const bool hasWheels = drives && piece.isCarrier && cast_.problem.map.shape != MapShape::Column;
    Figure body{size + Point{0, hasWheels ? 3.0 : 0.0}};
    body.marks = {Plate{{{}, size},
                        washOf(hue),
                        entries_[thing].isAtGoal ? Pen{{Ink::Goal}, 2} : Pen{hueOf(hue)},
                        drives ? 8.0 : 3.0},
                  fitted({costume_.labels[thing],
                          {size.x / 2, isBare ? size.y / 2 : 10},
                          habits_.areSquare && isBare ? 14.0 : 12.0},
                         size.x - 3)};
    if (hasWheels) {
        body.marks.insert(body.marks.end(), {disc({11, size.y}, 3.6, hueOf(hue)),
                                             disc({size.x - 11, size.y}, 3.6, hueOf(hue))});
    }
    const Point loadAt{(size.x - load.size.x) / 2, titleHeight};
    body.put(std::move(load), loadAt);
    addBadges(thing, size, body.marks);
    return asSprite(std::move(body), {Sprite::Layer::Thing, thing}, size, depth);
}

Figure FigureMaker::agentOf(PieceId agent, int depth) const {
    const std::uint8_t hue = costume_.hues[agent];
    Figure load = loadOf(agent, {}, depth);
    const bool isBare = load.size.y == 0;
    const double radius = !cast_.hasCells() ? 13 : isBare ? 17 : 10;
    Figure body{{2 * radius, 2 * radius}};
    Point face{radius, radius};
    Point loadAt;
    if (!isBare) {
        // A cell is square, so there the load is below the face, and elsewhere beside it.
        loadAt = cast_.hasCells() ? Point{4, 2 * radius + 6} : Point{2 * radius + 9, 5};
        body.size = loadAt + load.size + Point{4, 5};
        body.marks = {Plate{{{}, body.size}, washOf(hue), {hueOf(hue), 1.3}, 9}};
        face = cast_.hasCells() ? Point{body.size.x / 2, radius + 3} : Point{radius + 5, body.size.y / 2};
    }
    addFace(body.marks, face, radius, hueOf(hue));
    body.put(std::move(load), loadAt);
    addBadges(agent, body.size, body.marks);
    const Point size = body.size;
    return asSprite(std::move(body), {Sprite::Layer::Thing, agent}, size, depth);
}

Figure FigureMaker::ghostOf(PieceId thing, PieceId home) const {
    if (thing == cast_.hero) {
        Figure face{{26, 26}};
        addFace(face.marks, face.size * 0.5, 12, {Ink::GoalWash});
        face.marks.emplace_back(disc(face.size * 0.5, 13, {}, wishPen));
        const Point size = face.size;
        return asSprite(std::move(face), {Sprite::Layer::Ghost, thing, home}, size, 0);
    }
    const auto spot = habits_.spotSizes.find(thing);
    const Rect box{{}, spot == habits_.spotSizes.end() ? thingSize : spot->second};
    return asSprite(
        {.size = box.size,
         .marks = {Plate{box, {}, wishPen, 3},
                   fitted({costume_.labels[thing], box.centre(), 12, {Ink::Goal}}, box.size.x - 3)}},
        {Sprite::Layer::Ghost, thing, home}, box.size, 0);
}

std::vector<std::pair<int, PieceId>> FigureMaker::spotsIn(PieceId place) const {
    const Arrangement::Entry& entry = entries_[place];
    // Fixtures, then those with a spot of their own, then visitors, and last what comes and goes by itself.
    std::vector<std::pair<int, PieceId>> order;
    static const std::vector<PieceId> nobody;
    const auto found = habits_.residents.find(place);
    const auto& residents = found == habits_.residents.end() ? nobody : found->second;
    const bool isFramed = habits_.areSquare && cast_.pieces[place].isSpot() && entry.ghosts.size() == 1;
    for (const auto* pieces : {&residents, &entry.contents, isFramed ? &nobody : &entry.ghosts}) {
        for (const PieceId piece : *pieces) {
            const Piece& own = cast_.pieces[piece];
            const bool isInShaft = entries_[piece].home == place && cast_.pieces[place].isSpot() &&
                                   std::ranges::count(habits_.lifts, piece) > 0;
            if (!isInShaft) {
                order.emplace_back(std::ranges::binary_search(residents, piece) ? 1
                                   : own.isMover                                ? 3
                                   : own.isCargo                                ? 2
                                                                                : 0,
                                   piece);
            }
        }
    }
    return order;
}

Figure FigureMaker::figureAt(PieceId place, PieceId piece) const {
    if (entries_[piece].home == place) {
        return figureOf(piece);
    }
    if (std::ranges::binary_search(entries_[place].ghosts, piece)) {
        return ghostOf(piece, place);
    }
    const auto spot = habits_.spotSizes.find(piece);
    return {spot == habits_.spotSizes.end() ? Point() : spot->second};
}

Contents FigureMaker::contentsOf(PieceId place, const FigureMaker* other) const {
    Contents contents{.tags = tagsOf(place), .isOneRow = habits_.haveTowers && cast_.pieces[place].isSpot()};
    // A cell is too small to keep a spot free.
    other = cast_.hasCells() && cast_.pieces[place].isSpot() ? nullptr : other;
    auto order = spotsIn(place);
    if (other) {
        std::ranges::copy(other->spotsIn(place), std::back_inserter(order));
    }
    std::ranges::sort(order);
    order.erase(std::unique(order.begin(), order.end()), order.end());
    for (const auto& [rank, piece] : order) {
        Figure figure = figureAt(place, piece);
        if (other) {
            Figure spot{largerOf(figure.size, other->figureAt(place, piece).size)};
            const Point at{0, spot.size.y - figure.size.y};
            spot.put(std::move(figure), at);
            figure = std::move(spot);
        }
        contents.items.push_back(std::move(figure));
    }
    return contents;
}

const Note* paintOf(const Cast& cast, const Costume& costume, const Arrangement::Entry& cell, bool isTrue) {
    const auto found = std::ranges::find_if(cell.notes, [&](const Note& note) {
        return note.isTrue == isTrue && costume.dressOf(cast, note.atom).form == Dress::Form::Paint;
    });
    return found == cell.notes.end() ? nullptr : &*found;
}

} // namespace genex

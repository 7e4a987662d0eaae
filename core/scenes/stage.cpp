#include "core/scenes/stage.h"

#include "core/analysis/sampled_states.h"
#include "core/scenes/backdrop.h"
#include "core/scenes/dressing.h"
#include "core/scenes/fitness.h"
#include "core/scenes/scene_key.h"

namespace genex {
namespace {

// More states size the rooms better, and delay the first picture.
constexpr std::size_t mostSizingStates = 30;
constexpr std::size_t mostSampledPieces = 12'000;

constexpr std::size_t mostShafts = 8;

std::vector<State> spreadOver(std::vector<State> states, std::size_t count) {
    count = std::min(count, states.size());
    std::vector<State> chosen;
    chosen.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        chosen.push_back(std::move(states[i * states.size() / count]));
    }
    return chosen;
}

} // namespace

Stage::Stage(std::shared_ptr<const DomainAnalysis> analysis, TaskPointer task, const Control& control)
    : analysis_(std::move(analysis)),
      task_(std::move(task)),
      cast_(*analysis_, *task_, control),
      costume_(cast_),
      arranger_(cast_, costume_) {
    const auto states =
        spreadOver(sampledStates(*task_, control),
                   std::clamp<std::size_t>(mostSampledPieces / cast_.pieces.size(), 2, mostSizingStates));
    std::vector<Arrangement> sample;
    std::ranges::transform(states, std::back_inserter(sample),
                           [&](const State& state) { return arranger_.arrange(state); });
    findHabits(sample);
    const Demands demands = demandsOf(sample, control);
    plan_ = planFloor(cast_, costume_, habits_, demands, control);
    for (const PieceId area : cast_.areas) {
        if (plan_.rooms[area].box.isEmpty()) {
            arranger_.close(area);
        }
    }
    if (!demands.usesFloor) {
        arranger_.close(cast_.floor);
    }
    backdrop_ = std::make_shared<const std::vector<Sprite>>(backdropOf(cast_, costume_, plan_));
    key_ = keyOf(cast_, costume_, plan_);
    fits_ = isFit(cast_, costume_, states, sample);
}

void Stage::findHabits(const std::vector<Arrangement>& sample) {
    habits_.haveTowers = cast_.hasStacks();
    habits_.areSquare =
        cast_.hasCells() && std::ranges::all_of(sample, [&](const Arrangement& arrangement) {
            return std::ranges::all_of(cast_.places, [&](PieceId place) {
                const auto& contents = arrangement.entries[place].contents;
                return contents.empty() || (contents.size() == 1 && !cast_.pieces[contents[0]].isCarrier &&
                                            !cast_.pieces[contents[0]].isCargo);
            });
        });
    for (PieceId piece = 0; piece < cast_.pieces.size() && cast_.problem.map.shape == MapShape::Column;
         ++piece) {
        if (cast_.pieces[piece].isMover && !cast_.pieces[piece].isCargo) {
            habits_.lifts.push_back(piece);
        }
    }
    habits_.lifts.resize(habits_.lifts.size() <= mostShafts ? habits_.lifts.size() : 0);
    const FigureMaker maker(cast_, costume_, habits_, sample[0]);
    for (PieceId home = 0; home < cast_.pieces.size(); ++home) {
        const bool keepsSpots = cast_.pieces[home].role == Role::Area ||
                                (cast_.pieces[home].role == Role::Place && !cast_.hasCells());
        for (const auto* things : {&sample[0].entries[home].contents, &sample[0].entries[home].ghosts}) {
            for (const PieceId thing : *things) {
                if (keepsSpots && cast_.pieces[thing].isCargo && !cast_.pieces[thing].isStackable) {
                    habits_.residents[home].push_back(thing);
                    habits_.spotSizes[thing] = maker.figureOf(thing).size;
                }
            }
        }
    }
    std::ranges::for_each(habits_.residents, [](auto& entry) { std::ranges::sort(entry.second); });
}

Demands Stage::demandsOf(const std::vector<Arrangement>& sample, const Control& control) const {
    Demands demands{.usesFloor = cast_.floor != noPiece && cast_.places.empty(), .towerSize = thingSize};
    for (const Arrangement& arrangement : sample) {
        control.checkpoint();
        const FigureMaker maker(cast_, costume_, habits_, arrangement);
        for (const auto* rooms : {&cast_.places, &cast_.areas}) {
            std::ranges::for_each(
                *rooms, [&](PieceId room) { demands.loads[room].emplace_back(maker.contentsOf(room)); });
        }
        for (const PieceId lift : habits_.lifts) {
            demands.liftSizes[lift] = largerOf(demands.liftSizes[lift], maker.figureOf(lift).size);
        }
        for (const PieceId base :
             cast_.floor == noPiece ? std::vector<PieceId>() : arrangement.entries[cast_.floor].contents) {
            demands.usesFloor = true;
            demands.towerSize = largerOf(demands.towerSize, maker.figureOf(base).size);
        }
    }
    const Figure goal = goalTowers(cast_, costume_, FigureMaker(cast_, costume_, habits_, sample[0]), {});
    if (!goal.sprites.empty()) {
        demands.goalSize = titledRoom({}, goal.size).box.size;
    }
    if (cast_.floor != noPiece) {
        demands.mainBases = sample[0].entries[cast_.floor].contents;
        const Arrangement wanted = arranger_.arrange(task_->goal().atoms());
        const FigureMaker maker(cast_, costume_, habits_, wanted);
        for (PieceId piece = 0; piece < task_->objectCount(); ++piece) {
            const auto& entry = wanted.entries[piece];
            if (cast_.pieces[piece].role == Role::Thing && !entry.isOnTop() &&
                (!entry.contents.empty() || entry.home == cast_.floor)) {
                demands.mainBases.push_back(piece);
                demands.towerSize.y = std::max(demands.towerSize.y, maker.figureOf(piece).size.y);
            }
        }
        std::ranges::sort(demands.mainBases);
    }
    return demands;
}

void Stage::addRoom(PieceId piece, const Arrangement& arrangement, const FigureMaker& maker,
                    const FigureMaker* beside, Figure& whole) const {
    const Arrangement::Entry& entry = arrangement.entries[piece];
    const auto& [box, inner] = plan_.rooms[piece];
    if (box.isEmpty() || (entry.contents.empty() && entry.ghosts.empty() && entry.notes.empty())) {
        return;
    }
    const bool isCell = cast_.hasCells() && cast_.pieces[piece].isSpot();
    Figure room{.marks = isCell ? dressingOfCell(cast_, costume_, habits_, entry, piece, box)
                                : std::vector<Mark>()};
    if (!isCell || !entry.contents.empty() || !entry.ghosts.empty() || entry.notes.size() > 1 ||
        room.marks.empty()) {
        room.put(packed(maker.contentsOf(piece, beside), inner.size,
                        isCell || !plan_.shelves.empty() || cast_.doors.contains(piece) ? Alignment::Centre
                                                                                        : Alignment::Bottom),
                 inner.corner);
    }
    if (!room.marks.empty()) {
        whole.sprites.push_back({{Sprite::Layer::Dressing, piece}, box, std::exchange(room.marks, {})});
    }
    whole.put(std::move(room), {});
}

void Stage::addTowersAndLifts(const Arrangement& arrangement, const FigureMaker& maker, Figure& whole) const {
    const auto standIn = [&](PieceId piece, const Rect& room) {
        Figure figure = maker.figureOf(piece);
        const double scale = std::min({1.0, room.size.x / figure.size.x, room.size.y / figure.size.y});
        const Point at{room.centre().x - figure.size.x * scale / 2, room.end().y - figure.size.y * scale};
        whole.put(std::move(figure), at, scale);
    };
    for (const auto& [base, spot] : plan_.towerSpots) {
        if (arrangement.entries[base].home == cast_.floor) {
            standIn(base, spot);
        }
    }
    for (const auto& [lift, shaft] : plan_.shafts) {
        if (const PieceId storey = arrangement.entries[lift].home;
            storey != noPiece && cast_.pieces[storey].isSpot()) {
            const Rect& inner = plan_.rooms[storey].inner;
            standIn(lift, {{shaft.corner.x + 4, inner.corner.y}, {shaft.size.x - 8, inner.size.y}});
        }
    }
}

Scene Stage::sceneOf(StateView state, std::optional<StateView> beside) const {
    Arrangement arrangement = arranger_.arrange(state);
    const FigureMaker maker(cast_, costume_, habits_, arrangement);
    const Arrangement otherArrangement = beside ? arranger_.arrange(*beside) : Arrangement();
    const FigureMaker otherMaker(cast_, costume_, habits_, otherArrangement);
    const FigureMaker* other = beside ? &otherMaker : nullptr;
    Figure whole;
    for (const auto* rooms : {&cast_.places, &cast_.areas}) {
        std::ranges::for_each(*rooms, [&](PieceId room) { addRoom(room, arrangement, maker, other, whole); });
    }
    std::ranges::for_each(cast_.doors,
                          [&](const auto& door) { addRoom(door.first, arrangement, maker, other, whole); });
    addTowersAndLifts(arrangement, maker, whole);
    whole.put(goalTowers(cast_, costume_, maker, state), titledRoom(plan_.goalPanel.corner, {}).inner.corner);
    Scene scene{.size = plan_.size,
                .backdrop = backdrop_,
                .sprites = std::move(whole.sprites),
                .hasTowers = habits_.haveTowers,
                .listed = std::move(arrangement.listed),
                .denied = std::move(arrangement.denied),
                .listedGoals = std::move(arrangement.listedGoals)};
    for (const Note& wire : arrangement.wires) {
        scene.sprites.push_back(wireOf(cast_, costume_, plan_, wire.atom));
        scene.noted.emplace_back(wire.atom, task_->codec().object(wire.atom, 1));
    }
    std::ranges::stable_sort(scene.sprites, &Sprite::isBehind);
    for (PieceId piece = 0; piece < cast_.pieces.size(); ++piece) {
        scene.bounds.push_back(piece == cast_.floor && !plan_.shelves.empty() ? plan_.shelves[0]
                                                                              : plan_.rooms[piece].box);
        scene.homes.push_back(arrangement.entries[piece].home);
        for (const Note& note : arrangement.entries[piece].notes) {
            if (note.isTrue) {
                scene.noted.emplace_back(note.atom, piece);
            }
        }
    }
    std::ranges::sort(scene.noted);
    for (const Sprite& sprite : scene.sprites) {
        if (sprite.key.layer == Sprite::Layer::Thing) {
            scene.bounds[sprite.key.piece] = sprite.bounds();
        }
    }
    return scene;
}

} // namespace genex

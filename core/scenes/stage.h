#pragma once

#include "core/scenes/floor_plan.h"

namespace genex {

/// Makes the scenes of one problem. It is immutable, so threads can share it.
class Stage {
public:
    Stage(std::shared_ptr<const DomainAnalysis> analysis, TaskPointer task, const Control& control);
    Stage(const Stage&) = delete;
    Stage& operator=(const Stage&) = delete;

    /// Whether its scenes tell more than a graph of the atoms does. They are exact either way.
    bool fits() const { return fits_; }
    /// Beside a picture of another state, what stays in a place has the same spot in both.
    Scene sceneOf(StateView state, std::optional<StateView> beside = {}) const;
    Arrangement arrangementOf(StateView state) const { return arranger_.arrange(state); }

    const Task& task() const { return *task_; }
    const Cast& cast() const { return cast_; }
    const std::vector<KeyEntry>& key() const { return key_; }
    /// The static atoms that no scene shows.
    const std::vector<Atom>& undrawnFacts() const { return costume_.facts.undrawn; }

private:
    void findHabits(const std::vector<Arrangement>& sample);
    Demands demandsOf(const std::vector<Arrangement>& sample, const Control& control) const;

    void addRoom(PieceId piece, const Arrangement& arrangement, const FigureMaker& maker,
                 const FigureMaker* beside, Figure& whole) const;
    void addTowersAndLifts(const Arrangement& arrangement, const FigureMaker& maker, Figure& whole) const;

    std::shared_ptr<const DomainAnalysis> analysis_;
    TaskPointer task_;
    Cast cast_;
    Costume costume_;
    Arranger arranger_;
    Habits habits_;
    FloorPlan plan_;
    std::shared_ptr<const std::vector<Sprite>> backdrop_;
    std::vector<KeyEntry> key_;
    bool fits_ = false;
};

using StagePointer = std::shared_ptr<const Stage>;

} // namespace genex

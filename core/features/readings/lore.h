#pragma once

#include "core/analysis/invariant.h"
#include "core/features/readings/object_kinds.h"
#include "core/support/control/control.h"

namespace genex {

/// An argument of a predicate, or of its goal version.
struct Seat {
    std::uint32_t symbol = 0;
    std::size_t argument = 0;

    auto operator<=>(const Seat&) const = default;
};

/// What holds in every state that the given problems can reach. It rests on their initial states and goals,
/// and on proved invariants. With no problem, it knows the declared types alone.
class Lore {
public:
    Lore(const Vocabulary& vocabulary, const std::vector<TaskPointer>& problems, const Control& control);

    const Vocabulary& vocabulary() const { return vocabulary_; }
    const ObjectKinds& kinds() const { return kinds_; }

    /// The kinds of object that can take the seat.
    const KindSet& mayTake(Seat seat) const { return of(seat).mayTake; }
    /// Those whose every object always does.
    const KindSet& alwaysTakes(Seat seat) const { return of(seat).alwaysTakes; }
    /// Whether an object has the seat in one atom at most.
    bool isKey(Seat seat) const { return of(seat).isKey; }
    /// Whether at most one atom of the predicate is true.
    bool isUnique(std::uint32_t symbol) const { return symbols_[symbol].isUnique; }
    bool isNeverEmpty(std::uint32_t symbol) const { return symbols_[symbol].isNeverEmpty; }
    bool isSymmetric(std::uint32_t symbol) const { return symbols_[symbol].isSymmetric; }

    /// Whether atoms of two predicates cannot both be true.
    bool exclude(const LiftedAtom& one, const LiftedAtom& other) const;
    /// The seat that an object of those kinds has just when it lacks this one.
    std::optional<Seat> alternativeTo(Seat seat, const KindSet& kinds) const;

private:
    struct SeatLore {
        KindSet mayTake;
        KindSet alwaysTakes;
        bool isKey = false;
    };
    struct SymbolLore {
        std::vector<SeatLore> seats;
        bool isUnique = false;
        bool isNeverEmpty = false;
        bool isSymmetric = false;
    };
    /// Each object of the kinds has exactly one of the seats.
    struct Choice {
        std::vector<Seat> seats;
        KindSet kinds;
    };

    const SeatLore& of(Seat seat) const { return symbols_[seat.symbol].seats[seat.argument]; }
    SeatLore& of(Seat seat) { return symbols_[seat.symbol].seats[seat.argument]; }
    void findSeats(const std::vector<TaskPointer>& problems, const std::vector<LiftedEffect>& effects,
                   const Control& control);
    void studyFixed(const Symbol& symbol, const std::vector<TaskPointer>& problems);
    void studyInvariant(const Invariant& invariant, const std::vector<TaskPointer>& problems,
                        bool isConserved);
    KindSet kindsAlwaysIn(const std::vector<Seat>& seats, const std::vector<TaskPointer>& problems) const;

    Vocabulary vocabulary_;
    ObjectKinds kinds_;
    std::vector<std::vector<std::size_t>> kindsByProblem_;
    std::vector<SymbolLore> symbols_;
    std::vector<Invariant> invariants_;
    std::vector<Choice> choices_;
};

} // namespace genex

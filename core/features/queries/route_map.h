#pragma once

#include "core/features/value.h"
#include "core/planning/task.h"

#include <absl/container/flat_hash_map.h>

namespace genex {

/// The graph of a route in one problem. Its nodes are atoms. Each grounding of a schema that meets its types
/// and static preconditions links what it deletes to what it adds of the same predicate. The task must
/// outlive it.
class RouteMap {
public:
    /// A breadth-first search from one atom, which goes only as far as it is asked to.
    class Sweep {
    public:
        struct Stop {
            Atom atom;
            Value length;
            std::uint32_t before; ///< The place of the stop from which it was reached.
        };

        Sweep(RouteMap& map, Atom start);

        /// The stop at that place in the order of length, if it is nearer than the bound.
        std::optional<Stop> stopAt(std::size_t place, Value bound);
        /// How many stops are nearer than the bound.
        std::size_t countWithin(Value bound);
        /// Infinite if it is not below the bound.
        Value lengthTo(Atom end, Value bound = infinite);
        /// With both ends. Empty if there is no way.
        std::vector<Atom> pathTo(Atom end);

    private:
        /// Returns false if all the stops that are nearer than the bound are known.
        bool growWithin(Value bound);

        RouteMap& map_;
        std::vector<Stop> stops_;
        absl::flat_hash_map<Atom, std::uint32_t> places_;
        std::uint32_t expanded_ = 0;
    };

    RouteMap(const Task& task, const std::vector<std::uint32_t>& schemas);

    /// Valid until the next call.
    std::span<const Atom> linksFrom(Atom atom);
    /// Shared, since the map forgets its sweeps when they grow too large.
    std::shared_ptr<Sweep> sweepFrom(Atom start);

private:
    struct Hop {
        const ActionSchema* schema;
        const EffectLiteral* deleted;
        AtomPattern added;
        Query possible;
        Binding binding;
    };

    void addHops(const ActionSchema& schema, const Effect& deleting, const Effect& adding);

    const Task& task_;
    std::vector<Hop> hops_;
    absl::flat_hash_map<Atom, std::vector<Atom>> links_;
    absl::flat_hash_map<Atom, std::shared_ptr<Sweep>> sweeps_;
    std::size_t storedStops_ = 0;
};

/// The objects in the argument that changes along a path of atoms. None if it has no link.
std::vector<ObjectId> placesAlong(const Task& task, const std::vector<Atom>& path);

} // namespace genex

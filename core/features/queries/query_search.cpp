#include "core/features/queries/query_search.h"

#include <cmath>

namespace genex {
namespace {

/// Fewer answer a request to stop sooner.
constexpr std::uint32_t matchesPerCheckpoint = 1U << 16U;
/// For one part. More spare work on huge problems, at about 40 bytes each.
constexpr std::size_t mostRemembered = 100'000;

} // namespace

QuerySearch::QuerySearch(const FeatureQuery& query, QueryFacts& facts, const Control& control)
    : query_(query),
      facts_(facts),
      control_(control),
      plan_(query, facts),
      binding_(query.variables.size()) {}

Value QuerySearch::value(Frame frame) {
    frame_ = frame;
    isWitnessing_ = false;
    switch (query_.kind) {
    case FeatureQuery::Kind::Exists: return least(plan_.root(), 1) == 0 ? 1 : 0;
    case FeatureQuery::Kind::Nearest: return least(plan_.root(), infinite);
    case FeatureQuery::Kind::Count: return finiteValue(tally(plan_.root()).bindings, facts_.task().name());
    case FeatureQuery::Kind::Total: break;
    }
    const double length = tally(plan_.root()).length;
    return std::isinf(length) ? infinite : finiteValue(length, facts_.task().name());
}

std::optional<Value> QuerySearch::improvementOn(Value current) {
    frame_ = Frame::Successor;
    isWitnessing_ = false;
    const Value before = query_.route ? current : 1 - current;
    Value best = before;
    Part& whole = plan_.whole();
    if (best > 0 && facts_.frameOf(facts_.stampsOf(whole.reads, frame_).help) == frame_) {
        best = std::min(best, least(plan_.root(), best));
    } else {
        for (Scan& scan : whole.scans) {
            const Conjunct& conjunct = *scan.conjunct;
            for (const Atom atom : facts_.onlyIn(conjunct.negated ? Frame::Current : frame_, conjunct.table,
                                                 conjunct.predicate)) {
                if (best > 0 && bind(scan, scan.key.ground(binding_), atom)) {
                    best = std::min(best, least(plan_.restAfter(whole, scan), best));
                }
            }
        }
    }
    return best == before ? std::nullopt : std::optional(query_.route ? best : 1);
}

void QuerySearch::forEachWitness(Callback<bool(const Binding&)> visit) {
    frame_ = Frame::Current;
    isWitnessing_ = false;
    if (query_.counts()) {
        visitBindings(plan_.root(), {}, visit);
    } else if (const Value length = least(plan_.root(), query_.route ? infinite : 1); length != infinite) {
        isWitnessing_ = true;
        least(plan_.root(), length + 1);
        visit(binding_);
    }
}

std::vector<Atom> QuerySearch::pathOf(const Binding& witness) {
    const Conjunct* route = plan_.measured();
    return route ? route->map->sweepFrom(route->start.ground(witness))->pathTo(route->atom.ground(witness))
                 : std::vector<Atom>();
}

Value QuerySearch::lengthOf(const Conjunct& route, Value bound) {
    const Atom start = route.start.ground(binding_);
    const Atom end = route.atom.ground(binding_);
    return start == end ? 0 : bound <= 1 ? infinite : route.map->sweepFrom(start)->lengthTo(end, bound);
}

bool QuerySearch::isTrue(const Conjunct& conjunct) {
    const auto objectAt = [&](std::size_t position) {
        const Term term = conjunct.terms[position];
        return term.isVariable ? binding_[term.index] : term.index;
    };
    switch (conjunct.kind) {
    case Conjunct::Kind::Equal: return objectAt(0) == objectAt(1);
    case Conjunct::Kind::Member: return conjunct.members->test(objectAt(0));
    case Conjunct::Kind::Atom:
        return holds(conjunct.isFixed() ? conjunct.fixedAtoms
                                        : facts_.changing(conjunct.table, conjunct.predicate, frame_),
                     conjunct.atom.ground(binding_));
    case Conjunct::Kind::Route: return lengthOf(conjunct, infinite) != infinite;
    case Conjunct::Kind::Either: break;
    }
    return std::ranges::any_of(conjunct.alternatives, [&](const Rest& rest) { return least(rest, 1) == 0; });
}

bool QuerySearch::passes(const Rest& rest) {
    return std::ranges::all_of(rest.tests,
                               [&](const Conjunct* test) { return isTrue(*test) != test->negated; });
}

StateView QuerySearch::candidatesOf(const Scan& scan) {
    const Conjunct& conjunct = *scan.conjunct;
    const Atom key = scan.key.ground(binding_);
    if (conjunct.isFixed() && scan.keyMask != scan.sortedMask) {
        return std::ranges::equal_range(scan.fixedAtoms, key, {},
                                        [&](Atom atom) { return atom & scan.keyMask; });
    }
    StateView atoms =
        conjunct.isFixed() ? scan.fixedAtoms : facts_.changing(conjunct.table, conjunct.predicate, frame_);
    atoms = atoms.subspan(lowerBound(atoms, (key & scan.sortedMask) | scan.lowest));
    return atoms.first(lowerBound(atoms, ((key & scan.sortedMask) | scan.highest) + 1));
}

std::size_t QuerySearch::expectedMatches(const Scan& scan, Value bound) {
    // Beyond this many, the matches of a scan that filters are guessed, since counting them costs as much as
    // trying.
    constexpr std::size_t mostCounted = 32;
    if (!scan.conjunct || (scan.conjunct->isMeasured && query_.counts())) {
        // Bindings with no way count too, and the route would not give them.
        return std::numeric_limits<std::size_t>::max() - (scan.conjunct ? 0 : 1);
    }
    if (scan.conjunct->kind == Conjunct::Kind::Route) {
        // Its first matches are the near ones, which mostly do.
        const std::size_t guess = plan_.valuesOf(scan.outputs[0].variable).count() / 2 + 1;
        return !scan.conjunct->isMeasured || bound == infinite ? guess
               : bound == 1
                   ? 1
                   : scan.conjunct->map->sweepFrom(scan.conjunct->start.ground(binding_))->countWithin(bound);
    }
    const StateView atoms = candidatesOf(scan);
    if (scan.conjunct->isFixed() || scan.keyMask == scan.sortedMask) {
        return atoms.size();
    }
    const Atom key = scan.key.ground(binding_);
    return atoms.size() > mostCounted
               ? atoms.size() / 8
               : std::ranges::count(atoms, key, [&](Atom atom) { return atom & scan.keyMask; });
}

QueryPlan::Scan& QuerySearch::bestScan(Part& part, Value bound) {
    // A scan that ignores what is bound multiplies the bindings, and tests none of them.
    constexpr std::size_t penaltyApart = 4;
    Scan* best = part.scans.data();
    std::size_t fewest = std::numeric_limits<std::size_t>::max();
    for (std::size_t i = 0; part.scans.size() > 1 && i < part.scans.size() && fewest > 0; ++i) {
        Scan& scan = part.scans[i];
        std::size_t matches = expectedMatches(scan, bound);
        if (!scan.isJoined && matches > 1 && matches < infinite) {
            matches *= penaltyApart;
        }
        if (matches < fewest) {
            fewest = matches;
            best = &scan;
        }
    }
    return *best;
}

bool QuerySearch::bind(const Scan& scan, Atom key, Atom atom) {
    if (++matches_ % matchesPerCheckpoint == 0) {
        control_.checkpoint();
    }
    if ((atom & scan.keyMask) != key) {
        return false;
    }
    const Atom objectMask = facts_.task().codec().objectMask();
    return std::ranges::all_of(scan.outputs, [&](const Scan::Output& output) {
        const auto object = static_cast<ObjectId>((atom >> output.shift) & objectMask);
        const ObjectId before = std::exchange(binding_[output.variable], object);
        return output.repeats ? before == object : plan_.valuesOf(output.variable).test(object);
    });
}

template <typename Visit>
void QuerySearch::forEachMatch(Scan& scan, const Value& bound, Visit visit) {
    const Atom key = scan.key.ground(binding_);
    if (!scan.conjunct) {
        for (Atom object = 0; object < facts_.task().objectCount(); ++object) {
            if (bind(scan, key, object) && !visit(0)) {
                return;
            }
        }
    } else if (const Conjunct& conjunct = *scan.conjunct; conjunct.kind == Conjunct::Kind::Route) {
        const auto sweep = conjunct.map->sweepFrom(conjunct.start.ground(binding_));
        for (std::size_t place = 0;
             const auto stop = sweep->stopAt(place, conjunct.isMeasured ? bound : infinite); ++place) {
            if (bind(scan, key, stop->atom) && !visit(conjunct.isMeasured ? stop->length : 0)) {
                return;
            }
        }
    } else {
        const StateView atoms = candidatesOf(scan);
        for (std::size_t left = atoms.size(), place = scan.lastHit; left > 0; --left, ++place) {
            place = place < atoms.size() ? place : 0;
            if (bind(scan, key, atoms[place]) && !visit(0)) {
                scan.lastHit = place;
                return;
            }
        }
    }
}

Value QuerySearch::least(const Rest& rest, Value bound) {
    Value length = rest.measured ? lengthOf(*rest.measured, bound) : 0;
    if (length == infinite || !passes(rest)) {
        return infinite;
    }
    for (std::size_t i = 0; i < rest.parts.size() && length != infinite; ++i) {
        length = std::max(length, least(*rest.parts[i], rest.parts[i]->measures ? bound : 1));
    }
    return length;
}

Value QuerySearch::leastAfresh(Part& part, Value bound) {
    Scan& scan = bestScan(part, bound);
    Value best = infinite;
    forEachMatch(scan, bound, [&](Value length) {
        if (const Value found = std::max(length, least(plan_.restAfter(part, scan), bound));
            found != infinite) {
            best = bound = found;
        }
        return best == infinite || (best > 0 && !isWitnessing_);
    });
    return best;
}

/// Nothing where remembering would cost more than it saves, or the context does not fit into a word.
std::optional<std::uint64_t> QuerySearch::keyOf(const Part& part) const {
    const unsigned bits = std::bit_width(facts_.task().codec().objectMask());
    if (part.conjuncts.size() == 1 || part.context.size() * bits > wordBits) {
        return std::nullopt;
    }
    std::uint64_t key = 0;
    for (const VariableId variable : part.context) {
        key = key << bits | binding_[variable];
    }
    return key;
}

Value QuerySearch::least(Part& part, Value bound) {
    const auto key = keyOf(part);
    if (!key) {
        return leastAfresh(part, bound);
    }
    const auto [change, help] = facts_.stampsOf(part.reads, frame_);
    const Frame frame = facts_.frameOf(change);
    // What failed in a state fails in its successor too, unless the move helps.
    if (const auto& [stamp, failures] = part.memories[0]; frame == Frame::Successor && stamp == help) {
        if (const auto known = failures.find(*key);
            known != failures.end() && known->second.length >= bound) {
            return infinite;
        }
    }
    Part::Memory& memory = part.memories.at(indexOf(frame));
    if (const auto stamp = frame == Frame::Current ? help : change;
        std::exchange(memory.stamp, stamp) != stamp || memory.byContext.size() > mostRemembered) {
        memory.byContext.clear();
    }
    // A part is never among its own descendants, so its entry stays where it is.
    Part::Known& known = memory.byContext[*key];
    if (known.length >= bound) {
        return infinite;
    }
    if (known.reachedAt == change && !isWitnessing_) {
        return known.length;
    }
    const Value length = leastAfresh(part, bound);
    if (!isWitnessing_) {
        known = {std::min(length, bound), length == infinite ? std::nullopt : std::optional(change)};
    }
    return length;
}

QuerySearch::Tally QuerySearch::tally(const Rest& rest) {
    if (!passes(rest)) {
        return {};
    }
    const Value length = rest.measured ? lengthOf(*rest.measured, infinite) : 0;
    Tally whole{1, length == infinite ? HUGE_VAL : length};
    for (Part* part : rest.parts) {
        Scan& scan = bestScan(*part, infinite);
        Tally own;
        forEachMatch(scan, infinite, [&](Value /*length*/) {
            const Tally inner = tally(plan_.restAfter(*part, scan));
            own = {own.bindings + inner.bindings, own.length + inner.length};
            return true;
        });
        if (own.bindings == 0) {
            return {};
        }
        whole = {whole.bindings * own.bindings, whole.length * own.bindings + own.length * whole.bindings};
    }
    return whole;
}

bool QuerySearch::visitBindings(const Rest& rest, std::vector<Part*> waiting,
                                Callback<bool(const Binding&)> visit) {
    if (!passes(rest)) {
        return true;
    }
    waiting.insert(waiting.end(), rest.parts.begin(), rest.parts.end());
    if (waiting.empty()) {
        return visit(binding_);
    }
    Part& part = *waiting.back();
    waiting.pop_back();
    Scan& scan = bestScan(part, infinite);
    bool goesOn = true;
    forEachMatch(scan, infinite, [&](Value /*length*/) {
        return goesOn = visitBindings(plan_.restAfter(part, scan), waiting, visit);
    });
    return goesOn;
}

} // namespace genex

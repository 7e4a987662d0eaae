#include "tests/support/plain_meanings.h"

namespace genex::test {
namespace {

std::vector<ObjectId> objectsOf(const Claim& claim, const std::map<VariableId, ObjectId>& values) {
    std::vector<ObjectId> objects;
    std::ranges::transform(claim.terms, std::back_inserter(objects),
                           [&](Term term) { return term.isVariable ? values.at(term.index) : term.index; });
    return objects;
}

} // namespace

bool PlainMeanings::anyBinding(std::span<const Binder> binders, std::span<const Claim> conjuncts,
                               Values values, Callback<bool(const Values&)> visit) {
    // Each conjunct is tried as soon as it can be, or deep features would take hours.
    std::vector<VariableId> open;
    std::ranges::transform(binders, std::back_inserter(open), &Binder::variable);
    const auto fails = [&](const Claim& conjunct) {
        return std::ranges::none_of(open, [&](VariableId variable) { return conjunct.mentions(variable); }) &&
               !holds(conjunct, values);
    };
    if (std::ranges::any_of(conjuncts, fails)) {
        return false;
    }
    for (ObjectId object = 0; !binders.empty() && object < task_.objectCount(); ++object) {
        values[binders[0].variable] = object;
        if (binders[0].kinds.test(kinds_[object]) &&
            anyBinding(binders.subspan(1), conjuncts, values, visit)) {
            return true;
        }
    }
    return binders.empty() && visit(values);
}

const PlainMeanings::Distances& PlainMeanings::distancesBy(const Claim& chain) {
    if (!distances_.contains(&chain)) {
        const std::size_t size = task_.objectCount();
        Distances table(size, std::vector<Value>(size, infinite));
        anyBinding(chain.binders, {chain.parts.data(), 1}, {}, [&](const Values& ends) {
            table[ends.at(chain.binders[0].variable)][ends.at(chain.binders[1].variable)] = 1;
            return false;
        });
        for (std::size_t via = 0; via < size; ++via) {
            for (auto& row : table) {
                for (std::size_t to = 0; to < size; ++to) {
                    row[to] = static_cast<Value>(
                        std::min<std::int64_t>(row[to], std::int64_t{row[via]} + table[via][to]));
                }
            }
        }
        distances_[&chain] = table;
    }
    return distances_[&chain];
}

Value PlainMeanings::lengthOf(const Claim& way, const Values& values) {
    if (way.form == Claim::Form::Chain) {
        const auto ends = objectsOf(way, values);
        return way.mayBeEmpty && ends[0] == ends[1] ? 0 : distancesBy(way)[ends[0]][ends[1]];
    }
    const auto end = [&](const Claim& atom) {
        std::vector<Term> terms;
        std::ranges::transform(objectsOf(atom, values), std::back_inserter(terms),
                               [](ObjectId object) { return Term{false, object}; });
        return atomOf(atom.symbol, terms);
    };
    return routes_.value({.kind = FeatureQuery::Kind::Nearest,
                          .route = routeOf(way.schemas, end(way.parts[0]), end(way.parts[1]))},
                         state_);
}

bool PlainMeanings::holds(const Claim& claim, const Values& values) {
    return holdsUndenied(claim, values) != claim.isDenied;
}

bool PlainMeanings::holdsUndenied(const Claim& claim, const Values& values) {
    using enum Claim::Form;
    const auto objects = objectsOf(claim, values);
    const Vocabulary& vocabulary = lore_.vocabulary();
    const auto partHolds = [&](const Claim& part) { return holds(part, values); };
    const auto partners = [&](const Symbol& symbol) {
        std::set<ObjectId> found;
        for (const auto atom : atomsOf(symbol, task_, state_)) {
            if (task_.codec().object(atom, claim.arguments[0]) == objects[0]) {
                found.insert(task_.codec().object(atom, claim.arguments[1]));
            }
        }
        return found;
    };
    const auto away = [&](ObjectId from) {
        std::int64_t least = infinite;
        anyBinding({claim.binders.data(), 1}, {&claim.parts[1], 1}, {}, [&](const Values& target) {
            const ObjectId to = target.begin()->second;
            least = std::min<std::int64_t>(least, from == to ? 0 : distancesBy(claim)[from][to]);
            return false;
        });
        return least;
    };
    switch (claim.form) {
    case All: return std::ranges::all_of(claim.parts, partHolds);
    case Any: return std::ranges::any_of(claim.parts, partHolds);
    case Some: return anyBinding(claim.binders, claim.parts, values, [](const Values&) { return true; });
    case Atom:
        return genex::holds(atomsOf(vocabulary[claim.symbol], task_, state_),
                            task_.codec().encode(vocabulary[claim.symbol].index, objects));
    case Same: return objects[0] == objects[1];
    case OfKind: return claim.kinds.test(kinds_[objects[0]]);
    case AsInGoal:
        return partners(vocabulary[claim.symbol]) == partners(vocabulary.goalVersionOf(claim.symbol));
    case Nearer: return away(objects[0]) == away(objects[1]) + 1;
    case Chain:
    case Route: break;
    }
    return lengthOf(claim, values) != infinite;
}

Value PlainMeanings::leastOver(const Collection& part, const Claim& way, const Values& values) {
    Value least = infinite;
    anyBinding(part.binders, {&part.claim, 1}, values, [&](const Values& all) {
        least = std::min(least, lengthOf(way, all));
        return false;
    });
    return least;
}

Value PlainMeanings::value(const Meaning& meaning, StateView state) {
    state_ = state;
    distances_.clear();
    const auto& parts = meaning.parts;
    if (meaning.form == Meaning::Form::Least) {
        return leastOver(parts[0], meaning.way, {});
    }
    if (meaning.form == Meaning::Form::Ladder) {
        const auto rung =
            std::ranges::find_if(parts, [&](const Collection& part) { return holds(part.claim, {}); });
        return rung == parts.end() ? infinite : static_cast<Value>(rung - parts.begin());
    }
    const bool isSum = meaning.form == Meaning::Form::Sum;
    std::int64_t total = 0;
    bool isEmpty = true;
    for (const Collection& part : std::span(parts).first(isSum ? 1 : parts.size())) {
        anyBinding(part.binders, {&part.claim, 1}, {}, [&](const Values& values) {
            total += isSum ? leastOver(parts[1], meaning.way, values) : 1;
            isEmpty = false;
            return false;
        });
    }
    return isSum && isEmpty && meaning.isInfiniteIfNone
               ? infinite
               : static_cast<Value>(std::min<std::int64_t>(total, infinite));
}

} // namespace genex::test

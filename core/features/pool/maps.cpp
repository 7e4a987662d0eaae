#include "core/features/pool/maps.h"

#include "core/analysis/path_movers.h"

namespace genex {
namespace {

void join(std::optional<Expression>& whole, Constructor constructor, Expression part) {
    whole = whole && *whole != part
                ? Expression{.constructor = constructor, .operands = {*whole, std::move(part)}}
                : std::move(part);
}

/// Nothing if some leg can go from any place to any other.
std::optional<Expression> mapOf(const Vocabulary& vocabulary, const PathMover& mover) {
    std::optional<Expression> map;
    for (const PathMover::Leg& leg : mover.legs) {
        std::optional<Expression> direction;
        for (const Formula& link : leg.links) {
            const auto placeOf = [&](Term term) {
                return static_cast<std::uint8_t>(std::ranges::find(link.terms, term) - link.terms.begin());
            };
            const std::array ends{placeOf(leg.left.terms[mover.slot.argument]), placeOf(leg.to)};
            if (link.kind == Formula::Kind::Atom && std::ranges::max(ends) < link.terms.size()) {
                join(direction, Constructor::RoleAnd,
                     {.constructor = Constructor::RolePrimitive,
                      .symbol = vocabulary[link.predicate],
                      .positions = ends});
            }
        }
        if (!direction) {
            return std::nullopt;
        }
        join(map, Constructor::RoleOr, std::move(*direction));
    }
    return map;
}

} // namespace

std::vector<Expression> mapPartsOf(const Vocabulary& vocabulary) {
    std::vector<Expression> maps;
    const auto add = [&](const Expression& part) {
        if (std::ranges::count(maps, part) == 0) {
            maps.push_back(part);
        }
    };
    for (const PathMover& mover : findPathMovers(*vocabulary.domain())) {
        const std::size_t partnerArity = mover.partner ? vocabulary[*mover.partner].arity : 0;
        const auto map = mapOf(vocabulary, mover);
        // A vacancy's own map is its partner's, backwards.
        const Symbol& token = vocabulary[mover.slot.predicate];
        if (!map || partnerArity > token.arity || (map->operands.empty() && partnerArity != 1)) {
            continue;
        }
        add(*map);
        add({.constructor = Constructor::Primitive,
             .symbol = token,
             .positions = {static_cast<std::uint8_t>(mover.slot.argument), 0}});
        if (partnerArity == 1) {
            const Expression vacant{.constructor = Constructor::Primitive,
                                    .symbol = vocabulary[mover.partner.value()]};
            add({.constructor = Constructor::Restrict, .operands = {*map, vacant}});
        }
    }
    return maps;
}

} // namespace genex

#include "core/features/queries/query_wording.h"
#include "core/features/wording.h"

#include <fmt/format.h>

// A predicate's name may be a verb, a noun or a preposition. Quoting it, and saying "linked by", keeps
// the sentence grammatical whichever it is.

namespace genex {
namespace {

using enum Constructor;

std::string quality(const Expression& members);

std::string quoted(const Symbol& symbol) {
    return fmt::format("{}‘{}’", symbol.kind == Symbol::Kind::Goal ? "the goal’s " : "", symbol.sourceName);
}

/// In brackets if a reader could not tell where it ends.
std::string enclosedQuality(const Expression& members) {
    const bool isCompound =
        members.constructor == And || members.constructor == Or || members.constructor == Difference;
    return isCompound ? "(" + quality(members) + ")" : quality(members);
}

std::string thing(const Expression& members, bool plural = false) {
    if (members.constructor == OneOf) {
        return members.symbol.sourceName;
    }
    if (members.constructor == Top) {
        return "anything";
    }
    return (plural ? "things that are " : "something that is ") + enclosedQuality(members);
}

std::string link(const Expression& role) {
    const auto inner = [&](std::size_t i) {
        return role.operands[i].operands.size() == 2 ? "(" + link(role.operands[i]) + ")"
                                                     : link(role.operands[i]);
    };
    const auto [first, second] = role.positions;
    switch (role.constructor) {
    case RolePrimitive:
        return quoted(role.symbol) + (role.symbol.arity == 2 && first < second
                                          ? ""
                                          : fmt::format(" (from argument {} to {})", first + 1, second + 1));
    case RoleTop: return "any pairing";
    case RoleNot: return "the lack of " + inner(0);
    case RoleAnd: return fmt::format("both {} and {}", inner(0), inner(1));
    case RoleOr: return fmt::format("{} or {}", inner(0), inner(1));
    case RoleDifference: return fmt::format("{} but not {}", inner(0), inner(1));
    case Inverse: return inner(0) + " backwards";
    case Compose: return fmt::format("{} and then {}", inner(0), inner(1));
    case Restrict: return fmt::format("{} (into {})", inner(0), thing(role.operands[1], true));
    case Identity: return fmt::format("staying at {}", thing(role.operands[0]));
    case Towards: return fmt::format("a step of {} towards {}", inner(0), thing(role.operands[1]));
    case Closure: return "a chain of " + inner(0);
    case ReflexiveClosure: return "a chain, perhaps empty, of " + inner(0);
    case GENEX_CONCEPTS:
    case GENEX_FEATURES:
    case GENEX_DISTANCE_TABLES: break;
    }
    failOnWrongSort(role.constructor);
}

/// "linked by ‘at’ to", or "from" for an inverse.
std::string linked(const Expression& role, std::string_view only, const std::string& other) {
    const bool backwards = role.constructor == Inverse;
    return fmt::format("linked by {} {}{} {}", link(backwards ? role.operands[0] : role), only,
                       backwards ? "from" : "to", other);
}

std::string primitiveQuality(const Expression& members) {
    const Symbol& symbol = members.symbol;
    if (symbol.kind == Symbol::Kind::Type) {
        return "of type " + symbol.sourceName;
    }
    if (symbol.arity > 1) {
        return fmt::format("argument {} of {}", members.positions[0] + 1, quoted(symbol));
    }
    return fmt::format("‘{}’{}", symbol.sourceName, symbol.kind == Symbol::Kind::Goal ? " in the goal" : "");
}

/// What can follow "that are".
std::string quality(const Expression& members) {
    const auto& operands = members.operands;
    switch (members.constructor) {
    case Primitive: return primitiveQuality(members);
    case OneOf: return members.symbol.sourceName;
    case Top: return "anything at all";
    case Bottom: return "impossible";
    case Not: return "not " + enclosedQuality(operands[0]);
    case And:
        // The shorter part goes first, so that the "and" is not read as a part of the longer one.
        return operands[0].complexity() <= 2
                   ? fmt::format("{} and {}", quality(operands[0]), enclosedQuality(operands[1]))
                   : fmt::format("{}, and also {}", enclosedQuality(operands[0]),
                                 enclosedQuality(operands[1]));
    case Or: return fmt::format("{}, or else {}", enclosedQuality(operands[0]), enclosedQuality(operands[1]));
    case Difference:
        return fmt::format("{}, but not {}", enclosedQuality(operands[0]), enclosedQuality(operands[1]));
    case Some: return linked(operands[0], "", thing(operands[1]));
    case All:
        return operands[1].constructor == Bottom ? linked(operands[0], "", "nothing")
                                                 : linked(operands[0], "only ", thing(operands[1], true));
    case Equal: return fmt::format("linked by {} just as by {}", link(operands[0]), link(operands[1]));
    case Subset: return fmt::format("linked by {} only as by {} too", link(operands[0]), link(operands[1]));
    case Projection:
        return fmt::format("linked by {} {} anything", link(operands[0]),
                           members.positions[0] == 0 ? "to" : "from");
    case GENEX_ROLES:
    case GENEX_FEATURES:
    case GENEX_DISTANCE_TABLES: break;
    }
    failOnWrongSort(members.constructor);
}

std::string membersOf(const Expression& set) {
    if (set.sort() == Sort::Role) {
        return "pairs that are linked by " + link(set);
    }
    return set.constructor == Top ? "objects" : "objects that are " + quality(set);
}

} // namespace

std::string englishReading(const Expression& feature) {
    const auto& operands = feature.operands;
    switch (feature.constructor) {
    case Nullary: return fmt::format("whether {} holds", quoted(feature.symbol));
    case Empty: return "whether there are no " + membersOf(operands[0]);
    case Inclusion:
        return fmt::format("whether all {} are among the {}", membersOf(operands[0]), membersOf(operands[1]));
    case Count: return "the number of " + membersOf(operands[0]);
    case RoleDistance:
        return fmt::format("the fewest steps along {} from what an object is linked to by {}, to what it is "
                           "linked to by {}",
                           link(operands[1]), link(operands[0]), link(operands[2]));
    case RoleDistanceSum:
        return fmt::format(
            "the sum of the steps along {} from each thing that an object is linked to by {}, to "
            "the nearest that it is linked to by {}",
            link(operands[1]), link(operands[0]), link(operands[2]));
    case Distance:
        return fmt::format("the number of steps along {} from {}, to the nearest thing that is {}",
                           link(operands[1]), thing(operands[0]), enclosedQuality(operands[2]));
    case DistanceSum:
        return fmt::format("the sum of the steps along {} from {}, to each thing that is {}",
                           link(operands[1]), thing(operands[0]), enclosedQuality(operands[2]));
    case GENEX_QUERIES: return queryReading(*feature.query);
    case GENEX_CONCEPTS:
    case GENEX_ROLES:
    case GENEX_DISTANCE_TABLES: break;
    }
    failOnWrongSort(feature.constructor);
}

} // namespace genex

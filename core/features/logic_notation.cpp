#include "core/features/queries/query_wording.h"
#include "core/features/wording.h"

#include <fmt/format.h>

namespace genex {
namespace {

std::string symbolNotation(const Symbol& symbol) {
    return symbol.sourceName + (symbol.kind == Symbol::Kind::Goal ? "ᴳ" : "");
}

/// "[1]" or "[2,0]". They go without saying where a predicate is read whole and in order.
std::string placesNotation(const Expression& expression) {
    const auto [first, second] = expression.positions;
    const std::string_view arguments = signatureOf(expression.constructor).arguments;
    if (arguments.ends_with("II")) {
        return expression.symbol.arity == 2 && first < second ? "" : fmt::format("[{},{}]", first, second);
    }
    const bool isWhole = arguments.starts_with('P') && expression.symbol.arity == 1;
    return arguments.ends_with('I') && !isWhole ? fmt::format("[{}]", first) : "";
}

/// A pattern over the operands: {0} and {1} are bracketed where they need it, and {2} to {4} never.
/// A constructor may also have a {symbol}, and the {places} of the arguments that it reads.
std::string_view patternOf(Constructor constructor) {
    using enum Constructor;
    switch (constructor) {
    case Nullary: return "{symbol}";
    case OneOf: return "{{{symbol}}}";
    case Primitive:
    case RolePrimitive: return "{symbol}{places}";
    case Projection: return "({2}){places}";
    case Top: return "⊤";
    case Bottom: return "⊥";
    case Not:
    case RoleNot: return "¬{0}";
    case And:
    case RoleAnd: return "{0} ⊓ {1}";
    case Or:
    case RoleOr: return "{0} ⊔ {1}";
    case Difference:
    case RoleDifference: return "{0} ∖ {1}";
    case Some: return "∃{0}.{1}";
    case All: return "∀{0}.{1}";
    case Equal: return "{0} = {1}";
    case Subset: return "{0} ⊆ {1}";
    case RoleTop: return "⊤²";
    case Inverse: return "{0}⁻¹";
    case Compose: return "{0} ∘ {1}";
    case Restrict: return "{0}↾{1}";
    case Identity: return "id({2})";
    case Towards: return "towards({2}, {3})";
    case Closure: return "{0}⁺";
    case ReflexiveClosure: return "{0}*";
    case Empty: return "{0} = ∅";
    case Inclusion: return "{0} ⊑ {1}";
    case Count: return "|{2}|";
    case RoleDistance: return "roledist({2}, {3}, {4})";
    case RoleDistanceSum: return "Σroledist({2}, {3}, {4})";
    case Distance: return "dist({2}, {3}, {4})";
    case DistanceSum: return "Σdist({2}, {3}, {4})";
    case GENEX_QUERIES:
    case GENEX_DISTANCE_TABLES: break;
    }
    failOnWrongSort(constructor);
}

bool isInfix(Constructor constructor) {
    const std::string_view pattern = patternOf(constructor);
    return pattern.starts_with("{0}") && pattern.ends_with("{1}");
}

} // namespace

std::string logicNotation(const Expression& expression) {
    if (expression.query) {
        return queryNotation(*expression.query);
    }
    std::array<std::string, 3> bare;
    std::array<std::string, 3> bracketed;
    for (std::size_t i = 0; i < expression.operands.size(); ++i) {
        const Expression& operand = expression.operands[i];
        const bool chains =
            operand.constructor == Constructor::And && expression.constructor == Constructor::And;
        const bool isAmbiguous =
            operand.constructor == Constructor::RoleNot && expression.sort() == Sort::Role;
        bare.at(i) = logicNotation(operand);
        bracketed.at(i) =
            (isInfix(operand.constructor) && !chains) || isAmbiguous ? "(" + bare.at(i) + ")" : bare.at(i);
    }
    return fmt::format(fmt::runtime(patternOf(expression.constructor)), bracketed[0], bracketed[1], bare[0],
                       bare[1], bare[2], fmt::arg("symbol", symbolNotation(expression.symbol)),
                       fmt::arg("places", placesNotation(expression)));
}

} // namespace genex

#include "core/features/wording.h"

#include <fmt/format.h>

namespace genex {
namespace {

std::string symbolNotation(const Symbol& symbol) {
    return symbol.sourceName + (symbol.kind == Symbol::Kind::Goal ? "ᴳ" : "");
}

bool isInfix(Constructor constructor) {
    using enum Constructor;
    constexpr std::array infix{And,     Or,     Difference,     Equal,   Subset,
                               RoleAnd, RoleOr, RoleDifference, Compose, Restrict};
    return std::ranges::find(infix, constructor) != infix.end();
}

/// A pattern over the operands: {0} and {1} are bracketed where they need it, and {2} to {4} never.
std::string_view patternOf(Constructor constructor) {
    using enum Constructor;
    switch (constructor) {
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
    default: return "Σdist({2}, {3}, {4})";
    }
}

} // namespace

std::string logicNotation(const Expression& expression) {
    const Symbol& symbol = expression.symbol;
    const auto [first, second] = expression.positions;
    switch (expression.constructor) {
    case Constructor::Nullary: return symbolNotation(symbol);
    case Constructor::OneOf: return "{" + symbol.sourceName + "}";
    case Constructor::Primitive:
        return symbolNotation(symbol) + (symbol.arity == 1 ? "" : fmt::format("[{}]", first));
    case Constructor::RolePrimitive:
        return symbolNotation(symbol) +
               (symbol.arity == 2 && first < second ? "" : fmt::format("[{},{}]", first, second));
    case Constructor::Projection:
        return fmt::format("({})[{}]", logicNotation(expression.operands[0]), first);
    default: break;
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
                       bare[1], bare[2]);
}

} // namespace genex

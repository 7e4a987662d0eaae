#include "core/pddl/keywords.h"

#include <fmt/format.h>

#include <algorithm>

namespace genex {
namespace {

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

bool isConditional(std::string_view word) {
    return isOneOf(word, {"when", "imply", "implies", "if", "=>", "->"});
}

bool isNumericEffect(std::string_view word) {
    return isOneOf(word, {"increase", "decrease", "assign", "scale-up", "scale-down"});
}

bool isInequality(std::string_view word) {
    return isOneOf(word, {"!=", "<>", "/=", "=="});
}

std::string misplacementInEffect(std::string_view keyword) {
    if (isConditional(keyword)) {
        return fmt::format("'{}' is no effect; write '(when CONDITION EFFECT)'", keyword);
    }
    if (keyword == "exists") {
        return "an effect cannot choose an object with 'exists'; make it a parameter, or use 'forall'";
    }
    if (isNumericEffect(keyword)) {
        return "expected '(increase (total-cost) AMOUNT)'";
    }
    return fmt::format("an effect cannot choose with '{}'; write an action for each case, or use 'when'",
                       keyword);
}

std::string misplacementInCondition(std::string_view keyword) {
    if (isConditional(keyword)) {
        return fmt::format("'{}' cannot stand in a condition; write '(imply CONDITION CONDITION)'", keyword);
    }
    if (isNumericEffect(keyword)) {
        return fmt::format("'{}' changes a value, so it belongs in an effect", keyword);
    }
    return fmt::format("'{}' cannot stand in a condition; use 'and', 'or' and 'not'", keyword);
}

} // namespace

bool isKeyword(std::string_view word) {
    return word.starts_with(':') || isConditional(word) || isNumericEffect(word) || isInequality(word) ||
           isOneOf(word, {"and", "or", "not", "exists", "forall", "either", "xor", "iff", "oneof", "define"});
}

std::optional<std::string> unsupportedConstruct(const Syntax& item, AtomUse use) {
    const std::string_view head = item.head();
    const bool isEffect = use == AtomUse::Added || use == AtomUse::Deleted;
    if (std::ranges::none_of(item.tail(), &Syntax::isList)) {
        return std::nullopt;
    }
    if (isEffect && isOneOf(head, {"oneof", "probabilistic"})) {
        return fmt::format("the nondeterministic effect '{}'", head);
    }
    if (use == AtomUse::Initial && isOneOf(head, {"oneof", "probabilistic", "unknown", "or"})) {
        return fmt::format("an uncertain initial state, as with '{}',", head);
    }
    if (item.items.size() == 3 && item.items[2].isList() && isOneOf(head, {"at", "over"}) &&
        isOneOf(item.items[1].text, {"start", "end", "all"})) {
        return fmt::format("the temporal '{} {}'", head, item.items[1].text);
    }
    if (isOneOf(head, {"always", "sometime", "within", "at-most-once", "sometime-after", "sometime-before",
                       "always-within", "hold-during", "hold-after"})) {
        return fmt::format("the trajectory constraint '{}'", head);
    }
    return std::nullopt;
}

std::optional<std::string> unsupportedKeyword(std::string_view keyword) {
    const auto as = [&](std::string_view what) { return fmt::format("{} ('{}')", what, keyword); };
    if (isOneOf(keyword,
                {":observe", ":observation", ":observations", ":sense", ":sensor", ":sensing-action"})) {
        return as("a sensing action");
    }
    if (isOneOf(keyword, {":task", ":tasks", ":method", ":htn", ":expansion"})) {
        return as("hierarchical planning");
    }
    if (isOneOf(keyword, {":agent", ":private"})) {
        return as("multi-agent planning");
    }
    if (isOneOf(keyword,
                {":durative-action", ":duration", ":constraints", ":process", ":event", ":goal-reward",
                 ":horizon", ":vars", ":axiom", ":timeless", ":safety", ":extends"})) {
        return fmt::format("'{}'", keyword);
    }
    return std::nullopt;
}

std::string misplacementOf(std::string_view keyword, AtomUse use) {
    if (keyword.starts_with(':') || keyword == "define") {
        return fmt::format("'{}' cannot stand inside a formula; a ')' before it is missing or misplaced",
                           keyword);
    }
    if (isInequality(keyword)) {
        return fmt::format("PDDL has no '{}'; a condition compares with '(= A B)' or '(not (= A B))'",
                           keyword);
    }
    switch (use) {
    case AtomUse::Condition: return misplacementInCondition(keyword);
    case AtomUse::Added: return misplacementInEffect(keyword);
    case AtomUse::Deleted:
        return isOneOf(keyword, {"and", "or"})
                   ? "'not' in an effect takes one atom, so write one 'not' for each"
                   : fmt::format("'not' in an effect takes one atom, so it cannot hold '{}'; put it around "
                                 "the atom itself",
                                 keyword);
    case AtomUse::Initial:
        return fmt::format("the initial state lists its atoms one by one, so '{}' cannot stand in it",
                           keyword);
    case AtomUse::Derived: break;
    }
    return fmt::format("':derived' defines one predicate, so '{}' cannot stand in its head", keyword);
}

} // namespace genex

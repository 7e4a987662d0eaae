#pragma once

// A policy is a set of rules over features. It accepts a transition if one rule does, and a rule accepts
// it if each feature moves in a way that the rule's clause for that feature allows.

#include "core/features/expression.h"

#include <array>
#include <map>
#include <set>

namespace genex {

/// All that a rule can tell about one feature across one transition.
enum class Move : std::uint8_t { StaysZero, LeavesZero, ReachesZero, Rises, Falls, StaysPositive };

inline constexpr std::size_t moveCount = 6;

constexpr Move moveBetween(Value before, Value after) {
    if (before == 0) {
        return after == 0 ? Move::StaysZero : Move::LeavesZero;
    }
    if (after < before) {
        return after == 0 ? Move::ReachesZero : Move::Falls;
    }
    return after > before ? Move::Rises : Move::StaysPositive;
}

class Moves {
public:
    constexpr Moves() = default;
    constexpr Moves(std::initializer_list<Move> moves) {
        for (const Move move : moves) {
            bits_ |= 1U << static_cast<unsigned>(move);
        }
    }

    constexpr bool any() const { return bits_ != 0; }
    constexpr bool has(Move move) const { return meets({move}); }
    constexpr bool meets(Moves other) const { return (bits_ & other.bits_) != 0; }
    constexpr bool isWithin(Moves other) const { return (bits_ & ~other.bits_) == 0; }
    friend constexpr Moves operator&(Moves left, Moves right) { return Moves(left.bits_ & right.bits_); }
    friend constexpr Moves operator|(Moves left, Moves right) { return Moves(left.bits_ | right.bits_); }
    bool operator==(const Moves&) const = default;

private:
    constexpr explicit Moves(int bits) : bits_(static_cast<std::uint8_t>(bits)) {}

    std::uint8_t bits_ = 0;
};

inline constexpr Moves upward{Move::LeavesZero, Move::Rises};
inline constexpr Moves downward{Move::ReachesZero, Move::Falls};
inline constexpr Moves unchanged{Move::StaysZero, Move::StaysPositive};

enum class Sign : std::uint8_t { Any, Zero, Positive };
enum class Change : std::uint8_t { Any, Up, Down, Same, UpOrSame, DownOrSame };

/// What a rule demands of one feature. The default demands nothing.
struct Clause {
    Sign before = Sign::Any;
    Change change = Change::Any;
    Sign after = Sign::Any;

    Moves moves(bool isBoolean = false) const;
    bool operator==(const Clause&) const = default;
};

inline Moves Clause::moves(bool isBoolean) const {
    using enum Move;
    constexpr Moves all = upward | downward | unchanged;
    static constexpr std::array<Moves, 3> byBefore{all, Moves{StaysZero, LeavesZero},
                                                   Moves{ReachesZero, Rises, Falls, StaysPositive}};
    static constexpr std::array<Moves, 3> byAfter{all, Moves{StaysZero, ReachesZero},
                                                  Moves{LeavesZero, Rises, Falls, StaysPositive}};
    static constexpr std::array<Moves, 6> byChange{
        all, upward, downward, unchanged, upward | unchanged, downward | unchanged};
    return byBefore[static_cast<std::size_t>(before)] & byChange[static_cast<std::size_t>(change)] &
           byAfter[static_cast<std::size_t>(after)] &
           (isBoolean ? unchanged | Moves{LeavesZero, ReachesZero} : all);
}

/// The clause that keeps a move's sign before and its direction.
Clause projectionOf(Move move);

struct Rule {
    std::vector<Clause> clauses; ///< One for each of the policy's features.

    bool operator==(const Rule&) const = default;
};

struct Feature {
    std::string name;
    Expression expression;

    bool operator==(const Feature&) const = default;
};

struct Policy {
    std::vector<Feature> features;
    std::vector<Rule> rules;

    Moves moves(std::size_t rule, std::size_t feature) const {
        return rules[rule].clauses[feature].moves(features[feature].expression.isBoolean());
    }
    std::vector<Expression> expressions() const;

    /// The sum of the features' complexities.
    int complexity() const;

    bool operator==(const Policy&) const = default;
};

/// The first feature whose clause refuses the transition between two valuations.
std::optional<std::size_t> objectingFeature(const Rule& rule, std::span<const Value> before,
                                            std::span<const Value> after);

/// The first rule that accepts the transition.
std::optional<std::size_t> acceptingRule(const Policy& policy, std::span<const Value> before,
                                         std::span<const Value> after);

/// Removes the rules that accept nothing beyond what one other rule does.
void dropSubsumedRules(Policy& policy);

/// Whether a policy file can hold the name.
bool isFeatureName(std::string_view name);
/// Throws InputError if it cannot.
void requireFeatureName(const std::string& name);

/// Gives features short names that differ from each other, and the same name to the same feature.
class FeatureNamer {
public:
    /// The name is the stem, with a number if that is taken.
    Feature operator()(Expression expression, const std::string& stem);

    /// Keeps a name that is in use from being given again.
    void remember(const Feature& feature);

private:
    std::map<std::string, std::string> namesByText_;
    std::set<std::string> taken_;
};

} // namespace genex

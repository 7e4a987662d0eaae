#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace genex {

/// What is said of a noun.
struct Modifier {
    enum class Form : std::uint8_t {
        Adjective, ///< "clear"
        Bare,      ///< "at a port", which may follow the noun or "is"
        Copular,   ///< "the goal of a car", which needs "is"
        Clause,    ///< "with a parcel", "whose goal is a port"
    };

    Form form = Form::Bare;
    std::string text;
    /// It ends in a noun that has modifiers of its own, so what follows might be taken for one of those.
    bool isOpen = false;
    bool isChoice = false;
};

enum class Determiner : std::uint8_t { Plural, A, The, No, Nearest, Each, Only };

struct NounPhrase {
    Determiner determiner = Determiner::A;
    std::vector<std::string> nouns; ///< Any of them.
    std::string name;               ///< "?p", if something refers to it so.
    std::vector<Modifier> modifiers;

    bool hasTail() const;
    /// A terse one leaves out "that is" where it can.
    std::string text(bool isTerse) const;
};

Modifier negated(const Modifier& modifier);

/// All of them, or one of them, as a single modifier.
Modifier joined(std::vector<Modifier> modifiers, bool isAll, bool isPlural, bool isTerse);

} // namespace genex

#include "core/features/readings/noun_phrase.h"

#include "core/features/readings/english.h"
#include "core/support/text/phrases.h"

#include <algorithm>

namespace genex {
namespace {

std::string asClause(const Modifier& modifier, bool isPlural) {
    return modifier.form == Modifier::Form::Clause ? modifier.text
                                                   : (isPlural ? "that are " : "that is ") + modifier.text;
}

} // namespace

bool NounPhrase::hasTail() const {
    return std::ranges::any_of(modifiers,
                               [](const Modifier& each) { return each.form != Modifier::Form::Adjective; });
}

std::string NounPhrase::text(bool isTerse) const {
    const bool isPlural = determiner == Determiner::Plural || determiner == Determiner::Only;
    std::string phrase;
    std::vector<Modifier> tail;
    for (const Modifier& modifier : modifiers) {
        if (modifier.form == Modifier::Form::Adjective) {
            phrase += modifier.text + " ";
        } else {
            tail.push_back(modifier);
        }
    }
    auto heads = nouns;
    std::ranges::for_each(heads, [&](std::string& noun) { noun = isPlural ? pluralOf(noun) : noun; });
    phrase += listed(heads, isPlural ? "and" : "or") + (name.empty() ? "" : " " + name);
    if (!tail.empty()) {
        const Modifier all = joined(tail, true, isPlural, isTerse);
        const bool standsBare = all.form == Modifier::Form::Bare &&
                                (isTerse || (tail.size() == 1 && !all.text.starts_with("not ")));
        phrase += " " + (standsBare ? all.text : asClause(all, isPlural));
    }
    switch (determiner) {
    case Determiner::A: return withArticle(phrase);
    case Determiner::The: return "the " + phrase;
    case Determiner::No: return "no " + phrase;
    case Determiner::Nearest: return "the nearest " + phrase;
    case Determiner::Each: return "each " + phrase;
    case Determiner::Only: return "only " + phrase;
    case Determiner::Plural: break;
    }
    return phrase;
}

Modifier negated(const Modifier& modifier) {
    return {modifier.form == Modifier::Form::Adjective ? Modifier::Form::Bare : modifier.form,
            "not " + modifier.text, modifier.isOpen};
}

Modifier joined(std::vector<Modifier> modifiers, bool isAll, bool isPlural, bool isTerse) {
    using enum Modifier::Form;
    if (modifiers.size() == 1) {
        return modifiers[0];
    }
    // A negation that came first might be taken to cover the rest.
    std::ranges::stable_sort(modifiers, {}, [](const Modifier& each) {
        return std::tuple(each.isOpen, each.form == Clause, each.text.starts_with("not "));
    });
    const bool sharesVerb = std::ranges::count(modifiers, Clause, &Modifier::form) == 0 &&
                            std::ranges::count(modifiers, true, &Modifier::isOpen) < 2;
    Modifier whole{sharesVerb ? (modifiers[0].form == Copular ? Copular : Bare) : Clause, "", !isAll, !isAll};
    for (std::size_t i = 0; i < modifiers.size(); ++i) {
        const Modifier& next = modifiers[i];
        const bool isBare =
            isTerse && modifiers[0].form == Bare && (i == 0 || (i == 1 && next.form == Clause));
        const bool followsIs =
            !isBare && i > 0 && !modifiers[i - 1].isOpen && modifiers[i - 1].form != Clause;
        std::string text = (next.isChoice ? "either " : "") + next.text;
        if (followsIs && text.starts_with("with ")) {
            text = (isPlural ? "have" : "has") + text.substr(4);
        } else if (!sharesVerb && !followsIs && !isBare) {
            text = asClause({next.form, text}, isPlural);
        }
        const bool isEnclosed = next.isOpen && !isPlural && i + 1 < modifiers.size();
        if (i > 0) {
            whole.text += std::string(modifiers[i - 1].isOpen || (next.isOpen && !isAll) ? "," : "") +
                          (isAll ? " and " : " or ");
        }
        whole.text += isEnclosed ? "(" + text + ")" : text;
        whole.isOpen = whole.isOpen || next.isOpen;
    }
    return whole;
}

} // namespace genex

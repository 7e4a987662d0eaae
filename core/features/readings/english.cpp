#include "core/features/readings/english.h"

#include <algorithm>
#include <array>

namespace genex {
namespace {

bool isVowel(char letter) {
    return std::string_view("aeiou").find(letter) != std::string_view::npos;
}

bool isOneOf(std::string_view word, std::string_view list) {
    return std::ranges::count(wordsOfName(list), word) > 0;
}

bool endsWithOneOf(std::string_view word, std::string_view endings) {
    return std::ranges::any_of(wordsOfName(endings),
                               [&](const std::string& ending) { return word.ends_with(ending); });
}

} // namespace

std::vector<std::string> wordsOfName(std::string_view name) {
    std::vector<std::string> words;
    while (!name.empty()) {
        const std::size_t end = std::min(name.find_first_of("-_ "), name.size());
        if (end > 0) {
            words.emplace_back(name.substr(0, end));
        }
        name.remove_prefix(std::min(end + 1, name.size()));
    }
    return words;
}

std::size_t wordCountOf(std::string_view text) {
    return text.empty() ? 0 : std::ranges::count(text, ' ') + 1;
}

std::string pluralOf(std::string_view noun) {
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 7> irregular{
        {{"child", "children"},
         {"person", "people"},
         {"man", "men"},
         {"woman", "women"},
         {"shelf", "shelves"},
         {"foot", "feet"},
         {"aircraft", "aircraft"}}};
    for (const auto& [one, many] : irregular) {
        if (noun == one) {
            return std::string(many);
        }
    }
    if (noun.size() > 1 && noun.back() == 'y' && !isVowel(noun[noun.size() - 2])) {
        return std::string(noun.substr(0, noun.size() - 1)) + "ies";
    }
    if (noun.ends_with('s') && !endsWithOneOf(noun, "ss us")) {
        return std::string(noun);
    }
    return std::string(noun) + (endsWithOneOf(noun, "s x z ch sh") ? "es" : "s");
}

std::string withArticle(std::string_view phrase) {
    const std::string_view quote = "‘";
    const std::string_view word = phrase.substr(phrase.starts_with(quote) ? quote.size() : 0);
    const bool soundsLikeYou = word.starts_with("us") || word.starts_with("uni");
    return (!word.empty() && isVowel(word[0]) && !soundsLikeYou ? "an " : "a ") + std::string(phrase);
}

bool isAdjective(std::string_view word) {
    return (word.size() > 4 && endsWithOneOf(word, "ed ing ible less ful") &&
            !isOneOf(word, "thing building speed")) ||
           (word.size() > 5 && word.ends_with("able") && !word.ends_with("table")) ||
           isOneOf(
               word,
               "active alive big blue broken busy clean clear cold dead dirty done dry empty fragile free "
               "full green heavy held hot idle large lit loose open ready red safe shut small sown taken "
               "tight used warm wet");
}

bool isPreposition(std::string_view word) {
    return isOneOf(word, "above at behind below beside in inside near on over under within");
}

bool followsItsNoun(std::string_view word) {
    return isOneOf(word, "aboard asleep awake inside onboard outside");
}

const Verb* verbOf(std::string_view word) {
    static constexpr std::array<Verb, 11> verbs{{{"carry", "carries", "carrying", "carried"},
                                                 {"hold", "holds", "holding", "held"},
                                                 {"contain", "contains", "containing", "contained"},
                                                 {"lift", "lifts", "lifting", "lifted"},
                                                 {"drive", "drives", "driving", "driven"},
                                                 {"support", "supports", "supporting", "supported"},
                                                 {"need", "needs", "needing", "needed"},
                                                 {"lie", "lies", "lying", ""},
                                                 {"stand", "stands", "standing", ""},
                                                 {"sit", "sits", "sitting", ""},
                                                 {"wait", "waits", "waiting", ""}}};
    const auto* const found = std::ranges::find_if(verbs, [&](const Verb& verb) {
        return word == verb.base || word == verb.third || word == verb.gerund;
    });
    return found == verbs.end() ? nullptr : found;
}

} // namespace genex

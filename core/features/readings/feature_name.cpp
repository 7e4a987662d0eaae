#include "core/features/readings/feature_name.h"

#include "core/features/readings/english.h"
#include "core/features/wording.h"

#include <algorithm>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {
namespace {

constexpr std::size_t longestName = 38;

bool isIn(const std::string& word, std::string_view list) {
    return std::ranges::count(wordsOfName(list), word) > 0;
}

bool needsMore(const std::string& word) {
    return isIn(word,
                "not no or and with without by of from to before after containing but plus must need") ||
           word == "bound-for" || (isPreposition(word) && word != "inside");
}

std::vector<std::string> tellingWordsOf(std::string phrase) {
    for (const auto& [from, to] :
         {std::pair<std::string_view, std::string_view>("whose goal is not", "not bound-for"),
          {"whose goal is", "bound-for"},
          {"one or more ", ""},
          {"zero or more ", ""},
          {"not where the goal says", "misplaced"},
          {"where the goal says", "well-placed"}}) {
        for (std::size_t at = phrase.find(from); at != std::string::npos; at = phrase.find(from)) {
            phrase.replace(at, from.size(), to);
        }
    }
    std::vector<std::string> words;
    for (std::size_t begin = 0; begin < phrase.size();) {
        const std::size_t end = std::min(phrase.find(' ', begin), phrase.size());
        std::string word = phrase.substr(begin, end - begin);
        begin = end + 1;
        if (word.starts_with('?')) {
            continue;
        }
        if (const std::string_view possessive = "’s"; word.find(possessive) != std::string::npos) {
            word.resize(word.find(possessive));
        }
        std::erase_if(
            word, [](unsigned char c) { return c > 127 || (std::isalnum(c) == 0 && c != '-' && c != '_'); });
        const bool isFiller = isIn(
            word,
            "a an the that is are be there their its it them whose where nearest each one more "
            "step steps puts does true for given such choice pairs yet can either has have then if any now");
        if (!isFiller && !word.empty() && word != "_" && (words.empty() || words.back() != word)) {
            words.push_back(word);
        }
    }
    return words;
}

} // namespace

std::string nameFrom(const std::string& phrase, const Lore& lore) {
    auto words = tellingWordsOf(phrase);
    const bool isNone = words.size() > 1 && words.back() == "none";
    words.resize(words.size() - (isNone ? 1 : 0));
    const auto isLong = [&] { return fmt::formatted_size("{}", fmt::join(words, "-")) > longestName; };
    const auto isNoun = [&](const std::string& word) {
        return std::ranges::any_of(lore.vocabulary().symbols(), [&](const Symbol& symbol) {
            return lore.kinds().under(symbol) &&
                   (word == symbol.sourceName || word == pluralOf(symbol.sourceName));
        });
    };
    if (isLong() && words.size() > 2 && std::all_of(words.begin(), words.begin() + 2, isNoun)) {
        words.erase(words.begin() + 1, std::find_if(words.begin(), words.end(), [&](const std::string& word) {
                        return !isNoun(word) && word != "and";
                    }));
        words[0] = "objects";
    }
    // What a long phrase ends in tells most, and a place on the way there least.
    for (auto i = std::ssize(words) - 3; i > 0 && isLong(); --i) {
        const auto at = words.begin() + i;
        if (words.end() - at > 2 && isIn(at[0], "at in containing") && isNoun(at[1]) &&
            !isIn(at[-1], "not no or") && isIn(at[2], "at in with containing")) {
            words.erase(at, at + 2);
        }
    }
    if (isLong()) {
        std::erase_if(words, [](const std::string& word) { return isIn(word, "with and by of"); });
    }
    while (words.size() > 1 && ((isLong() && words.size() > 2) || needsMore(words.back()))) {
        words.pop_back();
    }
    return validName(fmt::format("{}{}", fmt::join(words, "-"), isNone ? "-none" : ""));
}

} // namespace genex

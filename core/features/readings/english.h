#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace genex {

/// "at-soil_sample" has three.
std::vector<std::string> wordsOfName(std::string_view name);
std::size_t wordCountOf(std::string_view text);

std::string pluralOf(std::string_view noun);
/// "a car", "an airport".
std::string withArticle(std::string_view phrase);

// Guesses from a word's spelling, and from short lists of common words. A wrong one costs only grace.
bool isAdjective(std::string_view word);
bool isPreposition(std::string_view word);
/// Such as "aboard", which follows its noun.
bool followsItsNoun(std::string_view word);

struct Verb {
    std::string_view base;       ///< "carry"
    std::string_view third;      ///< "carries"
    std::string_view gerund;     ///< "carrying"
    std::string_view participle; ///< "carried". Empty if it takes no object.
};

/// Null unless the word is one of the first three forms of a verb that we know.
const Verb* verbOf(std::string_view word);

} // namespace genex

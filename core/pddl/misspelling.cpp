#include "core/pddl/misspelling.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

namespace genex {
namespace {

void countWords(const Syntax& item, absl::flat_hash_map<std::string_view, std::size_t>& counts) {
    ++counts[item.text];
    std::ranges::for_each(item.items, [&](const Syntax& part) { countWords(part, counts); });
}

/// As "rooma" and "roomb", "cell-a1" and "cell-d1", or short words such as "jam" and "ham".
bool areOfASeries(std::string_view one, std::string_view other) {
    constexpr std::size_t longestShortWord = 4;
    constexpr int nearInTheAlphabet = 4;
    if (one.size() != other.size()) {
        return std::min(one.size(), other.size()) < 3;
    }
    if (std::ranges::is_permutation(one, other)) {
        return one.size() < 4;
    }
    const std::size_t at = std::ranges::mismatch(one, other).in1 - one.begin();
    const auto isLetter = [&](std::size_t i) { return i < one.size() && one[i] >= 'a' && one[i] <= 'z'; };
    if (!isLetter(at)) {
        return one[at] != '-' && one[at] != '_';
    }
    return one.size() <= longestShortWord ||
           (!isLetter(at + 1) && (!isLetter(at - 1) || std::abs(one[at] - other[at]) <= nearInTheAlphabet));
}

} // namespace

bool isMisspelling(std::string_view written, std::string_view name) {
    constexpr std::size_t longName = 8;
    return editDistance(written, name) <= (name.size() < longName ? 1U : 2U);
}

std::string suggestionIn(const Syntax& region, const std::string& written,
                         const std::vector<std::string>& known) {
    absl::flat_hash_map<std::string_view, std::size_t> counts;
    countWords(region, counts);
    std::vector<std::string> likely;
    std::ranges::copy_if(known, std::back_inserter(likely), [&](const std::string& name) {
        const bool isOnlyDeclared = counts[name] == 1 && written.starts_with('?');
        return isOnlyDeclared ||
               (isMisspelling(written, name) && (counts[name] == 1 || !areOfASeries(written, name)));
    });
    return suggestion(written, likely);
}

} // namespace genex

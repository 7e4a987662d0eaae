#include "core/scenes/labels.h"

#include <algorithm>
#include <map>
#include <utility>

namespace genex {
namespace {

std::string withoutDigits(std::string name) {
    std::erase_if(name, [](char c) { return c >= '0' && c <= '9'; });
    return name;
}

std::string shortenedName(std::string name, std::size_t letters) {
    // A name beyond this is no word, and is cut at once.
    if (constexpr std::size_t longest = 200;
        name.size() > std::max(longest, letters) &&
        std::ranges::all_of(name, [](char c) { return (c & 0x80) == 0; })) {
        name.resize(std::max(longest, letters));
    }
    while (name.size() > letters) {
        std::size_t longest = 0;
        std::size_t longestEnd = 0;
        for (std::size_t i = 0, run = 0; i < name.size(); ++i) {
            run = name[i] >= 'a' && name[i] <= 'z' ? run + 1 : 0;
            if (run > longest) {
                longest = run;
                longestEnd = i;
            }
        }
        if (longest <= 1) {
            break;
        }
        name.erase(longestEnd, 1);
    }
    return name;
}

} // namespace

std::vector<std::string> abbreviated(const std::vector<std::string>& names, std::size_t letters) {
    std::vector<std::string> labels = names;
    std::map<std::string, std::size_t> longestLike;
    for (const std::string& name : names) {
        longestLike[withoutDigits(name)] = std::max(longestLike[withoutDigits(name)], name.size());
    }
    // Names that differ only in their numbers lose the same letters, and enough of them to read as short
    // forms.
    std::vector<std::size_t> allowed;
    for (const std::string& name : names) {
        const std::size_t longest = longestLike[withoutDigits(name)];
        allowed.push_back(longest <= letters ? name.size()
                                             : name.size() - std::min(name.size(), longest - letters + 2));
    }
    for (bool hasClash = true; std::exchange(hasClash, false);) {
        std::map<std::string, std::size_t> uses;
        for (std::size_t i = 0; i < names.size(); ++i) {
            labels[i] = shortenedName(names[i], allowed[i]);
            ++uses[labels[i]];
        }
        for (std::size_t i = 0; i < names.size(); ++i) {
            if (uses[labels[i]] > 1 && labels[i] != names[i]) {
                allowed[i] += 1 + allowed[i] / 4;
                hasClash = true;
            }
        }
    }
    return labels;
}

} // namespace genex

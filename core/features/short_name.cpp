#include "core/features/queries/query_wording.h"
#include "core/features/wording.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {
namespace {

constexpr std::size_t comfortableLength = 24;

std::string wordFor(const Symbol& symbol) {
    return symbol.kind == Symbol::Kind::Goal ? "goal" : symbol.sourceName;
}

bool comparesWithGoal(const Expression& expression) {
    const auto& operands = expression.operands;
    return operands.size() == 2 && operands[0].operands.empty() && operands[1].operands.empty() &&
           !operands[0].symbol.name.empty() && operands[0].symbol.sourceName == operands[1].symbol.sourceName;
}

void collectWords(const Expression& expression, std::vector<std::string>& words) {
    const auto add = [&](const std::string& word) {
        if (std::ranges::find(words, word) == words.end()) {
            words.push_back(word);
        }
    };
    if (comparesWithGoal(expression) && expression.constructor != Constructor::RoleDifference) {
        add(expression.operands[0].symbol.sourceName);
        add("done");
        return;
    }
    if (expression.constructor == Constructor::Not && !words.empty() &&
        comparesWithGoal(expression.operands[0]) &&
        expression.operands[0].constructor != Constructor::RoleDifference) {
        add("not");
        add("done");
        return;
    }
    if (expression.constructor == Constructor::Not && words.empty()) {
        add("not");
    }
    if (!expression.symbol.name.empty()) {
        add(wordFor(expression.symbol));
    }
    for (const auto& operand : expression.operands) {
        collectWords(operand, words);
    }
}

} // namespace

std::string shortName(const Expression& feature) {
    std::vector<std::string> words;
    if (feature.query) {
        words = nameWordsOf(*feature.query);
    } else if (const bool isDistance = feature.operands.size() == 3; isDistance) {
        words = {"to"};
        collectWords(feature.operands[2], words);
    } else {
        collectWords(feature, words);
    }
    if (words.empty()) {
        words = {"objects"};
    }
    while (words.size() > 2 && fmt::formatted_size("{}", fmt::join(words, "-")) > comfortableLength) {
        words.pop_back();
    }
    if (words.size() > 1 && words.back() == "not") {
        words.pop_back();
    }
    // Not "no-", which a rule would negate into a double negative.
    if (feature.constructor == Constructor::Empty) {
        if (words[0] == "not") {
            words[0] = "all";
        } else {
            words.emplace_back("none");
        }
    }
    return validName(fmt::format("{}", fmt::join(words, "-")));
}

std::string validName(std::string name) {
    // DLPlan's reader takes letters, digits, '-' and '_', after a first letter.
    const auto isLetter = [](char c) { return c >= 'a' && c <= 'z'; };
    std::erase_if(name, [&](char c) { return !isLetter(c) && (c < '0' || c > '9') && c != '-' && c != '_'; });
    return !name.empty() && isLetter(name[0]) ? name : "f" + name;
}

} // namespace genex

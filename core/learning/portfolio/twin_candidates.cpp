#include "core/learning/portfolio/twin_candidates.h"

#include <set>

namespace genex {
namespace {

Expression made(Constructor constructor, std::vector<Expression> operands) {
    return {.constructor = constructor, .operands = std::move(operands)};
}

Expression complementOf(const Expression& set) {
    return set.constructor == Constructor::Not ? set.operands[0] : made(Constructor::Not, {set});
}

std::vector<Expression> setsOf(const Expression& feature, const Lore& lore) {
    using enum Constructor;
    const auto& parts = feature.operands;
    if (feature.constructor == Count) {
        return {parts[0].sort() == Sort::Concept ? parts[0] : made(Some, {parts[0], {.constructor = Top}})};
    }
    if (feature.constructor != Distance || plainMeaningOf(feature, lore).form != Meaning::Form::Ladder) {
        return {};
    }
    const Expression isNear = made(Some, {parts[1], parts[2]});
    return {made(And, {parts[0], parts[2]}),
            made(And, {parts[0], isNear}),
            made(And, {parts[0], complementOf(parts[2])}),
            made(And, {parts[0], complementOf(isNear)}),
            made(And, {parts[0], made(Or, {parts[2], isNear})}),
            made(And, {parts[2], made(Some, {made(Inverse, {parts[1]}), parts[0]})})};
}

} // namespace

std::vector<Expression> plainerKinOf(const Expression& feature, const Phrasebook& phrasebook) {
    // Less would change a feature for the sake of one word.
    constexpr int leastRelief = 3;
    constexpr int wordsOfTest = 2;
    const int burden = phrasebook.read(feature).burden;
    std::vector<std::pair<std::pair<int, int>, Expression>> kin;
    const auto offer = [&](const Expression& set) {
        for (const Constructor measure : {Constructor::Count, Constructor::Empty}) {
            const Expression count = made(measure, {set});
            if (const int own = phrasebook.read(count).burden;
                own + leastRelief <= burden &&
                (measure == Constructor::Count || feature.constructor != Constructor::Count)) {
                // A test says "whether there is" what a count of the one place would only hint at.
                kin.push_back(
                    {{measure == Constructor::Empty ? own - wordsOfTest : own, count.complexity()}, count});
            }
        }
    };
    for (const Expression& set : setsOf(feature, phrasebook.lore())) {
        for (const Expression& side : {set, complementOf(set)}) {
            offer(side);
            for (const Symbol& symbol : phrasebook.vocabulary().symbols()) {
                if (phrasebook.lore().kinds().under(symbol)) {
                    offer(made(Constructor::And,
                               {{.constructor = Constructor::Primitive, .symbol = symbol}, side}));
                }
            }
        }
    }
    std::ranges::stable_sort(kin, {}, [](const auto& entry) { return entry.first; });
    std::vector<Expression> plainer;
    std::set<std::string> readings;
    for (const auto& [cost, count] : kin) {
        if (const auto sentence = phrasebook.read(count).sentence;
            !sentence.starts_with("always ") && readings.insert(sentence).second) {
            plainer.push_back(count);
        }
    }
    return plainer;
}

} // namespace genex

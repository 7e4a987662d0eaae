#include "core/learning/learners/layers/stack_report.h"

#include "core/learning/learners/layers/candidates.h"
#include "core/learning/pool/tugs.h"

namespace genex {
namespace {

/// Of each choice the move that the earliest layer accepts, or else its first.
Examples takenMoves(const PoolTable& table, const std::vector<Choice>& choices, const Layers& layers) {
    Examples taken;
    for (const auto& choice : choices) {
        taken.push_back(*std::ranges::min_element(choice.moves, {}, [&](const ExamplePointer& move) {
            return acceptingLayer(layers, table[*move]).value_or(layers.size());
        }));
    }
    return taken;
}

BitSet placesWhere(const Columns& transitions, Callback<bool(const TransitionBits&)> test) {
    BitSet places(transitions.size());
    for (std::size_t i = 0; i < transitions.size(); ++i) {
        if (test(*transitions[i])) {
            places.set(i);
        }
    }
    return places;
}

/// A Boolean's rise is written with its condition, or a policy file could not say that it is a change.
void completeFlips(Policy& policy) {
    for (auto& rule : policy.rules) {
        for (std::size_t i = 0; i < rule.clauses.size(); ++i) {
            if (policy.features[i].expression.isBoolean() && rule.clauses[i].change == Change::Up) {
                rule.clauses[i].before = Sign::Zero;
            }
        }
    }
}

ChainPicked::Upset upsetBy(Layer::Origin origin) {
    switch (origin) {
    case Layer::Origin::Chance: return ChainPicked::Upset::Chance;
    case Layer::Origin::EarlierStack: return ChainPicked::Upset::Kept;
    case Layer::Origin::BestScore: break;
    }
    return ChainPicked::Upset::Recounted;
}

/// Drops examples for as long as those that stay still admit no layer.
void shrink(LayerInput& conflict, const Layers& layers, Diagnosis& diagnosis, const Control& control) {
    // In vector operations. More would give fewer transitions as evidence, and a later diagnosis.
    constexpr std::size_t effort = 300'000'000;
    std::vector<std::size_t> contexts;
    std::ranges::transform(layers, std::back_inserter(contexts), &Layer::feature);
    std::size_t work = 0;
    for (std::size_t run = conflict.examples.size() / 2; run > 0 && work < effort; run /= 2) {
        for (std::size_t first = 0;
             first + run <= conflict.examples.size() && run < conflict.examples.size() && work < effort;) {
            LayerInput fewer = conflict;
            const auto begin = fewer.examples.begin() + static_cast<std::ptrdiff_t>(first);
            fewer.examples.erase(begin, begin + static_cast<std::ptrdiff_t>(run));
            if (findCandidates(fewer, contexts, work, control).empty()) {
                conflict = std::move(fewer);
            } else {
                first += run;
            }
        }
    }
    diagnosis.isMinimal = work < effort;
}

/// The bad transition and the good move that agree on the most features.
Columns likestPair(const LayerInput& rest) {
    Columns pair;
    std::size_t fewest = std::numeric_limits<std::size_t>::max();
    const auto differing = [](const BitSet& left, const BitSet& right) {
        return ((left - right) | (right - left)).count();
    };
    for (const TransitionBits* bad : rest.bad) {
        for (const auto& moves : rest.examples) {
            const std::size_t differences = differing(bad->up, moves[0]->up) +
                                            differing(bad->down, moves[0]->down) +
                                            differing(bad->positiveBefore, moves[0]->positiveBefore);
            if (differences < fewest) {
                fewest = differences;
                pair = {bad, moves[0]};
            }
        }
    }
    return pair;
}

} // namespace

Policy reportStack(Attempt& attempt, const PoolTable& table, const std::vector<Choice>& choices,
                   const Examples& bad, const Stack& stack) {
    const Pool& pool = table.pool();
    const Examples good = takenMoves(table, choices, stack.layers);
    Statistics& statistics = attempt.statistics();
    ++statistics.inner;
    statistics.good = statistics.subsets = good.size();
    statistics.bad = bad.size();
    attempt.report(IterationStarted{good, bad, good.size(), pool.size()});

    const auto poolIndices = featuresOf(stack.layers);
    Policy policy{{}, rulesOf(stack.layers, poolIndices)};
    for (const std::size_t feature : poolIndices) {
        policy.features.push_back(Feature{.expression = pool.graph.feature(feature)});
    }
    completeFlips(policy);
    const Stratification stratification = stratifyLeast(policy, attempt.control());
    assert(stratification.holds());

    const Columns columns = table.columns(good);
    std::size_t picked = 0;
    std::size_t rule = 0;
    for (std::size_t i = 0; i < stack.layers.size(); ++i) {
        const Layer& layer = stack.layers[i];
        ChainPicked event{.newlyHit = placesWhere(columns, [&](const auto& move) {
                              return acceptingLayer(stack.layers, move) == i;
                          })};
        for (const std::size_t feature : featuresOf({layer})) {
            const auto place =
                static_cast<std::size_t>(std::ranges::find(poolIndices, feature) - poolIndices.begin());
            if (place == picked) {
                event.features.push_back(
                    {policy.features[picked], pool.prices[feature], stratification.ranking.supports[picked],
                     placesWhere(columns, [&](const auto& move) { return changes(move, feature); })});
                ++picked;
            }
            if (feature == layer.feature || place + 1 == picked) {
                event.chosen.features.push_back(policy.features[place]);
                event.chosen.cost += pool.prices[feature];
            }
        }
        event.chosen.hits = event.newlyHit.count();
        event.chosen.score = layerScore(event.chosen.hits, event.chosen.cost);
        for (const auto& [feature, covered, cost] : layer.rivals) {
            event.runnersUp.push_back({{Feature{.expression = pool.graph.feature(feature)}},
                                       covered,
                                       cost,
                                       layerScore(covered, cost)});
        }
        if (const ChainScore* rival = event.strongestRival(); rival && rival->score > event.chosen.score) {
            event.upset = upsetBy(layer.origin);
        }
        while (event.rules.size() < layer.rules.size()) {
            event.rules.emplace_back(policy.rules[rule++]).clauses.resize(picked);
        }
        attempt.report(std::move(event));
    }
    if (stack.isComplete()) {
        attempt.report(PolicyBuilt{policy, stratification.ranking, policy.rules});
    }
    return policy;
}

Outcome diagnoseStack(Attempt& attempt, const PoolTable& table, const Examples& transitions,
                      const Stack& stack) {
    attempt.enter(Phase::Diagnosing);
    Diagnosis& diagnosis = attempt.diagnosis();
    const auto show = [&](const Columns& evidence) {
        for (const TransitionBits* bits : evidence) {
            diagnosis.transitions.push_back(*std::ranges::find(
                transitions, bits, [&](const ExamplePointer& known) { return &table[*known]; }));
        }
    };
    const auto isInvisible = [](const TransitionBits* move) { return move->up.none() && move->down.none(); };
    for (const auto& moves : stack.rest.examples) {
        if (std::ranges::all_of(moves, isInvisible)) {
            diagnosis.edgeKind = Diagnosis::EdgeKind::Invisible;
            show({moves[0]});
            return Outcome::Edge;
        }
    }
    // Candidates that exist were all refused for the bad transitions that they accept.
    if (std::size_t work = 0;
        !stack.rest.bad.empty() &&
        !findCandidates(stack.rest, featuresOf(stack.layers), work, attempt.control()).empty()) {
        show(likestPair(stack.rest));
        return Outcome::Deadend;
    }
    LayerInput conflict = stack.rest;
    shrink(conflict, stack.layers, diagnosis, attempt.control());
    Columns evidence;
    for (const auto& moves : conflict.examples) {
        evidence.push_back(*std::ranges::find_if_not(moves, isInvisible));
    }
    show(evidence);
    diagnosis.edgeKind = Diagnosis::EdgeKind::Unstratifiable;
    diagnosis.tugs = tugsOfFeatures(table.pool(), findTugs(evidence));
    return Outcome::Edge;
}

} // namespace genex

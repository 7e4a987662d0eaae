#include "core/learning/learners/layers/stack_learner.h"

#include "core/learning/learners/layers/stack_report.h"
#include "core/learning/pool/pool_work.h"
#include "core/learning/pool/sample.h"

namespace genex {
namespace {

/// Stacks built with noise. More find a cheaper policy, and each iteration takes longer.
constexpr int repeats = 8;
/// Larger steps need fewer pools, but overshoot to where more features fit by chance.
constexpr int complexityStep = 2;

bool startAlike(const Example& left, const Example& right) {
    return left.problem == right.problem && left.source == right.source;
}

} // namespace

StackLearner::StackLearner(Attempt& attempt, MoveSource& source, Examples background)
    : attempt_(attempt),
      source_(source),
      background_(std::move(background)),
      random_(attempt.settings().seed),
      complexity_(attempt.settings().complexity) {}

void StackLearner::add(Choice choice) {
    if (shapes_.insert(shapeBefore(*choice.leading())).second) {
        choices_.push_back(std::move(choice));
    }
}

Shape StackLearner::shapeBefore(const Example& move) const {
    return shapeWithProblem(attempt_.task(move.problem), move.source);
}

bool StackLearner::addBad(const ExamplePointer& bad) {
    const auto isIt = [&](const ExamplePointer& move) {
        return startAlike(*move, *bad) && move->target == bad->target;
    };
    if (std::ranges::any_of(bad_, isIt)) {
        return false;
    }
    bad_.push_back(bad);
    for (auto& choice : choices_) {
        std::erase_if(choice.moves, isIt);
    }
    if (std::erase_if(choices_, [](const Choice& choice) { return choice.moves.empty(); }) > 0) {
        shapes_.erase(shapeBefore(*bad));
    }
    return true;
}

Examples StackLearner::allMoves() const {
    Examples moves;
    for (const auto& choice : choices_) {
        moves.insert(moves.end(), choice.moves.begin(), choice.moves.end());
    }
    return moves;
}

void StackLearner::regeneratePool(const Examples& first) {
    table_.reset();
    previous_.clear();
    table_.emplace(makePool(
        attempt_,
        drawSample(attempt_.dataset(), first, joined(joined(allMoves(), bad_), background_), random_),
        complexity_));
    choicesAtSampling_ = choices_.size();
}

LayerInput StackLearner::evaluate() {
    // The first sample comes from small problems, where many features agree that differ in larger ones. Less
    // growth would find those sooner, and pay for more pools.
    constexpr std::size_t growthBeforeResampling = 4;
    // With less, the first few iterations would each pay for a pool.
    constexpr std::size_t fewestChoicesCounted = 20;
    if (!table_ ||
        choices_.size() > std::max(choicesAtSampling_, fewestChoicesCounted) * growthBeforeResampling) {
        regeneratePool({});
    }
    PoolTable& table = table_.value();
    evaluatePool(attempt_, table, joined(allMoves(), bad_));
    LayerInput input{.prices = table.pool().prices, .bad = table.columns(bad_)};
    for (const auto& choice : choices_) {
        input.examples.push_back(table.columns(choice.moves));
    }
    return input;
}

std::variant<Policy, Outcome> StackLearner::learn() {
    while (true) {
        const LayerInput input = evaluate();
        attempt_.enter(Phase::Choosing);
        const Stack stack = stackLayers(input, previous_, repeats, random_, attempt_.control());
        attempt_.spend(effortOf::vectorOperations(stack.work));
        if (stack.isComplete()) {
            previous_ = stack.layers;
            return reportStack(attempt_, table_.value(), choices_, bad_, stack);
        }
        if (!widen(stack)) {
            reportStack(attempt_, table_.value(), choices_, bad_, stack);
            return diagnoseStack(attempt_, table_.value(), joined(allMoves(), bad_), stack);
        }
    }
}

std::vector<std::size_t> StackLearner::uncovered(const Stack& stack) const {
    std::vector<std::size_t> left;
    for (std::size_t i = 0; i < choices_.size(); ++i) {
        if (std::ranges::none_of(choices_[i].moves, [&](const auto& move) {
                return acceptingLayer(stack.layers, table_.value()[*move]).has_value();
            })) {
            left.push_back(i);
        }
    }
    return left;
}

bool StackLearner::allowDetours(const std::vector<std::size_t>& choices) {
    attempt_.enter(Phase::Planning);
    bool isNew = false;
    for (const std::size_t i : choices) {
        if (!choices_[i].hasDetours && !attempt_.dataset().givenPlans[choices_[i].leading()->problem]) {
            source_.addDetours(choices_[i]);
            isNew = true;
        }
    }
    return isNew;
}

bool StackLearner::widen(const Stack& stack) {
    const auto left = uncovered(stack);
    if (attempt_.settings().detoursFirst && allowDetours(left)) {
        return true;
    }
    Examples stubborn;
    for (const std::size_t i : left) {
        stubborn = joined(std::move(stubborn), choices_[i].moves);
    }
    if (complexity_ < attempt_.settings().highestComplexity && !table_.value().pool().cutAt) {
        complexity_ = std::min(complexity_ + complexityStep, attempt_.settings().highestComplexity);
    } else if (allowDetours(left)) {
        return true;
    } else if (choicesAtSampling_ == choices_.size()) {
        return false;
    }
    regeneratePool(joined(bad_, stubborn));
    return true;
}

} // namespace genex

#include "core/learning/learners/layers/stacking.h"

#include "core/learning/events/result.h"
#include "core/learning/learners/layers/guards.h"

#include <map>

namespace genex {
namespace {

/// More would explain a layer better, and make run files larger.
constexpr std::size_t rivalCount = 4;
/// A taller stack gets fewer fresh tries. More would escape a bad stack sooner, and slow large policies down.
constexpr int mostLayersForAllRepeats = 8;
/// Mending has few layers to choose, so more tries would seldom pay.
constexpr int mendingRepeats = 2;

/// The choices after some layers. Repeats often begin alike, so what they find out is kept as a tree.
struct Choices {
    enum class Guarding { NotTried, Done, Impossible };

    LayerInput input;
    std::vector<LayerCandidate> candidates;
    std::vector<Guarding> guarding;
    std::map<std::size_t, std::unique_ptr<Choices>> next;
};

class Stacker {
public:
    /// Builds below the `given` layers, for the `rest` that they leave.
    Stacker(Layers given, LayerInput rest, Random& random, const Control& control)
        : given_(std::move(given)),
          random_(random),
          control_(control),
          root_(choicesFor(std::move(rest), given_)) {}

    Stack build(double noise) {
        Layers layers = given_;
        Choices* choices = root_.get();
        while (const auto picked = pick(*choices, noise)) {
            layers.push_back(withRivals(*choices, *picked));
            auto& next = choices->next[*picked];
            if (!next) {
                next = choicesFor(below(choices->input, layers.back()), layers);
            }
            choices = next.get();
        }
        return {std::move(layers), choices->input};
    }

    std::size_t work() const { return work_; }

private:
    std::unique_ptr<Choices> choicesFor(LayerInput input, const Layers& layers) {
        auto choices = std::make_unique<Choices>();
        choices->input = std::move(input);
        if (!choices->input.examples.empty()) {
            std::vector<std::size_t> contexts;
            std::ranges::transform(layers, std::back_inserter(contexts), &Layer::feature);
            choices->candidates = findCandidates(choices->input, contexts, work_, control_);
            choices->guarding.resize(choices->candidates.size());
        }
        return choices;
    }

    /// Guards only lower a score, so they are found for the leading candidate alone, until it stays ahead.
    std::optional<std::size_t> pick(Choices& choices, double noise) {
        using enum Choices::Guarding;
        std::vector<double> luck(choices.candidates.size());
        std::ranges::generate(luck, [&] { return 1 + noise * random_.unit(); });
        while (true) {
            std::optional<std::size_t> leader;
            const auto score = [&](std::size_t i) { return choices.candidates[i].score() * luck[i]; };
            for (std::size_t i = 0; i < luck.size(); ++i) {
                if (choices.guarding[i] != Impossible && (!leader || score(i) > score(*leader))) {
                    leader = i;
                }
            }
            if (!leader || choices.guarding[*leader] == Done) {
                return leader;
            }
            choices.guarding[*leader] =
                addGuards(choices.candidates[*leader], choices.input, work_, control_) ? Done : Impossible;
        }
    }

    static Layer withRivals(const Choices& choices, std::size_t picked) {
        Layer layer = choices.candidates[picked].layer;
        for (std::size_t i = 0; i < choices.candidates.size() && layer.rivals.size() < rivalCount; ++i) {
            const LayerCandidate& rival = choices.candidates[i];
            if (rival.layer.feature != layer.feature &&
                choices.guarding[i] != Choices::Guarding::Impossible) {
                layer.rivals.push_back({rival.layer.feature, rival.covered, rival.cost});
                if (rival.score() > choices.candidates[picked].score()) {
                    layer.origin = Layer::Origin::Chance;
                }
            }
        }
        return layer;
    }

    Layers given_;
    Random& random_;
    const Control& control_;
    std::size_t work_ = 0;
    std::unique_ptr<Choices> root_;
};

bool fits(const Layers& layers, const LayerInput& input) {
    const auto isAccepted = [&](const TransitionBits* move) {
        return acceptingLayer(layers, *move).has_value();
    };
    return std::ranges::none_of(input.bad, isAccepted) &&
           std::ranges::all_of(input.examples,
                               [&](const Columns& moves) { return std::ranges::any_of(moves, isAccepted); });
}

/// A layer with two rules needs its context unchanged, so the context's own layer must stay.
bool isContext(const Layers& layers, std::size_t feature) {
    return std::ranges::any_of(layers,
                               [&](const Layer& layer) { return layer.decidingContext() == feature; });
}

void pruneLayers(Layers& layers, const LayerInput& input) {
    for (std::size_t i = layers.size(); i-- > 0;) {
        Layers fewer = layers;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
        if (!isContext(fewer, layers[i].feature) && fits(fewer, input)) {
            layers = std::move(fewer);
        }
    }
}

void pruneGuards(Layers& layers, const LayerInput& input) {
    for (auto& layer : layers) {
        for (auto& rule : layer.rules) {
            const auto keepIfItFits = [&](LayerRule looser) {
                std::swap(rule, looser);
                if (!fits(layers, input)) {
                    rule = std::move(looser);
                }
            };
            for (std::size_t i = rule.guards.size(); i-- > 0;) {
                LayerRule looser = rule;
                looser.guards.erase(looser.guards.begin() + static_cast<std::ptrdiff_t>(i));
                keepIfItFits(std::move(looser));
            }
            if (rule.context && !layer.decidingContext()) {
                keepIfItFits({.move = rule.move, .guards = rule.guards});
            }
        }
    }
}

std::size_t costOf(const Layers& layers, const LayerInput& input) {
    std::size_t cost = 0;
    for (const std::size_t feature : featuresOf(layers)) {
        cost += input.prices[feature] + featureWeight;
    }
    for (const auto& layer : layers) {
        cost += ruleWeight * layer.rules.size();
    }
    return cost;
}

/// Those of some layers that are still admissible, each below the ones before it.
Stack stillAdmissible(const Layers& layers, const LayerInput& input) {
    Stack kept{{}, input};
    for (const Layer& layer : layers) {
        LayerInput rest = below(kept.rest, layer);
        const auto context = layer.decidingContext();
        const bool hasItsContext = !context || std::ranges::count(kept.layers, *context, &Layer::feature) > 0;
        if (hasItsContext && rest.examples.size() < kept.rest.examples.size() &&
            std::ranges::none_of(rest.examples, &Columns::empty) &&
            std::ranges::none_of(kept.rest.bad,
                                 [&](const TransitionBits* move) { return layer.accepts(*move); })) {
            kept.layers.emplace_back(layer).origin = Layer::Origin::EarlierStack;
            kept.rest = std::move(rest);
        }
    }
    return kept;
}

auto badnessOf(const Stack& stack, const LayerInput& input) {
    return std::pair(stack.rest.examples.size(), costOf(stack.layers, input));
}

Stack bestBelow(Stack start, const LayerInput& input, int repeats, Random& random, const Control& control) {
    Stacker stacker(std::move(start.layers), std::move(start.rest), random, control);
    Stack best;
    for (int repeat = 0; repeat < repeats; ++repeat) {
        Stack stack = stacker.build(repeat == 0 && repeats > 1 ? 0 : mostNoise);
        if (stack.isComplete()) {
            pruneLayers(stack.layers, input);
            pruneGuards(stack.layers, input);
        }
        if (repeat == 0 || badnessOf(stack, input) < badnessOf(best, input)) {
            best = std::move(stack);
        }
    }
    best.work = stacker.work();
    return best;
}

} // namespace

Stack stackLayers(const LayerInput& input, const Layers& previous, int repeats, Random& random,
                  const Control& control) {
    Stack kept = stillAdmissible(previous, input);
    if (kept.layers.empty()) {
        return bestBelow({{}, input}, input, repeats, random, control);
    }
    Stack mended = bestBelow(std::move(kept), input, mendingRepeats, random, control);
    // A tall stack is dear to build, and a fresh one seldom beats it, so it gets fewer tries, or by chance
    // none.
    const double share = std::min(mostLayersForAllRepeats / static_cast<double>(previous.size()), 1.0);
    const int freshRepeats = static_cast<int>(repeats * share * share * share + random.unit());
    if (freshRepeats == 0 && mended.isComplete()) {
        return mended;
    }
    Stack fresh = bestBelow({{}, input}, input, std::max(freshRepeats, 1), random, control);
    const std::size_t work = fresh.work + mended.work;
    Stack& best = badnessOf(fresh, input) < badnessOf(mended, input) ? fresh : mended;
    best.work = work;
    return std::move(best);
}

} // namespace genex

#include "core/learning/events/snapshot.h"

#include "core/support/algorithms/overloaded.h"

namespace genex {

Snapshot::Snapshot(std::span<const EventPointer> events, std::size_t index) {
    assert(index < events.size());
    event = events[index].get();
    const auto* finished =
        (event->as<TwinsAdopted>() && index + 1 < events.size() ? events[index + 1].get() : event)
            ->as<Finished>();
    std::size_t first = 0;
    for (std::size_t i = 0; i <= index && (!finished || attempt <= finished->attempt); ++i) {
        if (events[i]->as<AttemptStarted>()) {
            first = i;
            ++attempt;
        }
    }
    std::size_t end = first;
    while (end <= index && !result) {
        take(*events[end++]);
    }
    const Result* own = result;
    if (finished) {
        result = &finished->result;
    }
    if (own && own->policy && (!result->diagnosis || result->diagnosis->transitions.empty()) &&
        (!built || built->policy != *own->policy)) {
        rewindTo(*own->policy, events.subspan(first, end - first));
    }
    if (result) {
        // A result is about the user's problems.
        std::erase_if(tests,
                      [](const PolicyTested* test) { return test->scope == PolicyTested::Scope::Practice; });
    }
    if (finished && !finished->verdicts.empty()) {
        closerLook_ =
            std::make_shared<const PolicyTested>(PolicyTested{PolicyTested::Scope::All, finished->verdicts});
        std::ranges::replace_if(
            tests, [](const PolicyTested* test) { return test->scope == PolicyTested::Scope::All; },
            closerLook_.get());
    }
    if (finished && !finished->twinSupports.empty() && result->policy) {
        takeTwins(*finished);
    }
}

void Snapshot::takeTwins(const Finished& finished) {
    const Policy& policy = finished.result.policy.value();
    twins_ = std::make_shared<const PolicyBuilt>(PolicyBuilt{policy, {finished.twinSupports}, policy.rules});
    beforeTwins = std::exchange(built, twins_.get());
    builtBefore = nullptr;
    if (!beforeTwins || beforeTwins->policy.features.size() != policy.features.size()) {
        return;
    }
    const auto& originals = beforeTwins->policy.features;
    const auto swap = [&](Feature& feature) {
        if (const auto original = std::ranges::find(originals, feature); original != originals.end()) {
            feature = policy.features[original - originals.begin()];
        }
    };
    auto swapped = std::make_shared<std::vector<ChainPicked>>();
    swapped->reserve(picks.size());
    for (const ChainPicked*& pick : picks) {
        ChainPicked& copy = swapped->emplace_back(*pick);
        std::ranges::for_each(copy.features, swap, &PickedFeature::feature);
        std::ranges::for_each(copy.chosen.features, swap);
        std::erase_if(copy.runnersUp, [&](const ChainScore& rival) {
            return std::ranges::any_of(rival.features, [&](const Feature& each) { return originalOf(each); });
        });
        pick = &copy;
    }
    twinPicks_ = std::move(swapped);
}

const Feature* Snapshot::originalOf(const Feature& twin) const {
    for (std::size_t i = 0; beforeTwins && i < built->policy.features.size(); ++i) {
        const Feature& original = beforeTwins->policy.features.at(i);
        if (built->policy.features[i].expression == twin.expression &&
            original.expression != twin.expression) {
            return &original;
        }
    }
    return nullptr;
}

void Snapshot::rewindTo(const Policy& best, std::span<const EventPointer> attemptEvents) {
    const auto buildsIt = [&](const EventPointer& candidate) {
        return candidate->as<PolicyBuilt>() && candidate->as<PolicyBuilt>()->policy == best;
    };
    const auto building = std::find_if(attemptEvents.rbegin(), attemptEvents.rend(), buildsIt);
    if (building == attemptEvents.rend()) {
        return;
    }
    const auto end = std::find_if(building.base(), attemptEvents.end(),
                                  [](const EventPointer& next) { return !next->as<PolicyTested>(); });
    Snapshot then;
    std::for_each(attemptEvents.begin(), end, [&](const EventPointer& next) { then.take(*next); });
    then.event = event;
    then.attempt = attempt;
    then.statuses = std::move(statuses);
    then.result = result;
    then.lastStrategy = lastStrategy;
    then.isRewound = true;
    *this = std::move(then);
}

void Snapshot::take(const Event& next) {
    const auto endIteration = [&] {
        builtBefore = built ? built : builtBefore;
        iteration = nullptr;
        built = nullptr;
        picks.clear();
        stages.clear();
        tests.clear();
    };
    const auto note = [&](const SetAside& problems) {
        for (const auto& [problem, status] : problems) {
            // Planning may have been cut short before it reported on every problem.
            statuses.resize(std::max(statuses.size(), problem + 1), ProblemReport::Status::NotPlanned);
            statuses[problem] = status;
        }
    };
    std::visit(Overloaded{[&](const AttemptStarted& started) { settings = &started.settings; },
                          [&](const ProblemsPlanned& plans) {
                              planned = &plans;
                              std::ranges::transform(plans.reports, std::back_inserter(statuses),
                                                     &ProblemReport::status);
                          },
                          [&](const PoolGenerated& generated) { pool = &generated; },
                          [&](const SubsetChosen& chosen) {
                              endIteration();
                              subset = &chosen;
                              lastStrategy = chosen.strategy;
                              ++outer;
                          },
                          [&](const IterationStarted& started) {
                              endIteration();
                              iteration = &started;
                              ++inner;
                          },
                          [&](const ChainPicked& pick) { picks.push_back(&pick); },
                          [&](const ConditionRegressed& stage) { stages.push_back(&stage); },
                          [&](const PolicyBuilt& policy) { built = &policy; },
                          [&](const PolicyTested& test) {
                              tests.push_back(&test);
                              note(test.setAside);
                          },
                          [&](const AttemptEnded& ended) {
                              result = &ended.result;
                              note(ended.setAside);
                          },
                          ignoring<TwinsAdopted, Finished>},
               next.data);
}

std::vector<PickedFeature> Snapshot::picked() const {
    std::vector<PickedFeature> features;
    for (const ChainPicked* pick : picks) {
        features.insert(features.end(), pick->features.begin(), pick->features.end());
    }
    return features;
}

std::vector<BitSet> Snapshot::firstHits() const {
    const auto features = picked();
    std::vector<BitSet> first(features.size(), BitSet(iteration ? iteration->subsets : 0));
    for (const ChainPicked* pick : picks) {
        BitSet rest = pick->newlyHit;
        for (const Feature& feature : pick->chosen.features) {
            if (const auto row = std::ranges::find(features, feature, &PickedFeature::feature);
                row != features.end()) {
                first[row - features.begin()] |= rest & row->hits;
                rest -= row->hits;
            }
        }
    }
    return first;
}

BitSet Snapshot::openSubsets() const {
    BitSet open(iteration ? iteration->subsets : 0, true);
    for (const ChainPicked* pick : picks) {
        open -= pick->newlyHit;
    }
    return open;
}

Policy Snapshot::policy() const {
    if (built) {
        return built->policy;
    }
    Policy partial;
    for (const ChainPicked* pick : picks) {
        std::ranges::transform(pick->features, std::back_inserter(partial.features), &PickedFeature::feature);
        partial.rules.insert(partial.rules.end(), pick->rules.begin(), pick->rules.end());
    }
    for (auto& rule : partial.rules) {
        rule.clauses.resize(partial.features.size());
    }
    return partial;
}

Ranking Snapshot::ranking() const {
    if (built) {
        return built->ranking;
    }
    Ranking partial;
    std::ranges::transform(picked(), std::back_inserter(partial.supports), &PickedFeature::support);
    for (auto& support : partial.supports) {
        std::erase_if(support, [&](std::size_t feature) { return feature >= partial.supports.size(); });
    }
    return partial;
}

} // namespace genex

#include "core/learning/events/run_names.h"

#include "core/support/algorithms/overloaded.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>
#include <map>
#include <set>

namespace genex {
namespace {

/// A learner numbers its suggestions within one attempt.
std::string withoutNumber(const std::string& name) {
    const std::size_t last = name.find_last_not_of("0123456789");
    return last + 1 < name.size() && name[last] == '-' ? name.substr(0, last) : name;
}

} // namespace

void forEachFeature(Event::Data& data, Callback<void(Feature&)> visit) {
    const auto inResult = [&](Result& result) {
        if (result.policy) {
            std::ranges::for_each(result.policy->features, visit);
        }
        if (result.diagnosis) {
            std::ranges::for_each(result.diagnosis->tugs, visit, &Diagnosis::Tug::feature);
        }
    };
    std::visit(Overloaded{[&](ChainPicked& pick) {
                              std::ranges::for_each(pick.features, visit, &PickedFeature::feature);
                              std::ranges::for_each(pick.chosen.features, visit);
                              for (auto& chain : pick.runnersUp) {
                                  std::ranges::for_each(chain.features, visit);
                              }
                          },
                          [&](ConditionRegressed& stage) {
                              if (stage.step) {
                                  visit(*stage.step);
                              }
                          },
                          [&](SubsetChosen& subset) { std::ranges::for_each(subset.agenda, visit); },
                          [&](PolicyBuilt& built) { std::ranges::for_each(built.policy.features, visit); },
                          [&](AttemptEnded& ended) { inResult(ended.result); },
                          [&](Finished& finished) { inResult(finished.result); },
                          ignoring<AttemptStarted, ProblemsPlanned, PoolGenerated, IterationStarted,
                                   PolicyTested, TwinsAdopted>},
               data);
}

std::vector<Feature> featuresIn(const std::vector<EventPointer>& events) {
    std::vector<Feature> features;
    std::set<std::string> names;
    for (const auto& event : events) {
        Event copy = *event;
        forEachFeature(copy.data, [&](Feature& feature) {
            if (names.insert(feature.name).second) {
                features.push_back(std::move(feature));
            }
        });
    }
    return features;
}

std::vector<EventPointer> withNames(const std::vector<EventPointer>& events,
                                    Callback<std::string(const Feature&)> nameOf) {
    std::vector<EventPointer> renamed;
    for (const auto& event : events) {
        Event copy = *event;
        bool isAffected = false;
        forEachFeature(copy.data, [&](Feature& feature) {
            std::string name = nameOf(feature);
            isAffected = isAffected || name != feature.name;
            feature.name = std::move(name);
        });
        renamed.push_back(isAffected ? std::make_shared<const Event>(std::move(copy)) : event);
    }
    return renamed;
}

std::vector<EventPointer> withPlainestNames(const std::vector<EventPointer>& events) {
    std::vector<std::string> own;
    std::ranges::transform(events.back()->as<Finished>()->result.policy.value_or(Policy()).features,
                           std::back_inserter(own), &Feature::name);
    if (std::ranges::all_of(own, [](const std::string& name) { return withoutNumber(name) == name; })) {
        return events;
    }
    std::ranges::sort(own, naturallyBefore);
    // For each name, the old name of the feature that has it now.
    std::map<std::string, std::string> holders;
    std::ranges::for_each(featuresIn(events),
                          [&](const Feature& feature) { holders[feature.name] = feature.name; });
    for (const std::string& name : own) {
        const std::string stem = withoutNumber(name);
        std::string plainer = stem;
        for (int number = 2; plainer != name && holders.contains(plainer); ++number) {
            if (std::ranges::count(own, holders[plainer]) == 0) {
                std::swap(holders[plainer], holders[name]);
                break;
            }
            plainer = fmt::format("{}-{}", stem, number);
        }
    }
    std::map<std::string, std::string> newNames;
    std::ranges::for_each(holders, [&](const auto& entry) { newNames[entry.second] = entry.first; });
    return withNames(events, [&](const Feature& feature) { return newNames.at(feature.name); });
}

Event RunNames::named(Event event) {
    forEachFeature(event.data, [&](Feature& feature) {
        const std::string stem =
            feature.name.empty() ? phrasebook_.read(feature.expression).name : withoutNumber(feature.name);
        feature = namer_(std::move(feature.expression), stem);
    });
    return event;
}

} // namespace genex

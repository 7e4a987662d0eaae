#include "core/runs/run.h"

#include "core/learning/learn.h"
#include "core/support/algorithms/overloaded.h"

namespace genex {
namespace {

/// Calls visit with every named feature of an event.
void forEachFeature(Event::Data& data, Callback<void(Feature&)> visit) {
    const auto inResult = [&](Result& result) {
        if (result.policy) {
            std::ranges::for_each(result.policy->features, visit);
        }
        if (result.diagnosis) {
            std::ranges::for_each(result.diagnosis->tugs, visit, &Diagnosis::Tug::feature);
        }
    };
    std::visit(
        Overloaded{[&](ChainPicked& pick) {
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
                   ignoring<AttemptStarted, ProblemsPlanned, PoolGenerated, IterationStarted, PolicyTested>},
        data);
}

} // namespace

const Result* Run::result() const {
    const auto* finished = events.empty() ? nullptr : events.back()->as<Finished>();
    return finished ? &finished->result : nullptr;
}

void record(Run& run, const Control& control, const Observer& observer) {
    run.events.clear();
    const auto onEvent = [&](const EventPointer& event) {
        run.events.push_back(event);
        observer.onEvent(event);
    };
    learn(*run.dataset, run.options, {onEvent, observer.onProgress}, control);
}

bool isStop(const Run& run, std::size_t index, StepSize size) {
    const Event& event = *run.events[index];
    if (size == StepSize::Event || event.as<AttemptEnded>() || event.as<Finished>()) {
        return true;
    }
    const auto* test = event.as<PolicyTested>();
    if (!test) {
        return false;
    }
    const Event* next = index + 1 < run.events.size() ? run.events[index + 1].get() : nullptr;
    if (size == StepSize::InnerIteration) {
        return test->scope == PolicyTested::Scope::All || firstFailure(test->verdicts) ||
               (next && !next->as<PolicyTested>());
    }
    return test->scope == PolicyTested::Scope::All && test->added.empty();
}

std::vector<EventPointer> withFeatureRenamed(const std::vector<EventPointer>& events,
                                             const Expression& feature, const std::string& name) {
    requireFeatureName(name);
    std::vector<EventPointer> renamed;
    for (const auto& event : events) {
        Event copy = *event;
        bool isAffected = false;
        forEachFeature(copy.data, [&](Feature& named) {
            if (named.expression == feature) {
                named.name = name;
                isAffected = true;
            } else if (named.name == name) {
                throw InputError(name, "another feature of this run has this name");
            }
        });
        renamed.push_back(isAffected ? std::make_shared<const Event>(std::move(copy)) : event);
    }
    return renamed;
}

} // namespace genex

#include "core/runs/run.h"

#include "core/learning/events/run_names.h"
#include "core/learning/learn.h"

namespace genex {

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
    const auto given = run.dataset;
    const auto onPractice = [&](const std::shared_ptr<const Dataset>& dataset) {
        run.dataset = dataset;
        observer.onPractice(dataset);
    };
    // Naming the first feature would do it otherwise, where it cannot be stopped. If it is cut short,
    // learning meets the limit too, and tells of it.
    interruptionOf(control, [&] { given->phrasebook->study(control); });
    learn(*given, run.options, {onEvent, observer.onProgress, onPractice, observer.onLeader}, control);
    run.events = withPlainestNames(run.events);
    addTwinsStep(run);
}

void addTwinsStep(Run& run) {
    if (run.result() && !run.events.back()->as<Finished>()->twinSupports.empty()) {
        run.events.insert(run.events.end() - 1,
                          std::make_shared<const Event>(Event{run.events.back()->seconds, TwinsAdopted()}));
    }
}

bool isStop(const Run& run, std::size_t index, StepSize size) {
    const Event& event = *run.events[index];
    if (size == StepSize::Event || event.as<AttemptEnded>() || event.as<TwinsAdopted>() ||
        event.as<Finished>()) {
        return true;
    }
    const auto* test = event.as<PolicyTested>();
    if (!test) {
        return false;
    }
    const Event* next = index + 1 < run.events.size() ? run.events[index + 1].get() : nullptr;
    if (size == StepSize::InnerIteration) {
        return firstFailure(test->verdicts) ||
               (next ? !next->as<PolicyTested>() : test->scope != PolicyTested::Scope::Subset);
    }
    return test->scope != PolicyTested::Scope::Subset && test->added.empty() &&
           (!next || !next->as<PolicyTested>());
}

std::vector<EventPointer> withFeatureRenamed(const std::vector<EventPointer>& events,
                                             const Expression& feature, const std::string& name) {
    requireFeatureName(name);
    return withNames(events, [&](const Feature& named) {
        if (named.expression != feature && named.name == name) {
            throw InputError(name, "another feature of this run has this name");
        }
        return named.expression == feature ? name : named.name;
    });
}

} // namespace genex

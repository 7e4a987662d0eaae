#include "core/learning/attempt/drill.h"

#include <numeric>

namespace genex {

Drill::Drill(const Dataset& dataset) : order_(dataset.practice.size()) {
    std::iota(order_.begin(), order_.end(), dataset.problems.size());
}

void Drill::moveToFront(ProblemId problem) {
    drop(problem);
    order_.insert(order_.begin(), problem);
}

void Drill::note(const Event::Data& event) {
    if (const auto* iteration = std::get_if<IterationStarted>(&event)) {
        for (const auto* examples : {&iteration->good, &iteration->bad}) {
            std::ranges::for_each(*examples,
                                  [&](const ExamplePointer& example) { teachers_.insert(example->problem); });
        }
    } else if (const auto* built = std::get_if<PolicyBuilt>(&event)) {
        rules_.push_back(built->policy.rules.size());
    }
}

Experience Drill::experience() const {
    return {.teachers = {teachers_.begin(), teachers_.end()}, .wasGrowing = keepsGrowing(rules_)};
}

} // namespace genex

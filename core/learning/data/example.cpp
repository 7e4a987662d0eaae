#include "core/learning/data/example.h"

namespace genex {

Examples examplesAlong(const Task& task, ProblemId problem, State start, const Plan& actions,
                       Example::Origin origin, std::size_t step) {
    Examples examples;
    for (const auto& action : actions) {
        State target = task.successor(start, action);
        examples.push_back(std::make_shared<const Example>(
            Example{problem, std::move(start), action, target, origin, step++}));
        start = std::move(target);
    }
    return examples;
}

} // namespace genex

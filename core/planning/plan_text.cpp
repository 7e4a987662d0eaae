#include "core/planning/plan.h"

#include "core/pddl/reader.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace genex {

struct GroundReader::Names {
    NameTable objects{"object"};
    NameTable predicates{"predicate"};
    NameTable actions{"action"};

    static std::uint32_t head(const NameTable& table, const Source& source, const Syntax& item) {
        if (item.items.empty()) {
            throw InputError(source, item.offset, "expected '(name object ...)'");
        }
        return table.resolve(source, item.items[0]);
    }

    Binding arguments(const Source& source, const Syntax& item, std::size_t count) const {
        if (item.tail().size() != count) {
            throw InputError(source, item.offset,
                             fmt::format("'{}' takes {}, not {}", item.head(), counted(count, "argument"),
                                         item.tail().size()));
        }
        Binding binding;
        for (const auto& word : item.tail()) {
            binding.push_back(objects.resolve(source, word));
        }
        return binding;
    }
};

GroundReader::GroundReader(const Task& task) : task_(task) {
    auto names = std::make_shared<Names>();
    for (const auto& object : task.world().objects) {
        names->objects.declare(object.name);
    }
    for (const auto& predicate : task.domain().predicates) {
        names->predicates.declare(predicate.name);
    }
    for (const auto& schema : task.domain().actions) {
        names->actions.declare(schema.name);
    }
    names_ = std::move(names);
}

Action GroundReader::action(const Source& source, const Syntax& item) const {
    const auto schema = Names::head(names_->actions, source, item);
    return {schema, names_->arguments(source, item, task_.domain().actions[schema].parameterCount)};
}

Atom GroundReader::atom(const Source& source, const Syntax& item) const {
    const auto predicate = Names::head(names_->predicates, source, item);
    return task_.codec().encode(predicate,
                                names_->arguments(source, item, task_.domain().predicates[predicate].arity));
}

std::string planText(const Task& task, const Plan& plan) {
    std::string text;
    for (const auto& action : plan) {
        text += task.text(action) + "\n";
    }
    return text + fmt::format("; cost = {} (unit cost)\n", plan.size());
}

Plan parsePlan(const Task& task, const Source& source) {
    const GroundReader reader(task);
    Plan plan;
    State state = task.initialState();
    for (const auto& item : parseSyntax(source)) {
        // Many planners number their steps, as in "3: (move a b) [1]".
        if (item.isWord() && (item.text.ends_with(':') || item.text.starts_with('['))) {
            continue;
        }
        plan.push_back(reader.action(source, item));
        if (!task.isApplicable(state, plan.back())) {
            throw InputError(source, item.offset,
                             fmt::format("step {} cannot be applied in {}", plan.size(), task.name()));
        }
        state = task.successor(state, plan.back());
    }
    if (!task.isGoal(state)) {
        throw InputError(source.name, fmt::format("the plan does not reach the goal of {}", task.name()));
    }
    return plan;
}

} // namespace genex

#pragma once

#include "core/pddl/reader.h"
#include "core/planning/task.h"

namespace genex {

/// Turns the text of atoms and actions back into values. Throws InputError.
class GroundReader {
public:
    explicit GroundReader(const Task& task);

    /// There are several where actions share a name, unless a remark says which one is meant.
    std::vector<Action> actions(const Source& source, const Syntax& item) const;
    Action action(const Source& source, const Syntax& item) const { return actions(source, item).front(); }
    Atom atom(const Source& source, const Syntax& item) const;

private:
    Binding arguments(const Source& source, const Syntax& item, std::size_t count) const;

    const Task& task_;
    NameTable objects_{"object"};
    NameTable predicates_{"predicate"};
    NameTable actions_{"action"};
};

/// The action's text. Where its name is shared, a remark follows: "(light a) ; definition 2".
std::string exactText(const Task& task, const Action& action, char separator = ' ');

} // namespace genex

#include "core/planning/ground_reader.h"

#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

std::uint32_t headIn(const NameTable& table, const Source& source, const Syntax& item) {
    if (item.items.empty()) {
        throw InputError(source, item.offset, "expected '(name object ...)'");
    }
    return table.resolve(source, item.items[0]);
}

std::string definitionRemark(std::size_t index) {
    return fmt::format("; definition {}", index + 1);
}

/// It stands in the step's own line, or in the next.
bool isFollowedBy(const Source& source, const Syntax& item, const std::string& remark) {
    const std::string_view text = source.text;
    auto rest = text.substr(std::min(text.find(')', item.items.back().offset), text.size() - 1) + 1);
    rest.remove_prefix(std::min(rest.find_first_not_of(" \n"), rest.size()));
    return rest.substr(0, rest.find('\n')) == remark;
}

} // namespace

GroundReader::GroundReader(const Task& task) : task_(task) {
    for (const auto& object : task.world().objects) {
        objects_.declare(object.name);
    }
    for (const auto& predicate : task.domain().predicates) {
        predicates_.declare(predicate.name);
    }
    for (const auto& schema : task.domain().actions) {
        actions_.declare(schema.name);
    }
}

Binding GroundReader::arguments(const Source& source, const Syntax& item, std::size_t count) const {
    if (item.tail().size() != count) {
        throw InputError(source, item.offset,
                         fmt::format("'{}' takes {}, not {}", item.head(), counted(count, "argument"),
                                     item.tail().size()));
    }
    Binding binding;
    for (const auto& word : item.tail()) {
        binding.push_back(objects_.resolve(source, word));
    }
    return binding;
}

std::vector<Action> GroundReader::actions(const Source& source, const Syntax& item) const {
    headIn(actions_, source, item);
    const auto& schemas = task_.domain().actions;
    const auto named = schemasNamed(task_.domain(), item.head());
    std::vector<Action> fitting;
    for (std::size_t i = 0; i < named.size(); ++i) {
        if (const std::size_t count = schemas[named[i]].parameterCount; count == item.tail().size()) {
            fitting.push_back({named[i], arguments(source, item, count)});
            if (named.size() > 1 && isFollowedBy(source, item, definitionRemark(i))) {
                return {fitting.back()};
            }
        }
    }
    if (fitting.empty()) {
        arguments(source, item, schemas[named[0]].parameterCount);
    }
    return fitting;
}

Atom GroundReader::atom(const Source& source, const Syntax& item) const {
    const auto predicate = headIn(predicates_, source, item);
    return task_.codec().encode(predicate,
                                arguments(source, item, task_.domain().predicates[predicate].arity));
}

std::string exactText(const Task& task, const Action& action, char separator) {
    const auto named = schemasNamed(task.domain(), task.domain().actions[action.schema].name);
    return task.text(action) +
           (named.size() > 1
                ? separator + definitionRemark(std::ranges::find(named, action.schema) - named.begin())
                : "");
}

} // namespace genex

#include "core/support/text/json_fields.h"

#include <fmt/format.h>

namespace genex {
namespace {

/// The parser keeps no places. This finds the key where it stands before this value, or else where it first
/// stands.
std::size_t offsetOfField(const std::string& text, const std::string& key, const nlohmann::json& value) {
    const std::string quoted = '"' + key + '"';
    const std::string written = value.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
    for (std::size_t at = text.find(quoted); at != std::string::npos; at = text.find(quoted, at + 1)) {
        const std::size_t start = text.find_first_not_of(": \t\n", at + quoted.size());
        if (start != std::string::npos && text.compare(start, written.size(), written) == 0) {
            return at;
        }
    }
    return text.find(quoted);
}

} // namespace

JsonFields::JsonFields(const Source& source, const nlohmann::json& object,
                       const std::vector<std::string>& known)
    : source_(source), object_(object) {
    if (!object.is_object()) {
        throw InputError(
            source.name,
            fmt::format(
                "expected an object in braces, with fields such as \"{}\", but found a value of type {}",
                known.at(0), object.type_name()));
    }
    for (const auto& entry : object.items()) {
        if (std::ranges::find(known, entry.key()) == known.end()) {
            const auto near = suggestion(entry.key(), known);
            fail(entry.key(), "is not a field here" + (near.empty() ? "; there are " + listed(known) : near));
        }
    }
}

void JsonFields::fail(const std::string& key, const std::string& message) const {
    const auto sentence = fmt::format("\"{}\" {}", key, message);
    if (const std::size_t offset =
            has(key) ? offsetOfField(source_.text, key, object_[key]) : std::string::npos;
        offset != std::string::npos) {
        throw InputError(source_, offset, sentence);
    }
    throw InputError(source_.name, sentence);
}

const nlohmann::json& JsonFields::field(const std::string& key) const {
    if (!has(key)) {
        fail(key, "is missing");
    }
    return object_[key];
}

std::string JsonFields::text(const std::string& key) const {
    if (!field(key).is_string()) {
        fail(key, "must be text in quotes");
    }
    return field(key);
}

std::vector<std::string> JsonFields::texts(const std::string& key) const {
    if (!has(key)) {
        return {};
    }
    if (!field(key).is_array()) {
        return {text(key)};
    }
    if (!std::ranges::all_of(field(key), [](const nlohmann::json& item) { return item.is_string(); })) {
        fail(key, "must be a list of texts in quotes");
    }
    return field(key);
}

std::optional<std::int64_t> JsonFields::number(const std::string& key, std::int64_t least,
                                               std::int64_t most) const {
    if (!has(key)) {
        return std::nullopt;
    }
    const auto& value = field(key);
    if (!value.is_number_integer() || value.get<std::int64_t>() < least || value.get<std::int64_t>() > most) {
        fail(key, fmt::format("must be a whole number from {} to {}", least, most));
    }
    return value.get<std::int64_t>();
}

const nlohmann::json& JsonFields::list(const std::string& key) const {
    if (!field(key).is_array() || field(key).empty()) {
        fail(key, "must be a list in brackets, with at least one item");
    }
    return field(key);
}

bool JsonFields::flag(const std::string& key) const {
    if (has(key) && !field(key).is_boolean()) {
        fail(key, "must be true or false");
    }
    return has(key) && field(key).get<bool>();
}

} // namespace genex

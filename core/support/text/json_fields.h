#pragma once

#include "core/support/text/names.h"
#include "core/support/text/phrases.h"
#include "core/support/text/source.h"

#include <nlohmann/json.hpp>

namespace genex {

/// Reads an object of a JSON file that a person wrote. Each mistake is an InputError that points at its
/// field. The source and the JSON must outlive it.
class JsonFields {
public:
    /// Refuses the fields that are not `known`, since a mistyped one would be passed over in silence.
    JsonFields(const Source& source, const nlohmann::json& object, const std::vector<std::string>& known);

    bool has(const std::string& key) const { return object_.contains(key); }
    [[noreturn]] void fail(const std::string& key, const std::string& message) const;

    std::string text(const std::string& key) const;
    std::string text(const std::string& key, const std::string& otherwise) const {
        return has(key) ? text(key) : otherwise;
    }
    /// One text stands for a list of one. Empty if the field is missing.
    std::vector<std::string> texts(const std::string& key) const;
    std::optional<std::int64_t> number(const std::string& key, std::int64_t least, std::int64_t most) const;
    /// False if the field is missing.
    bool flag(const std::string& key) const;
    /// A list that must be there, with at least one item.
    const nlohmann::json& list(const std::string& key) const;
    JsonFields object(const std::string& key, const std::vector<std::string>& known) const {
        return {source_, field(key), known};
    }

    template <NamedEnum Enum>
    std::optional<Enum> choice(const std::string& key) const {
        const auto value = has(key) ? valueNamed<Enum>(text(key)) : std::nullopt;
        if (has(key) && !value) {
            const auto names = namesOf(Enum{});
            fail(key, "must be " + listed({names.begin(), names.end()}, "or"));
        }
        return value;
    }

private:
    const nlohmann::json& field(const std::string& key) const;

    const Source& source_;
    const nlohmann::json& object_;
};

} // namespace genex

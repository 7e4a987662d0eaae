#pragma once

#include "core/support/algorithms/random.h"

#include <nlohmann/json.hpp>

#include <map>

namespace genex::test {

/// Changes one value of a stored file, and leaves it well-formed. Changed bytes seldom get past the JSON
/// reader.
class Damager {
public:
    /// Values that a field has in any of the files are tried in the others.
    explicit Damager(std::map<std::string, nlohmann::json> files);

    /// {"file": NAME, "patch": a JSON Patch}. Each kind of field is as likely, however often it occurs.
    nlohmann::json damage(std::uint64_t seed) const;
    nlohmann::json damaged(const nlohmann::json& damage) const;

private:
    struct Field {
        std::string file;
        nlohmann::json::json_pointer place;
    };

    void collect(const Field& field, const std::string& kind);
    const nlohmann::json& valueOf(const Field& field) const { return files_.at(field.file).at(field.place); }

    std::map<std::string, nlohmann::json> files_;
    std::map<std::string, std::vector<Field>> fieldsByKind_;
};

} // namespace genex::test

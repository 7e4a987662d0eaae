#pragma once

#include "core/support/algorithms/random.h"

#include <nlohmann/json.hpp>

#include <functional>
#include <map>

namespace genex::test {

/// Changes values of a stored file, and leaves it well-formed. Changed bytes seldom get past the JSON
/// reader.
class Damager {
public:
    /// Values that a field has in any of the files are tried in the others.
    explicit Damager(std::map<std::string, nlohmann::json> files);

    /// {"file": NAME, "patch": a JSON Patch}. Each kind of field is as likely, however often it occurs.
    /// Reading a file is far quicker than showing it, so it tries many changes, and keeps those with which
    /// the file still loads.
    nlohmann::json damage(std::uint64_t seed, int changes,
                          const std::function<bool(const nlohmann::json& damage)>& loads) const;
    nlohmann::json damaged(const nlohmann::json& damage) const;

private:
    struct Field {
        std::string file;
        nlohmann::json::json_pointer place;
    };

    const std::vector<Field>& anyKind(Random& random) const;
    void collect(const Field& field, const std::string& kind);
    const nlohmann::json& valueOf(const Field& field) const { return files_.at(field.file).at(field.place); }

    std::map<std::string, nlohmann::json> files_;
    std::map<std::string, std::vector<Field>> fieldsByKind_;
};

} // namespace genex::test

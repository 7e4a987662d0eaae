#include "tests/fuzz/damage.h"

namespace genex::test {
namespace {

using nlohmann::json;

/// One that is near it, or at the edge of what its type allows.
json changed(json value, Random& random) {
    if (value.is_boolean()) {
        return !value.get<bool>();
    }
    if (value.is_number_float()) {
        return std::array{0.0, -1.0, 1e300}.at(random.below(3));
    }
    if (value.is_number()) {
        const auto number = value.get<std::uint64_t>();
        return std::array<std::uint64_t, 6>{number + 1, number + 1, number - 1, 0, 1'000'000'007, ~0ULL}.at(
            random.below(6));
    }
    if (value.is_array() && !value.empty()) {
        const std::size_t item = random.below(value.size());
        switch (random.below(4)) {
        case 0: value.erase(item); break;
        case 1: value.push_back(json(value[item])); break;
        case 2: std::swap(value[item], value[random.below(value.size())]); break;
        default: value.clear();
        }
        return value;
    }
    return value.is_string() ? json(value.get<std::string>().substr(0, random.below(2))) : json();
}

} // namespace

Damager::Damager(std::map<std::string, json> files) : files_(std::move(files)) {
    for (const auto& [name, document] : files_) {
        collect({name, json::json_pointer()}, document.at("format").get<std::string>());
    }
}

void Damager::collect(const Field& field, const std::string& kind) {
    const json& value = valueOf(field);
    if (!field.place.empty()) {
        fieldsByKind_[kind].push_back(field);
    }
    for (std::size_t i = 0; value.is_array() && i < value.size(); ++i) {
        const bool isEvent = value[i].is_object() && value[i].contains("event");
        collect({field.file, field.place / i},
                kind + "/" + (isEvent ? value[i]["event"].get<std::string>() : "*"));
    }
    if (value.is_object()) {
        for (const auto& [key, member] : value.items()) {
            collect({field.file, field.place / key}, std::string(kind).append("/").append(key));
        }
    }
}

const std::vector<Damager::Field>& Damager::anyKind(Random& random) const {
    return std::next(fieldsByKind_.begin(), static_cast<std::ptrdiff_t>(random.below(fieldsByKind_.size())))
        ->second;
}

json Damager::damage(std::uint64_t seed, int changes, const std::function<bool(const json&)>& loads) const {
    Random random(seed);
    const auto& first = anyKind(random);
    const std::string file = first[random.below(first.size())].file;
    json damage{{"file", file}, {"patch", json::array()}};
    while (changes > 0) {
        const auto& fields = anyKind(random);
        const auto own = std::ranges::equal_range(fields, file, {}, &Field::file);
        if (own.empty()) {
            continue;
        }
        const Field& field = own[static_cast<std::ptrdiff_t>(random.below(own.size()))];
        const json& other = valueOf(fields[random.below(fields.size())]);
        json change{{"op", "replace"}, {"path", field.place.to_string()}};
        if (random.below(10) == 0) {
            change["op"] = "remove";
        } else {
            change["value"] =
                other != valueOf(field) && random.below(2) == 0 ? other : changed(valueOf(field), random);
        }
        damage["patch"].push_back(change);
        if (!loads(damage)) {
            damage["patch"].erase(damage["patch"].size() - 1);
        }
        --changes;
    }
    return damage;
}

json Damager::damaged(const json& damage) const {
    return files_.at(damage.at("file").get<std::string>()).patch(damage.at("patch"));
}

} // namespace genex::test

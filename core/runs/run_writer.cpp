#include "core/planning/ground_reader.h"
#include "core/runs/run_fields.h"
#include "core/runs/run_file.h"
#include "core/support/text/files.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace genex {
namespace {

using Json = nlohmann::ordered_json;

/// Values that are written once, and then named by their place.
template <typename Key>
struct Table {
    std::size_t placeOf(const Key& key, Callback<Json()> write) {
        if (const auto known = places.find(key); known != places.end()) {
            return known->second;
        }
        rows.push_back(write());
        return places[key] = rows.size() - 1;
    }

    absl::flat_hash_map<Key, std::size_t> places;
    Json rows = Json::array();
};

template <typename Value>
char markOf(Value value, const auto& marks) {
    return std::ranges::find(marks, value, &std::pair<Value, char>::first)->second;
}

class Writer {
public:
    explicit Writer(const Run& run) : run_(run) {}

    Json document() {
        Json events = Json::array();
        for (const auto& event : run_.events) {
            if (event->as<TwinsAdopted>()) {
                continue;
            }
            Json& json = events.emplace_back(
                Json{{"event", fields::eventName(event->data)}, {"seconds", event->seconds}});
            json.update(std::visit([&](const auto& data) { return write(data); }, event->data));
        }
        Json options = write(run_.options);
        Json document{
            {"format", fields::formatName}, {"version", runFormatVersion}, {"program", GENEX_VERSION}};
        document["options"] = std::move(options);
        document["limits"] = write(run_.limits);
        document["threads"] = run_.threads;
        document["sources"] = write(run_.sources);
        for (const PracticeProblem& problem : run_.dataset->practice) {
            document["practice"].push_back(write(problem.source));
        }
        document["formulas"] = std::move(formulas_.rows);
        document["atoms"] = std::move(atoms_.rows);
        document["states"] = std::move(states_.rows);
        document["examples"] = std::move(examples_.rows);
        document["events"] = std::move(events);
        return document;
    }

    template <typename Value>
    void operator()(const char* name, const Value& value) {
        Json json = write(value);
        (*object_)[name] = std::move(json);
    }

    template <typename Value>
    void unlessEmpty(const char* name, const Value& value) {
        if (value != Value()) {
            (*this)(name, value);
        }
    }

    void state(const char* name, const std::optional<State>& atoms) {
        (*object_)[name] = atoms ? writeState(*atoms) : Json();
    }

    void inProblem(ProblemId problem) { problem_ = problem; }
    void inNoProblem() { problem_ = ~ProblemId{0}; }
    void inNextProblem() { ++problem_; }

private:
    template <typename Value>
    Json write(const Value& value) {
        if constexpr (NamedEnum<Value>) {
            return nameOf(value);
        } else if constexpr (requires { fields::describe(*this, value); }) {
            Json object = Json::object();
            Json* outer = std::exchange(object_, &object);
            fields::describe(*this, value);
            object_ = outer;
            return object;
        } else {
            return value;
        }
    }

    template <typename Value>
    Json write(const std::optional<Value>& value) {
        return value ? write(*value) : Json();
    }

    template <typename Item>
    Json write(const std::vector<Item>& items) {
        Json array = Json::array();
        for (const auto& item : items) {
            array.push_back(write(item));
        }
        return array;
    }

    Json write(const Action& action) { return exactText(run_.task(problem_), action); }

    Json write(const Expression& expression) {
        const std::string text = expression.text();
        return formulas_.placeOf(text, [&] { return Json(text); });
    }

    Json write(const ExamplePointer& example) {
        return examples_.placeOf(example.get(), [&] { return write(*example); });
    }

    Json writeState(const State& state) {
        return states_.placeOf({problem_, state}, [&] {
            Json atoms = Json::array();
            for (const Atom atom : state) {
                const std::string text = run_.task(problem_).text(atom);
                atoms.push_back(atoms_.placeOf(text, [&] { return Json(text); }));
            }
            return atoms;
        });
    }

    static Json write(const Rule& rule) {
        std::string text;
        for (const auto& [before, change, after] : rule.clauses) {
            text += fmt::format("{}{}{}{}", text.empty() ? "" : " ", markOf(before, fields::signMarks),
                                markOf(change, fields::changeMarks), markOf(after, fields::signMarks));
        }
        return text;
    }

    static Json write(const BitSet& bits) {
        std::string text(bits.size(), '0');
        bits.forEach([&](std::size_t i) { text[i] = '1'; });
        return text;
    }

    const Run& run_;
    Json* object_ = nullptr;
    ProblemId problem_ = 0;
    Table<std::string> formulas_;
    Table<std::string> atoms_;
    Table<std::pair<ProblemId, State>> states_;
    Table<const Example*> examples_;
};

} // namespace

std::string runText(const Run& run) {
    // A file's name need not be UTF-8.
    return Writer(run).document().dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

void saveRun(const Run& run, const std::filesystem::path& path) {
    writeFileSafely(path, runText(run));
}

} // namespace genex

#include "core/planning/ground_reader.h"
#include "core/runs/run_check.h"
#include "core/runs/run_fields.h"
#include "core/runs/run_file.h"
#include "core/support/text/files.h"
#include "core/support/text/json_text.h"

#include <fmt/format.h>

namespace genex {
namespace {

using ParsedJson = nlohmann::json;

class Reader {
public:
    explicit Reader(const ParsedJson& document) : document_(document) {}

    Run run() {
        Sources sources;
        read(member(document_, "sources"), sources);
        run_ = Run(std::move(sources));
        readPractice();
        for (const auto& text : arrayOf(member(document_, "formulas"))) {
            formulas_.push_back(parseFeature(run_.dataset->vocabulary, text.get<std::string>()));
        }
        for (const auto& json : arrayOf(member(document_, "examples"))) {
            Example example;
            read(json, example);
            examples_.push_back(std::make_shared<const Example>(std::move(example)));
        }
        read(member(document_, "options"), run_.options);
        object_ = &document_;
        unlessEmpty("limits", run_.limits);
        unlessEmpty("threads", run_.threads);
        for (const auto& json : arrayOf(member(document_, "events"))) {
            Event event{0, dataNamed(member(json, "event").get<std::string>())};
            try {
                require(!event.as<TwinsAdopted>(), "it is of a kind that is never stored");
                read(member(json, "seconds"), event.seconds);
                std::visit([&](auto& data) { read(json, data); }, event.data);
            } catch (const DamagedRun& error) {
                throw error.in(run_.events.size(), event);
            }
            run_.events.push_back(std::make_shared<const Event>(std::move(event)));
        }
        return std::move(run_);
    }

    template <typename Value>
    void operator()(const char* name, Value& value) {
        read(member(*object_, name), value);
    }

    template <typename Value>
    void operator()(const char* name, std::optional<Value>& value) {
        if (const auto found = object_->find(name); found != object_->end() && !found->is_null()) {
            Value present{};
            read(*found, present);
            value = std::move(present);
        }
    }

    void unlessEmpty(const char* name, auto& value) {
        if (object_->contains(name)) {
            (*this)(name, value);
        }
    }

    void state(const char* name, State& atoms) { readState(member(*object_, name), atoms); }
    void state(const char* name, std::optional<State>& atoms) {
        if (!member(*object_, name).is_null()) {
            state(name, atoms.emplace());
        }
    }

    void inProblem(ProblemId problem) {
        require(problem < run_.dataset->taskCount(), "it names a problem that it does not hold");
        problem_ = problem;
    }
    void inNoProblem() { problem_ = ~ProblemId{0}; }
    void inNextProblem() { inProblem(problem_ + 1); }

private:
    void readPractice() {
        if (!document_.contains("practice")) {
            return;
        }
        std::vector<Source> sources;
        read(document_["practice"], sources);
        std::vector<PracticeProblem> practice;
        std::ranges::transform(sources, std::back_inserter(practice), [&](const Source& source) {
            return PracticeProblem{source, loadTask(run_.dataset->domain, source)};
        });
        run_.dataset = std::make_shared<const Dataset>(run_.dataset->withPractice(std::move(practice)));
    }

    static const ParsedJson& member(const ParsedJson& object, const char* name) {
        require(object.is_object() && object.contains(name), fmt::format("\"{}\" is missing", name));
        return object[name];
    }

    static const ParsedJson::array_t& arrayOf(const ParsedJson& json) {
        require(json.is_array(), "a list was expected");
        return json.get_ref<const ParsedJson::array_t&>();
    }

    static const auto& rowOf(const auto& table, const ParsedJson& place) {
        require(place.is_number_unsigned() && place.get<std::size_t>() < table.size(),
                "it refers to an entry that it does not hold");
        return table[place.get<std::size_t>()];
    }

    template <std::size_t Index = 0>
    static Event::Data dataNamed(const std::string& name) {
        if constexpr (Index == std::variant_size_v<Event::Data>) {
            throw DamagedRun(fmt::format("\"{}\" is no kind of event", name));
        } else {
            Event::Data candidate(std::in_place_index<Index>);
            return name == fields::eventName(candidate) ? candidate : dataNamed<Index + 1>(name);
        }
    }

    template <typename Value>
    void read(const ParsedJson& json, Value& value) {
        if constexpr (NamedEnum<Value>) {
            const auto named = valueNamed<Value>(json.get<std::string>());
            require(named.has_value(), fmt::format("{} is not a known name", json.dump()));
            value = named.value();
        } else if constexpr (requires { fields::describe(*this, value); }) {
            const ParsedJson* outer = std::exchange(object_, &json);
            fields::describe(*this, value);
            object_ = outer;
        } else {
            if constexpr (std::is_integral_v<Value> && !std::is_same_v<Value, bool>) {
                require(json.is_number_unsigned() && std::in_range<Value>(json.get<std::uint64_t>()),
                        "a count was expected");
            } else if constexpr (std::is_floating_point_v<Value>) {
                // They are seconds and scores, which views turn into whole numbers.
                constexpr double most = 1e12;
                require(json.is_number() && std::abs(json.get<double>()) <= most, "a number is out of range");
            }
            json.get_to(value);
        }
    }

    template <typename Item>
    void read(const ParsedJson& json, std::vector<Item>& items) {
        items.resize(arrayOf(json).size());
        for (std::size_t i = 0; i < items.size(); ++i) {
            read(json[i], items[i]);
        }
    }

    void read(const ParsedJson& json, Expression& expression) { expression = rowOf(formulas_, json); }
    void read(const ParsedJson& json, ExamplePointer& example) { example = rowOf(examples_, json); }

    void read(const ParsedJson& json, Action& action) {
        const Source text{"an action", json.get<std::string>()};
        action = groundReader().action(text, onlyItemOf(text));
    }

    void readState(const ParsedJson& json, State& state) {
        for (const auto& place : arrayOf(rowOf(arrayOf(member(document_, "states")), json))) {
            const ParsedJson& text = rowOf(arrayOf(document_.at("atoms")), place);
            const auto [known, isNew] = atoms_.try_emplace({problem_, place.get<std::size_t>()});
            if (isNew) {
                const Source source{"an atom", text.get<std::string>()};
                known->second = groundReader().atom(source, onlyItemOf(source));
            }
            state.push_back(known->second);
        }
        sortAtoms(state);
    }

    static void read(const ParsedJson& json, Rule& rule) {
        const auto text = json.get<std::string>();
        const auto markAt = [&](std::size_t place, const auto& marks) {
            const auto found = std::ranges::find_if(
                marks, [&](const auto& entry) { return place < text.size() && entry.second == text[place]; });
            require(found != marks.end(), "a rule cannot be read");
            return found->first;
        };
        for (std::size_t place = 0; place < text.size(); place += 4) {
            rule.clauses.push_back({markAt(place, fields::signMarks), markAt(place + 1, fields::changeMarks),
                                    markAt(place + 2, fields::signMarks)});
        }
    }

    static void read(const ParsedJson& json, BitSet& bits) {
        const auto& text = json.get_ref<const std::string&>();
        require(text.find_first_not_of("01") == std::string::npos, "a set of subsets cannot be read");
        bits.assign(text.size());
        for (std::size_t i = text.find('1'); i != std::string::npos; i = text.find('1', i + 1)) {
            bits.set(i);
        }
    }

    static Syntax onlyItemOf(const Source& source) {
        auto items = parseSyntax(source);
        require(items.size() == 1, source.name + " cannot be read");
        return std::move(items[0]);
    }

    const GroundReader& groundReader() {
        return groundReaders_.try_emplace(problem_, run_.task(problem_)).first->second;
    }

    const ParsedJson& document_;
    const ParsedJson* object_ = nullptr;
    Run run_;
    ProblemId problem_ = 0;
    std::vector<Expression> formulas_;
    Examples examples_;
    std::map<ProblemId, GroundReader> groundReaders_;
    absl::flat_hash_map<std::pair<ProblemId, std::size_t>, Atom> atoms_;
};

} // namespace

Run parseRun(const Source& source) {
    const ParsedJson document = parseVersionedJson(source, fields::formatName, runFormatVersion, "run");
    const auto damaged = [&](const std::string& why) {
        return InputError(source.name, "this run file is damaged: " + why);
    };
    try {
        Run run = Reader(document).run();
        checkRun(run);
        addTwinsStep(run);
        return run;
    } catch (const DamagedRun& error) {
        throw damaged(error.what());
    } catch (const ParsedJson::exception& error) {
        throw damaged(plainMessageOf(error));
    } catch (const InputError& error) {
        throw damaged(fmt::format("in {}, {}", error.place().file, error.message()));
    }
}

Run loadRun(const std::filesystem::path& path) {
    constexpr std::size_t maxRunBytes = std::size_t{2} << 30;
    return parseRun(decodeSource(path.string(), readBytes(path, maxRunBytes)));
}

} // namespace genex

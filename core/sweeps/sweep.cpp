#include "core/sweeps/sweep.h"

#include "core/support/text/json_fields.h"
#include "core/support/text/json_text.h"
#include "core/support/text/quantities.h"

#include <fmt/format.h>

#include <set>

namespace genex {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t mostCells = 1'000'000;

/// A folder with domain.pddl. Its problems are in train/ or else beside it, and its tests in test/.
SweepDomain domainInFolder(fs::path folder) {
    folder = (folder / "").lexically_normal().parent_path();
    std::error_code unknown;
    SweepDomain domain{folder.filename().string(),
                       "",
                       folder / "domain.pddl",
                       {fs::is_directory(folder / "train", unknown) ? folder / "train" : folder},
                       {}};
    if (fs::is_directory(folder / "test", unknown)) {
        domain.tests = {folder / "test"};
    }
    return domain;
}

SweepDomain readDomain(const Source& source, const nlohmann::json& item, const fs::path& base) {
    if (item.is_string()) {
        return domainInFolder(base / item.get<std::string>());
    }
    const JsonFields fields(source, item, {"name", "domain", "problems", "tests", "example"});
    const auto paths = [&](const std::string& key) {
        std::vector<fs::path> found;
        for (const auto& text : fields.texts(key)) {
            found.push_back(base / text);
        }
        return found;
    };
    if (fields.has("example")) {
        if (fields.text("example").empty()) {
            fields.fail("example", "must name a bundled example");
        }
        return {fields.text("name", fields.text("example")), fields.text("example"), {}, {}, paths("tests")};
    }
    if (paths("problems").empty()) {
        fields.fail("problems", "must name files or folders for each domain");
    }
    return {fields.text("name"), "", base / fields.text("domain"), paths("problems"), paths("tests")};
}

SweepSetting readSetting(const Source& source, const nlohmann::json& item) {
    const JsonFields fields(source, item,
                            {"name", "strategy", "grammar", "complexity", "depth", "planner", "simplify",
                             "features", "dlplan", "no_practice"});
    const LearningOptions options{
        .strategy = fields.choice<Strategy>("strategy").value_or(Strategy::Auto),
        .grammar = fields.choice<Grammar>("grammar"),
        .complexity = fields.number("complexity", 1, maxComplexityBound),
        .depth = fields.number("depth", 0, maxComplexityBound),
        .planner = fields.choice<PlannerKind>("planner"),
        .simplification = fields.choice<Simplification>("simplify").value_or(Simplification::Full),
        .isForDlplan = fields.flag("dlplan"),
        .withoutPractice = fields.flag("no_practice")};
    return {fields.text("name", nameOf(options.strategy)), options, fields.texts("features")};
}

std::vector<std::uint64_t> readSeeds(const JsonFields& fields) {
    if (!fields.has("seeds")) {
        return {0};
    }
    if (!std::ranges::all_of(fields.list("seeds"),
                             [](const nlohmann::json& seed) { return seed.is_number_unsigned(); })) {
        fields.fail("seeds", "must be whole numbers from 0 up");
    }
    return fields.list("seeds");
}

void readLimits(const JsonFields& fields, Limits& limits) {
    if (fields.has("time_limit") &&
        !(limits.seconds = parseSeconds(fields.text("time_limit")))) { // NOLINT(*-assignment-in-if-condition)
        fields.fail("time_limit", R"(must be like "90s", "5m" or "1h")");
    }
    limits.memoryBytes = parseBytes(fields.text("memory_limit", "2G"));
    if (!limits.memoryBytes) {
        fields.fail("memory_limit", R"(must be like "500M" or "2G")");
    }
}

} // namespace

std::string SweepCell::fileStem() const {
    const auto encoded = [](const std::string& name) {
        std::string text;
        for (const char c : name) {
            const bool isPlain = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
                                 c == '-' || c == '_';
            text += isPlain ? std::string(1, c) : fmt::format("+{:02x}", static_cast<unsigned char>(c));
        }
        return text;
    };
    return fmt::format("{}.{}.{}", encoded(domain.name), encoded(setting.name), seed);
}

Sweep parseSweep(const Source& source) {
    auto document = parseJson(source);
    if (document.contains("format") || document.contains("version")) {
        document = parseVersionedJson(source, "genex-sweep", 1, "sweep");
    }
    const JsonFields fields(source, document,
                            {"domains", "settings", "seeds", "output", "time_limit", "memory_limit",
                             "threads", "width", "slurm", "format", "version"});
    const fs::path file = fs::absolute(source.name);
    Sweep sweep{.output = file.parent_path() / fields.text("output", file.stem().string() + "-results"),
                .threads = static_cast<int>(fields.number("threads", 1, 4096).value_or(1)),
                .width = static_cast<int>(fields.number("width", 0, 2).value_or(0)),
                .slurmOptions = fields.texts("slurm")};
    readLimits(fields, sweep.limits);
    const auto seeds = readSeeds(fields);
    const auto settings =
        fields.has("settings") ? fields.list("settings") : nlohmann::json::array({nlohmann::json::object()});
    if (fields.list("domains").size() * settings.size() > mostCells / seeds.size()) {
        fields.fail("domains",
                    fmt::format("by settings by seeds make more than {} cells", grouped(mostCells)));
    }
    std::set<std::string> stems;
    for (const auto& domainItem : fields.list("domains")) {
        const SweepDomain domain = readDomain(source, domainItem, file.parent_path());
        for (const auto& settingItem : settings) {
            const SweepSetting setting = readSetting(source, settingItem);
            for (const std::uint64_t seed : seeds) {
                if (!stems.insert(sweep.cells.emplace_back(SweepCell{domain, setting, seed}).fileStem())
                         .second) {
                    throw InputError(source.name,
                                     fmt::format("domain '{}', setting '{}' and seed {} occur twice; give "
                                                 "each domain and setting its own \"name\"",
                                                 domain.name, setting.name, seed));
                }
            }
        }
    }
    return sweep;
}

} // namespace genex

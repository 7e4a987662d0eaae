#include "examples/catalog.h"

#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

const std::vector<Source>& embeddedFiles() {
    static const std::vector<Source> files{
#include "files.inc"
    };
    return files;
}

/// Seeds only break ties. These ones give the runs that teach best.
std::vector<BundledExample> solvedExamples() {
    using enum Strategy;
    return {
        {.name = "blocks-clear",
         .title = "Blocks-clear",
         .teaches = "Two rules uncover a block in a tower of any height.",
         .generator = generators::blocksClear,
         .options = {.strategy = Paper},
         .rules = 2},
        {.name = "gripper",
         .title = "Gripper",
         .teaches = "Ranks among three features prove that the policy terminates.",
         .generator = generators::gripper,
         .options = {.strategy = Paper, .seed = 6},
         .rules = 4},
        {.name = "ferry",
         .title = "Ferry",
         .teaches = "Counterexamples mend a policy that one plan left incomplete.",
         .generator = generators::ferry,
         .options = {.strategy = Paper, .seed = 4},
         .rules = 4},
        {.name = "spanner",
         .title = "Spanner",
         .teaches = "A bad transition keeps the policy out of dead ends.",
         .generator = generators::spanner,
         .options = {.strategy = Paper},
         .rules = 4},
        {.name = "delivery",
         .title = "Delivery",
         .teaches = "Distances as features lead a van across a grid.",
         .generator = generators::delivery,
         .options = {.strategy = Paper},
         .rules = 3},
        {.name = "visitall",
         .title = "Visitall",
         .teaches = "One count and one distance explore a grid of any size.",
         .generator = generators::visitall,
         .options = {.strategy = Paper},
         .rules = 2},
        {.name = "blocksworld",
         .title = "Blocksworld",
         .teaches = "The layered learner builds any towers, one layer of rules at a time.",
         .generator = generators::blocksworld,
         .options = {.strategy = Layers, .seed = 1},
         .rules = 4},
        {.name = "briefcase",
         .title = "Briefcase",
         .teaches = "With conditional effects, one move carries all that is packed.",
         .generator = generators::briefcase,
         .options = {.strategy = Layers},
         .rules = 4},
        {.name = "power",
         .title = "Power",
         .teaches = "A derived predicate hands the learner a concept of your own.",
         .generator = generators::power,
         .options = {.strategy = Paper},
         .rules = 1},
    };
}

std::vector<BundledExample> failingExamples() {
    using enum Strategy;
    using enum Diagnosis::EdgeKind;
    return {
        {.name = "warehouse",
         .title = "Warehouse",
         .teaches = "The paper's grammar is blind to predicates of three arguments.",
         .generator = generators::warehouse,
         .options = {.strategy = Paper},
         .outcome = Outcome::Edge,
         .edgeKind = Invisible},
        {.name = "post",
         .title = "Post",
         .teaches = "Loading and unloading pull every feature both ways.",
         .generator = generators::post,
         .options = {.strategy = Paper, .complexity = 10},
         .outcome = Outcome::Edge,
         .edgeKind = Unstratifiable},
        {.name = "couriers",
         .title = "Couriers",
         .teaches = "No pool has the distance along one courier's own streets.",
         .generator = generators::couriers,
         .options = {.strategy = Paper},
         .outcome = Outcome::Edge,
         .edgeKind = Unstratifiable},
        {.name = "garden",
         .title = "Garden",
         .teaches = "A fatal move looks just like a good one to every feature.",
         .generator = generators::garden,
         .options = {.strategy = Paper},
         .outcome = Outcome::Deadend},
        {.name = "chores",
         .title = "Chores",
         .teaches = "No single problem shows all that there is to learn.",
         .generator = generators::chores,
         .options = {.strategy = S1},
         .outcome = Outcome::Exhausted},
    };
}

} // namespace

Sources BundledExample::sources() const {
    Sources sources;
    for (const auto& file : embeddedFiles()) {
        if (file.name == name + "/domain.pddl") {
            sources.domain = file;
        } else if (file.name.starts_with(name + "/")) {
            sources.problems.push_back(file);
        }
    }
    return sources;
}

Source BundledExample::generate(int size, std::uint64_t seed) const {
    const auto problem = fmt::format("{}-{}-{}", name, size, seed);
    ProblemWriter writer(seed);
    generator(writer, size);
    return {problem + ".pddl", writer.text(problem, name)};
}

std::string BundledExample::promise() const {
    if (outcome == Outcome::Solved) {
        return "solved with " + counted(rules, "rule");
    }
    return "fails with " + nameOf(outcome) + (edgeKind ? " (" + nameOf(*edgeKind) + ")" : "");
}

const std::vector<BundledExample>& bundledExamples() {
    static const auto examples = [] {
        auto all = solvedExamples();
        std::ranges::move(failingExamples(), std::back_inserter(all));
        return all;
    }();
    return examples;
}

const BundledExample* exampleWithDomain(const Source& domain) {
    const auto found = std::ranges::find(bundledExamples(), domain.text, [](const BundledExample& example) {
        return example.sources().domain.text;
    });
    return found == bundledExamples().end() ? nullptr : &*found;
}

const BundledExample& exampleNamed(std::string_view name) {
    std::vector<std::string> names;
    for (const auto& example : bundledExamples()) {
        if (example.name == name) {
            return example;
        }
        names.push_back(example.name);
    }
    const auto near = suggestion(name, names);
    throw InputError(std::string(name),
                     "there is no such example" + (near.empty() ? "; there are " + listed(names) : near));
}

} // namespace genex

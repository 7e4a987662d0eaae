#include "core/learning/learners/genex/genex.h"
#include "core/learning/pool/sample.h"
#include "core/policy/execution.h"
#include "core/policy/verification.h"
#include "core/runs/run.h"
#include "core/scenes/scenery.h"
#include "core/support/control/parallel.h"
#include "examples/catalog.h"

#include <benchmark/benchmark.h>

// The hot loops, on the bundled Blocksworld. Each runs at two sizes, ten times apart, or on one and two
// threads.

namespace {

using namespace genex;

struct Blocks {
    Blocks() : run(exampleNamed("blocksworld").sources()) {
        for (int seed = 0; seed < 40; ++seed) {
            run.sources.problems.push_back(exampleNamed("blocksworld").generate(12, seed));
        }
        run = Run(run.sources);
        run.options = exampleNamed("blocksworld").options;
        keepFreedMemory();
        record(run);
        for (ProblemId problem = run.dataset->problems.size(); problem-- > 0;) {
            const Task& task = run.task(problem);
            const Plan plan = execute(policy(), task, {}, Control::none()).plan;
            steps = joined(std::move(steps),
                           examplesAlong(task, problem, task.initialState(), plan, Example::Origin::Plan));
        }
        Random random(0);
        sample = sampleStatesOf(*run.dataset, drawSample(*run.dataset, {}, steps, random));
    }

    CompiledPolicy policy() const { return {run.dataset->vocabulary, run.result()->policy.value()}; }
    std::shared_ptr<const Pool> poolOf(std::size_t size) const {
        return std::make_shared<const Pool>(generatePool(
            run.dataset->vocabulary, sample, {.complexity = 20, .maxFeatures = size}, Control::none()));
    }
    Examples firstSteps(std::ptrdiff_t count) const { return {steps.begin(), steps.begin() + count}; }

    Run run;
    Examples steps;
    std::vector<SampleState> sample;
};

const Blocks& blocks() {
    static const Blocks shared;
    return shared;
}

void poolGeneration(benchmark::State& state) {
    blocks();
    for ([[maybe_unused]] auto turn : state) {
        withThreads(static_cast<int>(state.range(1)), [&] {
            state.counters["features"] = static_cast<double>(blocks().poolOf(state.range(0))->size());
        });
    }
    state.counters["peak_MB"] = static_cast<double>(peakResidentBytes() >> 20);
}

void poolEvaluation(benchmark::State& state) {
    const auto pool = blocks().poolOf(state.range(0));
    for ([[maybe_unused]] auto turn : state) {
        PoolTable(*blocks().run.dataset, pool).evaluate(blocks().firstSteps(state.range(1)), Control::none());
    }
}

void genexCall(benchmark::State& state) {
    PoolTable table(*blocks().run.dataset, blocks().poolOf(state.range(0)));
    table.evaluate(blocks().steps, Control::none());
    const Examples good = blocks().firstSteps(state.range(1));
    HittingSetInput input{table.pool().prices, table.columns(good), {}, {}};
    for (const auto& example : good) {
        const auto last = std::find_if(blocks().steps.rbegin(), blocks().steps.rend(),
                                       [&](const auto& step) { return step->problem == example->problem; });
        input.positiveAtGoal.push_back(&table[**last].positiveAfter);
    }
    for ([[maybe_unused]] auto turn : state) {
        const GenexResult result =
            runGenex(HittingSet(input, featuresOfVaryingSign(input), Control::none()), 0, Control::none());
        state.counters["chosen"] = static_cast<double>(result.chosen.size());
        state.counters["unhit"] = static_cast<double>(result.unhit.count());
    }
}

void verification(benchmark::State& state) {
    const CompiledPolicy policy = blocks().policy();
    const auto& tasks = blocks().run.dataset->problems;
    std::size_t states = 0;
    for ([[maybe_unused]] auto turn : state) {
        withThreads(static_cast<int>(state.range(0)), [&] {
            for (const Verdict& verdict : verifyInOrder(policy, tasks, tasks.size(), {}, Control::none())) {
                states += verdict.states;
            }
        });
    }
    state.counters["states"] = benchmark::Counter(static_cast<double>(states), benchmark::Counter::kIsRate);
}

void execution(benchmark::State& state) {
    const auto task = loadTask(blocks().run.dataset->domain,
                               exampleNamed("blocksworld").generate(static_cast<int>(state.range(0)), 0));
    const CompiledPolicy policy = blocks().policy();
    for ([[maybe_unused]] auto turn : state) {
        state.counters["actions"] =
            static_cast<double>(execute(policy, *task, {}, Control::none()).plan.size());
    }
}

/// From a parsed problem to its first scene, with the domain's analysis.
void firstScene(benchmark::State& state, const char* example) {
    const TaskPointer task = Dataset({exampleNamed(example).sources().domain,
                                      {exampleNamed(example).generate(static_cast<int>(state.range(0)), 1)}})
                                 .problems[0];
    for ([[maybe_unused]] const auto turn : state) {
        benchmark::DoNotOptimize(
            Scenery({task}).stageOf(task, Control::none())->sceneOf(task->initialState()));
    }
    state.counters["objects"] = static_cast<double>(task->objectCount());
}

void inMilliseconds(benchmark::internal::Benchmark* measured) {
    measured->UseRealTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK(poolGeneration)
    ->ArgNames({"features", "threads"})
    ->Args({25'000, 2})
    ->Args({250'000, 2})
    ->Args({250'000, 1})
    ->Apply(inMilliseconds);
BENCHMARK(poolEvaluation)
    ->ArgNames({"features", "transitions"})
    ->Args({10'000, 100})
    ->Args({100'000, 100})
    ->Args({100'000, 1000})
    ->Apply(inMilliseconds);
BENCHMARK(genexCall)
    ->ArgNames({"features", "transitions"})
    ->Args({10'000, 100})
    ->Args({100'000, 100})
    ->Args({100'000, 1000})
    ->Apply(inMilliseconds);
BENCHMARK(verification)->ArgName("threads")->Arg(1)->Arg(2)->Apply(inMilliseconds);
BENCHMARK(execution)->ArgName("blocks")->Arg(50)->Arg(500)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(firstScene, towers, "blocksworld")->Arg(200)->Arg(2000)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(firstScene, grid, "visitall")->Arg(200)->Arg(2000)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(firstScene, rooms, "gripper")->Arg(200)->Arg(2000)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(firstScene, network, "power")->Arg(200)->Apply(inMilliseconds);

} // namespace

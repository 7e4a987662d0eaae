#include "core/analysis/analysis.h"
#include "core/pddl/parser.h"
#include "core/pddl/problem_text.h"
#include "core/practice/supply.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/random_domain.h"
#include "tests/support/worlds.h"

namespace genex::test {
namespace {

std::vector<SuppliedProblem> suppliedFrom(const Sources& sources, const SupplyOptions& options) {
    std::vector<SuppliedProblem> supplied;
    supplyProblems({Dataset(sources).problems, Control::none()}, options, Control::none(),
                   [&](SuppliedProblem problem) { supplied.push_back(std::move(problem)); });
    return supplied;
}

std::vector<Fact> factsNamed(const Task& task, const std::string& name) {
    const auto& predicates = task.domain().predicates;
    const Draft draft(task);
    const auto facts =
        factsOf(draft.start, std::ranges::find(predicates, name, &Predicate::name) - predicates.begin());
    return {facts.begin(), facts.end()};
}

std::size_t countOfType(const Task& task, const std::string& name) {
    const auto& types = task.domain().types;
    return task.world().objectsByType.at(std::ranges::find(types, name, &Type::name) - types.begin()).count();
}

bool isReadBackAlike(const TaskPointer& task) {
    const TaskPointer again =
        loadTask(task->world().domain, {"again", problemText(task->domain(), Draft(*task).problem("again"))});
    return again->initialState() == task->initialState() &&
           again->world().staticAtoms == task->world().staticAtoms &&
           again->world().objectsByType == task->world().objectsByType &&
           std::ranges::equal(again->goal().atoms(), task->goal().atoms()) &&
           std::ranges::all_of(reachableStates(*task, 50), [&](const State& state) {
               return again->isGoal(state) == task->isGoal(state);
           });
}

} // namespace

class PracticeTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aProblemIsWrittenAsItWasRead() {
        for (const char* name :
             {"object-with-two-types", "object-only-in-problem", "type-as-predicate", "untyped-objects"}) {
            QVERIFY2(isReadBackAlike(Dataset(caseSources(name)).problems[0]), name);
        }
        QVERIFY(holdsForAll("random problems", [] {
            RandomDomain random(draw(1'000'000));
            expect(isReadBackAlike(Dataset({random.domain(), {random.problem(2 + draw(4))}}).problems[0]),
                   "it changed");
        }));
    }

    void newProblemsKeepTheInvariantsAndHavePlans_data() { addRowForEachWorld(); }
    void newProblemsKeepTheInvariantsAndHavePlans() {
        QFETCH(std::string, name);
        const Sources sources = worldSources(name);
        const Dataset dataset(sources);
        const DomainAnalysis analysis(dataset.problems, Control::none());
        const auto supplied = suppliedFrom(sources, {.count = 3, .scale = 1.5});
        QVERIFY(!supplied.empty());
        ProblemSet known(dataset.problems);
        for (const auto& [problem, hasPlan] : supplied) {
            const Task& task = *problem.task;
            QVERIFY(known.insert(task) && !task.isGoal(task.initialState()));
            for (const Invariant& invariant : analysis.invariants) {
                QVERIFY2(!invariant.isProved || invariant.keySize() == 0 ||
                             invariant.holdsIn(task.initialState(), task.codec()),
                         problem.source.text.c_str());
            }
            const SearchResult result =
                Planner(problem.task)
                    .solveInTurn(task.initialState(), briefSearchesOf(task), Control::none());
            QVERIFY(hasPlan ? reachesGoal(task, result.plan) : result.status == SearchResult::Status::GaveUp);
        }
    }

    void anyDomainGivesProblemsThatCanBeRead() {
        QVERIFY(holdsForAll("random domains", [] {
            RandomDomain random(draw(1'000'000));
            const Dataset dataset({random.domain(), {random.problem(2 + draw(3)), random.problem(3)}});
            const ProblemMaker maker(dataset.problems, Control::none());
            for (const Daring daring : {Daring::Cautious, Daring::Bold}) {
                if (const auto made = maker.make({"new", draw(2), 2, daring, draw(100)}, Control::none())) {
                    expect(!made->task->isGoal(made->task->initialState()) && isReadBackAlike(made->task),
                           made->source.text);
                }
            }
        }));
    }

    void whatTheDomainDoesNotSayIsReadFromTheProblems() {
        const auto supplied = suppliedFrom(worldSources("stopping-lift"), {.count = 12, .scale = 3});
        QCOMPARE(supplied.size(), 12U);
        for (const SuppliedProblem& each : supplied) {
            const Task& task = *each.problem.task;
            const std::size_t people = countOfType(task, "person");
            const std::size_t storeys = countOfType(task, "storey");
            QVERIFY(task.objectCount() >= 18);
            QCOMPARE(factsNamed(task, "cabin").size(), 1U);
            QCOMPARE(factsNamed(task, "calls").size(), people);
            QCOMPARE(factsNamed(task, "wants").size(), people);
            QCOMPARE(factsNamed(task, "higher").size(), storeys * (storeys - 1) / 2);
            QVERIFY(factsNamed(task, "riding").empty());
        }
    }

    void oneThingBecomesSeveralButOneAgentStaysAlone() {
        const auto mostGoals = [](const std::vector<SuppliedProblem>& supplied) {
            return std::ranges::max(supplied | std::views::transform([](const SuppliedProblem& each) {
                                        return each.problem.task->goal().atoms().size();
                                    }));
        };
        QVERIFY(mostGoals(suppliedFrom(tinySources("ferry"), {.count = 6, .scale = 3})) >= 3);
        for (const SuppliedProblem& each : suppliedFrom(worldSources("spanner"), {.count = 6, .scale = 2})) {
            QCOMPARE(factsNamed(*each.problem.task, "worker-at").size(), 1U);
        }
    }

    void aMapThatManyProblemsShareIsABoard() {
        const BundledExample& example = exampleNamed("visitall");
        const auto boardsOf = [&](int otherSize) {
            Sources sources{example.sources().domain, {example.generate(otherSize, 0)}};
            for (int copy = 1; copy < 12; ++copy) {
                sources.problems.push_back({std::to_string(copy), example.generate(9, 0).text});
            }
            return Customs(Dataset(sources).problems, Control::none()).boards.size();
        };
        QVERIFY(boardsOf(9) > boardsOf(25));
    }

    void aCopiedCorridorProlongsTheOldOne() {
        const Dataset dataset(worldSources("spanner"));
        const auto made = ProblemMaker(dataset.problems, Control::none())
                              .make({"new", dataset.problems.size() - 1, 3}, Control::none());
        const auto links = factsNamed(*made.value().task, "leads");
        const auto runs = lanesOf({links.begin(), links.end()}, {{links.at(0).predicate}})[0].longestRuns(
            [](ObjectId) { return true; });
        QCOMPARE(runs.at(0).size(), countOfType(*made->task, "place"));
        QVERIFY(runs[0].size() > countOfType(*dataset.problems.back(), "place"));
    }

    void oneSeedGivesTheSameProblemsOnAnyThreads() {
        const auto textsWith = [](int threads, std::uint64_t seed) {
            std::string texts;
            withThreads(threads, [&] {
                for (const SuppliedProblem& each :
                     suppliedFrom(worldSources("blocksworld"), {.count = 10, .seed = seed})) {
                    texts += each.problem.source.text;
                }
            });
            return texts;
        };
        QVERIFY(textsWith(1, 5) == textsWith(2, 5) && textsWith(2, 5) != textsWith(2, 6));
    }
};

GENEX_TEST(PracticeTest)

} // namespace genex::test

#include "practice_test.moc"

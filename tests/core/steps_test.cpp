#include "core/features/queries/query_search.h"
#include "core/learning/learners/regression/derivation.h"
#include "core/learning/learners/regression/guards.h"
#include "core/learning/learners/regression/regression_learner.h"
#include "core/support/text/phrases.h"
#include "tests/support/random_domain.h"
#include "tests/support/worlds.h"

namespace genex::test {
namespace {

/// Learns steps from many states of one problem, with no verification that could hide a wrong one.
Steps stepsFrom(const Schemas& schemas, Agenda agenda, const Task& task, std::size_t states) {
    Steps steps(schemas.domain, std::move(agenda));
    for (const State& state : reachableStates(task, states)) {
        const auto open = openClassOf(steps, task, state);
        SearchBudget budget(2000, Control::none());
        if (const auto subplan = open ? SubplanSearch(steps, *open, task, state, Control::none())
                                            .shortest([](StateView) { return false; }, budget)
                                      : std::nullopt) {
            derive(schemas, task, state, *subplan, steps, Control::none());
        }
    }
    return steps;
}

/// Does each step wherever it holds, under each of its first bindings, and keeps the first complaint.
class StepTrial {
public:
    StepTrial(const Schemas& schemas, const Steps& steps, const Task& task)
        : schemas_(schemas),
          steps_(steps),
          task_(task),
          graph_(Vocabulary(task.domain()), features()),
          evaluator_(graph_, task) {}

    void tryIn(const std::vector<State>& states) {
        for (const State& state : states) {
            tryIn(state);
        }
    }

    void tryIn(const State& state) {
        QueryFacts facts(task_);
        facts.set(Frame::Current, state);
        for (const Step& step : steps_.all()) {
            // Such a run is known to be hopeful: something may stand in its way.
            if (step.mover && schemas_.movers[*step.mover].partner) {
                continue;
            }
            // Piles are built only once nothing is in the way.
            if (step.goalClass > 0 && steps_.agenda()[0].teardown && evaluator_.values(state)[0] > 0) {
                continue;
            }
            const Condition& condition = step.condition;
            const FeatureQuery all{.domain = condition.domain,
                                   .kind = FeatureQuery::Kind::Total,
                                   .variables = condition.variables,
                                   .declared = condition.declared,
                                   .route = condition.route,
                                   .formula = allOf(condition.conjuncts())};
            QuerySearch search(all, facts, Control::none());
            int left = 6;
            search.forEachWitness([&](const Binding& binding) {
                if (const std::string fault = faultOf(step, binding, search.pathOf(binding), state);
                    !fault.empty() && complaint.empty()) {
                    complaint = fault + ": " + step.feature.expression.text() + " in " +
                                atomsText(task_, state).toStdString();
                }
                ++done;
                runs += step.mover ? 1 : 0;
                return --left > 0;
            });
        }
    }

    std::string complaint;
    int done = 0;
    int runs = 0;

private:
    std::vector<Expression> features() const {
        std::vector<Expression> all;
        std::ranges::transform(steps_.aims(), std::back_inserter(all), &Feature::expression);
        std::ranges::transform(steps_.all(), std::back_inserter(all),
                               [](const Step& step) { return step.condition.test(); });
        return all;
    }

    std::optional<State> afterMove(Atom from, Atom to, const Step& step, const State& state) const {
        const auto schemas = schemas_.movers[step.mover.value()].schemas();
        std::optional<State> moved;
        for (const std::uint32_t schema : schemas) {
            task_.forEachAction(state, schema, [&](const Action& action) {
                if (State next = task_.successor(state, action); holds(next, to) && !holds(next, from)) {
                    moved = std::move(next);
                }
                return !moved;
            });
        }
        return moved;
    }

    std::string faultOf(const Step& step, const Binding& binding, const std::vector<Atom>& path,
                        State state) {
        const auto before = evaluator_.values(state);
        const GoalClass& goals = steps_.agenda()[step.goalClass];
        const auto standingIn = [&](StateView each) {
            return goals.teardown ? task_.codec().atomsOf(goals.predicate, each).size() : 0;
        };
        const auto isNearer = [&, standing = standingIn(state)] {
            return std::pair(evaluator_.values(state)[step.goalClass], standingIn(state)) <
                   std::pair(before[step.goalClass], standing);
        };
        for (std::size_t i = 1; i < path.size() && !isNearer(); ++i) {
            auto moved = afterMove(path[i - 1], path[i], step, state);
            if (!moved) {
                return "the run is blocked";
            }
            state = std::move(*moved);
        }
        if (step.schema && !isNearer()) {
            Action action{*step.schema};
            std::ranges::transform(
                step.condition.arguments, std::back_inserter(action.arguments),
                [&](Term term) { return term.isVariable ? binding[term.index] : term.index; });
            if (!task_.isApplicable(state, action)) {
                return "the action does not apply";
            }
            state = task_.successor(state, action);
        }
        const auto after = evaluator_.values(state);
        if (!std::equal(after.begin(), after.begin() + static_cast<std::ptrdiff_t>(step.goalClass) + 1,
                        before.begin(), std::less_equal())) {
            return "a goal is undone";
        }
        for (std::size_t i = 0; i < steps_.all().size(); ++i) {
            const Step& other = steps_.all()[i];
            if (other.goalClass == step.goalClass && other.level < step.level &&
                after[steps_.aims().size() + i] == 1) {
                return {};
            }
        }
        // A chain that has been overrun counts as infinite, whatever happens to the others.
        return isNearer() || before[step.goalClass] == infinite ? "" : "no lower step holds";
    }

    const Schemas& schemas_;
    const Steps& steps_;
    const Task& task_;
    ExpressionGraph graph_;
    StateEvaluator evaluator_;
};

} // namespace

class StepsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void doingAStepLeadsToALowerOneOrAGoal_data() {
        addRowForEachWorld();
        for (const char* name : {"stock", "embers", "commute"}) {
            QTest::newRow(name) << std::string(name);
        }
    }
    void doingAStepLeadsToALowerOneOrAGoal() {
        const std::string name = QTest::currentDataTag();
        const Dataset dataset(std::ranges::count(worldNames(), name) > 0 ? worldSources(name)
                                                                         : caseSources(name));
        const Schemas schemas(dataset.domain);
        if (recursivePredicateOf(schemas, dataset)) {
            QCOMPARE(name, "power");
            return;
        }
        const Steps steps =
            stepsFrom(schemas, goalClassesOf(schemas, dataset.problems), *dataset.problems.front(), 12);
        StepTrial trial(schemas, steps, *dataset.problems.back());
        trial.tryIn(reachableStates(*dataset.problems.back(), 60));
        QVERIFY2(trial.complaint.empty(), trial.complaint.c_str());
    }

    void thatIsSoOnRandomDomainsToo() {
        int done = 0;
        int runs = 0;
        for (std::uint64_t seed = 0; seed < 4000; ++seed) {
            RandomDomain maker(seed);
            const Dataset dataset({maker.domain(), {maker.problem(3), maker.problem(4), maker.problem(2)}});
            const Schemas schemas(dataset.domain);
            if (recursivePredicateOf(schemas, dataset)) {
                continue;
            }
            const Steps steps =
                stepsFrom(schemas, goalClassesOf(schemas, dataset.problems), *dataset.problems[0], 8);
            for (const TaskPointer& task :
                 steps.all().empty() ? std::vector<TaskPointer>() : dataset.problems) {
                StepTrial trial(schemas, steps, *task);
                trial.tryIn(reachableStates(*task, 25));
                QVERIFY2(trial.complaint.empty(), (trial.complaint + "\n" + maker.domain().text).c_str());
                done += trial.done;
                runs += trial.runs;
            }
        }
        QVERIFY(done > 5000 && runs > 500);
    }

    void andUnderEachGuardAndLifeline() {
        for (const auto& [name, path] :
             {std::pair("mosaic", "(lay w0 s0-0 s1-0)"), {"embers", "(cook d0 s0)"}}) {
            const Dataset dataset(caseSources(name));
            const Schemas schemas(dataset.domain);
            const Task& task = *dataset.problems[name[0] == 'm' ? 0 : 1];
            const Plan failure{task.actionBetween(task.initialState(), stateAfter(task, path)).value()};
            int done = 0;
            for (const GoalClass& guarded :
                 guardedAgainst(schemas, goalClassesOf(schemas, dataset.problems)[0], task, failure)) {
                // Without their movers, the workers' moves are steps that promise something.
                Schemas plain = schemas;
                plain.movers.clear();
                const Steps steps = stepsFrom(plain, {guarded}, task, 12);
                StepTrial trial(plain, steps, *dataset.problems.back());
                trial.tryIn(reachableStates(*dataset.problems.back(), 100));
                QVERIFY2(trial.complaint.empty(), trial.complaint.c_str());
                done += trial.done;
            }
            QVERIFY(done > 10);
        }
    }

    void andWherePilesAreTakenApartFirst() {
        const Dataset dataset(exampleNamed("blocksworld").sources());
        const Schemas schemas(dataset.domain);
        const Task& task = *dataset.problems[5];
        const Agenda agenda = goalClassesOf(schemas, dataset.problems);
        const auto piles = std::ranges::find(agenda, "on", &GoalClass::name) - agenda.begin();
        const Steps steps =
            stepsFrom(schemas, withTeardown(agenda, piles, dataset.problems).at(0), task, 100);
        StepTrial trial(schemas, steps, *dataset.problems.back());
        trial.tryIn(reachableStates(*dataset.problems.back(), 300));
        QVERIFY2(trial.complaint.empty() && trial.done > 100, trial.complaint.c_str());
    }

    void moversAreReadFromTheSchemas() {
        const auto moversOf = [](const Sources& sources) {
            const Schemas schemas(Dataset(sources).domain);
            QStringList texts;
            for (const PathMover& mover : schemas.movers) {
                texts.append(asQt(schemas.domain->predicates[mover.slot.predicate].name + " by " +
                                  listed(schemaNames(*schemas.domain, mover.schemas())) +
                                  (mover.partner ? ", with a partner" : "")));
            }
            return texts.join("; ");
        };
        QCOMPARE(moversOf(exampleNamed("post").sources()), "at by drive; at by ride");
        QCOMPARE(moversOf(caseSources("stock")), "in by go");
        QCOMPARE(
            moversOf(caseSources("mosaic")),
            "on by forward, back and aside, with a partner; bare by forward, back and aside, with a partner");
        // Its move has a conditional effect.
        QCOMPARE(moversOf(exampleNamed("briefcase").sources()), "");
    }
};

GENEX_TEST(StepsTest)

} // namespace genex::test

#include "steps_test.moc"

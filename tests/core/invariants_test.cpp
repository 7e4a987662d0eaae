#include "core/analysis/invariant_search.h"
#include "core/analysis/reach.h"
#include "core/analysis/sampled_states.h"
#include "tests/support/property.h"
#include "tests/support/random_domain.h"
#include "tests/support/worlds.h"

#include <fmt/format.h>

namespace genex::test {
namespace {

std::vector<Invariant> invariantsOf(const TaskPointer& task) {
    return findInvariants(liftedEffects(task->domain()), {task}, sampledStates(*task, Control::none()),
                          Control::none());
}

std::string textOf(const Invariant& invariant, const Domain& domain) {
    std::string text;
    for (const auto& [predicate, key] : invariant.parts) {
        text += (text.empty() ? "(" : ", (") + domain.predicates[predicate].name;
        for (std::size_t argument = 0; argument < domain.predicates[predicate].arity; ++argument) {
            const auto found = std::ranges::find(key, argument);
            text += found == key.end() ? " *" : found == key.begin() ? " ?x" : " ?y";
        }
        text += ")";
    }
    return text;
}

QString invariantsText(const TaskPointer& task) {
    QString text;
    for (const Invariant& invariant : invariantsOf(task)) {
        text += asQt(textOf(invariant, task->domain())) + (invariant.isProved ? " proved\n" : " sampled\n");
    }
    return text;
}

/// Actions that trade atoms for others, so that many invariants are nearly true.
TaskPointer tradingTask(Random& random) {
    const auto atom = [&](const std::vector<std::string>& terms) {
        const auto term = [&] { return terms[random.below(terms.size())]; };
        const std::size_t predicate = random.below(4);
        const std::string first = term();
        return predicate < 2 ? fmt::format("(b{} {} {})", predicate, first, term())
                             : fmt::format("(u{} {})", predicate, first);
    };
    const std::vector<std::string> terms{"?x", "?x", "?x", "?y", "?z", "k"};
    std::string actions;
    for (std::size_t number = 0; number < 2; ++number) {
        std::string required = random.below(3) == 0 ? "(not (= ?x ?y))" : "";
        std::string effects;
        for (std::size_t trade = random.below(2); trade < 2; ++trade) {
            const std::string paid = atom(terms);
            required += random.below(8) == 0 ? "" : paid;
            effects += fmt::format("(not {}) {}", paid, random.below(8) == 0 ? paid : atom(terms));
        }
        if (random.below(3) == 0) {
            const std::string paid = atom({"?q", "?q", "?x"});
            effects +=
                fmt::format("(forall (?q) (when {0} (and (not {0}) {1})))", paid, atom({"?q", "?q", "?y"}));
        }
        actions += fmt::format("(:action a{} :parameters (?x ?y ?z) :precondition (and {}) :effect (and {}))",
                               number, required, effects);
    }
    std::string facts;
    for (std::size_t fact = random.below(3); fact < 4; ++fact) {
        facts += atom({"k", "m", "n"});
    }
    return taskOf("(define (domain d) (:constants k) (:predicates (b0 ?x ?y) (b1 ?x ?y) (u2 ?x) (u3 ?x))" +
                      actions + ")",
                  "(define (problem p) (:objects m n) (:init " + facts + ") (:goal (u2 k)))");
}

} // namespace

class InvariantsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void towersHaveTheirThreeInvariants() {
        const QString text = invariantsText(worldTask("blocksworld"));
        VERIFY_HAS(text, "(on ?x *), (on-table ?x), (holding ?x) proved");
        VERIFY_HAS(text, "(on * ?x), (clear ?x), (holding ?x) proved");
        VERIFY_HAS(text, "(holding *), (hand-empty) proved");
        QCOMPARE(text.count('\n'), 3);
    }

    void whatNoInductionShowsIsOnlySampled() {
        VERIFY_HAS(invariantsText(worldTask("briefcase")), "(at ?x *) sampled");
        VERIFY_HAS(invariantsText(worldTask("market")), "(stock ?x ?y *) proved");
    }

    void aProvedInvariantHoldsInEveryReachableState() {
        std::size_t proved = 0;
        QVERIFY(holdsForAll("proved invariants hold", [&] {
            Random random(draw(1'000'000));
            for (int i = 0; i < 10; ++i) {
                const TaskPointer task = tradingTask(random);
                const auto states = reachableStates(*task, 300);
                for (const Invariant& invariant :
                     findInvariants(liftedEffects(task->domain()), {task}, {}, Control::none())) {
                    const auto holdsIn = [&](const State& state) {
                        return invariant.holdsIn(state, task->codec());
                    };
                    proved += invariant.isProved && states.size() > 1 ? 1 : 0;
                    expect(!invariant.isProved || std::ranges::all_of(states, holdsIn),
                           textOf(invariant, task->domain()));
                }
            }
        }));
        QVERIFY(proved > 100);
    }

    void reachMissesNoAtom() {
        QVERIFY(holdsForAll("reach allows all that happens", [] {
            RandomDomain made(draw(1'000'000));
            const TaskPointer task = Dataset({made.domain(), {made.problem(4)}}).problems[0];
            const Reach reach(*task, liftedEffects(task->domain()), Control::none());
            for (const State& state : reachableStates(*task, 200)) {
                for (const Atom atom : state) {
                    for (std::size_t i = 0; i < task->arityOf(atom); ++i) {
                        expect(
                            reach.of({task->codec().predicate(atom), i}).test(task->codec().object(atom, i)),
                            task->text(atom));
                    }
                }
            }
        }));
    }
};

GENEX_TEST(InvariantsTest)

} // namespace genex::test

#include "invariants_test.moc"

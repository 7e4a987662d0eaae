#include "core/learning/events/run_names.h"
#include "core/policy/policy_text.h"
#include "core/policy/rule_reading.h"
#include "tests/support/drawn_features.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_meanings.h"
#include "tests/support/property.h"
#include "tests/support/random_domain.h"

#include <QRegularExpression>
#include <fmt/format.h>

namespace genex::test {
namespace {

FeatureLeaves leavesOf(const Vocabulary& vocabulary) {
    FeatureLeaves leaves{
        .concepts = {"c_top", "c_bot"}, .roles = {"r_identity(c_top)"}, .booleans = {"b_empty(c_top)"}};
    for (const Symbol& symbol : vocabulary.symbols()) {
        if (symbol.arity == 0) {
            leaves.booleans.push_back("b_nullary(" + symbol.name + ")");
        }
        for (std::size_t i = 0; i < symbol.arity; ++i) {
            leaves.concepts.push_back(symbol.kind == Symbol::Kind::Constant
                                          ? "c_one_of(" + symbol.name + ")"
                                          : fmt::format("c_primitive({},{})", symbol.name, i));
            for (std::size_t j = i + 1; j < symbol.arity; ++j) {
                leaves.roles.push_back(fmt::format("r_primitive({},{},{})", symbol.name, i, j));
                if (symbol.kind == Symbol::Kind::Goal) {
                    leaves.concepts.push_back(fmt::format("c_equal(r_primitive({},{},{}),{})",
                                                          symbol.sourceName, i, j, leaves.roles.back()));
                }
            }
        }
    }
    return leaves;
}

/// Holds the feature's value against its meaning's, along a random walk, and has it read.
void expectSameValues(const Phrasebook& phrasebook, const Task& task, const Expression& feature) {
    const Meaning meaning = plainMeaningOf(feature, phrasebook.lore());
    const Reading reading = phrasebook.read(feature);
    expect(isFeatureName(reading.name) && !reading.sentence.empty(), "no words for " + feature.text());
    const ExpressionGraph graph(phrasebook.vocabulary(), {feature});
    PlainMeanings plain(phrasebook.lore(), task);
    State state = task.initialState();
    for (int step = 0; step < 12; ++step) {
        if (step % 3 == 0) {
            expect(plain.value(meaning, state) == StateEvaluator(graph, task).values(state)[0],
                   feature.text() + " is not " + reading.sentence + " in " +
                       atomsText(task, state).toStdString());
        }
        std::vector<State> successors;
        task.forEachSuccessor(state, [&](const Action&, StateView next) {
            successors.emplace_back(next.begin(), next.end());
            return true;
        });
        state = successors.empty() ? state : successors[draw(successors.size())];
    }
}

/// In DLPlan's text, with "<at>" for "r_primitive(at,0,1)" and "[clear]" for "c_primitive(clear,0)".
Reading readIn(const std::string& example, QString text) {
    text.replace(QRegularExpression("<([^>]+)>"), "r_primitive(\\1,0,1)")
        .replace(QRegularExpression(R"(\[([^\]]+)\])"), "c_primitive(\\1,0)");
    const Dataset dataset(exampleNamed(example).sources());
    return dataset.phrasebook->read(parseFeature(dataset.vocabulary, text.toStdString()));
}

} // namespace

class ReadingsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aMeaningHasItsFeaturesValues_data() {
        QTest::addColumn<QString>("example");
        for (const auto& example : bundledExamples()) {
            QTest::newRow(example.name.c_str()) << asQt(example.name);
        }
    }

    void aMeaningHasItsFeaturesValues() {
        const Dataset dataset(exampleNamed(QTest::currentDataTag()).sources());
        const FeatureLeaves leaves = leavesOf(dataset.vocabulary);
        const Phrasebook untaught(dataset.vocabulary);
        QVERIFY(holdsForAll("meanings are right", [&] {
            for (int round = 0; round < 4; ++round) {
                const Expression feature =
                    parseFeature(dataset.vocabulary, drawnFeature(leaves, 2 + static_cast<int>(draw(2))));
                expectSameValues(round == 0 ? untaught : *dataset.phrasebook, *dataset.problems[draw(2)],
                                 feature);
            }
        }));
    }

    void soItHasInRandomDomains() {
        QVERIFY(holdsForAll("meanings are right", [] {
            RandomDomain random(draw(1'000'000));
            const Dataset dataset(
                {.domain = random.domain(), .problems = {random.problem(3), random.problem(4)}});
            for (int round = 0; round < 10; ++round) {
                expectSameValues(
                    *dataset.phrasebook, *dataset.problems[draw(2)],
                    parseFeature(dataset.vocabulary, drawnFeature(leavesOf(dataset.vocabulary), 3)));
            }
        }));
    }

    void soItHasForQueries() {
        QVERIFY(holdsForAll("meanings are right", [] {
            const TaskPointer task = drawnDepot();
            const Phrasebook phrasebook(Vocabulary(task->domain()), {task});
            for (int round = 0; round < 10; ++round) {
                expectSameValues(phrasebook, *task, parseFeature(phrasebook.vocabulary(), drawnQuery()));
            }
        }));
    }

    void readsInTheDomainsNouns_data() {
        QTest::addColumn<QString>("example");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("sentence");
        QTest::newRow("n_count(c_not(c_equal(<at>,<at_g>)))")
            << "delivery" << "parcels-not-at-goal" << "the number of parcels that are not at their goal";
        QTest::newRow(
            "n_concept_distance([van-at],<next>,c_not(c_all(r_inverse(<at>),c_equal(<at>,<at_g>))))")
            << "delivery" << "to-parcel-not-at-goal"
            << "the fewest ‘next’ steps from the van to the nearest parcel that is not at its goal, or ∞ if "
               "there is none";
        QTest::newRow("n_count(c_not([watered]))")
            << "chores" << "dry-plants" << "the number of dry plants, plus all dishes";
        QTest::newRow("n_count(c_subset(<at>,<at_g>))")
            << "ferry" << "cars-at-goal-or-aboard"
            << "the number of cars at their goal or aboard, plus all ports";
        QTest::newRow("b_empty([holding])")
            << "blocksworld" << "held-block-none" << "whether there is no held block";
        QTest::newRow("n_count(r_and(r_compose(<inside>,<at>),<at_g>))")
            << "post" << "letters-inside-vehicle-at-goal"
            << "the number of letters inside a vehicle at their goal";
        QTest::newRow("n_count(c_some(<sown>,[bare]))") << "garden" << "always-zero" << "always 0";
        QTest::newRow("(count (?p - parcel ?c - corner) (and (goal (at ?p ?c)) (not (at ?p ?c))))")
            << "couriers" << "parcels-not-at-goal" << "the number of parcels that are not at their goal";
    }

    void aLoneTravellersRoutesAreAJourney() {
        const Run run = learned(exampleNamed("ferry").sources(), {.strategy = Strategy::Regression});
        QString all;
        for (const Feature& feature : run.result()->policy.value().features) {
            const std::string sentence = run.dataset->phrasebook->read(feature.expression).sentence;
            QVERIFY2(wordCountOf(sentence) <= comfortableWords, sentence.c_str());
            all += asQt(sentence) + "\n";
        }
        VERIFY_HAS(all, "whether the ferry can cross to the goal of a car aboard");
    }

    void readsInTheDomainsNouns() {
        QFETCH(QString, example);
        const Reading reading = readIn(example.toStdString(), QTest::currentDataTag());
        QTEST(asQt(reading.sentence), "sentence");
        QTEST(asQt(reading.name), "name");
    }

    void aRuleLeadsWithItsActions() {
        const Run& run = learnedExample("delivery");
        const Policy& policy = run.result()->policy.value();
        const Survey survey = surveyOf({run.dataset->vocabulary, policy}, run.dataset->problems,
                                       quickSurveyMoves, Control::none());
        QString all;
        for (std::size_t rule = 0; rule < policy.rules.size(); ++rule) {
            const ActionUse& use = survey.uses[rule].at(0);
            const Task& task = run.task(use.source.problem);
            const ExpressionGraph graph(run.dataset->vocabulary, policy.expressions());
            QVERIFY(!objectingFeature(
                policy.rules[rule], StateEvaluator(graph, task).values(use.source.state),
                StateEvaluator(graph, task).values(task.successor(use.source.state, use.action))));
            all += asQt(ruleReading(*run.dataset->phrasebook, policy, rule, survey.actionsOf(rule))) + "\n";
        }
        VERIFY_HAS(all, "drive toward the nearest parcel not at its goal");
        for (const FeatureSpan& span : survey.spans) {
            QVERIFY(span.values[0] < span.values[1]);
        }
    }

    void bundledReadingsAreShortAndNamesMeanOneFeature_data() { aMeaningHasItsFeaturesValues_data(); }

    void bundledReadingsAreShortAndNamesMeanOneFeature() {
        const Run& own = learnedExample(QTest::currentDataTag());
        for (const Run& run :
             {own, learned(exampleNamed(QTest::currentDataTag()).sources(), {.withoutPractice = true})}) {
            std::map<std::string, std::string> textsByName;
            std::map<std::string, std::string> namesByText;
            for (const EventPointer& event : run.events) {
                Event copy = *event;
                forEachFeature(copy.data, [&](Feature& feature) {
                    QVERIFY(isFeatureName(feature.name));
                    QCOMPARE(textsByName.try_emplace(feature.name, feature.expression.text()).first->second,
                             feature.expression.text());
                    QCOMPARE(namesByText.try_emplace(feature.expression.text(), feature.name).first->second,
                             feature.name);
                });
            }
            const Policy policy = run.result()->policy.value_or(Policy());
            const Survey survey = surveyOf({run.dataset->vocabulary, policy}, run.dataset->problems,
                                           quickSurveyMoves, Control::none());
            std::vector<std::string> readings;
            std::ranges::transform(policy.features, std::back_inserter(readings),
                                   [&](const Feature& feature) {
                                       return run.dataset->phrasebook->read(feature.expression).sentence;
                                   });
            for (std::size_t rule = 0; rule < policy.rules.size(); ++rule) {
                readings.push_back(
                    ruleReading(*run.dataset->phrasebook, policy, rule, survey.actionsOf(rule)));
            }
            for (const std::string& reading : readings) {
                QVERIFY2(wordCountOf(reading) <= 30 && reading.find("linked by") == std::string::npos,
                         reading.c_str());
            }
        }
    }
};

GENEX_TEST(ReadingsTest)

} // namespace genex::test

#include "readings_test.moc"

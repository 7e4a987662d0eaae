#include "core/pddl/parser.h"
#include "core/pddl/problem_files.h"
#include "core/support/text/escape.h"
#include "tests/support/fixtures.h"

#include <QStringEncoder>

namespace genex::test {
namespace {

const char* const cleanDomain = R"((define (domain trip)
  (:requirements :strips :typing)
  (:types place - object town - place)
  (:constants home - town)
  (:predicates (at ?p - place) (road ?a ?b - place) (rested))
  (:action go :parameters (?a ?b - place)
    :precondition (and (at ?a) (road ?a ?b))
    :effect (and (at ?b) (not (at ?a))))
  (:action rest :parameters () :precondition (and) :effect (rested)))
)";

const char* const cleanProblem = R"((define (problem walk)
  (:domain trip)
  (:objects park - place)
  (:init (at home) (road home park))
  (:goal (and (at park) (rested))))
)";

/// All that a reader of the pair can tell: the first moves, where they lead, and whether that is the goal.
QString behaviourOf(const std::string& domain, const std::string& problem) {
    const TaskPointer task = taskOf(domain, problem);
    const State end = stateAfter(*task, "(go home park) (rest)");
    return applicableActions(*task, task->initialState()) + " -> " + atomsText(*task, end) +
           (task->isGoal(end) && !task->isGoal(task->initialState()) ? " goal" : "");
}

std::string inUtf16(const std::string& text, QStringConverter::Encoding order, bool hasMark) {
    return QByteArray(QStringEncoder(order, hasMark ? QStringConverter::Flag::WriteBom
                                                    : QStringConverter::Flag::Default)
                          .encode(asQt(text)))
        .toStdString();
}

} // namespace

class PddlTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void readsAsTheCleanFiles_data() {
        QTest::addColumn<std::string>("domain");
        QTest::addColumn<std::string>("problem");
        const auto both = [](const char* name, auto change) {
            QTest::newRow(name) << std::string(change(cleanDomain)) << std::string(change(cleanProblem));
        };
        const auto domain = [](const char* name, const char* from, const char* to) {
            QTest::newRow(name) << edited(cleanDomain, from, to) << std::string(cleanProblem);
        };
        const auto problem = [](const char* name, const char* from, const char* to) {
            QTest::newRow(name) << std::string(cleanDomain) << edited(cleanProblem, from, to);
        };
        both("clean", [](const std::string& text) { return text; });
        both("byte-order mark", [](const std::string& text) { return "\xEF\xBB\xBF" + text; });
        both("UTF-16 LE",
             [](const std::string& text) { return inUtf16(text, QStringConverter::Utf16LE, true); });
        both("UTF-16 BE",
             [](const std::string& text) { return inUtf16(text, QStringConverter::Utf16BE, true); });
        both("UTF-16 unmarked",
             [](const std::string& text) { return inUtf16(text, QStringConverter::Utf16LE, false); });
        both("Latin-1 comment", [](const std::string& text) { return "; caf\xE9 \x85 \xFF (\n" + text; });
        both("CRLF", [](const std::string& text) { return replaced("; note\n" + text, {{"\n", "\r\n"}}); });
        both("CR", [](const std::string& text) { return replaced("; note\n" + text, {{"\n", "\r"}}); });
        both("no-break spaces", [](const std::string& text) { return replaced(text, {{" ", "\xC2\xA0"}}); });
        both("Latin-1 no-break spaces",
             [](const std::string& text) { return replaced(text, {{" ", "\xA0"}}); });
        both("typographic dashes", [](const std::string& text) { return replaced(text, {{" - ", " – "}}); });
        both("Windows dashes", [](const std::string& text) { return replaced(text, {{" - ", " \x96 "}}); });
        both("dashes glued to types",
             [](const std::string& text) { return replaced(text, {{" - ", " -"}}); });
        domain("dash glued to a variable", "(at ?p - place)", "(at ?p- place)");
        domain("cost that cannot be read", "(at ?b) (not", "(increase (total-cost) (* 2 ?z)) (at ?b) (not");
        both("tabs", [](const std::string& text) { return replaced(text, {{" ", "\t"}}); });
        QTest::newRow("letter case") << asQt(cleanDomain).toUpper().toStdString()
                                     << std::string(cleanProblem);
        domain("no requirements", "(:requirements :strips :typing)", "");
        domain("colon glued to a section", ":requirements :strips :typing", ":requirements:strips:typing");
        domain("colon glued to an action", "go :parameters", "go:parameters");
        domain("colon behind a keyword", ":effect (rested)", ":effect: (rested)");
        problem("blank behind a colon", "(:init", "(: init");
        domain("implied requirements", ":strips :typing", ":adl");
        QTest::newRow("sections in any order")
            << edited(edited(cleanDomain, "(:types place - object town - place)", ""), "(rested)))\n",
                      "(rested)) (:types town - place place))")
            << edited(edited(cleanProblem, "(:objects park - place)", ""), "(rested)))",
                      "(rested))) (:objects park - place)");
        domain("type declared twice", "town - place)", "town - place town - place)");
        domain("parent never declared", "place - object town", "town");
        domain("type named object", "place - object", "object place - object");
        domain("either", "(?a ?b - place)", "(?a ?b - (either town place))");
        problem("constant among the objects", "park - place", "park - place home - town");
        domain("no precondition", ":precondition (and) ", "");
        domain("empty precondition", ":precondition (and)", ":precondition ()");
        domain("empty effect", "(:action rest", "(:action idle :parameters () :effect ()) (:action rest");
        domain("no space before a variable", "(at ?a) (road ?a ?b)", "(at?a) (road?a?b)");
        domain("parameter repeated in a predicate", "(road ?a ?b - place)", "(road ?a ?a - place)");
        domain("one name for a predicate and an action", "(rested))\n", "(rested) (go))\n");
        domain("added and deleted", ":effect (rested)", ":effect (and (rested) (not (rested)))");
        QTest::newRow("costs for some arguments")
            << edited(edited(cleanDomain, "(:action go",
                             "(:functions (total-cost) - number (toll ?a ?b - place)) (:action go"),
                      "(at ?b) (not", "(increase (total-cost) (toll ?a ?b)) (at ?b) (not")
            << edited(
                   edited(cleanProblem, "(at home)", "(at home) (= (total-cost) 0) (= (toll home park) 2.5)"),
                   "(rested)))", "(rested))) (:metric minimize (total-cost))");
    }

    void readsAsTheCleanFiles() {
        QFETCH(std::string, domain);
        QFETCH(std::string, problem);
        QCOMPARE(behaviourOf(domain, problem), "(go home park) (rest) -> (at park) (rested) goal");
    }

    void refusesWithPlaceAndCause_data() {
        QTest::addColumn<std::string>("domain");
        QTest::addColumn<std::string>("problem");
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("cause");
        const auto domain = [](const char* name, const char* from, const std::string& to, const char* place,
                               const char* cause) {
            QTest::newRow(name) << edited(cleanDomain, from, to) << std::string(cleanProblem) << place
                                << cause;
        };
        const auto problem = [](const char* name, const char* from, const char* to, const char* place,
                                const char* cause) {
            QTest::newRow(name) << std::string(cleanDomain) << edited(cleanProblem, from, to) << place
                                << cause;
        };
        domain("cycle of types", "place - object", "place - town", "domain.pddl:3:", "cycle");
        domain("undeclared predicate", "(at ?a) (road", "(at ?a) (raod",
               "domain.pddl:7:33:", "did you mean 'road'");
        domain("undeclared variable", "(at ?b)", "(at ?c)", "domain.pddl:8:22:", "?c");
        domain("wrong number of arguments", "(road ?a ?b))", "(road ?a))",
               "domain.pddl:7:32:", "2 arguments");
        domain("missing parenthesis", "(road ?a ?b))", "(road ?a ?b)", "domain.pddl:7:", "missing");
        domain("extra parenthesis", "home - town)", "home - town))", "domain.pddl:4:", "')'");
        domain("deep nesting", "(and)", std::string(100'000, '('), "domain.pddl:9:", "nested");
        domain("too many arguments", "(rested))\n",
               "(rested) (wide ?a ?b ?c ?d ?e ?f ?g ?h ?i ?j ?k ?l ?m ?n ?o ?p ?q))\n",
               "domain.pddl:5:", "16");
        problem("undeclared object", "(at home)", "(at hme)", "problem.pddl:4:14:", "did you mean 'home'");
        problem("another domain", "(:domain trip)", "(:domain ferry) (:objects c - car)",
                "problem.pddl:2:12:", "'trip'");
        domain("mistyped constant", "(at ?b)", "(at hme)", "problem.pddl:3:3:",
               "domain.pddl:8:22 uses, is not declared there or here; did you mean 'home'");
        domain("type in an effect", "(at ?b)", "(town ?b)", "domain.pddl:8:18:", "is a type");
        QTest::newRow("empty") << std::string() << std::string(cleanProblem) << "domain.pddl:" << "empty";
        QTest::newRow("binary") << std::string("\x7F"
                                               "ELF\x02\x01\0\0\0\0\x03\0\x01",
                                               13)
                                << std::string(cleanProblem) << "domain.pddl:" << "binary";
        QTest::newRow("wrong way round") << std::string(cleanProblem) << std::string(cleanDomain)
                                         << "domain.pddl:1:" << "give the domain first";
    }

    void refusesWithPlaceAndCause() {
        QFETCH(std::string, domain);
        QFETCH(std::string, problem);
        QFETCH(QString, place);
        QFETCH(QString, cause);
        const InputError error = errorOf([&] { taskOf(domain, problem); });
        QVERIFY2(QString(error.what()).startsWith(place), error.what());
        VERIFY_HAS(error.message(), cause);
        QCOMPARE(error.kind(), InputError::Kind::Malformed);
    }

    void namesWhatIsUnsupported() {
        const std::vector<std::tuple<const char*, const char*, const char*, int>> cases{
            {"(:action rest", "(:durative-action rest", "durative", 9},
            {"(at ?a) (road", "(> (fuel) 1) (road", "numeric", 7},
            {"(at ?b) (not", "(decrease (fuel) 1) (not", "numeric", 8},
            {"(at ?a) (road", "(preference p (at ?a)) (road", "preference", 7}};
        for (const auto& [from, to, construct, line] : cases) {
            const InputError error = errorOf([&] { taskOf(edited(cleanDomain, from, to), cleanProblem); });
            QCOMPARE(error.kind(), InputError::Kind::Unsupported);
            VERIFY_HAS(error.message(), construct);
            QCOMPARE(error.place().line, line);
        }
    }

    void findsTheProblemsOfAFolder() {
        const Scratch scratch;
        for (const auto& [name, text] : {std::pair("p10", cleanProblem),
                                         {"p2.pddl", cleanProblem},
                                         {"domain.pddl", cleanDomain},
                                         {"notes.txt", "(go home park)"}}) {
            scratch.write(QString("mes tâches/") + name, text);
        }
        const auto sources = readProblemSources({scratch.path("mes tâches").toStdString()});
        QCOMPARE(sources.size(), 2U);
        QCOMPARE(shortNameOf(sources[0]), "p2");
        QCOMPARE(shortNameOf(sources[1]), "p10");
    }

    void refusesAHugeFileWithoutReadingIt() {
        const Scratch scratch;
        QVERIFY(QFile::resize(scratch.write("huge.pddl", ""), maxSourceBytes + 1));
        VERIFY_HAS(errorOf([&] { readSource(scratch.path("huge.pddl").toStdString()); }).message(),
                   "limit of 256 MB");
    }
};

GENEX_TEST(PddlTest)

} // namespace genex::test

#include "pddl_test.moc"

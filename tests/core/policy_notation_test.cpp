#include "core/policy/dlplan_names.h"
#include "core/policy/policy_latex.h"
#include "core/policy/policy_text.h"
#include "core/policy/rule_wording.h"
#include "core/support/text/escape.h"
#include "tests/support/fixtures.h"

namespace genex::test {
namespace {

Policy blocksPolicy(const std::string& text) {
    return parsePolicy(Vocabulary(generatedTask("blocks-clear", 3)->domain()),
                       decodeSource("p.policy", text));
}

} // namespace

class PolicyNotationTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void curlyQuotesAreQuotes() {
        const auto quoted = [](std::string_view open, std::string_view close) {
            const std::string before = " " + std::string(open);
            const std::string after = std::string(close) + ")";
            return replaced(blocksClearPolicy, {{" \"", before}, {"\")", after}});
        };
        for (const std::string& text : {quoted("“", "”"), quoted("„", "“"), quoted("\"", "”"),
                                        quoted("\x93", "\x94"), "```lisp\n" + quoted("“", "”") + "\n```"}) {
            QVERIFY2(blocksPolicy(text) == blocksPolicy(blocksClearPolicy), text.c_str());
        }
        VERIFY_HAS(errorOf([&] { blocksPolicy(edited(quoted("“", "”"), "hand-empty", "hand")); }).what(),
                   ":2:28: the domain has no");
        VERIFY_HAS(errorOf([&] { blocksPolicy(quoted("‘", "’")); }).message(), "double quotation marks");
    }

    void letterCaseTellsFeaturesApart() {
        const Policy policy =
            blocksPolicy("(:policy (:booleans (H \"b_nullary(hand-empty)\")) (:numericals (n "
                         "\"n_count(c_top)\") (N \"n_count(c_bot)\"))"
                         " (:rule (:conditions (:c_b_pos h) (:c_n_gt n)) (:effects (:e_n_dec N))))");
        QCOMPARE(ruleNotation(policy.features, policy.rules.at(0)), "{h, n>0} ↦ {h?, n?, N↓}");
        QVERIFY(blocksPolicy(policyText(policy)) == policy);
    }

    void latexCanBreakItsLines() {
        Policy policy = blocksPolicy(blocksClearPolicy);
        policy.features[1].name = "n_1";
        const std::string latex = policyLatex(policy);
        VERIFY_HAS(
            latex,
            R"(\item \textit{e}: \texttt{b\_\allowbreak{}nullary(\allowbreak{}hand-\allowbreak{}empty))");
        VERIFY_HAS(
            replaced(latex, {{"\\allowbreak{}", ""}}),
            R"(\item $r_{1}$: \{\textit{e}, \textit{n\_1}${}>0$\} $\mapsto$ \{$\neg$\textit{e}, \textit{n\_1}$\downarrow$\})");
    }

    void latexHasOnlyLettersThatPdflatexKnows() {
        Policy policy = blocksPolicy(blocksClearPolicy);
        policy.features[0].name = "Ёжик";
        VERIFY_HAS(policyLatex(policy), "% Ёжик: b_nullary(hand-empty)\n  \\item \\textit{Yozhik}");
        QCOMPARE(escapeLatex("größe λόγος 中"), "größe logos [U+4E2D]");
    }

    void typesCanHaveDlplansBareNames() {
        const Vocabulary vocabulary(
            taskOf("(define (domain d) (:types van depot) (:predicates (depot ?x) (2nd ?x)))",
                   "(define (problem p) (:goal (and)))")
                ->domain());
        const std::string text =
            "(:policy (:numericals (a \"n_count(c_and(c_primitive(van_u,0),c_primitive(depot_u,0)))\")"
            " (b.c \"n_count(c_primitive(2nd,0))\")))";
        const Policy policy = parsePolicy(vocabulary, {"p", text});
        const Policy bare = withBareTypes(policy, vocabulary);
        VERIFY_HAS(policyText(bare), "c_and(c_primitive(van,0),c_primitive(depot_u,0))");
        QVERIFY(parsePolicy(vocabulary, {"p", policyText(bare)}) == policy);
        QCOMPARE(suffixedTypesIn(bare), std::vector<std::string>{"depot_u"});
        QCOMPARE(namesForeignToDlplan(bare), (std::vector<std::string>{"2nd", "b.c"}));
    }
};

GENEX_TEST(PolicyNotationTest)

} // namespace genex::test

#include "policy_notation_test.moc"

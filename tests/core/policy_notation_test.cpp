#include "core/policy/policy_text.h"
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
};

GENEX_TEST(PolicyNotationTest)

} // namespace genex::test

#include "policy_notation_test.moc"

#include "core/support/algorithms/smallest_hitting_set.h"
#include "core/support/control/parallel.h"
#include "core/support/text/escape.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"
#include "core/support/text/quantities.h"
#include "tests/support/fixtures.h"

#include <QDir>

namespace genex::test {

class SupportTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    /// Another machine's process may have our number, and share our folder.
    void aSaveLeavesOtherWritersFilesAlone() {
        const Scratch scratch;
        QStringList theirs;
        for (int serial = 0; serial < 100; ++serial) {
            QFile file(scratch.path(
                QString(".genex-%1-%2.tmp").arg(QCoreApplication::applicationPid()).arg(serial)));
            QVERIFY(file.open(QFile::WriteOnly) && file.write("theirs") > 0);
            theirs.append(file.fileName());
        }
        scratch.write("ours", "ours");
        QCOMPARE(scratch.read("ours"), "ours");
        QVERIFY(std::ranges::all_of(theirs, [](const QString& path) { return readText(path) == "theirs"; }));
        QVERIFY(temporaryNameIn("a") != temporaryNameIn("a"));
    }

    void readsQuantities() {
        QCOMPARE(parseSeconds("90s"), 90.0);
        QCOMPARE(parseSeconds("1.5h"), 5400.0);
        QCOMPARE(parseBytes("2G"), std::size_t{2} << 30);
        QCOMPARE(parseBytes("500"), std::size_t{500} << 20);
        for (const char* bad : {"", "-1", "0", "5x", "nan"}) {
            QVERIFY2(!parseSeconds(bad) && !parseBytes(bad), bad);
        }
    }

    void wordsNumbers() {
        QCOMPARE(counted(1, "rule"), "1 rule");
        QCOMPARE(counted(12345, "rule"), "12,345 rules");
        QCOMPARE(listed({"a", "b", "c"}), "a, b and c");
        QVERIFY(naturallyBefore("p2", "p10"));
    }

    void keepsNamesTextInEachFormat() {
        QCOMPARE(escapeMarkup("<b a='1'>&\""), "&lt;b a=&#39;1&#39;&gt;&amp;&quot;");
        QCOMPARE(escapeDot("a\"\\N"), "a\\\"\\\\N");
        QCOMPARE(escapeLatex("a_b%\\{"), "a\\_b\\%\\textbackslash{}\\{");
        QCOMPARE(escapeCsv("a,\"b"), "\"a,\"\"b\"");
        QCOMPARE(escapeCsv("=1+1"), "'=1+1");
        QCOMPARE(escapeMarkdown("a|<b"), "a\\|&lt;b");
        QCOMPARE(escapeShell("it's"), "'it'\\''s'");
    }

    void replacesAFileThroughItsLinkAndLeavesNothingElse() {
        const Scratch scratch;
        QFile::link(scratch.write("real", "old"), scratch.path("link"));
        writeFileSafely(scratch.path("link").toStdString(), "new");
        QCOMPARE(scratch.read("real"), "new");
        QCOMPARE(QDir(scratch.path()).entryList(QDir::Files | QDir::Hidden), (QStringList{"link", "real"}));
        QVERIFY_THROWS_EXCEPTION(OutputError,
                                 writeFileSafely(scratch.path("missing/file").toStdString(), "text"));
    }

    void findsASmallestHittingSet() {
        std::vector<BitSet> sets;
        // A star with long arms: its hub meets the most sets, and is in no smallest answer.
        for (const auto& [first, second] : {std::pair(0, 1), {0, 2}, {0, 3}, {1, 4}, {2, 5}, {3, 6}}) {
            sets.emplace_back(7).set(first);
            sets.back().set(second);
        }
        BitSet allowed(7, true);
        QCOMPARE(smallestHittingSet(sets, allowed, 7, Control::none()).value(),
                 (std::vector<std::size_t>{1, 2, 3}));
        QVERIFY(!smallestHittingSet(sets, allowed, 2, Control::none()));
        allowed.reset(1);
        QCOMPARE(smallestHittingSet(sets, allowed, 7, Control::none()).value().size(), 4U);
    }

    void pointsAtAnError() {
        const InputError error({"a.pddl", "one\n  two three\n"}, 10, "wrong");
        QCOMPARE(QString(error.what()).section('\n', 0, 0), "a.pddl:2:7: wrong");
        const QStringList lines = QString(error.what()).split('\n');
        QCOMPARE(lines.at(2).indexOf('^'), lines.at(1).indexOf("three"));
    }

    void aStopReachesChildrenAndParallelLoops() {
        Control parent;
        const Control child({}, &parent);
        child.checkpoint();
        parent.stop();
        QVERIFY_THROWS_EXCEPTION(Interrupted, parallelFor(100, [&](std::size_t) { child.checkpoint(); }));
    }
};

GENEX_TEST(SupportTest)

} // namespace genex::test

#include "support_test.moc"

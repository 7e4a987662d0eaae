#include "core/scenes/drawing.h"
#include "core/scenes/scenery.h"
#include "tests/programs/program.h"

#include <QStringDecoder>

namespace genex::test {

class DrawTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aLatin1FileNameIsWrittenAsUtf8() {
        // One is a scene, and the other a graph.
        for (const char* world : {"worlds/crates", "worlds/gossip"}) {
            Sources sources = caseSources(world);
            sources.problems.at(0).name = "caf\xE9.pddl";
            const TaskPointer task = Dataset(sources).problems[0];
            const auto stage = Scenery({task}).stageOf(task, Control::none());
            QStringDecoder decoder(QStringDecoder::Utf8);
            const QString svg =
                decoder(QByteArray::fromStdString(drawProblem(*stage, {}, Control::none()).svg));
            QVERIFY(!decoder.hasError());
            VERIFY_HAS(svg, "café");
        }
    }

    void anotherFormatsEndingIsRefused() {
        const Scratch scratch;
        for (const char* name : {"film.gif", "film.GIF", "film.webm", "a.svgz"}) {
            const Ended ended =
                runProgram(genexProgram, {"draw", casePath("shop/domain.pddl"), casePath("shop/p.pddl"),
                                          "--output", scratch.path(name)});
            QCOMPARE(ended.code, 2);
            QVERIFY(ended.errors.contains("draw writes SVG") && !QFile::exists(scratch.path(name)));
        }
    }
};

GENEX_TEST(DrawTest)

} // namespace genex::test

#include "draw_test.moc"

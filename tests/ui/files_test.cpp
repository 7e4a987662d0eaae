#include "core/runs/run_file.h"
#include "core/support/text/escape.h"
#include "tests/support/window_driver.h"

namespace genex::test {

class FilesTest : public QObject {
    Q_OBJECT
    static QStringList allViews(WindowDriver& ui) {
        QStringList texts;
        for (const auto& [page, views] :
             {std::pair(Page::Policy, QStringList{"Policy graph"}),
              {Page::Examples, {"Examples", "State before"}},
              {Page::Features, {"Pool"}},
              {Page::Learning, {"Narration", "Chains", "Rules", "Ranking graph", "Verdicts"}}}) {
            page == Page::Policy ? ui.showPolicyGraphs() : ui.showPage(page);
            std::ranges::transform(views, std::back_inserter(texts),
                                   [&](const QString& view) { return ui.text(view); });
        }
        return texts;
    }

private Q_SLOTS:
    void aSavedRunOpensWithoutItsPddl() {
        const Scratch scratch;
        QStringList before;
        {
            WindowDriver ui;
            ui.openPaths({scratch.writeExample("ferry")});
            ui.choose("Preset", "The paper's method");
            ui.click("Learn");
            before = allViews(ui);
            ui.answerNextDialog(scratch.path("ferry.genex.json"));
            ui.press(QKeySequence("Ctrl+S"));
        }
        QVERIFY(QDir(scratch.path("ferry")).removeRecursively() && !before.contains(QString()));
        WindowDriver ui;
        ui.click("ferry.genex.json");
        QCOMPARE(allViews(ui), before);
    }

    void aDamagedOrNewerFileHarmsNothing() {
        const Scratch scratch;
        WindowDriver ui;
        ui.click("Gripper");
        const QString rules = ui.text("Rules");
        const std::string text = runText(ui.open().run());
        ui.openPaths({scratch.write("cut.genex.json", text.substr(0, 900))});
        VERIFY_HAS(ui.text("Message"), "cut short");
        ui.openPaths({scratch.write("new.genex.json", edited(text, "\"version\":1", "\"version\":7"))});
        VERIFY_HAS(ui.text("Message"), "newer");
        QCOMPARE(ui.window().session().runs().size(), 1U);
        QCOMPARE(ui.text("Rules"), rules);
    }

    void aPddlErrorIsMendedWhereItStands() {
        const Scratch scratch;
        const QString folder = scratch.writeExample("gripper");
        const Sources sources = exampleNamed("gripper").sources();
        scratch.write("gripper/domain.pddl",
                      edited(sources.domain.text, "(robot-in ?to)", "(xrobot-in ?to)"));
        scratch.write("gripper/p03.pddl", "(define (problem");
        WindowDriver ui;
        ui.openPaths({folder});
        VERIFY_HAS(ui.text("Setup status"), "line 11");
        QVERIFY(!ui.find("Learn").isEnabled());
        QTest::keyClick(&ui.find("PDDL text"), Qt::Key_Delete);
        ui.settle();
        VERIFY_HAS(ui.text("Setup status"), "p03");
        ui.clickLink("Setup status", "Go on without");
        ui.click("Save");
        QCOMPARE(scratch.read("gripper/domain.pddl"), asQt(sources.domain.text));
        ui.choose("Strategy", "paper");
        ui.press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(ui.window().session().current(), 60'000);
        ui.settle();
        QCOMPARE(ui.now().result->solvedProblems, sources.problems.size() - 1);
    }

    void exportsInEveryFormat() {
        using enum ui::Command;
        const Scratch scratch;
        WindowDriver ui;
        ui.click("Gripper");
        const std::vector<std::tuple<ui::Command, const char*, const char*>> cases{
            {ExportPicture, "g.svg", "<svg"},
            {ExportPicture, "g.png", "PNG"},
            {ExportPicture, "g.pdf", "%PDF"},
            {ExportPicture, "g.dot", "n0 -> n1"},
            {ExportPolicy, "p.policy", "(:rule"},
            {ExportLatex, "p.tex", "\\mapsto"},
            {ExportReport, "r.html", "Why it terminates"}};
        for (const auto& [command, name, mark] : cases) {
            ui.answerNextDialog(scratch.path(name));
            ui.trigger(command);
            VERIFY_HAS(scratch.read(name), mark);
        }
        ui.answerNextDialog(scratch.path("g.gif"));
        ui.trigger(ExportPicture);
        QVERIFY(!QFile::exists(scratch.path("g.gif")));
    }

    void namesStayTextInRichViews() {
        const Scratch scratch;
        const Sources sources = exampleNamed("gripper").sources();
        const auto hostile = [](const Source& source) {
            return replaced(source.text, {{"hall", "<b>h&amp"}});
        };
        WindowDriver ui;
        ui.openPaths({scratch.write("domain.pddl", hostile(sources.domain)),
                      scratch.write("<i>p.pddl", hostile(sources.problems[3]))});
        ui.choose("Strategy", "paper");
        ui.click("Learn");
        VERIFY_HAS(ui.text("Verdicts"), "<i>p");
        ui.showPage(Page::Examples);
        ui.clickCell("Examples", 0, 0);
        VERIFY_HAS(ui.text("Inspector"), "<b>h&amp");
    }

    void aSweepsResultsLeadToTheirRuns() {
        const Scratch scratch;
        scratch.write("cells/a.genex.json", runText(learnedExample("gripper")));
        scratch.write("results.json", sweepResultsText({{.domain = "gripper",
                                                         .setting = "paper",
                                                         .outcome = Outcome::Solved,
                                                         .runFile = "cells/a.genex.json"},
                                                        {.domain = "ferry"}}));
        WindowDriver ui;
        ui.openPaths({scratch.path()});
        VERIFY_HAS(ui.text("Sweep"), "missing");
        ui.doubleClickCell("Sweep", 0, 0);
        VERIFY_HAS(ui.text("Runs side by side"), "3 features, 4 rules");
    }

    void theLayoutIsRemembered() {
        QList<int> sizes;
        for (const bool isFirst : {true, false}) {
            WindowDriver ui;
            ui.window().restoreLayout();
            ui.window().resize(1440, 900);
            ui.click("Gripper");
            auto* split = ui.window().findChild<QSplitter*>("workspace");
            if (isFirst) {
                split->setSizes({400, 700, 300});
                sizes = split->sizes();
            }
            QCOMPARE(split->sizes(), sizes);
            QVERIFY(ui.window().close());
        }
    }
};

GENEX_TEST(FilesTest)

} // namespace genex::test

#include "files_test.moc"

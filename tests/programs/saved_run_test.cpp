#include "core/runs/run_file.h"
#include "tests/programs/program.h"

namespace genex::test {

class SavedRunTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aReportOfARunSavedWhileSearchingHasThePolicyThatLed() {
        const Scratch scratch;
        Run run = learned(exampleNamed("gripper").sources(), {});
        const auto first = std::ranges::find_if(
            run.events, [](const EventPointer& event) { return event->as<AttemptEnded>() != nullptr; });
        const std::string name = (*first)->as<AttemptEnded>()->result.policy.value().features.at(0).name;
        // Into the second attempt.
        run.events.erase(first + 3, run.events.end());
        scratch.write("live.genex.json", runText(run));
        QCOMPARE(
            runProgram(genexProgram, {"report", "live.genex.json", "--output", "live.html"}, scratch.path())
                .code,
            0);
        VERIFY_HAS(scratch.read("live.html"), "The search was cut where the run was saved");
        VERIFY_HAS(scratch.read("live.html"), "<td>" + name + "</td>");
    }
};

GENEX_TEST(SavedRunTest)

} // namespace genex::test

#include "saved_run_test.moc"

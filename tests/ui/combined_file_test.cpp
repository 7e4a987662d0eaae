#include "tests/support/fixtures.h"
#include "ui/setup/setup_files.h"

namespace genex::test {

class CombinedFileTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void itOpensAsADomainAndAProblem() {
        const Scratch scratch;
        const std::string both =
            caseFile("pasted-answer/domain.pddl").text + caseFile("pasted-answer/p.pddl").text;
        for (const QString& path : {scratch.write("my-domain.pddl", both), scratch.path()}) {
            const ui::SetupFiles files = ui::readSetupFiles({path.toStdString()}, true);
            QCOMPARE(files.size(), 2U);
            QVERIFY(ui::hasDomain(files) && !ui::hasPlace(files[0].source) && !ui::hasPlace(files[1].source));
            QCOMPARE(ui::checkSetup(files, {}, Control::none()).run.value().task(0).objectCount(), 6U);
        }
    }
};

GENEX_TEST(CombinedFileTest)

} // namespace genex::test

#include "combined_file_test.moc"

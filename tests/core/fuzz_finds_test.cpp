#include "tests/fuzz/parsers.h"
#include "tests/support/fixtures.h"

#include <QDir>

namespace genex::test {

/// Each file in tests/fuzz/inputs is named after its parser. Those named "seed" are sound. The others once
/// crashed a parser or were read wrongly, and must be refused.
class FuzzFindsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void eachInputGetsItsVerdict() {
        const auto inputs = QDir(GENEX_SOURCE_DIR "/tests/fuzz/inputs").entryInfoList(QDir::Files);
        QVERIFY(inputs.size() >= 4);
        for (const QFileInfo& input : inputs) {
            QFile file(input.filePath());
            QVERIFY(file.open(QFile::ReadOnly));
            const auto parser = valueNamed<FuzzedParser>(input.fileName().section('-', 0, 0).toStdString());
            QVERIFY2(isAcceptedBy(parser.value(), file.readAll().toStdString()) ==
                         input.fileName().contains("-seed"),
                     qPrintable(input.fileName()));
        }
    }
};

GENEX_TEST(FuzzFindsTest)

} // namespace genex::test

#include "fuzz_finds_test.moc"

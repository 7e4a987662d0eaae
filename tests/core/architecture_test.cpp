#include "tests/support/fixtures.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace genex::test {
namespace {

/// The paths, from the project's root, of the files in a folder whose text matches.
QStringList filesMatching(const QString& folder, const QString& pattern) {
    const QRegularExpression wanted(pattern, QRegularExpression::MultilineOption);
    QStringList found;
    for (QDirIterator files(GENEX_SOURCE_DIR "/" + folder, {"*.h", "*.cpp"}, QDir::Files,
                            QDirIterator::Subdirectories);
         files.hasNext();) {
        if (const QString path = files.next(); readText(path).contains(wanted)) {
            found.append(QDir(GENEX_SOURCE_DIR).relativeFilePath(path));
        }
    }
    return found;
}

} // namespace

class ArchitectureTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void theCoreHasNoQtAndPrintsNothing() {
        QVERIFY(!filesMatching("ui", "^#include <Q").isEmpty());
        QCOMPARE(filesMatching("core", "^#include (<Q|<iostream>|.(ui|app|examples|tests)/)"), QStringList());
        QCOMPARE(filesMatching("core", "[^a-z_]((f?printf|f?puts|fmt::print)[(]|std::cout|std::cerr)"),
                 QStringList());
    }

    void eachFolderUsesOnlyThoseBeforeIt() {
        const std::map<QString, QStringList> orders{
            {"core",
             {"support", "pddl", "planning", "features", "policy", "learning", "diagrams", "runs",
              "narration", "cures", "reports", "lessons", "sweeps", "api"}},
            {"ui",
             {"theme", "model", "widgets", "graphs", "views", "pages", "playground", "setup", "lessons",
              "saving", "window"}}};
        for (const auto& [top, folders] : orders) {
            QVERIFY(std::ranges::is_permutation(
                QDir(GENEX_SOURCE_DIR "/" + top).entryList(QDir::Dirs | QDir::NoDotAndDotDot), folders));
            for (qsizetype i = 0; i + 1 < folders.size(); ++i) {
                QCOMPARE(filesMatching(top + "/" + folders[i],
                                       "^#include \"" + top + "/(" + folders.mid(i + 1).join('|') + ")/"),
                         QStringList());
            }
        }
    }

    void onlyOneFileSeesGraphviz() {
        QCOMPARE(filesMatching(".", "^#include <graphviz"), QStringList{"core/diagrams/graphviz.cpp"});
    }
};

GENEX_TEST(ArchitectureTest)

} // namespace genex::test

#include "architecture_test.moc"

#include "tests/support/fixtures.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace genex::test {
namespace {

/// The text of each C++ file, by its path from the project's root.
const std::map<QString, QString>& sourceTexts() {
    static const auto texts = [] {
        std::map<QString, QString> all;
        for (const char* top : {"app", "core", "examples", "tests", "ui"}) {
            for (QDirIterator files(GENEX_SOURCE_DIR "/" + QString(top), {"*.h", "*.cpp"}, QDir::Files,
                                    QDirIterator::Subdirectories);
                 files.hasNext();) {
                const QString path = files.next();
                all.emplace(QDir(GENEX_SOURCE_DIR).relativeFilePath(path), readText(path));
            }
        }
        return all;
    }();
    return texts;
}

/// The files whose path begins as one pattern says, and whose text matches the other. Throws if no path does,
/// so that a rule cannot pass because its folder has moved.
QStringList filesMatching(const QString& where, const QString& pattern) {
    const QRegularExpression place("^(" + where + ")");
    const QRegularExpression wanted(pattern, QRegularExpression::MultilineOption);
    if (!wanted.isValid() ||
        std::ranges::none_of(sourceTexts(), [&](const auto& file) { return file.first.contains(place); })) {
        throw std::logic_error("nothing to search in " + where.toStdString());
    }
    QStringList found;
    for (const auto& [path, text] : sourceTexts()) {
        if (path.contains(place) && text.contains(wanted)) {
            found.append(path);
        }
    }
    return found;
}

/// Its folders, and its C++ files without their endings.
QStringList partsOf(const QString& folder) {
    QStringList parts;
    for (const QFileInfo& entry :
         QDir(GENEX_SOURCE_DIR "/" + folder)
             .entryInfoList({"*.h", "*.cpp"}, QDir::AllDirs | QDir::Files | QDir::NoDotAndDotDot)) {
        parts.append(entry.baseName());
    }
    parts.removeDuplicates();
    parts.sort();
    return parts;
}

const std::map<QString, QStringList>& folderOrders() {
    static const std::map<QString, QStringList> orders{
        {"core",
         {"support", "pddl", "planning", "analysis", "practice", "unsolvable", "features", "policy",
          "learning", "diagrams", "scenes", "runs", "narration", "cures", "reports", "lessons", "sweeps",
          "api"}},
        {"core/support", {"control", "text", "processes", "algorithms"}},
        {"core/learning",
         {"strategies", "data", "events", "wording", "attempt", "pool", "learners", "portfolio", "learn"}},
        {"ui",
         {"theme", "model", "widgets", "graphs", "scenes", "views", "pages", "playground", "setup", "lessons",
          "saving", "window"}}};
    return orders;
}

} // namespace

class ArchitectureTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void theCoreHasNoQtAndPrintsNothing() {
        QVERIFY(!filesMatching("ui/", "^#include <Q").isEmpty());
        QCOMPARE(filesMatching("core/", "^#include (<Q|<iostream>|.(ui|app|examples|tests)/)"),
                 QStringList());
        QCOMPARE(filesMatching("core/", "[^a-z_]((f?printf|f?puts|fmt::print)[(]|std::cout|std::cerr)"),
                 QStringList());
    }

    void eachFolderUsesOnlyThoseBeforeIt() {
        QCOMPARE(filesMatching("ui/", "^#include .(app|tests)/"), QStringList());
        for (const auto& [top, order] : folderOrders()) {
            QStringList sorted = order;
            sorted.sort();
            QCOMPARE(partsOf(top), sorted);
            for (qsizetype i = 0; i + 1 < order.size(); ++i) {
                QCOMPARE(filesMatching(top + "/" + order[i] + "[/.]",
                                       "^#include \"" + top + "/(" + order.mid(i + 1).join('|') + ")[/.]"),
                         QStringList());
            }
        }
    }

    void theMapListsEachFolderInItsOrder() {
        const QString map = readText(GENEX_SOURCE_DIR "/docs/architecture.md");
        for (const auto& [top, order] : folderOrders()) {
            qsizetype place = 0;
            for (const QString& part : order) {
                place = map.indexOf(QRegularExpression("\\| `" + top + "/" + part + "[`/.]"), place);
                QVERIFY2(place >= 0, qPrintable(top + "/" + part));
            }
        }
    }

    void onlyALearnerLooksIntoItsFolder() {
        const QStringList folders = partsOf("core/learning/learners");
        QCOMPARE(folders.size(), std::ssize(learners));
        for (const QString& learner : folders) {
            const QString folder = "core/learning/learners/" + learner + "/";
            QCOMPARE(filesMatching("(?!" + folder + "|tests/)", "^#include \"" + folder), QStringList());
        }
    }

    /// The paper's method may be named, as a default.
    void nothingAsksWhichLearnerItHas() {
        const QString outside = "(?!core/learning/(learners/|strategies)|core/api/|tests/)";
        QCOMPARE(filesMatching(outside + "(?!examples/)", "Strategy::(?!Auto|Paper)"), QStringList());
        QCOMPARE(filesMatching(outside, "[=!]= Strategy::(?!Auto)|case Strategy::|\\b[a-z]+Learner[(][)]"),
                 QStringList());
    }

    void aClassLivesInOneFile() {
        const QRegularExpression definition("^(?:[^\\s/#(][^(\\n]*[ *&])?([A-Z]\\w*)::~?\\w+[(]",
                                            QRegularExpression::MultilineOption);
        std::map<QString, QString> homes;
        for (const auto& [path, text] : sourceTexts()) {
            for (auto matches = definition.globalMatch(path.endsWith(".cpp") ? text : QString());
                 matches.hasNext();) {
                // The same name may stand for different classes in the core and in the window.
                const QString name = path.section('/', 0, 0) + " " + matches.next().captured(1);
                QCOMPARE(homes.try_emplace(name, path).first->second, path);
            }
        }
        QCOMPARE(homes.at("ui MainWindow"), "ui/window/main_window.cpp");
    }

    void onlyOneFileSeesGraphviz() {
        QCOMPARE(filesMatching("", "^#include <graphviz"), QStringList{"core/diagrams/graphviz.cpp"});
    }
};

GENEX_TEST(ArchitectureTest)

} // namespace genex::test

#include "architecture_test.moc"

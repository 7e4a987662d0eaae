#include "tests/support/registry.h"

#include <QApplication>
#include <QTemporaryDir>

#include <clocale>

namespace genex::test {
namespace {

std::map<QString, QObject* (*)()>& registeredTests() {
    static std::map<QString, QObject* (*)()> tests;
    return tests;
}

} // namespace

bool registerTest(const char* file, QObject* (*make)()) noexcept {
    return registeredTests().emplace(QString(file).section('/', -1).section('.', 0, 0), make).second;
}

} // namespace genex::test

/// The first argument names the test, and the others go to Qt Test.
int main(int count, char** words) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, home.path().toUtf8());
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QTEST_FUNCTION_TIMEOUT", "1200000");
    if (!qEnvironmentVariableIsSet("RC_PARAMS")) {
        qputenv("RC_PARAMS", "seed=1 max_success=400");
    }
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(count, words);
    QApplication::setOrganizationName("genex");
    std::setlocale(LC_NUMERIC, "C");
    const auto& tests = genex::test::registeredTests();
    const auto test = tests.find(QApplication::arguments().value(1));
    if (test == tests.end()) {
        std::ranges::for_each(tests, [](const auto& entry) { std::puts(qPrintable(entry.first)); });
        return 2;
    }
    return QTest::qExec(std::unique_ptr<QObject>(test->second()).get(), QApplication::arguments().mid(1));
}

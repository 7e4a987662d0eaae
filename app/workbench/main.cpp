#include "core/support/text/phrases.h"
#include "ui/theme/theme.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QRegularExpression>
#include <QSettings>

#include "core/support/algorithms/huge_pages.h"
#include "core/support/control/watchdog.h"
#include <clocale>
#include <csignal>

namespace {

using namespace genex;

constexpr int usageCode = 2;
constexpr int badInputCode = 31;

int fail(int code, const QString& message) {
    std::fprintf(stderr, "genex-workbench: %s\n", qPrintable(message));
    return code;
}

QString pageNames() {
    std::vector<std::string> names;
    std::ranges::transform(ui::pageSpecs, std::back_inserter(names), &ui::PageSpec::name);
    return QString::fromStdString(listed(names, "or"));
}

void describeOptions(QCommandLineParser& parser) {
    parser.setApplicationDescription("Shows how general policies for PDDL domains are learned.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("files", "A run, a lesson or a sweep, or a domain and its problems.",
                                 "[RUN | DOMAIN PROBLEMS...]");
    parser.addOptions(
        {{"example", "Open a bundled example; 'genex examples' lists them.", "NAME"},
         {"start", "Begin to learn at once."},
         {"page", "Show " + pageNames() + ".", "NAME"},
         {"step", "With --screenshot: go to this step of the run.", "N"},
         {"theme", "Use light or dark, this time only.", "NAME"},
         {"size", "The window's size, such as 1440x900.", "WxH"},
         {"screenshot", "Learn, wait for the run's end, save a picture of the window, and exit.",
          "OUT.png"}});
}

/// Help and screenshots need no display.
void chooseDisplay(std::span<char*> words) {
    const bool hasDisplay = qEnvironmentVariableIsSet("DISPLAY") ||
                            qEnvironmentVariableIsSet("WAYLAND_DISPLAY") ||
                            qEnvironmentVariableIsSet("QT_QPA_PLATFORM");
    static const QRegularExpression needsNone("^(--screenshot|--help|--version|-h$|-v$)");
    if (!hasDisplay &&
        std::ranges::none_of(words, [](const char* word) { return QString(word).contains(needsNone); })) {
        std::exit(fail(usageCode, "there is no display to open a window on; 'genex' works in a terminal"));
    }
    if (!hasDisplay) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
}

/// Work that ends may start more, so the window must be quiet for a while.
void waitUntilSettled(const ui::MainWindow& window) {
    constexpr int quietTurns = 25;
    for (int quiet = 0; quiet < quietTurns; quiet = window.isSettled() ? quiet + 1 : 0) {
        QEventLoop loop;
        QTimer::singleShot(10, &loop, &QEventLoop::quit);
        loop.exec();
    }
}

int takeScreenshot(ui::MainWindow& window, const QCommandLineParser& parser, std::optional<ui::Page> page) {
    waitUntilSettled(window);
    ui::OpenRun* open = window.session().current();
    if (open && parser.isSet("step")) {
        open->moveTo(parser.value("step").toULongLong() - 1);
    }
    if (page && open) {
        window.showPage(*page);
    }
    waitUntilSettled(window);
    return window.grab().save(parser.value("screenshot"))
               ? 0
               : fail(badInputCode, parser.value("screenshot") + ": cannot be written");
}

/// Work that does not heed its stop must not keep a process without a window alive.
class ExitGuard {
public:
    void start(int code) {
        stopped_.stop();
        watchdog_.emplace(stopped_, [code](Interrupted::Cause) {
            ui::Job::waitFor(ui::Job::Lane::Files);
            std::_Exit(code);
        });
    }

private:
    Control stopped_;
    std::optional<Watchdog> watchdog_;
};

int runWorkbench(const QCommandLineParser& parser, ExitGuard& exitGuard) {
    const auto page = valueNamed<ui::Page>(parser.value("page").toStdString());
    const auto size = QRegularExpression(R"(^(\d{3,4})x(\d{3,4})$)").match(parser.value("size"));
    const QString theme = parser.value("theme");
    for (const auto& [flag, isValid] :
         {std::pair("page", page.has_value()), std::pair("size", size.hasMatch()),
          std::pair("theme", theme == "light" || theme == "dark"),
          std::pair("step", parser.value("step").toInt() > 0)}) {
        if (parser.isSet(flag) && !isValid) {
            return fail(usageCode,
                        "--" + QString(flag) + " cannot be '" + parser.value(flag) + "'; see --help");
        }
    }
    const bool isPicture = parser.isSet("screenshot");
    const bool isSystemDark = QApplication::palette().window().color().lightness() < 128;
    ui::Theme::instance().apply(
        theme.isEmpty() ? !isPicture && QSettings().value("dark", isSystemDark).toBool() : theme == "dark",
        false);
    ui::MainWindow window;
    int code = 0;
    if (isPicture) {
        QObject::connect(&window.session(), &ui::Session::errorRaised,
                         [&](const QString& message) { code = fail(badInputCode, message); });
    } else {
        window.restoreLayout();
        window.offerRecovery();
    }
    if (size.hasMatch()) {
        window.resize(size.captured(1).toInt(), size.captured(2).toInt());
    }
    window.show();
    if (page) {
        // Queued, so that it comes after the page that a new run asks for.
        QObject::connect(
            &window.session(), &ui::Session::currentChanged, &window, [&] { window.showPage(*page); },
            static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
    }
    if (parser.isSet("example")) {
        window.opener().openExample(exampleNamed(parser.value("example").toStdString()),
                                    isPicture || parser.isSet("start"));
    }
    window.opener().openPaths(parser.positionalArguments(), isPicture || parser.isSet("start"));
    const int ending = isPicture ? takeScreenshot(window, parser, page) : QApplication::exec();
    code = code != 0 ? code : ending;
    exitGuard.start(code);
    return code;
}

} // namespace

int main(int count, char** words) {
    genex::keepFreedMemory();
    chooseDisplay({words, static_cast<std::size_t>(count)});
    const QApplication application(count, words);
    // Qt takes the user's locale, but the numbers in our files have a decimal point everywhere.
    std::setlocale(LC_NUMERIC, "C");
    std::signal(SIGXFSZ, SIG_IGN);
    QApplication::setOrganizationName("genex");
    QApplication::setApplicationName("genex-workbench");
    QApplication::setApplicationVersion(GENEX_VERSION);
    QGuiApplication::setDesktopFileName("genex-workbench");
    QCommandLineParser parser;
    describeOptions(parser);
    if (!parser.parse(QApplication::arguments())) {
        return fail(usageCode, parser.errorText());
    }
    parser.process(application);
    ExitGuard exitGuard;
    int code = 0;
    try {
        code = runWorkbench(parser, exitGuard);
    } catch (const InputError& error) {
        code = fail(badInputCode, error.what());
    }
    ui::Job::waitForAll();
    return code;
}

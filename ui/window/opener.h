#pragma once

#include "ui/lessons/lesson_panel.h"
#include "ui/widgets/banner.h"
#include "ui/window/screens.h"

namespace genex::ui {

/// Opens examples and files of each kind, and turns to where they are shown.
class Opener {
public:
    Opener(Session& session, Screens& screens, LessonPanel& lesson, Banner& banner)
        : session_(session), screens_(screens), lesson_(lesson), banner_(banner) {}

    void openExample(const BundledExample& example, bool learns);
    /// Runs, lessons, sweeps and policies are opened, and PDDL goes to the setup.
    void openPaths(const QStringList& paths, bool learns = false);
    void openFile(const QString& path);
    /// Asks first about the edits that this would drop.
    void beginSetup(SetupFiles files, const LearningOptions& options);

private:
    void openRun(const QString& path);
    void openLesson(const QString& path);
    void openSweep(const std::filesystem::path& results);
    void importPolicy(const QString& path);

    Session& session_;
    Screens& screens_;
    LessonPanel& lesson_;
    Banner& banner_;
};

} // namespace genex::ui

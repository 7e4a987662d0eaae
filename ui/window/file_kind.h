#pragma once

#include <QString>

namespace genex::ui {

enum class FileKind { Pddl, Run, Lesson, Sweep, SweepResults, Policy };

/// By a look at the file's beginning. A folder is PDDL unless it holds a sweep's results.
FileKind kindOfFile(const QString& path);

} // namespace genex::ui

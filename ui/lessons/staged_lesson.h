#pragma once

#include "core/lessons/lesson.h"
#include "ui/model/landmark.h"
#include "ui/model/page.h"

#include <QString>

namespace genex::ui {

/// What a step of a lesson asks of the window.
struct Staging {
    std::optional<Page> page;
    std::optional<Landmark> pointer;
};

struct StagedLesson : Lesson {
    std::vector<Staging> stagings; ///< One for each step.
};

/// Throws InputError.
StagedLesson parseStagedLesson(const Source& source);

struct BundledLesson {
    QString path; ///< Among the resources.
    StagedLesson lesson;
};

const std::vector<BundledLesson>& bundledLessons();

} // namespace genex::ui

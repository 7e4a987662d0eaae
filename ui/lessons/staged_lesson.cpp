#include "ui/lessons/staged_lesson.h"

#include "core/support/text/json_fields.h"

#include <QDir>

namespace genex::ui {

StagedLesson parseStagedLesson(const Source& source) {
    std::vector<Staging> stagings;
    Lesson lesson = parseLesson(source, [&](const JsonFields& step) {
        stagings.push_back({step.choice<Page>("page"), step.choice<Landmark>("point")});
    });
    return {std::move(lesson), std::move(stagings)};
}

const std::vector<BundledLesson>& bundledLessons() {
    static const auto lessons = [] {
        std::vector<BundledLesson> all;
        for (const QFileInfo& entry : QDir(":/lessons").entryInfoList(QDir::Files, QDir::Name)) {
            if (QFile file(entry.filePath()); file.open(QFile::ReadOnly)) {
                all.push_back({entry.filePath(), parseStagedLesson({entry.filePath().toStdString(),
                                                                    file.readAll().toStdString()})});
            }
        }
        return all;
    }();
    return lessons;
}

} // namespace genex::ui

#include "ui/setup/outside_edits.h"

#include "core/support/text/files.h"
#include "ui/theme/markup.h"

#include <QApplication>
#include <QMessageBox>
#include <QPushButton>
#include <QWindow>
#include <fmt/format.h>

namespace genex::ui {
namespace {

/// Nothing for a file that has no place, is gone, or is no text.
std::optional<std::string> textOnDisk(const Source& source) {
    try {
        std::error_code unknown;
        return hasPlace(source) && std::filesystem::is_regular_file(source.name, unknown)
                   ? std::optional(readSource(source.name).text)
                   : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void takeText(SetupFile& file, std::string text) {
    file.source.text = std::move(text);
    file.isEdited = file.isUnreadable = false;
    file.clashingText.reset();
    file.remark.clear();
}

bool follow(SetupFile& file) {
    auto text = textOnDisk(file.source);
    if (!text) {
        return false;
    }
    if (!file.isEdited || *text == file.source.text) {
        const bool differs = file.isEdited || file.isUnreadable || *text != file.source.text;
        if (differs) {
            takeText(file, std::move(*text));
        }
        return differs;
    }
    const auto clash = text == file.textBeforeEdits ? std::nullopt : std::move(text);
    return std::exchange(file.clashingText, clash) != clash;
}

/// "p01-mine.pddl", or "p01-mine-2.pddl" if that is taken.
std::filesystem::path placeForCopyOf(const std::filesystem::path& original) {
    for (int number = 1;; ++number) {
        auto copy = original.parent_path() / fmt::format("{}-mine{}{}", original.stem().string(),
                                                         number == 1 ? "" : fmt::format("-{}", number),
                                                         original.extension().string());
        if (std::error_code unknown; !std::filesystem::exists(copy, unknown)) {
            return copy;
        }
    }
}

enum class Settlement { KeepBoth, KeepMine, TakeTheirs, None };

Settlement askAboutClash(QWidget* window, const SetupFile& file, const std::filesystem::path& copy) {
    QMessageBox question(QMessageBox::Warning, "Changed Outside",
                         qt(file.source.name) +
                             " was changed by another program, and has unsaved edits here.",
                         QMessageBox::Cancel, window);
    question.setTextFormat(Qt::PlainText);
    question.setInformativeText("Keep Both leaves that file as it is, and saves your version as " +
                                qt(copy.filename().string()) + ".");
    QPushButton* both = question.addButton("Keep Both", QMessageBox::AcceptRole);
    const QPushButton* mine = question.addButton("Keep Only Mine", QMessageBox::DestructiveRole);
    const QPushButton* theirs = question.addButton("Reload the File", QMessageBox::DestructiveRole);
    question.setDefaultButton(both);
    question.exec();
    const QAbstractButton* answer = question.clickedButton();
    return answer == both     ? Settlement::KeepBoth
           : answer == mine   ? Settlement::KeepMine
           : answer == theirs ? Settlement::TakeTheirs
                              : Settlement::None;
}

/// The setup goes on with the user's version. It has room for both of a problem, but for one domain only.
void keepBoth(SetupFiles& files, std::size_t index, const std::filesystem::path& copy) {
    writeFileSafely(copy, files[index].source.text);
    SetupFile theirs = files[index];
    takeText(theirs, theirs.clashingText.value());
    files[index] = {{copy.string(), files[index].source.text}, theirs.role};
    if (theirs.role != SetupFile::Role::Domain) {
        files.push_back(std::move(theirs));
    }
}

} // namespace

bool followDisk(SetupFiles& files, std::vector<Source>& plans) {
    bool differs = false;
    for (SetupFile& file : files) {
        differs = follow(file) || differs;
    }
    for (Source& plan : plans) {
        if (auto text = textOnDisk(plan); text && *text != plan.text) {
            plan.text = std::move(*text);
            differs = true;
        }
    }
    return differs;
}

bool settleClashes(QWidget* window, SetupFiles& files) {
    for (std::size_t i = 0; i < files.size(); ++i) {
        if (!files[i].clashingText) {
            continue;
        }
        const auto copy = placeForCopyOf(files[i].source.name);
        switch (askAboutClash(window, files[i], copy)) {
        case Settlement::KeepBoth: keepBoth(files, i, copy); break;
        case Settlement::KeepMine: files[i].textBeforeEdits = std::exchange(files[i].clashingText, {}); break;
        case Settlement::TakeTheirs: takeText(files[i], files[i].clashingText.value()); break;
        case Settlement::None: return false;
        }
    }
    return true;
}

DiskWatch::DiskWatch(const QWidget& page, const SetupFiles& files) : page_(page), files_(files) {
    constexpr std::chrono::milliseconds interval(500);
    connect(&timer_, &QTimer::timeout, this, &DiskWatch::look);
    connect(qApp, &QApplication::focusWindowChanged, this, &DiskWatch::look);
    timer_.start(interval);
}

void DiskWatch::look() {
    // A question that is open is about the files as they were.
    if (!page_.isVisible() || QApplication::activeModalWidget()) {
        return;
    }
    std::vector<Stamp> stamps;
    for (const SetupFile& file : files_) {
        if (std::error_code unknown; hasPlace(file.source)) {
            stamps.emplace_back(std::filesystem::last_write_time(file.source.name, unknown),
                                std::filesystem::file_size(file.source.name, unknown));
        }
    }
    if (std::exchange(stamps_, stamps) != stamps) {
        Q_EMIT mayHaveChanged();
    }
}

} // namespace genex::ui

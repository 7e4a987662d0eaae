#include "ui/setup/setup_draft.h"

#include "core/pddl/problem_files.h"
#include "core/planning/plan_files.h"
#include "ui/theme/markup.h"
#include "ui/widgets/questions.h"

#include <QFileDialog>
#include <fmt/format.h>

namespace genex::ui {

SetupDraft::SetupDraft(Session& session, QWidget& page) : session_(session), page_(page) {
    constexpr std::chrono::milliseconds typingPause(300);
    typing_.setSingleShot(true);
    typing_.setInterval(typingPause);
    connect(&typing_, &QTimer::timeout, this, &SetupDraft::check);
    connect(&watch_, &DiskWatch::mayHaveChanged, this, &SetupDraft::reload);
    connect(&checking_, &Job::failed, &session, &Session::errorRaised);
    connect(&reading_, &Job::failed, &session, &Session::errorRaised);
}

void SetupDraft::setUp(SetupFiles files, const LearningOptions& options) {
    reading_.cancel();
    files_ = std::move(files);
    checkedDomain_ = files_.empty() ? "" : files_[0].source.text;
    plans_.clear();
    unusedPlans_.clear();
    opensFirstError_ = true;
    Q_EMIT begunAnew(options);
    showFile(0);
    check();
}

void SetupDraft::setUpFrom(const OpenRun& open) {
    SetupFiles files = setupFilesOf(open.run().sources);
    const auto statuses = open.run().lastSnapshot().statuses;
    for (std::size_t problem = 0; problem < statuses.size(); ++problem) {
        files[problem + 1].remark =
            ProblemReport{statuses[problem]}.isSetAside() ? "set aside: " + nameOf(statuses[problem]) : "";
    }
    setUp(std::move(files), open.run().options);
    plans_ = open.run().sources.plans;
    check();
}

void SetupDraft::addPaths(const QStringList& paths, SetupFile::Role role) {
    std::vector<std::filesystem::path> wanted;
    std::ranges::transform(paths, std::back_inserter(wanted),
                           [](const QString& path) { return pathOf(QFileInfo(path).absoluteFilePath()); });
    reading_.start([wanted, needsDomain = !hasDomain(files_)](
                       const Control&) { return readSetupFiles(wanted, needsDomain); },
                   [this, role](SetupFiles added) { takeFiles(std::move(added), role); });
}

void SetupDraft::takeFiles(SetupFiles added, SetupFile::Role role) {
    if (bringsAnotherDomain(files_, added)) {
        if (mayDropEdits()) {
            setUp(std::move(added), {});
        }
        return;
    }
    for (SetupFile& file : added) {
        const auto isSame = [&](const SetupFile& known) { return known.source.name == file.source.name; };
        if (file.role != SetupFile::Role::Domain && std::ranges::none_of(files_, isSame)) {
            file.role = role;
            files_.push_back(std::move(file));
        } else if (file.role == SetupFile::Role::Domain && !hasDomain(files_)) {
            files_.insert(files_.begin(), std::move(file));
        } else if (file.role == SetupFile::Role::Domain && !files_[0].isEdited) {
            files_[0] = std::move(file);
        } else if (file.role == SetupFile::Role::Domain && !isSame(files_[0])) {
            Q_EMIT session_.errorRaised(
                "The domain has edits that are not saved, so it was kept. Save it or take it out first.");
        }
    }
    opensFirstError_ = true;
    showFile(0);
    check();
}

void SetupDraft::addNewProblem() {
    const bool isProblemShown = shown_ < files_.size() && files_[shown_].role != SetupFile::Role::Domain;
    const std::string text = isProblemShown      ? files_[shown_].source.text
                             : files_.size() > 1 ? files_.back().source.text
                                                 : templateFiles()[1].source.text;
    files_.push_back({{fmt::format("p{:02}.pddl", files_.size()), text}, SetupFile::Role::Training, true});
    showFile(files_.size() - 1);
    check();
}

void SetupDraft::readPlans(const QString& folder) {
    reportingErrors(session_, [&] {
        Sources sources = sourcesOf(files_);
        Warnings unused;
        sources.plans = readPlanSources(pathOf(folder), sources.problems, unused);
        plans_ = Run(std::move(sources)).sources.plans;
        unusedPlans_ = std::move(unused);
        check();
    });
}

void SetupDraft::removeWhere(Callback<bool(std::size_t)> isUnwanted) {
    for (std::size_t i = 0; i < files_.size(); ++i) {
        if (isUnwanted(i) && files_[i].isEdited &&
            !askBeforeLosing(&page_, qt(shortNameOf(files_[i].source)) + " has edits that are not saved.",
                             [this] { return saveEdits(); })) {
            return;
        }
    }
    SetupFiles kept;
    Sources sources = sourcesOf(files_);
    sources.plans = plans_;
    for (std::size_t i = 0; i < files_.size(); ++i) {
        if (!isUnwanted(i)) {
            kept.push_back(files_[i]);
        } else if (const auto place = std::ranges::find(sources.problems, files_[i].source);
                   place != sources.problems.end()) {
            sources = withoutProblem(sources, place - sources.problems.begin());
        }
    }
    files_ = std::move(kept);
    plans_ = std::move(sources.plans);
    showFile(files_.empty() ? 0 : std::min(shown_, files_.size() - 1));
    check();
}

void SetupDraft::showFile(std::size_t index) {
    shown_ = index;
    Q_EMIT fileOpened();
}

void SetupDraft::goTo(std::size_t index, const Place& place) {
    if (shown_ != index) {
        showFile(index);
    }
    Q_EMIT placeWanted(place);
}

void SetupDraft::editShown(std::string text) {
    if (shown() && text != shown()->source.text) {
        files_[shown_].edit(std::move(text));
        checking_.cancel();
        ready_.reset();
        typing_.start();
    }
}

void SetupDraft::replaceText(std::size_t index, std::string text) {
    showFile(index);
    editShown(std::move(text));
    Q_EMIT textReplaced();
    check();
}

TaskPointer SetupDraft::taskOf(std::size_t index) const {
    if (!ready_ || index >= files_.size() || files_[index].role == SetupFile::Role::Domain) {
        return nullptr;
    }
    const bool isTraining = files_[index].role == SetupFile::Role::Training;
    const auto& sources = isTraining ? ready_->sources.problems : ready_->sources.validation;
    const auto found = std::ranges::find(sources, files_[index].source);
    return found == sources.end() ? nullptr
                                  : (isTraining ? ready_->dataset->problems
                                                : ready_->dataset->validation)[found - sources.begin()];
}

void SetupDraft::check() {
    // What a run found of a problem says nothing under another domain.
    if (!files_.empty() && std::exchange(checkedDomain_, files_[0].source.text) != files_[0].source.text) {
        std::ranges::for_each(files_, [](SetupFile& file) { file.remark.clear(); });
    }
    typing_.stop();
    ready_.reset();
    checking_.start([files = files_,
                     plans = plans_](const Control& control) { return checkSetup(files, plans, control); },
                    [this](SetupCheck found) { takeCheck(std::move(found)); });
    Q_EMIT edited();
}

void SetupDraft::takeCheck(SetupCheck check) {
    for (std::size_t i = 0; i < files_.size(); ++i) {
        files_[i].error = check.errors.at(i);
        files_[i].warnings = std::move(check.warnings.at(i));
    }
    ready_ = std::move(check.run);
    const auto firstBad =
        std::ranges::find_if(files_, [](const SetupFile& file) { return file.error.has_value(); });
    if (std::exchange(opensFirstError_, false) && firstBad != files_.end()) {
        showFile(firstBad - files_.begin());
        Q_EMIT placeWanted(firstBad->error->place());
    }
    Q_EMIT checked();
}

void SetupDraft::reload() {
    if (followDisk(files_, plans_)) {
        Q_EMIT session_.noticeRaised(
            "Files have changed on the disk. Those with no edits here were reloaded.");
        Q_EMIT textReplaced();
        check();
    }
}

bool SetupDraft::catchUpWithDisk() {
    reload();
    if (std::ranges::none_of(files_, [](const SetupFile& file) { return file.clashingText.has_value(); })) {
        return true;
    }
    // The answers can change the list of files, which a check must not have seen before.
    typing_.stop();
    checking_.cancel();
    bool goesOn = false;
    reportingErrors(session_, [&] { goesOn = settleClashes(&page_, files_); });
    Q_EMIT textReplaced();
    check();
    return goesOn;
}

bool SetupDraft::mayDropEdits() {
    return !hasUnsavedEdits() ||
           askBeforeLosing(&page_, "The PDDL in the setup has edits that are not saved.",
                           [this] { return saveEdits(); });
}

bool SetupDraft::saveEdits() {
    QString folder;
    if (std::ranges::any_of(files_,
                            [&](const SetupFile& file) { return file.isEdited && !hasPlace(file.source); })) {
        if (folder = QFileDialog::getExistingDirectory(&page_, "Save the PDDL Files into a Folder");
            folder.isEmpty()) {
            return false;
        }
    }
    if (!catchUpWithDisk()) {
        return false;
    }
    const bool isSaved = reportingErrors(session_, [&] { writeEdits(files_, pathOf(folder)); });
    Q_EMIT textReplaced();
    check();
    return isSaved;
}

} // namespace genex::ui

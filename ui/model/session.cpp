#include "ui/model/session.h"

#include "core/pddl/problem_files.h"
#include "core/support/text/files.h"
#include "ui/model/job.h"
#include "ui/theme/markup.h"

namespace genex::ui {

QString Session::unusedTitle(const QString& title) const {
    QString unused = title;
    for (int number = 2; std::ranges::count(runs_, unused, &OpenRun::title) > 0; ++number) {
        unused = title + " (" + QString::number(number) + ")";
    }
    return unused;
}

OpenRun& Session::open(Run run, const QString& title) {
    OpenRun* opened =
        runs_.emplace_back(std::make_unique<OpenRun>(std::move(run), unusedTitle(title), breakpoints_)).get();
    const auto ifCurrent = [this, opened](void (Session::*signal)()) {
        return [this, opened, signal] {
            if (current_ == opened) {
                Q_EMIT(this->*signal)();
            }
        };
    };
    connect(opened, &OpenRun::moved, this, ifCurrent(&Session::moved));
    connect(opened, &OpenRun::progressed, this, ifCurrent(&Session::progressed));
    connect(opened, &OpenRun::studied, this, ifCurrent(&Session::studied));
    connect(opened, &OpenRun::selected, this, ifCurrent(&Session::selected));
    connect(opened, &OpenRun::finished, this, ifCurrent(&Session::finished));
    connect(opened, &OpenRun::finished, this, &Session::runsChanged);
    connect(opened, &OpenRun::leaderChanged, this, &Session::leaderChanged);
    connect(opened, &OpenRun::broke, this, &Session::errorRaised);
    connect(&opened->draft(), &PolicyDraft::changed, this, ifCurrent(&Session::draftChanged));
    makeCurrent(opened);
    Q_EMIT runsChanged();
    return *opened;
}

OpenRun& Session::learn(Run run, const QString& title, Limits limits, bool follows) {
    run.events.clear();
    run.limits = limits;
    OpenRun& opened = open(std::move(run), title);
    opened.learn(follows);
    Q_EMIT pageWanted(Page::Learning);
    return opened;
}

void Session::learnAgain(const LearningOptions& options, const QString& change) {
    Run run = current_->run();
    run.options = options;
    learn(std::move(run), current_->title().section(", ", 0, 0) + ", " + change, current_->run().limits);
}

void Session::setStateStyle(StateStyle style) {
    if (std::exchange(stateStyle_, style) != style) {
        Q_EMIT stateStyleChanged();
    }
}

void Session::learnWith(const Source& problem) {
    read(
        [before = current_->run(), problem](const Control&) {
            Sources sources = before.sources;
            std::erase(sources.validation, problem);
            if (std::ranges::count(sources.problems, problem) == 0) {
                sources.problems.push_back(problem);
            }
            Run larger(std::move(sources));
            larger.options = before.options;
            larger.threads = before.threads;
            return larger;
        },
        [this, title = current_->title().section(", ", 0, 0) + ", with " + qt(shortNameOf(problem)),
         limits = current_->run().limits](Run larger) { learn(std::move(larger), title, limits); });
}

void Session::makeCurrent(OpenRun* run) {
    current_ = run;
    Q_EMIT currentChanged();
    Q_EMIT progressed();
}

void Session::close(OpenRun* run) {
    const auto place = std::ranges::find(runs_, run, &std::unique_ptr<OpenRun>::get);
    const std::unique_ptr<OpenRun> closing = std::move(*place);
    runs_.erase(place);
    if (current_ == run) {
        makeCurrent(runs_.empty() ? nullptr : runs_.back().get());
    }
    Q_EMIT runsChanged();
}

void raiseWarnings(Session& session, const Warnings& warnings) {
    if (!warnings.empty()) {
        Q_EMIT session.noticeRaised(QString::fromStdString(warnings[0].text).section('\n', 0, 0));
    }
}

bool reportingErrors(Session& session, Callback<void()> action) {
    try {
        action();
        return true;
    } catch (const InputError& error) {
        Q_EMIT session.errorRaised(error.what());
    } catch (const OutputError& error) {
        Q_EMIT session.errorRaised(error.what());
    }
    return false;
}

} // namespace genex::ui

#include "ui/setup/setup_page.h"

#include "core/pddl/problem_files.h"
#include "core/support/text.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <QScopedValueRollback>
#include <fmt/format.h>

namespace genex::ui {

SetupPage::SetupPage(Session& session)
    : session_(session),
      list_(new TableView("Files", "Add a domain and some small problems, or drop them here.")),
      editorPane_(new Pane("PDDL", editor_)),
      status_(new RichView("Setup status")),
      save_(button("Save", this, [this] { saveEdits(); })),
      starters_{button("Playground only", this, [this] { start(Start::Playground); }),
                button("Step through", this, [this] { start(Start::Step); }),
                button("Learn", this, [this] { start(Start::Learn); }, true)} {
    constexpr std::chrono::milliseconds typingPause(300);
    starters_[0]->setToolTip("Write or import a policy, without learning one");
    starters_[1]->setToolTip("Learn, and wait at the first step");
    starters_[2]->setToolTip("Learn, and follow the run (F5)");
    starters_[2]->setShortcut(Qt::Key_F5);
    status_->fitLines(2, 5);
    auto* strip = new QFrame;
    strip->setObjectName("strip");
    strip->setLayout(row({{status_, 1}, starters_[0], starters_[1], starters_[2]}, spacing::normal));
    setLayout(column({{splitter("setup", Qt::Horizontal,
                                {{makeFilesPane(), 3},
                                 {editorPane_->with(save_), 7},
                                 {new Pane("Options", scrolling(options_)), 4}}),
                       1},
                      strip}));
    typing_.setSingleShot(true);
    typing_.setInterval(typingPause);
    connect(&typing_, &QTimer::timeout, this, &SetupPage::check);
    connect(list_, &TableView::rowChosen, this, &SetupPage::showFile);
    connect(&Theme::instance(), &Theme::changed, this, &SetupPage::showStatus);
    connect(&checking_, &Job::failed, &session, &Session::errorRaised);
    connect(&reading_, &Job::failed, &session, &Session::errorRaised);
    connect(editor_, &QPlainTextEdit::textChanged, this, [this] {
        // Highlighting counts as a change too.
        if (std::string text = editor_->toPlainText().toStdString();
            !isLoadingText_ && shown_ < files_.size() && text != files_[shown_].source.text) {
            files_[shown_] = {{files_[shown_].source.name, std::move(text)},
                              files_[shown_].role,
                              true,
                              files_[shown_].error};
            checking_.cancel();
            ready_.reset();
            typing_.start();
        }
    });
    setUp({}, {});
}

void SetupPage::setUp(SetupFiles files, const LearningOptions& options) {
    reading_.cancel();
    files_ = std::move(files);
    plans_.clear();
    pending_.reset();
    opensFirstError_ = true;
    options_->setOptions(options);
    showFile(0);
    check();
}

void SetupPage::setUpFrom(const OpenRun& open) {
    SetupFiles files = setupFilesOf(open.run().sources);
    const auto statuses = open.run().events.empty()
                              ? std::vector<ProblemReport::Status>()
                              : Snapshot(open.run(), open.run().events.size() - 1).statuses;
    for (std::size_t problem = 0; problem < statuses.size(); ++problem) {
        files[problem + 1].remark =
            ProblemReport{statuses[problem]}.isSetAside() ? "set aside: " + nameOf(statuses[problem]) : "";
    }
    setUp(std::move(files), open.run().options);
    plans_ = open.run().sources.plans;
    check();
}

void SetupPage::check() {
    typing_.stop();
    ready_.reset();
    checking_.start([files = files_,
                     plans = plans_](const Control& control) { return checkSetup(files, plans, control); },
                    [this](SetupCheck found) { takeCheck(std::move(found)); });
    showList();
    Q_EMIT edited();
}

void SetupPage::takeCheck(SetupCheck check) {
    for (std::size_t i = 0; i < files_.size(); ++i) {
        files_[i].error = check.errors.at(i);
    }
    ready_ = std::move(check.run);
    const auto firstBad =
        std::ranges::find_if(files_, [](const SetupFile& file) { return file.error.has_value(); });
    if (std::exchange(opensFirstError_, false) && firstBad != files_.end()) {
        showFile(firstBad - files_.begin());
        editor_->goToError();
    }
    showList();
    showStatus();
    if (const auto how = reading_.isBusy() ? std::nullopt : std::exchange(pending_, {}); how && ready_) {
        start(*how);
    }
}

void SetupPage::learnWhenReady() {
    start(Start::Learn);
}

void SetupPage::start(Start how) {
    if (!ready_ || reading_.isBusy()) {
        pending_ = isBusy() ? std::optional(how) : std::nullopt;
        return;
    }
    reportingErrors(session_, [&] {
        Run run = *ready_;
        run.options = options_->options(run.dataset->vocabulary);
        const QString title = qt(run.dataset->domain->name);
        if (how == Start::Playground) {
            session_.open(std::move(run), title);
            Q_EMIT session_.pageWanted(Page::Playground);
        } else {
            session_.learn(std::move(run), title, options_->limits(), how == Start::Learn);
        }
    });
}

void SetupPage::showFile(std::size_t index) {
    const QScopedValueRollback loading(isLoadingText_, true);
    shown_ = index;
    const bool exists = index < files_.size();
    editor_->setEnabled(exists);
    editor_->setPlaceholderText(exists ? "This file is empty."
                                       : "A file's text appears here, where you can edit it.");
    editor_->setPlainText(exists ? qt(files_[index].source.text) : QString());
    editorPane_->setCaption(exists ? qt(files_[index].source.name) : QString());
    list_->setCurrentRow(exists ? std::optional(index) : std::nullopt);
    showStatus();
}

void SetupPage::showList() {
    std::vector<std::vector<Cell>> rows;
    for (const SetupFile& file : files_) {
        constexpr std::array roles{"domain", "training", "validation"};
        const Cell name{qt(shortNameOf(file.source)) + (file.isEdited ? " •" : ""), Tone::Plain, false,
                        qt(file.source.name)};
        rows.push_back({name, file.error
                                  ? Cell{"✗ error", Tone::Bad, false, qt(file.error->message())}
                                  : Cell{file.remark.empty() ? roles.at(static_cast<std::size_t>(file.role))
                                                             : qt(file.remark),
                                         Tone::Muted}});
    }
    list_->display({"File", "Use"}, std::move(rows));
    list_->setCurrentRow(shown_ < files_.size() ? std::optional(shown_) : std::nullopt);
    save_->setEnabled(hasUnsavedEdits());
}

QString SetupPage::errorHtml(std::size_t index) {
    const InputError& error = files_[index].error.value();
    const auto goThere = [this, index] {
        if (shown_ != index) {
            showFile(index);
        }
        editor_->goToError();
    };
    const auto place = shortNameOf(files_[index].source) +
                       (error.place().line > 0 ? fmt::format(", line {}", error.place().line) : "");
    QString html = toned(bold("✗ "), Tone::Bad) +
                   status_->link(toned(bold(escaped(place)), Tone::Accent), goThere) + ": " +
                   escaped(error.message());
    if (const auto bad =
            std::ranges::count_if(files_, [](const SetupFile& file) { return file.error.has_value(); });
        hasDomain(files_) && !files_[0].error && bad + 1 < std::ssize(files_)) {
        const auto drop = [this] {
            removeWhere([this](std::size_t i) { return files_[i].error.has_value(); });
        };
        html += "<br>" +
                status_->link(toned(bad == 1 ? "Go on without this problem"
                                             : "Go on without the " + QString::number(bad) + " bad problems",
                                    Tone::Accent),
                              drop);
    }
    return html;
}

void SetupPage::showStatus() {
    const bool isShownBad = shown_ < files_.size() && files_[shown_].error;
    const InputError::Place place = isShownBad ? files_[shown_].error->place() : InputError::Place();
    editor_->markError(place.line, place.column);
    for (QPushButton* starter : starters_) {
        starter->setEnabled(ready_.has_value());
    }
    if (const auto bad =
            std::ranges::find_if(files_, [](const SetupFile& file) { return file.error.has_value(); });
        bad != files_.end()) {
        status_->display(errorHtml(isShownBad ? shown_ : bad - files_.begin()));
    } else if (ready_) {
        const Sources& sources = ready_->sources;
        status_->display(
            toned(bold("✓ "), Tone::Good) +
            escaped(fmt::format(
                "Domain {} with {}{}{}.", ready_->dataset->domain->name,
                counted(sources.problems.size(), "training problem"),
                sources.validation.empty() ? ""
                                           : fmt::format(", {} for validation", sources.validation.size()),
                sources.plans.empty() ? ""
                                      : ", and " + counted(sources.plans.size(), "plan") + " of your own")) +
            (sources.problems.size() < 3
                 ? "<br>" +
                       toned("A policy generalizes better from several small problems of different sizes.",
                             Tone::Muted)
                 : QString()));
    } else {
        status_->display(toned(!hasDomain(files_)   ? "A domain is needed. Add one at the left."
                               : files_.size() == 1 ? "Now add some small problems at the left."
                                                    : "Checking…",
                               Tone::Muted));
    }
}

} // namespace genex::ui

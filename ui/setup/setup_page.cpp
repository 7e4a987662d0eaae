#include "ui/setup/setup_page.h"

#include "core/pddl/problem_files.h"
#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <QScopedValueRollback>
#include <fmt/format.h>

namespace genex::ui {

namespace {

Cell useCell(const SetupFile& file) {
    constexpr std::array roles{"domain", "training", "validation"};
    const QString use = file.remark.empty() ? roles.at(static_cast<std::size_t>(file.role)) : qt(file.remark);
    if (file.clashingText) {
        return {"✗ changed outside", Tone::Bad};
    }
    if (file.error) {
        return {"✗ error", Tone::Bad, false, qt(file.error->message())};
    }
    return file.warnings.empty() ? Cell{use, Tone::Muted}
                                 : Cell{"⚠ " + use, Tone::Up, false, qt(file.warnings[0].message)};
}

} // namespace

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
    status_->fitLines(2, 6);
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
    connect(&watch_, &DiskWatch::mayHaveChanged, this, &SetupPage::reload);
    connect(list_, &TableView::rowChosen, this, &SetupPage::showFile);
    connect(&Theme::instance(), &Theme::changed, this, &SetupPage::showStatus);
    connect(&checking_, &Job::failed, &session, &Session::errorRaised);
    connect(&reading_, &Job::failed, &session, &Session::errorRaised);
    connect(editor_, &QPlainTextEdit::textChanged, this, [this] {
        // Highlighting counts as a change too.
        if (std::string text = editor_->toPlainText().toStdString();
            !isLoadingText_ && shown_ < files_.size() && text != files_[shown_].source.text) {
            files_[shown_].edit(std::move(text));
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
    unusedPlans_.clear();
    pending_.reset();
    opensFirstError_ = true;
    options_->setOptions(options);
    showFile(0);
    check();
}

void SetupPage::setUpFrom(const OpenRun& open) {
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
        files_[i].warnings = std::move(check.warnings.at(i));
    }
    ready_ = std::move(check.run);
    const auto firstBad =
        std::ranges::find_if(files_, [](const SetupFile& file) { return file.error.has_value(); });
    if (std::exchange(opensFirstError_, false) && firstBad != files_.end()) {
        showFile(firstBad - files_.begin());
        editor_->goTo(firstBad->error->place());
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
    if (!catchUpWithDisk()) {
        return;
    }
    if (!ready_ || reading_.isBusy()) {
        pending_ = isBusy() ? std::optional(how) : std::nullopt;
        return;
    }
    reportingErrors(session_, [&] {
        Run run = *ready_;
        run.options = options_->options(run.dataset->vocabulary);
        const QString title = qt(run.dataset->domain->name);
        if (const std::size_t warnings = run.dataset->warnings().size(); warnings > 0) {
            Q_EMIT session_.noticeRaised(
                qt("The files have " + counted(warnings, "warning") + ", which Setup shows."));
        }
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

void SetupPage::showText() {
    const QScopedValueRollback loading(isLoadingText_, true);
    if (shown_ < files_.size()) {
        editor_->replaceText(qt(files_[shown_].source.text));
        editorPane_->setCaption(qt(files_[shown_].source.name));
    }
}

void SetupPage::showList() {
    std::vector<std::vector<Cell>> rows;
    for (const SetupFile& file : files_) {
        const Cell name{qt(shortNameOf(file.source)) + (file.isEdited ? " •" : ""), Tone::Plain, false,
                        qt(file.source.name)};
        rows.push_back({name, useCell(file)});
    }
    list_->display({"File", "Use"}, std::move(rows));
    list_->setCurrentRow(shown_ < files_.size() ? std::optional(shown_) : std::nullopt);
    save_->setEnabled(hasUnsavedEdits());
}

QString SetupPage::placeLink(std::size_t index, const Place& place, const QString& mark, Tone tone) {
    const auto goThere = [this, index, place] {
        if (shown_ != index) {
            showFile(index);
        }
        editor_->goTo(place);
    };
    const auto name =
        shortNameOf(files_[index].source) + (place.line > 0 ? fmt::format(", line {}", place.line) : "");
    return toned(bold(mark), tone) + status_->link(toned(bold(escaped(name)), Tone::Accent), goThere) + ": ";
}

QString SetupPage::errorHtml(std::size_t index) {
    const InputError& error = files_[index].error.value();
    QString html = placeLink(index, error.place(), "✗ ", Tone::Bad) + escaped(error.message());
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

QString SetupPage::clashHtml() {
    const auto clash =
        std::ranges::find_if(files_, [](const SetupFile& file) { return file.clashingText.has_value(); });
    if (clash == files_.end()) {
        return {};
    }
    return placeLink(clash - files_.begin(), {}, "✗ ", Tone::Bad) +
           "another program changed it while it had unsaved edits here. " +
           status_->link(toned("Choose what to keep", Tone::Accent), [this] { catchUpWithDisk(); }) + "<br>";
}

/// Those of the file that is shown come first.
QString SetupPage::warningsHtml() {
    constexpr std::size_t mostListed = 3;
    QString html;
    std::size_t count = 0;
    for (std::size_t turn = 0; turn < files_.size(); ++turn) {
        const std::size_t index = (shown_ + turn) % files_.size();
        for (const Warning& warning : files_[index].warnings) {
            if (++count <= mostListed) {
                html += "<br>" + placeLink(index, warning.place, "⚠ ", Tone::Up) + escaped(warning.message);
            }
        }
    }
    if (count > mostListed) {
        html += "<br>" +
                toned(qt(grouped(count - mostListed)) + " more. Each is marked at its line.", Tone::Muted);
    }
    for (const Warnings& ofPlans : {unusedPlans_, ready_ ? ready_->dataset->planNotes : Warnings()}) {
        for (const Warning& warning : ofPlans) {
            html += "<br>" + toned(bold("⚠ "), Tone::Up) +
                    escaped(warning.text.substr(0, warning.text.find('\n')));
        }
    }
    return html;
}

QString SetupPage::readinessHtml() const {
    if (!ready_) {
        return toned(!hasDomain(files_)   ? "A domain is needed. Add one at the left."
                     : files_.size() == 1 ? "Now add some small problems at the left."
                                          : "Checking…",
                     Tone::Muted);
    }
    const Sources& sources = ready_->sources;
    return toned(bold("✓ "), Tone::Good) +
           escaped(fmt::format(
               "Domain {} with {}{}{}.", ready_->dataset->domain->name,
               counted(sources.problems.size(), "training problem"),
               sources.validation.empty() ? ""
                                          : fmt::format(", {} for validation", sources.validation.size()),
               sources.plans.empty() ? ""
                                     : ", and " + counted(sources.plans.size(), "plan") + " of your own")) +
           (sources.problems.size() < 3
                ? " " + toned("A policy generalizes better from several small problems of different sizes.",
                              Tone::Muted)
                : QString());
}

void SetupPage::showStatus() {
    const bool exists = shown_ < files_.size();
    const bool isShownBad = exists && files_[shown_].error;
    editor_->mark(exists ? files_[shown_].error : std::nullopt,
                  exists ? files_[shown_].warnings : Warnings());
    for (QPushButton* starter : starters_) {
        starter->setEnabled(ready_.has_value());
    }
    const auto bad =
        std::ranges::find_if(files_, [](const SetupFile& file) { return file.error.has_value(); });
    status_->display(
        clashHtml() +
        (bad == files_.end() ? readinessHtml() : errorHtml(isShownBad ? shown_ : bad - files_.begin())) +
        warningsHtml());
}

} // namespace genex::ui

#include "ui/setup/setup_page.h"

#include "core/support/text/phrases.h"
#include "ui/setup/files_pane.h"
#include "ui/setup/problem_preview.h"
#include "ui/setup/setup_status.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <QScopedValueRollback>

namespace genex::ui {

SetupPage::SetupPage(Session& session)
    : session_(session),
      editorPane_(new Pane("PDDL", editor_)),
      save_(button("Save", this, [this] { draft_.saveEdits(); })) {
    QPushButton* playground =
        addStarter("Playground only", "Write or import a policy, without learning one", Start::Playground);
    QPushButton* step = addStarter("Step through", "Learn, and wait at the first step", Start::Step);
    QPushButton* learn = addStarter("Learn", "Learn, and follow the run (F5)", Start::Learn);
    learn->setShortcut(Qt::Key_F5);
    auto* strip = new QFrame;
    strip->setObjectName("strip");
    strip->setLayout(row({{new SetupStatus(draft_, plans_), 1}, playground, step, learn}, spacing::normal));
    setLayout(column({{splitter("setup", Qt::Horizontal,
                                {{makeFilesPane(draft_), 3},
                                 {splitter("setup-middle", Qt::Vertical,
                                           {{editorPane_->with(save_), 5},
                                            {new ProblemPreview(session, draft_, plans_), 4}}),
                                  7},
                                 {new Pane("Options", scrolling(options_)), 4}}),
                       1},
                      strip}));
    followDraft();
    connect(&Theme::instance(), &Theme::changed, this, &SetupPage::showCheck);
    connect(editor_, &QPlainTextEdit::textChanged, this, [this] {
        // Highlighting counts as a change too, but leaves the text as it was.
        if (!isLoadingText_) {
            draft_.editShown(editor_->toPlainText().toStdString());
        }
    });
    draft_.setUp({}, {});
}

QPushButton* SetupPage::addStarter(const QString& text, const QString& tip, Start how) {
    QPushButton* starter = button(text, this, [this, how] { start(how); }, how == Start::Learn);
    starter->setToolTip(tip);
    return starters_.emplace_back(starter);
}

void SetupPage::followDraft() {
    connect(&draft_, &SetupDraft::begunAnew, this, [this](const LearningOptions& options) {
        pending_.reset();
        options_->setOptions(options);
    });
    connect(&draft_, &SetupDraft::fileOpened, this, &SetupPage::showFile);
    connect(&draft_, &SetupDraft::placeWanted, editor_, &PddlEditor::goTo);
    connect(&draft_, &SetupDraft::textReplaced, this, &SetupPage::showText);
    connect(&draft_, &SetupDraft::edited, this, [this] { save_->setEnabled(draft_.hasUnsavedEdits()); });
    connect(&draft_, &SetupDraft::checked, this, [this] {
        showCheck();
        startIfPending();
    });
}

void SetupPage::start(Start how) {
    if (!draft_.catchUpWithDisk()) {
        return;
    }
    if (!draft_.ready() || draft_.isReading()) {
        pending_ = draft_.isBusy() ? std::optional(how) : std::nullopt;
        return;
    }
    reportingErrors(session_, [&] {
        Run run = *draft_.ready();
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

void SetupPage::startIfPending() {
    if (draft_.isReading()) {
        return;
    }
    if (const auto how = std::exchange(pending_, {}); how && draft_.ready()) {
        start(*how);
    }
}

void SetupPage::showFile() {
    const QScopedValueRollback loading(isLoadingText_, true);
    const SetupFile* file = draft_.shown();
    editor_->setEnabled(file != nullptr);
    editor_->setPlaceholderText(file ? "This file is empty."
                                     : "A file's text appears here, where you can edit it.");
    // The same file keeps its place and its history.
    if (!file || std::exchange(shownName_, file->source.name) != file->source.name ||
        editor_->toPlainText() != qt(file->source.text)) {
        editor_->setPlainText(file ? qt(file->source.text) : QString());
    }
    editorPane_->setCaption(file ? qt(file->source.name) : QString());
    showCheck();
}

void SetupPage::showText() {
    const QScopedValueRollback loading(isLoadingText_, true);
    if (const SetupFile* file = draft_.shown()) {
        editor_->replaceText(qt(file->source.text));
        editorPane_->setCaption(qt(file->source.name));
    }
}

void SetupPage::showCheck() {
    const SetupFile* file = draft_.shown();
    editor_->mark(file ? file->error : std::nullopt, file ? file->warnings : Warnings());
    for (QPushButton* starter : starters_) {
        starter->setEnabled(draft_.ready().has_value());
    }
}

} // namespace genex::ui

#include "ui/lessons/lesson_panel.h"

#include "core/pddl/problem_files.h"
#include "core/policy/policy_text.h"
#include "examples/catalog.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <fmt/format.h>

#include <ranges>

namespace genex::ui {

LessonPanel::LessonPanel(Session& session)
    : session_(session),
      title_(named(label({}, "title"), "Lesson title")),
      text_(new RichView("Lesson")),
      back_(button("Previous", this, [this] { goTo(step_ - 1); })),
      next_(button(
          "Next", this, [this] { goTo(step_ + 1); }, true)),
      check_(button(
          "Check my answer", this, [this] { check(); }, true)),
      onward_(
          button("Next lesson", this, [this] { Q_EMIT session_.fileWanted(nextLesson().value()); }, true)) {
    setObjectName("lesson");
    for (const auto& [control, text, keys] : {std::tuple(back_, "Back", "Alt+B"), {next_, "Next", "Alt+N"}}) {
        named(control, control->text())->setText(QString("%1 (%2)").arg(text, keys));
        control->setShortcut(QKeySequence(keys));
    }
    text_->setStyleSheet("QTextBrowser { background: transparent; }");
    text_->fitLines(2, 6);
    QBoxLayout* whole =
        row({{text_, 1},
             column({row({{title_, 1}, iconButton("close", "End the lesson", this, [this] { end(); })}),
                     row({Part::space(), back_, next_, check_, onward_})})},
            spacing::normal - 2);
    whole->setSpacing(spacing::wide);
    setLayout(whole);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(&Theme::instance(), &Theme::changed, this, &LessonPanel::showText);
    connect(&session, &Session::currentChanged, this, [this] {
        // It waits while another domain is shown.
        if (const OpenRun* open = session_.current(); taught_ && open) {
            const bool fits = open->run().sources.domain == taught_->run().sources.domain;
            setVisible(fits);
            Q_EMIT pointsAt(fits && taught_->run().result() ? lesson_.stagings[step_].pointer : std::nullopt);
        }
    });
    connect(&session, &Session::draftChanged, this, [this] {
        // A verdict is on the policy as it was.
        if (assessment_ && session_.current()->draft().policy() != assessed_) {
            assessment_.reset();
            showText();
        }
    });
    connect(&job_, &Job::failed, &session, &Session::errorRaised);
    hide();
}

void LessonPanel::begin(const StagedLesson& lesson) {
    session_.read(
        [lesson](const Control&) {
            const BundledExample* example = lesson.example.empty() ? nullptr : &exampleNamed(lesson.example);
            Run run(example ? example->sources()
                            : Sources{readSource(lesson.domain), readProblemSources(lesson.problems)});
            run.options = example ? example->options : LearningOptions{.strategy = Strategy::Paper};
            run.options.strategy = lesson.strategy.value_or(run.options.strategy);
            run.options.complexity = lesson.complexity ? lesson.complexity : run.options.complexity;
            return run;
        },
        [this, lesson](Run run) { teach(lesson, std::move(run)); });
}

void LessonPanel::teach(StagedLesson lesson, Run run) {
    taskPolicy_ =
        lesson.policy ? std::optional(parsePolicy(run.dataset->vocabulary, *lesson.policy)) : std::nullopt;
    lesson_ = std::move(lesson);
    if (taught_) {
        std::exchange(taught_, nullptr)->disconnect(this);
    }
    const QString title = qt(lesson_.title);
    taught_ = &session_.learn(std::move(run), title, {});
    connect(taught_, &OpenRun::finished, this, [this] { goTo(0); });
    connect(taught_, &QObject::destroyed, this, &LessonPanel::end);
    step_ = 0;
    assessment_.reset();
    showText();
    show();
}

void LessonPanel::end() {
    if (taught_) {
        taught_->disconnect(this);
    }
    taught_ = nullptr;
    job_.cancel();
    hide();
    Q_EMIT pointsAt({});
}

void LessonPanel::goTo(std::size_t step) {
    step_ = step;
    job_.cancel();
    assessment_.reset();
    session_.makeCurrent(taught_);
    // What a step leaves out stays as the steps before it had it.
    const auto sofar = std::span(lesson_.steps).first(step + 1) | std::views::reverse;
    const auto moved =
        std::ranges::find_if(sofar, [](const LessonStep& earlier) { return earlier.moment.has_value(); });
    const auto staged = std::span(lesson_.stagings).first(step + 1) | std::views::reverse;
    const auto turned =
        std::ranges::find_if(staged, [](const Staging& earlier) { return earlier.page.has_value(); });
    taught_->select({});
    taught_->moveTo(eventOf(taught_->run(), moved == sofar.end() ? LessonStep() : *moved));
    if (isAtTask() && taskPolicy_) {
        taught_->draft().replace(*std::exchange(taskPolicy_, {}), "Set the Task");
        taught_->draft().history().setClean();
    }
    Q_EMIT session_.pageWanted(turned == staged.end() ? Page::Learning : turned->page.value());
    Q_EMIT pointsAt(lesson_.stagings[step].pointer);
    showText();
}

void LessonPanel::check() {
    OpenRun& open = *session_.current();
    assessed_ = open.draft().policy();
    job_.start([lesson = lesson_, taught = taught_->run(),
                answer = Answer{open.draft().policy(), open.selection().transition, open.run()}](
                   const Control& control) { return assess(lesson, taught, answer, control); },
               [this](Assessment assessment) {
                   assessment_ = std::move(assessment);
                   // A task that is done leaves nothing to save.
                   if (assessment_->isRight) {
                       taught_->draft().history().setClean();
                   }
                   showText();
               });
}

std::optional<QString> LessonPanel::nextLesson() const {
    const auto& all = bundledLessons();
    const auto own =
        std::ranges::find(all, lesson_.title, [](const auto& entry) { return entry.lesson.title; });
    return all.end() - own > 1 ? std::optional(std::next(own)->path) : std::nullopt;
}

void LessonPanel::showText() {
    if (!taught_) {
        return;
    }
    const bool isReady = taught_->run().result() != nullptr;
    const bool isDone = assessment_ && assessment_->isRight;
    title_->setText(qt(fmt::format("{} · {} of {}", lesson_.title, step_ + 1, lesson_.steps.size())));
    QString html = (isAtTask() ? bold("Your task. ") : QString()) + withTerms(lesson_.steps[step_].text);
    if (assessment_) {
        html += "<br>" + toned(bold(isDone ? "✓ Right. " : "✗ Not yet. ") + escaped(assessment_->comment),
                               isDone ? Tone::Good : Tone::Bad);
    }
    text_->display(isReady ? html : "The lesson begins as soon as its run has ended…");
    back_->setEnabled(isReady && step_ > 0);
    next_->setEnabled(isReady);
    next_->setVisible(!isAtTask());
    check_->setVisible(isAtTask() && !isDone);
    onward_->setVisible(isDone && nextLesson());
}

} // namespace genex::ui

#include "ui/scenes/state_display.h"

#include "core/scenes/emphasis.h"
#include "core/scenes/omissions.h"
#include "core/support/text/phrases.h"
#include "ui/scenes/atom_list.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

#include <QStandardItemModel>

namespace genex::ui {
namespace {

QString titleWith(const QString& title, const Lighting& lighting) {
    return title + (title.isEmpty() || lighting.remark.isEmpty() ? "" : "   ·   ") + lighting.remark;
}

/// Where things have another home than in the picture before, so that a zoomed view can follow a film.
Rect changeSince(const SceneCanvas::ScenePointer& earlier, const Scene& scene) {
    Rect change;
    for (PieceId piece = 0; earlier && earlier->backdrop == scene.backdrop && piece < scene.homes.size();
         ++piece) {
        change = earlier->homes[piece] == scene.homes[piece] ? change : change.united(scene.bounds[piece]);
    }
    return change;
}

} // namespace

StateDisplay::StateDisplay(Session& session, const QString& name, QString placeholder, Size size)
    : session_(session),
      placeholder_(std::move(placeholder)),
      size_(size),
      before_(new StateSide(name + " before")),
      after_(new StateSide(name)),
      sides_(row({{before_, 1}, {after_, 1}})),
      omissions_(named(new Caption, "Not drawn")) {
    before_->graphView()->shareRoomWith(after_->graphView());
    before_->sceneView()->moveWith(after_->sceneView());
    before_->setAttribute(Qt::WA_StyledBackground);
    omissions_->setContentsMargins(spacing::tight, 0, 0, 0);
    setLayout(column({{sides_, 1}, omissions_, key_}));
    layout()->setSpacing(2);
    connect(after_->graphView(), &DiagramView::drawn, this, &StateDisplay::showGraphCaption);
    connect(&session, &Session::stateStyleChanged, this, [this] { draw(); });
    connect(&Theme::instance(), &Theme::changed, this, [this] { draw(); });
    connect(&job_, &Job::failed, this, &StateDisplay::clear);
    unlitTimer_.setSingleShot(true);
    unlitTimer_.setInterval(80);
    connect(&unlitTimer_, &QTimer::timeout, this, [this] {
        if (stage_) {
            draw();
        }
    });
    connect(&lightingJob_, &Job::failed, this, [this](const QString& cause) {
        const Lighting unlit{BitSet(states_.task->objectCount()), {}, "not evaluated: " + cause};
        lights_ = {unlit, unlit};
        draw();
    });
    clear();
}

QComboBox* StateDisplay::makeStyleChooser() {
    QComboBox* chooser = comboBox("Show states as", {"Scene", "Graph", "Atoms"}, this, [] {});
    connect(chooser, &QComboBox::activated, this,
            [this](int index) { session_.setStateStyle(static_cast<StateStyle>(index)); });
    connect(this, &StateDisplay::styleSettled, chooser, [this, chooser] {
        const bool fits = !stage_ || stage_->fits();
        chooser->setCurrentIndex(static_cast<int>(shownStyle()));
        chooser->setToolTip(fits ? "" : "No scene fits this problem.");
        qobject_cast<QStandardItemModel*>(chooser->model())->item(0)->setEnabled(fits);
    });
    return chooser;
}

StateStyle StateDisplay::shownStyle() const {
    return session_.stateStyle() == StateStyle::Scene && stage_ && !stage_->fits() ? StateStyle::Graph
                                                                                   : session_.stateStyle();
}

void StateDisplay::clear(const QString& placeholder) {
    job_.cancel();
    states_ = {};
    stage_.reset();
    requestLighting({});
    draw();
    if (!placeholder.isEmpty()) {
        after_->showText(placeholder);
    }
}

void StateDisplay::setLighting(LightingOf lighting) {
    lighting_ = std::move(lighting);
    requestLighting({});
    if (!unlitTimer_.isActive()) {
        draw();
    }
}

void StateDisplay::requestLighting(std::chrono::milliseconds duration) {
    lights_.reset();
    if (!lighting_ || !states_.task) {
        lightingJob_.cancel();
        unlitTimer_.stop();
        return;
    }
    if (!unlitTimer_.isActive()) {
        unlitTimer_.start();
    }
    lightingJob_.start(
        [lighting = lighting_, states = states_](const Control& control) {
            using enum ShownStates::Sides;
            const Lighting first =
                lighting(*states.task, states.sides == After ? states.after : states.before, control);
            return std::array{first,
                              states.sides == Both ? lighting(*states.task, states.after, control) : first};
        },
        [this, duration](std::array<Lighting, 2> lights) {
            lights_ = std::move(lights);
            if (stage_) {
                draw(unlitTimer_.isActive() ? duration : std::chrono::milliseconds());
            }
        });
}

void StateDisplay::display(ShownStates states, std::chrono::milliseconds duration) {
    if (states == states_) {
        return;
    }
    const bool isOtherTask = states.task != states_.task;
    // An edited problem keeps its old picture until the new one is ready.
    const bool isOtherProblem = !states_.task || states.task->name() != states_.task->name() ||
                                states.task->domain().name != states_.task->domain().name;
    states_ = std::move(states);
    if (isOtherTask) {
        job_.cancel();
        stage_ = states_.scenery->readyStageOf(*states_.task);
    }
    if (isOtherTask && !stage_) {
        job_.start([scenery = states_.scenery,
                    task = states_.task](const Control& control) { return scenery->stageOf(task, control); },
                   [this](StagePointer stage) {
                       stage_ = std::move(stage);
                       draw();
                   });
    }
    requestLighting(duration);
    if (isOtherTask ? stage_ || isOtherProblem : stage_ && !unlitTimer_.isActive()) {
        draw(duration);
    }
}

Lighting StateDisplay::lightingOf(bool isAfter) const {
    return lights_ ? lights_->at(isAfter ? 1 : 0)
                   : Lighting{BitSet(states_.task->objectCount()), {}, lighting_ ? "evaluating…" : ""};
}

StateSide* StateDisplay::sideFor(bool isAfter) const {
    const bool isShown =
        states_.sides == ShownStates::Sides::Both || isAfter == (states_.sides == ShownStates::Sides::After);
    return !isShown ? nullptr : isAfter || states_.sides == ShownStates::Sides::Before ? after_ : before_;
}

void StateDisplay::resizeEvent(QResizeEvent* /*event*/) {
    showKey();
    arrangeSides();
}

void StateDisplay::arrangeSides() {
    const auto& scene = after_->sceneView()->scene();
    const auto scaleIn = [&](double columns, double rows) {
        const int room = height() - (key_->isVisible() ? key_->heightForWidth(width()) : 0);
        return std::min(width() / columns / scene->size.x,
                        (room / rows - fontMetrics().height()) / scene->size.y);
    };
    // Side by side is easier to compare, so the other way must be clearly larger.
    constexpr double leastGain = 1.15;
    const bool isStacked = showsScene() && scene && scaleIn(1, 2) > leastGain * scaleIn(2, 1);
    sides_->setDirection(isStacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    if (before_->property("divided").toBool() == isStacked) {
        setStyleProperty(before_, "divided", !isStacked);
        before_->layout()->setContentsMargins(0, 0, isStacked ? 0 : 1, 0);
    }
}

void StateDisplay::showKey() {
    const bool hasRoom = size_ == Size::Full || std::min(width(), height()) > 290 * Theme::instance().zoom();
    key_->display(showsScene() ? stage_ : nullptr);
    key_->setVisible(showsScene() && hasRoom);
}

void StateDisplay::draw(std::chrono::milliseconds duration) {
    unlitTimer_.stop();
    before_->setVisible(stage_ && states_.sides == ShownStates::Sides::Both);
    showKey();
    Q_EMIT styleSettled();
    if (showsScene()) {
        drawScenes(duration);
        return;
    }
    omissions_->hide();
    arrangeSides();
    Q_EMIT captionChanged(states_.task ? qt(states_.task->name()) : QString());
    if (!stage_) {
        before_->showText({});
        after_->setTitle({});
        after_->showText(states_.task ? "Drawing…" : placeholder_);
        return;
    }
    for (const bool isAfter : {false, true}) {
        if (StateSide* side = sideFor(isAfter)) {
            const State& state = isAfter ? states_.after : states_.before;
            const Lighting lighting = lightingOf(isAfter);
            side->setTitle(titleWith(isAfter ? states_.titleAfter : states_.titleBefore, lighting));
            if (shownStyle() == StateStyle::Graph) {
                side->showGraph(states_.task, states_.before, states_.after, isAfter, lighting.objects);
            } else {
                side->showAtoms(atomsHtml(*states_.task, state, isAfter ? states_.before : states_.after,
                                          isAfter, lighting.objects));
            }
        }
    }
    showGraphCaption();
}

void StateDisplay::showGraphCaption() {
    if (const DiagramView* graph = after_->graphView();
        stage_ && shownStyle() == StateStyle::Graph && graph->isDrawn()) {
        const Diagram& shown = graph->diagram();
        const std::string legend = (states_.before == states_.after ? "" : "+ added,  − deleted.  ") +
                                   (shown.legend.empty() ? "" : shown.legend + "  ") + shown.note;
        Q_EMIT captionChanged(qt(states_.task->name() + (legend.empty() ? "" : ":  " + legend)));
    }
}

void StateDisplay::drawScenes(std::chrono::milliseconds duration) {
    const bool isMoveInTwo = sideFor(false) && sideFor(true) && states_.marksChange;
    const auto sceneOf = [&](StateView state, StateView other) {
        return std::make_shared<const Scene>(
            stage_->sceneOf(state, isMoveInTwo ? std::optional(other) : std::nullopt));
    };
    const auto after = sceneOf(states_.after, states_.before);
    const bool needsBefore = states_.before != states_.after && (states_.marksChange || sideFor(false));
    const auto before = needsBefore ? sceneOf(states_.before, states_.after) : after;
    for (const bool isAfter : {false, true}) {
        StateSide* side = sideFor(isAfter);
        if (!side) {
            continue;
        }
        const State& state = isAfter ? states_.after : states_.before;
        const Lighting lighting = lightingOf(isAfter);
        Scene scene = isAfter ? *after : *before;
        light(scene, lighting.objects, lighting.paths);
        const Rect change = states_.marksChange
                                ? markChange(scene, *before, *after, states_.isBad ? Ink::Bad : Ink::Moved)
                                : changeSince(side->sceneView()->scene(), scene);
        const QString title = titleWith(isAfter ? states_.titleAfter : states_.titleBefore, lighting);
        const bool replays = isAfter && states_.sides == ShownStates::Sides::Both;
        if (replays && duration.count() > 0) {
            side->showScene({stage_, states_.before, before, change}, {});
        }
        if (side == after_) {
            showOmissions(scene);
        }
        side->setTitle(title);
        side->showScene({stage_, state, std::make_shared<const Scene>(std::move(scene)), change,
                         qt(states_.task->name()) + (title.isEmpty() ? "" : ": " + title)},
                        side == after_ ? duration : std::chrono::milliseconds());
    }
    arrangeSides();
}

void StateDisplay::showOmissions(const Scene& scene) {
    constexpr std::size_t mostNamed = 40;
    auto items = omissionsOf(*states_.task, scene);
    const std::size_t count = items.size();
    items.resize(std::min(count, mostNamed));
    if (count > mostNamed) {
        items.push_back(grouped(count - mostNamed) + " more, which Atoms lists");
    }
    omissions_->setText(count == 0 ? QString() : qt("Not drawn: " + listed(items)));
    omissions_->setVisible(count > 0);
    const std::size_t facts = stage_->undrawnFacts().size();
    Q_EMIT captionChanged(
        qt(states_.task->name() +
           (facts == 0 ? "" : ";  choose Atoms to see " + counted(facts, "unchanging fact") + " too")));
}

} // namespace genex::ui

#include "ui/pages/explanation_view.h"

#include "core/features/wording.h"
#include "core/narration/policy_listing.h"
#include "core/policy/rule_reading.h"
#include "core/policy/rule_wording.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <QScrollArea>
#include <QScrollBar>
#include <fmt/format.h>
#include <ranges>

namespace genex::ui {
namespace {

/// Each card draws a scene, and a policy that memorizes has hundreds of rules.
constexpr std::size_t cardsAtOnce = 12;
constexpr int cardLines = 10;
/// More in one turn of the event loop would stall the window.
constexpr std::size_t cardsPerTurn = 3;

} // namespace

ExplanationView::ExplanationView(Session& session)
    : RunView(session),
      rules_{"Rule", named(wrappedLabel({}, "muted"), "How to read the rules"), column({}), {}},
      features_{"Feature", label("Features", "title"), column({}), {}},
      more_(button("Show more", this, [this] {
          mostCards_ += cardsAtOnce;
          invalidate();
      })) {
    setLayout(column({rules_.preface, rules_.layout, features_.preface, features_.layout,
                      row({more_, Part::space()}), Part::space()},
                     spacing::tight));
    connect(&session, &Session::currentChanged, &nextCards_, [this] {
        if (!isVisible() || !this->session().current()) {
            nextCards_.cancel();
        }
    });
    connect(&job_, &Job::failed, &session, &Session::errorRaised);
}

const ExplanationView::Card& ExplanationView::cardOf(Deck& deck, std::size_t index) {
    if (index == deck.cards.size()) {
        const QString name = deck.name + " " + QString::number(deck.cards.size() + 1);
        auto* text = new RichView(name + " in words");
        auto* picture = new TransitionView(session(), name + " shown", "There is nothing to draw.",
                                           StateDisplay::Size::Small);
        auto* frame = new QFrame;
        frame->setObjectName("strip");
        frame->setLayout(row({{text, 1}, {picture, 1}}, spacing::tight));
        deck.layout->addWidget(frame);
        deck.cards.push_back({frame, text, picture});
    }
    const Card& card = deck.cards[index];
    card.frame->setFixedHeight(fontMetrics().height() * cardLines);
    card.frame->show();
    return card;
}

void ExplanationView::showCardsFrom(std::size_t first) {
    const std::size_t count = rules_.shown + features_.shown;
    const std::size_t end = std::min(first + cardsPerTurn, count);
    for (std::size_t card = first; card < end; ++card) {
        card < rules_.shown ? showRule(card) : showFeature(card - rules_.shown);
    }
    if (end < count) {
        nextCards_.start([end](const Control&) { return end; },
                         [this](std::size_t next) { showCardsFrom(next); });
    }
}

void ExplanationView::refresh() {
    if (Policy policy = now().built ? now().built->policy : Policy();
        dataset_ != run().dataset || policy != policy_) {
        if (auto* page = qobject_cast<QScrollArea*>(parentWidget()->parentWidget());
            page && dataset_ != run().dataset) {
            page->verticalScrollBar()->setValue(0);
        }
        dataset_ = run().dataset;
        policy_ = std::move(policy);
        survey_.reset();
        mostCards_ = cardsAtOnce;
        job_.start(
            [dataset = dataset_, policy = policy_](const Control& control) {
                return surveyOf({dataset->vocabulary, policy}, dataset->problems, quickSurveyMoves, control);
            },
            [this](Survey survey) {
                survey_ = std::move(survey);
                invalidate();
            });
    }
    const std::size_t rules = std::min(policy_.rules.size(), mostCards_);
    const std::size_t features = std::min(policy_.features.size(), mostCards_);
    for (const auto& [deck, count] : {std::pair(&rules_, rules), {&features_, features}}) {
        deck->shown = count;
        for (const Card& spare : deck->cards | std::views::drop(count)) {
            spare.frame->hide();
        }
    }
    rules_.preface->setText(rules == 0 ? "Once an iteration has a policy, it is explained here."
                                       : qt(rulesPreface(policy_)));
    features_.preface->setVisible(features > 0);
    more_->setVisible(rules < policy_.rules.size() || features < policy_.features.size());
    nextCards_.cancel();
    showCardsFrom(0);
    Q_EMIT captionChanged(survey_ && rules > 0 ? qt(surveySentence(*survey_, dataset_->problems.size()))
                                               : QString());
}

QString ExplanationView::formulaLink(RichView& text, const std::string& notation) {
    const bool isShown = shownFormulas_.contains(notation);
    const auto toggle = [this, notation] {
        if (shownFormulas_.erase(notation) == 0) {
            shownFormulas_.insert(notation);
        }
        invalidate();
    };
    return paragraph(text.link(toned(isShown ? "Hide the formula" : "Formula", Tone::Accent), toggle) +
                     (isShown ? "<br>" + withSymbols(notation) : QString()));
}

void ExplanationView::showRule(std::size_t rule) {
    const auto& [frame, text, picture] = cardOf(rules_, rule);
    const auto actions = survey_ ? survey_->actionsOf(rule) : std::vector<std::string>();
    QString sentence;
    bool isLeading = !actions.empty();
    for (const QString& word : qt(ruleReading(phrasebook(), policy_, rule, actions)).split(' ')) {
        const std::string bare = word.chopped(word.endsWith(',') || word.endsWith('.') ? 1 : 0).toStdString();
        const QString mark = word.sliced(qt(bare).size()) + " ";
        const bool isAction = isLeading && std::ranges::count(actions, bare) > 0;
        const auto feature = std::ranges::find(policy_.features, bare, &Feature::name);
        isLeading = isAction || (isLeading && bare == "or");
        sentence += (isAction ? bold(escaped(bare))
                     : feature != policy_.features.end()
                         ? featureLink(*text, *feature, toned(escaped(bare), Tone::Accent))
                         : escaped(bare)) +
                    mark;
    }
    const std::string shares = !survey_          ? ""
                               : actions.empty() ? "It accepted no move in the states seen."
                                                 : sharesText(survey_->uses[rule]);
    text->display(paragraph(linkTo(*text, RuleItem{rule}, toned(bold(qt(ruleName(rule))), Tone::Accent),
                                   "Select the rule") +
                            " &nbsp;" + sentence) +
                  (shares.empty() ? QString() : paragraph(toned(escaped(shares), Tone::Muted))) +
                  formulaLink(*text, ruleNotation(policy_.features, policy_.rules[rule])));
    if (actions.empty()) {
        picture->clear();
        return;
    }
    const ActionUse& use = survey_->uses[rule][0];
    const TaskPointer& task = dataset_->task(use.source.problem);
    picture->display({.task = task,
                      .before = use.source.state,
                      .after = task->successor(use.source.state, use.action),
                      .sides = ShownStates::Sides::Before,
                      .titleBefore = qt(task->text(use.action))});
}

void ExplanationView::showFeature(std::size_t index) {
    const auto& [frame, text, picture] = cardOf(features_, index);
    const Feature& feature = policy_.features[index];
    text->display(paragraph(featureLink(*text, feature, toned(bold(escaped(feature.name)), Tone::Accent)) +
                            "<br>" + escaped(phrasebook().read(feature.expression).sentence)) +
                  formulaLink(*text, logicNotation(feature.expression)));
    if (!survey_ || survey_->spans.empty()) {
        picture->clear();
        return;
    }
    const auto& [states, values] = survey_->spans[index];
    picture->pin(Feature{"value", feature.expression});
    picture->display({.task = dataset_->task(states[0].problem),
                      .before = states[0].state,
                      .after = states[1].state,
                      .sides = values[0] == values[1] ? ShownStates::Sides::After : ShownStates::Sides::Both,
                      .marksChange = false});
}

} // namespace genex::ui

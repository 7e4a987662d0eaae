#include "ui/views/inspector.h"

#include "core/features/wording.h"
#include "core/learning/wording/wording.h"
#include "core/narration/example_values.h"
#include "core/narration/problem_counts.h"
#include "core/narration/rule_changes.h"
#include "core/policy/judged_moves.h"
#include "core/policy/rule_reading.h"
#include "core/policy/rule_wording.h"
#include "core/support/algorithms/overloaded.h"
#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/views/feature_actions.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

#include <QApplication>
#include <QClipboard>
#include <fmt/format.h>

namespace genex::ui {
namespace {

QString inspectorTitle(const QString& html) {
    return paragraph("<big>" + bold(html) + "</big>");
}

QString atomLines(const Task& task, StateView atoms, const QString& mark, Tone tone) {
    constexpr std::size_t mostListed = 150;
    QString html;
    for (const Atom atom : atoms.first(std::min(atoms.size(), mostListed))) {
        html += toned(mark + escaped(task.text(atom)), tone) + "<br>";
    }
    return html + (atoms.size() > mostListed ? qt("and " + grouped(atoms.size() - mostListed) + " more<br>")
                                             : QString());
}

std::string scoreSentence(const Narrator& narrator, const ChainPicked& pick) {
    const ChainScore* rival = pick.strongestRival();
    if (!rival) {
        return {};
    }
    return rival->score >= pick.chosen.score ? " " + narrator.upsetSentence(pick)
                                             : fmt::format(" It scored {:.2f}, and the next in line {:.2f}.",
                                                           pick.chosen.score, rival->score);
}

const char* kindOf(const Item& item) {
    return std::visit(
        Overloaded{[](std::monostate) { return "run"; }, [](const Feature&) { return "feature"; },
                   [](const RuleItem&) { return "rule"; }, [](const ExamplePointer&) { return "transition"; },
                   [](const ProblemState&) { return "state"; }, [](const ProofItem&) { return "proof"; }},
        item);
}

const char* originSentence(Example::Origin origin) {
    switch (origin) {
    case Example::Origin::Plan: return "A step of a plan.";
    case Example::Origin::Stuck: return "The way on from where an earlier policy was stuck.";
    case Example::Origin::Detour:
        return "No nearer to the goal, but allowed, since no nearer move fits a terminating policy.";
    case Example::Origin::DeadEnd: return "An earlier policy entered a dead end here.";
    case Example::Origin::SupposedDeadEnd: break;
    }
    return "An earlier policy went this way, and the planner gave up after it.";
}

std::optional<std::size_t> placeIn(const Policy& policy, const Feature& feature) {
    const auto found = std::ranges::find(policy.features, feature.expression, &Feature::expression);
    return found == policy.features.end() ? std::nullopt
                                          : std::optional<std::size_t>(found - policy.features.begin());
}

} // namespace

Inspector::Inspector(Session& session)
    : RunView(session),
      picture_(new TransitionView(session, "Inspected state", {}, StateDisplay::Size::Small)),
      text_(new RichView("Inspector")),
      plotTitle_(new Caption),
      plot_(new PlanPlot("Values along a plan", "There is no plan yet.")) {
    setLayout(column({{picture_, 1}, {text_, 2}, plotTitle_, plot_}));
    plotTitle_->setContentsMargins(4, 0, 0, 0);
    plot_->setFixedHeight(60);
    // A graph has no room here, and the text lists the atoms.
    picture_->hide();
    connect(picture_->stateDisplay(), &StateDisplay::styleSettled, this,
            [this] { picture_->setVisible(picture_->stateDisplay()->showsScene()); });
}

void Inspector::showPicture() {
    const auto* example = std::get_if<ExamplePointer>(&selection().latest);
    const auto* state = std::get_if<ProblemState>(&selection().latest);
    if (example) {
        picture_->displayMove(**example);
    } else if (state) {
        picture_->display(run().dataset->task(state->problem), state->state);
    } else {
        picture_->clear();
    }
}

void Inspector::refresh() {
    showPicture();
    const auto* feature = std::get_if<Feature>(&selection().latest);
    plotTitle_->setVisible(feature != nullptr);
    plot_->setVisible(feature != nullptr);
    if (feature) {
        plotTitle_->setText("Along the plan of " + plot_->plot(open(), {.expression = feature->expression}));
    } else {
        plot_->clear();
    }
    Q_EMIT captionChanged(kindOf(selection().latest));
    text_->display(std::visit([this](const auto& item) { return describe(item); }, selection().latest));
}

QString Inspector::deedLink(const QString& text, std::function<void()> deed) {
    return text_->link(toned(text, Tone::Accent), std::move(deed)) + "<br>";
}

QString Inspector::setAsideList() const {
    std::map<ProblemReport::Status, std::vector<ProblemId>> byStatus;
    for (ProblemId problem = 0; problem < now().statuses.size(); ++problem) {
        if (ProblemReport{now().statuses[problem]}.isSetAside()) {
            byStatus[now().statuses[problem]].push_back(problem);
        }
    }
    QString html;
    for (const auto& [status, problems] : byStatus) {
        html += paragraph(escaped(problemNames(*run().dataset, problems) + ": " + nameOf(status) + "."));
    }
    return html.isEmpty() ? html : heading("Set aside") + html;
}

QString Inspector::describe(std::monostate /*nothing*/) {
    std::vector<std::pair<QString, QString>> facts{{"Problems", qt(grouped(run().dataset->problems.size()))}};
    for (const auto& [title, text] : {std::pair("Set aside", setAsideText(now())),
                                      {"Validation", grouped(run().dataset->validation.size())},
                                      {"Practice", grouped(run().dataset->practice.size())}}) {
        if (!text.empty() && text != "0") {
            facts.emplace_back(title, qt(text));
        }
    }
    if (const AttemptSettings* settings = now().settings) {
        facts.insert(facts.end(), {{"Strategy", qt(nameOf(settings->strategy))},

                                   {"Planner", qt(nameOf(settings->planner))},
                                   {"Seed", QString::number(settings->seed)}});
    }
    if (now().pool) {
        facts.insert(facts.end(), {{"Grammar", qt(nameOf(now().settings->grammar))},
                                   {"Complexity", QString::number(now().pool->complexity)},
                                   {"Pool", qt(grouped(now().pool->size))}});
    }
    if (now().iteration && !learner().hasPool()) {
        facts.insert(facts.end(),
                     {{"Order", QString::number(now().outer)}, {"Iteration", QString::number(now().inner)}});
    } else if (now().iteration) {
        facts.insert(facts.end(), {{"Subset", QString::number(now().outer)},
                                   {"Iteration", QString::number(now().inner)},
                                   {"Good", qt(grouped(now().iteration->good.size()))},
                                   {"Bad", qt(grouped(now().iteration->bad.size()))}});
    }
    QString features;
    for (const Feature& feature : now().policy().features) {
        features += paragraph(
            featureLink(*text_, feature, toned(escaped(feature.name), Tone::Accent)) +
            // A word joiner keeps a variable on one line.
            "<br>" + escaped(phrasebook().read(feature.expression).sentence).replace('?', "?&#x2060;"));
    }
    return inspectorTitle(escaped(run().dataset->domain->name)) + factTable(facts) +
           (features.isEmpty() ? features : heading("Features") + features) + setAsideList() + heading({}) +
           paragraph(
               toned("Click a feature, rule, transition or state anywhere to inspect it.", Tone::Muted));
}

QString Inspector::standingOf(const Feature& feature) {
    const Policy policy = now().policy();
    std::vector<std::pair<QString, QString>> facts{
        {"Complexity", QString::number(feature.expression.complexity())}};
    const auto place = placeIn(policy, feature);
    if (!place) {
        const bool isComing =
            !now().built && std::ranges::count(now().stages, feature, &ConditionRegressed::step) > 0;
        return factTable(facts) +
               paragraph(toned(isComing ? "It gets its rule when the plan has been regressed."
                                        : "It is not chosen at this step.",
                               Tone::Muted));
    }
    const Ranking ranking = now().ranking();
    QStringList supports;
    for (const std::size_t support : ranking.supports[*place]) {
        supports.append(featureLink(*text_, policy.features[support],
                                    toned(escaped(policy.features[support].name), Tone::Accent)));
    }
    facts.emplace_back("Rank", QString::number(ranking.ranks()[*place]));
    facts.emplace_back("Monotone", supports.isEmpty() ? "by itself" : "given " + supports.join(", "));
    QString why;
    for (std::size_t i = 0; i < now().picks.size(); ++i) {
        const ChainPicked& pick = *now().picks[i];
        if (const auto own = std::ranges::find_if(
                pick.features,
                [&](const PickedFeature& entry) { return entry.feature.expression == feature.expression; });
            own != pick.features.end()) {
            facts.emplace_back("Cost", QString::number(own->cost));
            why =
                heading("Why it was chosen") +
                paragraph(escaped(fmt::format("Pick {} took {}, which met {} open demands for cost {}.{}",
                                              i + 1, chainText(pick.chosen), pick.chosen.hits,
                                              pick.chosen.cost, scoreSentence(learner().narrator(), pick))));
        }
    }
    if (const Feature* original = now().originalOf(feature)) {
        why += paragraph("Those are the figures of " +
                         featureLink(*text_, *original, toned(escaped(original->name), Tone::Accent)) +
                         ", whose plainer twin it is.");
    }
    return factTable(facts) + why +
           deedLink("Why it cannot loop", [this, feature] { open().select(ProofItem{feature}); }) +
           deedLink("Rename…", [this, feature] { askForName(session(), feature, this); });
}

QString Inspector::describe(const Feature& feature) {
    const auto ban = [this, feature] { banAndLearnAgain(session(), feature); };
    const auto toggleText = [this] {
        showsDlplan_ = !showsDlplan_;
        refresh();
    };
    const std::string text = feature.expression.text();
    QString html = inspectorTitle(escaped(feature.name)) +
                   paragraph(escaped(phrasebook().read(feature.expression).sentence)) +
                   paragraph(withSymbols(logicNotation(feature.expression))) + standingOf(feature);
    const QString notation = feature.expression.query ? "the query" : "DLPlan's text";
    html += (learner().hasPool() ? deedLink("Ban it and learn again", ban) : QString()) +
            deedLink((showsDlplan_ ? "Hide " : "Show ") + notation, toggleText);
    return html + (showsDlplan_
                       ? escaped(text) + "<br>" +
                             deedLink("Copy", [text] { QApplication::clipboard()->setText(qt(text)); })
                       : QString());
}

QString Inspector::describe(const RuleItem& rule) {
    const Policy policy = now().policy();
    const auto simplified = now().built ? simplificationText(*now().built, rule.index) : "";
    return inspectorTitle("Rule " + qt(ruleName(rule.index))) +
           paragraph(escaped(ruleReading(phrasebook(), policy, rule.index))) +
           paragraph(withSymbols(ruleNotation(policy.features, policy.rules.at(rule.index)))) +
           (simplified.empty() ? QString() : heading("Simplification") + paragraph(escaped(simplified))) +
           heading("Notation") +
           factTable({{"↑ ↓", "goes up, goes down"},
                      {"?", "may change freely"},
                      {"¬", "is false"},
                      {"unnamed", "stays equal"}}) +
           heading({}) + deedLink("See the transitions it accepts", [this] {
               Q_EMIT session().pageWanted(Page::Examples);
           });
}

QString Inspector::describe(const ExamplePointer& example) {
    const Task& task = run().task(example->problem);
    const Policy policy = now().policy();
    QString html = inspectorTitle(example->isGood() ? toned("✓ Good transition", Tone::Good)
                                                    : toned("✗ Bad transition", Tone::Bad)) +
                   paragraph(escaped(transitionName(*run().dataset, *example))) +
                   paragraph(toned(originSentence(example->origin), Tone::Muted)) +
                   atomLines(task, atomsOnlyIn(example->target, example->source), "+ ", Tone::Up) +
                   atomLines(task, atomsOnlyIn(example->source, example->target), "− ", Tone::Down);
    html += deedLink("See the two states", [this] { Q_EMIT session().pageWanted(Page::Examples); });
    const auto* values = acrossTransition_.of(run().dataset, policy.expressions(), {example});
    if (!values) {
        return html + toned(acrossTransition_.excuse(), Tone::Muted);
    }
    const auto& [before, after] = values->at(0);
    for (std::size_t i = 0; i < before.size(); ++i) {
        const Tone tone = before[i] == after[i] ? Tone::Muted : before[i] < after[i] ? Tone::Up : Tone::Down;
        html += featureLink(*text_, policy.features[i]) + " &nbsp;" +
                toned(escaped(movementText(policy.features[i].expression, before[i], after[i]))
                          .replace(' ', "&nbsp;"),
                      tone) +
                "<br>";
    }
    return html + (policy.rules.empty() ? QString()
                                        : heading("Verdict of the closest rule") +
                                              paragraph(escaped(verdictSentence(policy, before, after))));
}

QString Inspector::describe(const ProblemState& state) {
    const Task& task = run().task(state.problem);
    const Policy policy = now().policy();
    const auto* values =
        inState_.of({run().dataset, policy.expressions(), run().dataset->task(state.problem), state.state});
    QString html = inspectorTitle("A state of " + escaped(task.name())) +
                   (values ? QString() : toned(inState_.excuse(), Tone::Muted));
    for (std::size_t i = 0; values && i < policy.features.size(); ++i) {
        html += featureLink(*text_, policy.features[i]) + " = " +
                escaped(valueText(policy.features[i].expression, values->at(0)[i])) + "<br>";
    }
    const auto unmet = atomsOnlyIn(task.goal().atoms(), state.state);
    return html + heading("True atoms") + atomLines(task, state.state, {}, Tone::Plain) +
           (unmet.empty() ? QString()
                          : heading("Goals not yet met") + atomLines(task, unmet, {}, Tone::Good));
}

QString Inspector::describe(const ProofItem& proof) {
    const Policy policy = now().policy();
    const auto place = placeIn(policy, proof.feature);
    if (!place || policy.rules.empty()) {
        return inspectorTitle(escaped(proof.feature.name)) +
               paragraph(place ? "The proof is about rules, so it appears once this iteration has them."
                               : "It is not chosen at this step.");
    }
    const Support support = now().ranking().supports[*place];
    std::vector<std::string> names;
    std::ranges::transform(support, std::back_inserter(names),
                           [&](std::size_t feature) { return policy.features[feature].name; });
    const std::string& name = proof.feature.name;
    QString html =
        inspectorTitle(escaped(name + " is monotone" + (names.empty() ? "" : " given " + listed(names)))) +
        paragraph(
            escaped(names.empty()
                        ? "All the rules together move it one way only, so it can change only finitely often."
                        : listed(names) + " can change only finitely often. In between, " + name +
                              " moves one way only, so it too comes to rest."));
    for (const auto& [signs, rules, direction] : contextsOf(policy, *place, support)) {
        std::vector<std::string> conditions;
        conditions.reserve(signs.size());
        for (std::size_t i = 0; i < signs.size(); ++i) {
            conditions.push_back(signs[i] == Sign::Any
                                     ? names[i]
                                     : conditionNotation(policy.features[support[i]], {.before = signs[i]}));
        }
        QStringList links;
        for (const std::size_t rule : rules) {
            links.append(linkTo(*text_, RuleItem{rule}, toned(qt(ruleName(rule)), Tone::Accent),
                                tooltip(ruleNotation(policy.features, policy.rules[rule]))));
        }
        const bool rises = direction == Change::Up || direction == Change::UpOrSame;
        const bool falls = direction == Change::Down || direction == Change::DownOrSame;
        html += heading(escaped(conditions.empty() ? "In every state"
                                                   : "While " + listed(conditions) +
                                                         (conditions.size() == 1 ? " stays" : " stay"))) +
                paragraph((links.isEmpty() ? "No rule applies" : links.join(", ") + " can apply") + ", and " +
                          escaped(name) + " " +
                          (rises   ? toned("only rises ↑", Tone::Up)
                           : falls ? toned("only falls ↓", Tone::Down)
                                   : "does not change") +
                          ".");
    }
    return html;
}

} // namespace genex::ui

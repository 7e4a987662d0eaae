#include "ui/views/rules_view.h"

#include "core/narration/example_values.h"
#include "core/narration/rule_changes.h"
#include "core/policy/rule_reading.h"
#include "core/policy/rule_wording.h"
#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {
namespace {

/// Beyond this many clauses, only the selected rule is given in full, which keeps the list readable and
/// quick.
constexpr std::size_t mostClausesInFull = 60;

Tone toneOfEffect(const Clause& clause) {
    if (clause.change == Change::Up || clause.change == Change::UpOrSame || clause.after == Sign::Positive) {
        return Tone::Up;
    }
    return clause.change == Change::Any && clause.after == Sign::Any ? Tone::Muted : Tone::Down;
}

} // namespace

RulesView::RulesView(Session& session, Detail detail)
    : RunView(session),
      detail_(detail),
      text_(new RichView("Rules", "The policy's rules will appear here once the features are chosen.")) {
    setLayout(column({text_}));
}

QString RulesView::notationHtml(const Policy& policy, std::size_t rule, bool linksFeatures) {
    QStringList conditions;
    QStringList effects;
    std::size_t free = 0;
    const bool isListed = isListOfPriorities_;
    for (std::size_t i = 0; i < policy.features.size(); ++i) {
        const Feature& feature = policy.features[i];
        const Clause& clause = policy.rules[rule].clauses[i];
        const auto add = [&](QStringList& parts, const std::string& text, Tone tone) {
            if (!text.empty()) {
                // A word joiner keeps a name from breaking at its hyphens.
                const QString html = toned(escaped(text).replace('-', "-&#x2060;"), tone);
                parts.append(linksFeatures || selection().has(feature) ? featureLink(*text_, feature, html)
                                                                       : html);
            }
        };
        add(conditions, conditionNotation(feature, clause), Tone::Plain);
        if ((!linksFeatures || isListed) && toneOfEffect(clause) == Tone::Muted) {
            ++free;
        } else {
            add(effects, effectNotation(feature, clause), toneOfEffect(clause));
        }
    }
    if (free > 0) {
        effects.append(toned(isListed ? "later&nbsp;ones&nbsp;free" : QString::number(free) + "&nbsp;free",
                             Tone::Muted));
    }
    return "{" + conditions.join(", ") + "} ↦ {" + effects.join(", ") + "}";
}

QString RulesView::ruleRow(const Policy& policy, std::size_t rule, bool isLit) {
    const bool isFull = isLit || policy.rules.size() * policy.features.size() <= mostClausesInFull;
    const RuleItem item{rule};
    QString html = notationHtml(policy, rule, isFull);
    if (detail_ == Detail::Full && now().built && now().builtBefore &&
        !hasRule(now().builtBefore->policy, policy, rule)) {
        html += "&nbsp;&nbsp;" + toned(bold("new"), Tone::Good);
    }
    if (detail_ == Detail::Full && isFull) {
        html += "<br>" +
                linkTo(*text_, item, toned(escaped(ruleReading(phrasebook(), policy, rule)), Tone::Muted));
    }
    if (const auto simplified = isLit && now().built ? simplificationText(*now().built, rule) : "";
        !simplified.empty()) {
        html += "<br><i>" + toned("Simplification " + escaped(simplified) + ".", Tone::Muted) + "</i>";
    }
    return (isLit ? "<tr bgcolor='" + tint(Tone::Accent, 0.09).name() + "'>" : "<tr>") +
           "<td style='white-space:nowrap'><a name='rule" + QString::number(rule) + "'></a>" +
           linkTo(*text_, item, toned(bold(qt(ruleName(rule))), Tone::Accent), "Select the rule") +
           "</td><td width=100%>" + html + "</td></tr>";
}

QString RulesView::goneRules(const Policy& policy) const {
    constexpr std::size_t mostListed = 5;
    if (detail_ != Detail::Full || !now().built || !now().builtBefore) {
        return {};
    }
    const Policy& before = now().builtBefore->policy;
    QString html;
    std::size_t gone = 0;
    for (std::size_t rule = 0; rule < before.rules.size(); ++rule) {
        if (!hasRule(policy, before, rule) && ++gone <= mostListed) {
            html += paragraph(toned(
                "<s>" + escaped(ruleNotation(before.features, before.rules[rule])) + "</s>", Tone::Muted));
        }
    }
    return gone == 0 ? html
                     : heading(qt(counted(gone, "rule")) + " of the iteration before " +
                               (gone == 1 ? "is" : "are") + " gone") +
                           html;
}

/// The selected rule, or the one that accepts the selected transition.
std::optional<std::size_t> RulesView::litRule(const Policy& policy) {
    if (const auto* transition = std::get_if<ExamplePointer>(&selection().latest)) {
        const auto* values = acrossTransition_.of(run().dataset, policy.expressions(), {*transition});
        return values ? acceptingRule(policy, values->at(0).before, values->at(0).after) : std::nullopt;
    }
    acrossTransition_.drop();
    return selection().rule;
}

void RulesView::refresh() {
    const Policy policy = now().policy();
    const auto lit = litRule(policy);
    isListOfPriorities_ = isListOfPriorities(policy);
    QString html = "<table width=100% cellspacing=0 cellpadding=3>";
    for (std::size_t rule = 0; rule < policy.rules.size(); ++rule) {
        html += ruleRow(policy, rule, rule == lit);
    }
    text_->display(policy.rules.empty() ? QString() : html + "</table>" + goneRules(policy));
    if (lit && !text_->underMouse()) {
        text_->scrollToAnchor("rule" + QString::number(*lit));
    }
    const bool isSimplified = now().built && now().built->projected != policy.rules;
    std::string caption = policy.rules.empty() ? "" : counted(policy.rules.size(), "rule");
    if (isSimplified) {
        const std::size_t before = now().built->projected.size();
        caption += before == policy.rules.size() ? ", simplified" : ", simplified from " + grouped(before);
    }
    Q_EMIT captionChanged(qt(caption));
}

} // namespace genex::ui

#include "ui/theme/markup.h"
#include "ui/theme/theme.h"

#include <QRegularExpression>
#include <QSet>

namespace genex::ui {
namespace {

/// A term comes before any shorter one that it begins with.
const std::vector<std::pair<QString, QString>>& glossary() {
    static const std::vector<std::pair<QString, QString>> terms{
        {"bad transition", "A step into a dead end. The policy must reject it."},
        {"chain", "Features that each support the next, from a monotone one up. GenEx picks whole chains."},
        {"complexity",
         "The number of constructors in a feature's formula. GenEx prices a feature at one more."},
        {"counterexample",
         "A transition that the last policy got wrong. It joins the examples, and learning starts over."},
        {"dead end", "A state from which the goal cannot be reached."},
        {"feature",
         "A number or a truth value that is computed from a state and its goal, in a problem of any size."},
        {"good transition", "A step on the way to the goal. The policy must accept it."},
        {"hitting set", "A choice of features that meets every requirement."},
        {"layer",
         "Rules that move one feature one way, and leave the features of all earlier layers unchanged."},
        {"monotone given", "While the other feature stays as it is, this one moves in one direction only."},
        {"monotone",
         "No rule raises the feature, or no rule lowers it. So it can change only finitely often."},
        {"open requirement", "A requirement that no chosen feature meets yet."},
        {"policy", "Rules over features that say which transitions are good, in every problem of a domain."},
        {"pool",
         "All the features of a grammar up to a bound on complexity. The learner chooses among them."},
        {"practice problem",
         "A problem that was made from yours, by copying objects, random moves and new goals."},
        {"proved", "Every state that the policy can reach was visited."},
        {"query", "A feature that tests, counts or measures a PDDL condition. DLPlan cannot read one."},
        {"rank", "0 for a monotone feature, or else one more than the ranks of the features that it is "
                 "monotone given."},
        {"regression", "Working out what must hold before an action, so that a condition holds after it."},
        {"requirement", "A column of the hitting set: something that one chosen feature must do, such as "
                        "change across a good transition."},
        {"route",
         "The shortest way from one atom to another by some actions, as far as what never changes allows."},
        {"rule", "Conditions on the features before a transition, and effects on them. A feature that is not "
                 "named stays equal."},
        {"sampled",
         "There were too many states to visit them all, so random runs of the policy stood in for the rest."},
        {"sieve", "A proof of termination that removes edges from the policy graph until no cycle is left."},
        {"stratified", "Each rule changes some feature, and each feature is monotone given features of lower "
                       "rank. Such a policy cannot loop."},
        {"stuck", "In a state that is not a goal, and where no rule accepts any move."},
        {"subset", "The few training problems from which a policy is learned, before it is tried on all."},
        {"twin", "A plainer feature with which the rules accept the same moves. It takes the learned one's "
                 "place, and the policy is verified again."},
        {"valuation", "Which features are zero, and which are positive."},
        {"wrapper", "The loop around GenEx that tests each policy, adds counterexamples, and changes the "
                    "problems learned from."}};
    return terms;
}

const QHash<QChar, QString>& symbolMeanings() {
    static const QHash<QChar, QString> meanings{
        {u'|', "Between two bars: how many there are."},
        {u'¬', "Not."},
        {u'⊓', "And."},
        {u'∧', "And."},
        {u'⊔', "Or."},
        {u'∨', "Or."},
        {u'∖', "But not."},
        {u'∃', "There is. ∃r.C holds of x if (r x y) for some y that is C."},
        {u'∀', "For all. ∀r.C holds of x if every y with (r x y) is C, and so also if there is none."},
        {u'⊤', "Every object."},
        {u'⊥', "No object."},
        {u'∅', "The empty set."},
        {u'ᴳ', "As the goal has it."},
        {u'=', "Equal. Between two relations: x has the same partners in both."},
        {u'⊆', "Each partner that x has in the first relation, it has in the second."},
        {u'⊑', "All of the first are among the second."},
        {u'⁻', "The relation, read backwards."},
        {u'¹', "The relation, read backwards."},
        {u'⁺', "One or more steps of the relation."},
        {u'*', "Zero or more steps of the relation."},
        {u'∘', "A step of the first relation, then one of the second."},
        {u'↾', "Only the pairs that end in such an object."},
        {u'Σ', "The sum."},
        {u'⇝', "A route leads from the one atom to the other."},
        {u'↦', "Conditions stand before it, and effects after it."},
        {u'↑', "Goes up."},
        {u'↓', "Goes down."},
        {u'?', "May change freely."}};
    return meanings;
}

} // namespace

QString withSymbols(std::string_view notation) {
    QString html;
    for (const QChar symbol : qt(notation)) {
        const QString shown = QString(symbol).toHtmlEscaped();
        html += symbolMeanings().contains(symbol)
                    ? "<a href='term:" + shown +
                          "' style='text-decoration:none;color:" + colour(Tone::Accent).name() + "'>" +
                          shown + "</a>"
                    : shown;
    }
    return html;
}

QString definitionOf(const QString& term) {
    if (term.size() == 1) {
        return symbolMeanings().value(term[0]);
    }
    const auto entry = std::ranges::find(glossary(), term.toLower(), &std::pair<QString, QString>::first);
    return entry == glossary().end() ? QString() : entry->second;
}

QString withTerms(std::string_view text) {
    static const QRegularExpression pattern = [] {
        QStringList terms;
        std::ranges::transform(glossary(), std::back_inserter(terms), &std::pair<QString, QString>::first);
        return QRegularExpression(R"((?<![\w-])()" + terms.join('|') + R"()s?(?![\w-]))",
                                  QRegularExpression::CaseInsensitiveOption);
    }();
    const QString html = escaped(text);
    QString result;
    QSet<QString> marked;
    qsizetype done = 0;
    for (const auto& match : pattern.globalMatch(html)) {
        if (const QString term = match.captured(1).toLower(); !marked.contains(term)) {
            marked.insert(term);
            result += html.mid(done, match.capturedStart() - done) + "<a href='term:" + term +
                      "' style='text-decoration:none;color:" + colour(Tone::Accent).name() + "'>" +
                      match.captured() + "</a>";
            done = match.capturedEnd();
        }
    }
    return result + html.mid(done);
}

QString glossaryHtml() {
    QString html;
    for (const auto& [term, definition] : glossary()) {
        html += paragraph(bold(term) + "<br>" + definition);
    }
    return html;
}

} // namespace genex::ui

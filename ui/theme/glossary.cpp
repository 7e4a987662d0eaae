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
        {"hitting set", "A choice of features with at least one from each of some subsets of the pool."},
        {"layer",
         "Rules that move one feature one way, and leave the features of all earlier layers unchanged."},
        {"monotone given", "While the other feature stays as it is, this one moves in one direction only."},
        {"monotone",
         "No rule raises the feature, or no rule lowers it. So it can change only finitely often."},
        {"open subset", "A subset of the pool from which no feature has been chosen yet."},
        {"policy", "Rules over features that say which transitions are good, in every problem of a domain."},
        {"pool",
         "All the features of a grammar up to a bound on complexity. The learner chooses among them."},
        {"proved", "Every state that the policy can reach was visited."},
        {"query", "A feature that tests, counts or measures a PDDL condition. DLPlan cannot read one."},
        {"rank", "0 for a monotone feature, or else one more than the ranks of the features that it is "
                 "monotone given."},
        {"regression", "Working out what must hold before an action, so that a condition holds after it."},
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
        {"valuation", "Which features are zero, and which are positive."},
        {"wrapper", "The loop around GenEx that tests each policy, adds counterexamples, and changes the "
                    "problems learned from."}};
    return terms;
}

} // namespace

QString definitionOf(const QString& term) {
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

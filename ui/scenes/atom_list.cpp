#include "ui/scenes/atom_list.h"

#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"

namespace genex::ui {
namespace {

/// Of one predicate. Rich text with more takes too long to lay out.
constexpr std::size_t mostListedAtoms = 1500;

QString atomSection(const Task& task, const QString& title, StateView atoms, Tone tone,
                    Callback<QString(Atom)> inWords) {
    QString html;
    while (!atoms.empty()) {
        const StateView alike = task.codec().atomsOf(task.codec().predicate(atoms[0]), atoms);
        QStringList words;
        std::ranges::transform(alike.first(std::min(alike.size(), mostListedAtoms)),
                               std::back_inserter(words), inWords);
        if (alike.size() > mostListedAtoms) {
            words.append(qt("and " + grouped(alike.size() - mostListedAtoms) + " more"));
        }
        html += paragraph(toned(words.join(" &nbsp;"), tone));
        atoms = atoms.subspan(alike.size());
    }
    return html.isEmpty() ? html : heading(title) + html;
}

} // namespace

QString atomsHtml(const Task& task, StateView state, StateView other, bool isAfter, const BitSet& lit) {
    const auto inWords = [&](Atom atom) {
        bool isLit = task.arityOf(atom) > 0;
        for (std::size_t i = 0; i < task.arityOf(atom); ++i) {
            isLit = isLit && lit.test(task.codec().object(atom, i));
        }
        const QString text = escaped(task.text(atom)).replace(' ', "&nbsp;");
        return isLit ? "<span style='background:" + tint(Tone::Accent, 0.25).name() + "'>" + text + "</span>"
                     : text;
    };
    const auto changed = atomsOnlyIn(state, other);
    const auto unmet = atomsOnlyIn(atomsOnlyIn(task.goal().atoms(), state), task.world().staticAtoms);
    return atomSection(task, isAfter ? "+ Added" : "− Deleted", changed, isAfter ? Tone::Up : Tone::Down,
                       inWords) +
           atomSection(task, "True", atomsOnlyIn(state, changed), Tone::Plain, inWords) +
           atomSection(task, "Goals not yet met", unmet, Tone::Good, inWords) +
           atomSection(task, "Always true", task.world().staticAtoms, Tone::Muted, inWords);
}

} // namespace genex::ui

#include "core/scenes/omissions.h"

#include "core/support/text/phrases.h"

namespace genex {

std::vector<std::string> omissionsOf(const Task& task, const Scene& scene) {
    std::vector<std::string> items;
    for (const auto& [atoms, word] : {std::pair(&scene.listed, ""), std::pair(&scene.denied, "not "),
                                      std::pair(&scene.listedGoals, "goal: ")}) {
        for (const Atom atom : *atoms) {
            items.push_back(word + task.text(atom));
        }
    }
    if (task.goal().hasOtherConditions()) {
        items.emplace_back("the goal's conditions that are no atoms");
    }
    return items;
}

std::vector<std::string> undrawnFactsOf(const Stage& stage, std::size_t most) {
    const Task& task = stage.task();
    std::vector<std::string> items;
    for (PredicateId predicate = 0; predicate < task.domain().predicates.size(); ++predicate) {
        const StateView facts = task.codec().atomsOf(predicate, stage.undrawnFacts());
        if (facts.size() > 1 && stage.undrawnFacts().size() > most) {
            items.push_back(task.domain().predicates[predicate].name + " × " + grouped(facts.size()));
        } else {
            std::ranges::transform(facts, std::back_inserter(items),
                                   [&](Atom fact) { return task.text(fact); });
        }
    }
    return items;
}

std::string describePiece(const Stage& stage, PieceId piece, StateView state) {
    constexpr std::size_t mostLines = 14;
    const Cast& cast = stage.cast();
    const bool hasKind = piece < cast.task.objectCount() && !cast.problem.kinds.of(piece).name.empty();
    std::string text = cast.pieces[piece].name + (hasKind ? " - " + cast.problem.kinds.of(piece).name : "");
    std::size_t lines = 0;
    for (const auto& [atoms, word] : {std::pair(state, "\n"), std::pair(cast.task.goal().atoms(), "\ngoal: "),
                                      std::pair(StateView(cast.task.world().staticAtoms), "\nalways: ")}) {
        for (const Atom atom : atoms) {
            const bool isAbout = cast.pieceOf(cast.task.codec().predicate(atom)) == piece ||
                                 std::ranges::count(cast.piecesOf(atom), piece) > 0;
            text += isAbout && ++lines <= mostLines ? word + cast.task.text(atom) : "";
        }
    }
    return text + (lines > mostLines ? "\nand " + grouped(lines - mostLines) + " more" : "");
}

} // namespace genex

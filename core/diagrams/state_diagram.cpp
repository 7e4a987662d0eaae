#include "core/diagrams/state_diagram.h"

#include "core/support/text/phrases.h"

#include <fmt/format.h>

#include <map>

namespace genex {
namespace {

/// In the order in which they tell which objects matter.
enum class Presence { Deleted, Added, Kept, Wanted, Static };

struct DrawnAtom {
    Presence presence;
    Atom atom;
    bool isGoal;
    std::vector<ObjectId> objects;
};

std::vector<DrawnAtom> atomsToDraw(const Task& task, StateView before, StateView after) {
    std::vector<DrawnAtom> atoms;
    const auto add = [&](Presence presence, StateView list) {
        for (const Atom atom : list) {
            DrawnAtom& drawn =
                atoms.emplace_back(DrawnAtom{presence, atom, holds(task.goal().atoms(), atom), {}});
            for (std::size_t i = 0; i < task.domain().predicates[task.codec().predicate(atom)].arity; ++i) {
                drawn.objects.push_back(task.codec().object(atom, i));
            }
        }
    };
    const auto deleted = atomsOnlyIn(before, after);
    add(Presence::Deleted, deleted);
    add(Presence::Added, atomsOnlyIn(after, before));
    add(Presence::Kept, atomsOnlyIn(before, deleted));
    add(Presence::Wanted,
        atomsOnlyIn(atomsOnlyIn(atomsOnlyIn(task.goal().atoms(), before), after), task.world().staticAtoms));
    add(Presence::Static, task.world().staticAtoms);
    return atoms;
}

/// Those of the change, then ring by ring those that atoms link to them, then any that are not just scenery.
std::vector<ObjectId> objectsToDraw(const Task& task, const std::vector<DrawnAtom>& atoms, std::size_t most) {
    std::vector<ObjectId> objects;
    BitSet chosen(task.objectCount());
    const auto takeFrom = [&](auto isRelevant) {
        const std::size_t before = objects.size();
        for (const auto& atom : atoms) {
            for (std::size_t i = 0; i < atom.objects.size() && objects.size() < most && isRelevant(atom);
                 ++i) {
                if (chosen.insert(atom.objects[i])) {
                    objects.push_back(atom.objects[i]);
                }
            }
        }
        return objects.size() > before;
    };
    takeFrom([](const DrawnAtom& atom) { return atom.presence <= Presence::Added; });
    for (BitSet ring = chosen; takeFrom([&](const DrawnAtom& atom) {
             return std::ranges::any_of(atom.objects, [&](ObjectId object) { return ring.test(object); });
         });) {
        ring = chosen;
    }
    takeFrom([](const DrawnAtom&) { return true; });
    std::ranges::sort(objects);
    return objects;
}

class StatePainter {
public:
    StatePainter(const Task& task, const std::vector<ObjectId>& objects, bool isAfter)
        : task_(task), isAfter_(isAfter) {
        for (const ObjectId object : objects) {
            const TypedName& named = task.world().objects[object];
            places_[object] = diagram.nodes.size();
            diagram.nodes.push_back(
                {.lines = {{named.name}},
                 .hasTitle = true,
                 .tooltip = named.name + " - " + task.domain().types[named.firstType()].name});
        }
    }

    bool canDraw(const DrawnAtom& atom) const {
        return std::ranges::all_of(atom.objects, [&](ObjectId object) { return places_.contains(object); });
    }

    void draw(const DrawnAtom& atom) {
        const std::string mark = markOf(atom, isAfter_);
        // It is longest on the side where the atom is true.
        const std::string widest = markOf(atom, atom.presence == Presence::Added);
        const std::string& name = task_.domain().predicates[task_.codec().predicate(atom.atom)].name;
        const Tone tone = toneOf(atom);
        if (atom.isGoal && atom.presence != Presence::Wanted) {
            diagram.legend = "✓ marks a goal atom that holds.";
        }
        if (atom.objects.size() == 1) {
            diagram.nodes[places_[atom.objects[0]]].lines.push_back({mark + name, tone, widest + name});
        } else if (atom.objects.size() == 2) {
            link({places_[atom.objects[0]], places_[atom.objects[1]], mark + name, tone,
                  atom.isGoal && !isTrue(atom, isAfter_), false, task_.text(atom.atom), widest + name});
        } else {
            // Atoms with no arguments, or with many, are listed in one box.
            if (diagram.nodes.size() == places_.size()) {
                Diagram::Node& box = diagram.nodes.emplace_back();
                box.tone = Tone::Hidden;
                box.tooltip = "Atoms that are not about one or two objects";
            }
            Diagram::Node& box = diagram.nodes.back();
            box.lines.push_back({mark + task_.text(atom.atom), tone, widest + task_.text(atom.atom)});
            box.tone = tone == Tone::Hidden ? box.tone : Tone::Muted;
        }
    }

    Diagram diagram;

private:
    static bool isTrue(const DrawnAtom& atom, bool isAfter) {
        return atom.presence != Presence::Wanted &&
               atom.presence != (isAfter ? Presence::Deleted : Presence::Added);
    }

    /// A goal that comes or goes is drawn on both sides, and other atoms only where they are true.
    static std::string markOf(const DrawnAtom& atom, bool isAfter) {
        if (!isTrue(atom, isAfter)) {
            return atom.isGoal ? "goal: " : "";
        }
        const std::string change = atom.presence == Presence::Added     ? "+ "
                                   : atom.presence == Presence::Deleted ? "− "
                                                                        : "";
        return change + (atom.isGoal ? "✓ goal: " : "");
    }

    Tone toneOf(const DrawnAtom& atom) const {
        if (!isTrue(atom, isAfter_)) {
            return atom.isGoal ? Tone::Good : Tone::Hidden;
        }
        switch (atom.presence) {
        case Presence::Deleted: return Tone::Down;
        case Presence::Added: return Tone::Up;
        case Presence::Static: return atom.isGoal ? Tone::Good : Tone::Muted;
        case Presence::Kept:
        case Presence::Wanted: break;
        }
        return atom.isGoal ? Tone::Good : Tone::Plain;
    }

    void link(Diagram::Edge edge) {
        const auto reverse = std::ranges::find_if(diagram.edges, [&](const Diagram::Edge& other) {
            return other.from == edge.to && other.to == edge.from && other.roomText() == edge.roomText();
        });
        if (reverse == diagram.edges.end()) {
            diagram.edges.push_back(std::move(edge));
        } else {
            reverse->isTwoWay = true;
        }
    }

    const Task& task_;
    bool isAfter_;
    std::map<ObjectId, std::size_t> places_;
};

Diagram paintState(const Task& task, const std::vector<DrawnAtom>& atoms,
                   const std::vector<ObjectId>& objects, StateBounds bounds, bool isAfter,
                   std::vector<Atom>& drawn) {
    const std::size_t mostArrows = bounds.arrowsPerObject * objects.size() + 4;
    StatePainter painter(task, objects, isAfter);
    std::size_t listed = 0;
    std::size_t leftOut = 0;
    for (const auto& atom : atoms) {
        if (!painter.canDraw(atom)) {
            continue;
        }
        const std::size_t arity = atom.objects.size();
        if (arity == 1 ||
            (arity == 2 ? painter.diagram.edges.size() < mostArrows : listed++ < bounds.listedAtoms)) {
            painter.draw(atom);
            drawn.push_back(atom.atom);
        } else {
            ++leftOut;
        }
    }
    std::vector<std::string> omissions;
    if (objects.size() < task.objectCount()) {
        omissions.push_back(fmt::format("{} of {}", task.objectCount() - objects.size(),
                                        counted(task.objectCount(), "object")));
    }
    if (leftOut > 0) {
        omissions.push_back(counted(leftOut, "atom"));
    }
    painter.diagram.note = omissions.empty() ? "" : "Left out: " + genex::listed(omissions) + ".";
    painter.diagram.key = {"A box is an object of " + task.name() +
                           " with its properties, and an arrow is a relation. "
                           "+ is added and − is deleted. Grey atoms never change."};
    return std::move(painter.diagram);
}

} // namespace

TransitionDiagrams transitionDiagrams(const Task& task, StateView before, StateView after,
                                      StateBounds bounds) {
    const auto atoms = atomsToDraw(task, before, after);
    const auto objects = objectsToDraw(task, atoms, bounds.objects);
    TransitionDiagrams diagrams{.objects = objects};
    diagrams.before = paintState(task, atoms, objects, bounds, false, diagrams.drawn);
    diagrams.after = paintState(task, atoms, objects, bounds, true, diagrams.drawn);
    sortAtoms(diagrams.drawn);
    return diagrams;
}

} // namespace genex

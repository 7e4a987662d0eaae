#include "core/diagrams/state_diagram.h"

#include "core/support/text.h"

#include <fmt/format.h>

#include <map>

namespace genex {
namespace {

/// In the order in which they tell which objects matter.
enum class Presence { Deleted, Added, Kept, Wanted, Static };

struct DrawnAtom {
    Presence presence;
    Atom atom;
    std::vector<ObjectId> objects;
};

std::vector<DrawnAtom> atomsToDraw(const Task& task, StateView before, StateView after) {
    std::vector<DrawnAtom> atoms;
    const auto add = [&](Presence presence, StateView list) {
        for (const Atom atom : list) {
            DrawnAtom& drawn = atoms.emplace_back(DrawnAtom{presence, atom, {}});
            for (std::size_t i = 0; i < task.domain().predicates[task.codec().predicate(atom)].arity; ++i) {
                drawn.objects.push_back(task.codec().object(atom, i));
            }
        }
    };
    const auto deleted = atomsOnlyIn(before, after);
    add(Presence::Deleted, deleted);
    add(Presence::Added, atomsOnlyIn(after, before));
    add(Presence::Kept, atomsOnlyIn(before, deleted));
    add(Presence::Wanted, atomsOnlyIn(atomsOnlyIn(task.goal().atoms(), before), after));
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
                 .tooltip = named.name + " - " + task.domain().types[named.types.at(0)].name});
        }
    }

    bool canDraw(const DrawnAtom& atom) const {
        return std::ranges::all_of(atom.objects, [&](ObjectId object) { return places_.contains(object); });
    }

    void draw(const DrawnAtom& atom) {
        constexpr std::array marks{"− ", "+ ", "", "goal: ", ""};
        const std::string mark = marks.at(static_cast<std::size_t>(atom.presence));
        const std::string label = mark + task_.domain().predicates[task_.codec().predicate(atom.atom)].name;
        const Tone tone = toneOf(atom.presence);
        if (atom.objects.size() == 1) {
            diagram.nodes[places_[atom.objects[0]]].lines.push_back({label, tone});
        } else if (atom.objects.size() == 2) {
            link({places_[atom.objects[0]], places_[atom.objects[1]], label, tone,
                  atom.presence == Presence::Wanted, false, task_.text(atom.atom)});
        } else {
            // Atoms with no arguments, or with many, are listed in one box.
            if (diagram.nodes.size() == places_.size()) {
                Diagram::Node& box = diagram.nodes.emplace_back();
                box.tone = Tone::Hidden;
                box.tooltip = "Atoms that are not about one or two objects";
            }
            Diagram::Node& box = diagram.nodes.back();
            box.lines.push_back({mark + task_.text(atom.atom), tone});
            box.tone = tone == Tone::Hidden ? box.tone : Tone::Muted;
        }
    }

    Diagram diagram;

private:
    Tone toneOf(Presence presence) const {
        const std::array tones{isAfter_ ? Tone::Hidden : Tone::Down, isAfter_ ? Tone::Up : Tone::Hidden,
                               Tone::Plain, Tone::Good, Tone::Muted};
        return tones.at(static_cast<std::size_t>(presence));
    }

    void link(Diagram::Edge edge) {
        const auto reverse = std::ranges::find_if(diagram.edges, [&](const Diagram::Edge& other) {
            return other.from == edge.to && other.to == edge.from && other.label == edge.label;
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
                   const std::vector<ObjectId>& objects, bool isAfter) {
    constexpr std::size_t mostListed = 10;
    StatePainter painter(task, objects, isAfter);
    std::size_t listed = 0;
    std::size_t leftOut = 0;
    for (const auto& atom : atoms) {
        if (!painter.canDraw(atom)) {
            continue;
        }
        const std::size_t arity = atom.objects.size();
        if (arity == 1 ||
            (arity == 2 ? painter.diagram.edges.size() < 2 * objects.size() + 4 : listed++ < mostListed)) {
            painter.draw(atom);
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
    return std::move(painter.diagram);
}

} // namespace

TransitionDiagrams transitionDiagrams(const Task& task, StateView before, StateView after,
                                      std::size_t mostObjects) {
    const auto atoms = atomsToDraw(task, before, after);
    const auto objects = objectsToDraw(task, atoms, mostObjects);
    return {paintState(task, atoms, objects, false), paintState(task, atoms, objects, true), objects};
}

} // namespace genex

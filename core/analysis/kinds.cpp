#include "core/analysis/kinds.h"

#include <map>

namespace genex {

Kinds::Kinds(const Task& task) {
    const Domain& domain = task.domain();
    const World& world = task.world();
    std::vector<std::vector<PredicateId>> labels(task.objectCount());
    std::vector<std::size_t> counts(domain.predicates.size());
    for (const Atom atom : world.staticAtoms) {
        if (task.arityOf(atom) == 1) {
            labels[task.codec().object(atom, 0)].push_back(task.codec().predicate(atom));
            ++counts[task.codec().predicate(atom)];
        }
    }
    std::map<std::pair<TypeId, std::vector<PredicateId>>, std::size_t> known;
    for (ObjectId object = 0; object < task.objectCount(); ++object) {
        const TypeId type = world.objects[object].firstType();
        const auto predicates = type == objectType ? labels[object] : std::vector<PredicateId>();
        const auto [entry, isNew] = known.try_emplace({type, predicates}, all.size());
        if (isNew) {
            const auto rarest =
                std::ranges::min_element(predicates, {}, [&](PredicateId label) { return counts[label]; });
            all.push_back({type != objectType   ? domain.types[type].name
                           : predicates.empty() ? ""
                                                : domain.predicates[*rarest].name,
                           BitSet(task.objectCount()), predicates});
        }
        all[entry->second].objects.set(object);
        indexOf.push_back(entry->second);
    }
}

BitSet Kinds::withTheirLikes(BitSet objects) const {
    for (const Kind& kind : all) {
        if (!kind.name.empty() && kind.objects.intersects(objects)) {
            objects |= kind.objects;
        }
    }
    return objects;
}

} // namespace genex

#include "core/features/vocabulary.h"

#include <set>

namespace genex {

Vocabulary::Vocabulary(const Domain& domain) : domain_(std::make_shared<const Domain>(domain)) {
    std::set<std::string> taken;
    const auto add = [&](Symbol::Kind kind, std::uint32_t index, std::size_t arity,
                         const std::string& sourceName, std::string_view ending) {
        std::string name = sourceName + std::string(ending);
        while (kind != Symbol::Kind::Constant && !taken.insert(name).second) {
            name += '_';
        }
        symbols_.push_back(
            {kind, index, static_cast<std::uint32_t>(symbols_.size()), arity, name, sourceName});
    };
    for (PredicateId i = 0; i < domain.predicates.size(); ++i) {
        add(Symbol::Kind::Predicate, i, domain.predicates[i].arity, domain.predicates[i].name, "");
        fluent_.push_back(domain.predicates[i].kind != Predicate::Kind::Static);
    }
    for (PredicateId i = 0; i < domain.predicates.size(); ++i) {
        add(Symbol::Kind::Goal, i, domain.predicates[i].arity, domain.predicates[i].name, "_g");
    }
    for (TypeId i = 0; i < domain.types.size(); ++i) {
        add(Symbol::Kind::Type, i, 1, domain.types[i].name, "_u");
    }
    for (ObjectId i = 0; i < domain.constants.size(); ++i) {
        add(Symbol::Kind::Constant, i, 1, domain.constants[i].name, "");
    }
}

StateView atomsOf(const Symbol& symbol, const Task& task, StateView state) {
    if (symbol.kind == Symbol::Kind::Goal) {
        return task.codec().atomsOf(symbol.index, task.goal().atoms());
    }
    return task.codec().atomsOf(symbol.index,
                                task.world().isStatic(symbol.index) ? task.world().staticAtoms : state);
}

} // namespace genex

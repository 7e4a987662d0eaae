#include "core/features/readings/object_kinds.h"

#include "core/features/readings/english.h"

#include <set>

namespace genex {
namespace {

bool standsForType(const Predicate& predicate) {
    return predicate.kind == Predicate::Kind::Static && predicate.arity == 1 &&
           predicate.argumentTypes[0] == std::vector{objectType} && wordsOfName(predicate.name).size() == 1 &&
           !isAdjective(predicate.name) && !isPreposition(predicate.name);
}

} // namespace

ObjectKinds::ObjectKinds(const Vocabulary& vocabulary, const std::vector<TaskPointer>& problems)
    : domain_(vocabulary.domain()) {
    for (const Symbol& symbol : vocabulary.symbols()) {
        if (symbol.kind == Symbol::Kind::Type) {
            nouns_.push_back({symbol, {}});
        }
    }
    for (const Symbol& symbol : vocabulary.symbols()) {
        if (!problems.empty() && symbol.kind == Symbol::Kind::Predicate &&
            standsForType(domain_->predicates[symbol.index])) {
            nouns_.push_back({symbol, {}});
        }
    }
    addKinds(problems);
    std::ranges::for_each(nouns_, [&](Noun& noun) { noun.kinds = none(); });
    for (const auto& [nouns, kind] : nounsOfKinds_) {
        for (const std::size_t noun : nouns) {
            nouns_[noun].kinds.set(kind);
        }
    }
    seen_ = none();
    for (const TypedName& constant : domain_->constants) {
        ofConstants_.push_back(problems.empty() ? ofTypes(constant.types) : none());
    }
    for (const TaskPointer& problem : problems) {
        auto& counts = counts_.emplace_back(nounsOfKinds_.size());
        const auto kinds = kindsIn(*problem);
        for (ObjectId object = 0; object < kinds.size(); ++object) {
            ++counts[kinds[object]];
            seen_.set(kinds[object]);
            if (object < ofConstants_.size()) {
                ofConstants_[object].set(kinds[object]);
            }
        }
    }
}

void ObjectKinds::addKinds(const std::vector<TaskPointer>& problems) {
    const auto add = [&](const Nouns& nouns) { nounsOfKinds_.try_emplace(nouns, nounsOfKinds_.size()); };
    std::set<std::size_t> used;
    for (const TaskPointer& problem : problems) {
        for (const Nouns& nouns : nounsIn(*problem)) {
            add(nouns);
            used.insert(nouns.begin(), nouns.end());
        }
    }
    for (TypeId type = 0; type < domain_->types.size(); ++type) {
        const bool isLeaf = std::ranges::count_if(domain_->types, [&](const Type& other) {
                                return std::ranges::binary_search(other.ancestors, type);
                            }) == 1;
        if ((isLeaf && !used.contains(type)) || (problems.empty() && type != objectType)) {
            add(nounsOfTypes({type}));
        }
    }
    for (std::size_t i = 0; problems.empty() && i < domain_->constants.size(); ++i) {
        add(nounsOfTypes(domain_->constants[i].types));
    }
}

ObjectKinds::Nouns ObjectKinds::nounsOfTypes(const std::vector<TypeId>& types) const {
    std::set<std::size_t> nouns;
    for (const TypeId type : types) {
        nouns.insert(domain_->types[type].ancestors.begin(), domain_->types[type].ancestors.end());
    }
    return {nouns.begin(), nouns.end()};
}

std::vector<ObjectKinds::Nouns> ObjectKinds::nounsIn(const Task& problem) const {
    std::vector<Nouns> nouns;
    std::ranges::transform(problem.world().objects, std::back_inserter(nouns),
                           [&](const TypedName& object) { return nounsOfTypes(object.types); });
    for (std::size_t noun = domain_->types.size(); noun < nouns_.size(); ++noun) {
        for (const Atom atom : atomsOf(nouns_[noun].symbol, problem, {})) {
            nouns[problem.codec().object(atom, 0)].push_back(noun);
        }
    }
    return nouns;
}

std::vector<std::size_t> ObjectKinds::kindsIn(const Task& problem) const {
    std::vector<std::size_t> kinds;
    std::ranges::transform(nounsIn(problem), std::back_inserter(kinds),
                           [&](const Nouns& nouns) { return nounsOfKinds_.at(nouns); });
    return kinds;
}

KindSet ObjectKinds::only(std::size_t kind) const {
    KindSet kinds = none();
    kinds.set(kind);
    return kinds;
}

const KindSet* ObjectKinds::under(const Symbol& symbol) const {
    const auto found = std::ranges::find(nouns_, symbol.id, [](const Noun& noun) { return noun.symbol.id; });
    return found == nouns_.end() ? nullptr : &found->kinds;
}

KindSet ObjectKinds::ofTypes(const std::vector<TypeId>& types) const {
    KindSet kinds = none();
    std::ranges::for_each(types, [&](TypeId type) { kinds |= nouns_[type].kinds; });
    return kinds;
}

std::size_t ObjectKinds::countIn(std::size_t problem, const KindSet& kinds) const {
    std::size_t count = 0;
    kinds.forEach([&](std::size_t kind) { count += counts_[problem][kind]; });
    return count;
}

bool ObjectKinds::isInEveryProblem(const KindSet& kinds) const {
    for (std::size_t problem = 0; problem < counts_.size(); ++problem) {
        if (countIn(problem, kinds) == 0) {
            return false;
        }
    }
    return !counts_.empty();
}

bool ObjectKinds::isOneInEveryProblem(const KindSet& kinds) const {
    for (std::size_t problem = 0; problem < counts_.size(); ++problem) {
        if (countIn(problem, kinds) != 1) {
            return false;
        }
    }
    return counts_.size() > 1;
}

/// For a kind whose every noun covers too much: "non-airport location".
std::string ObjectKinds::nounForRest(std::size_t kind, const KindSet& allowed) const {
    const Noun* narrowest = nouns_.data();
    for (const Noun& noun : nouns_) {
        if (noun.kinds.test(kind) && noun.kinds.count() <= narrowest->kinds.count()) {
            narrowest = &noun;
        }
    }
    std::string name;
    KindSet excess = narrowest->kinds - allowed;
    for (const Noun& noun : nouns_) {
        if (!noun.kinds.test(kind) && noun.kinds.intersects(excess)) {
            name += "non-" + noun.symbol.sourceName + " ";
            excess -= noun.kinds;
        }
    }
    return name + narrowest->symbol.sourceName;
}

std::vector<std::string> ObjectKinds::nounsFor(const KindSet& kinds, const KindSet& ruledOut) const {
    const KindSet allowed = kinds | ruledOut;
    std::vector<std::string> names;
    for (KindSet left = kinds; left.any();) {
        // "Object" says nothing, so it is the last resort.
        const Noun* best = nullptr;
        const auto merit = [&](const Noun& noun) {
            return std::pair((noun.kinds & left).count(), (all() - noun.kinds).count());
        };
        for (const Noun& noun : std::span(nouns_).subspan(1)) {
            if (noun.kinds.intersects(left) && noun.kinds.isSubsetOf(allowed) &&
                (!best || merit(noun) >= merit(*best))) {
                best = &noun;
            }
        }
        if (const auto name = best ? best->symbol.sourceName : nounForRest(left.first(), allowed);
            std::ranges::count(names, name) == 0) {
            names.push_back(name);
        }
        left -= best ? best->kinds : only(left.first());
    }
    const bool isAnything = allowed == all() && (names.size() > 2 || std::ranges::count(names, "object") > 0);
    return isAnything || names.empty() ? std::vector<std::string>{"object"} : names;
}

} // namespace genex

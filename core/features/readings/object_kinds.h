#pragma once

#include "core/features/vocabulary.h"

#include <map>

namespace genex {

using KindSet = BitSet;

/// Parts the objects of all problems by the nouns that apply to them: their types, and the static predicates
/// that stand for types where a domain has none. A type that has no subtype is a kind even if no problem has
/// one.
class ObjectKinds {
public:
    ObjectKinds(const Vocabulary& vocabulary, const std::vector<TaskPointer>& problems);

    KindSet all() const { return KindSet(nounsOfKinds_.size(), true); }
    KindSet none() const { return KindSet(nounsOfKinds_.size()); }
    KindSet only(std::size_t kind) const;

    /// Null unless the symbol is a noun.
    const KindSet* under(const Symbol& symbol) const;
    KindSet ofTypes(const std::vector<TypeId>& types) const;
    const KindSet& ofConstant(ObjectId constant) const { return ofConstants_[constant]; }
    /// For each object of one of the problems.
    std::vector<std::size_t> kindsIn(const Task& problem) const;

    /// Those that some problem has.
    const KindSet& seen() const { return seen_; }
    bool isInEveryProblem(const KindSet& kinds) const;
    bool isOneInEveryProblem(const KindSet& kinds) const;

    /// Few nouns that together cover the kinds. They may also cover those that the context rules out.
    std::vector<std::string> nounsFor(const KindSet& kinds, const KindSet& ruledOut) const;

private:
    struct Noun {
        Symbol symbol;
        KindSet kinds;
    };
    using Nouns = std::vector<std::size_t>;

    Nouns nounsOfTypes(const std::vector<TypeId>& types) const;
    std::vector<Nouns> nounsIn(const Task& problem) const;
    void addKinds(const std::vector<TaskPointer>& problems);
    std::size_t countIn(std::size_t problem, const KindSet& kinds) const;
    std::string nounForRest(std::size_t kind, const KindSet& allowed) const;

    std::shared_ptr<const Domain> domain_;
    std::vector<Noun> nouns_; ///< The types come first, in their order.
    std::map<Nouns, std::size_t> nounsOfKinds_;
    std::vector<KindSet> ofConstants_;
    std::vector<std::vector<std::size_t>> counts_; ///< By problem and kind.
    KindSet seen_;
};

} // namespace genex

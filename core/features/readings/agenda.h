#pragma once

#include "core/features/readings/meaning.h"

namespace genex {

/// The conjuncts under one quantifier, which a sentence works off one by one. It points into a claim.
class Agenda {
public:
    /// Opens the quantifiers among the conjuncts too. What is about the present comes first, and the goal
    /// last, as that is best brought up as "its goal".
    Agenda(const std::vector<Binder>& binders, std::span<const Claim> conjuncts,
           const Vocabulary& vocabulary);
    Agenda(const Agenda&) = default;
    /// Phrasing loops over the binders and the conjuncts, so they must stay where they are.
    Agenda& operator=(const Agenda&) = delete;

    const std::vector<Binder>& binders() const { return binders_; }
    const std::vector<const Claim*>& all() const { return all_; }
    const std::vector<const Claim*>& unsaid() const { return unsaid_; }
    bool isUnsaid(const Claim* claim) const { return std::ranges::count(unsaid_, claim) > 0; }
    void tick(const Claim* claim) { std::erase(unsaid_, claim); }
    /// After a trial on a copy has gone well.
    void takeTicksOf(const Agenda& trial) { unsaid_ = trial.unsaid_; }

    /// Null if no conjunct is alike.
    const Claim* find(const Claim& claim) const;
    std::vector<const Claim*> unsaidAbout(VariableId variable) const;
    bool binds(Term term) const;

private:
    void open(std::span<const Claim> conjuncts);

    std::vector<Binder> binders_;
    std::vector<const Claim*> all_;
    std::vector<const Claim*> unsaid_;
};

} // namespace genex

#pragma once

#include "core/features/readings/claim.h"
#include "core/features/readings/lore.h"

#include <set>

namespace genex {

/// Which objects a sentence has brought up so far, and how it refers to them again. A variable gets a name
/// only if no pronoun or "that port" will do, which shows too late. So a sentence is made twice.
class Mentions {
public:
    explicit Mentions(const Lore& lore) : lore_(&lore) {}

    /// Forgets all but which variables need names.
    void startOver();

    void declare(const Binder& binder);
    const KindSet& kindsOf(VariableId variable) const { return kinds_.at(variable); }
    /// Returns the name that must follow its noun, if any.
    std::string introduce(VariableId variable, const std::string& noun);
    bool isKnown(Term term) const { return !term.isVariable || nouns_.contains(term.index); }
    /// It is "they" or "it" wherever the sentence has got to.
    void setTopic(VariableId variable, bool isPlural) { topic_ = {variable, isPlural}; }
    bool isPlural(VariableId variable) const { return topic_ == std::pair(variable, true); }

    std::string nameOf(Term term);
    std::string reference(Term term);
    /// "their", "its" or "that car's", in what is being said of the subject.
    std::string possessive(Term term, VariableId subject);
    bool isTopic(Term term) const { return term.isVariable && topic_ && topic_->first == term.index; }

private:
    const Lore* lore_;
    std::map<VariableId, KindSet> kinds_;
    std::map<VariableId, std::string> nouns_;
    std::map<VariableId, std::string> names_;
    std::set<VariableId> named_;
    std::optional<std::pair<VariableId, bool>> topic_;
};

} // namespace genex

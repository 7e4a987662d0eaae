#include "core/features/readings/mentions.h"

#include <fmt/format.h>

namespace genex {

void Mentions::startOver() {
    nouns_.clear();
    names_.clear();
    topic_.reset();
}

void Mentions::declare(const Binder& binder) {
    kinds_[binder.variable] = binder.kinds;
    nouns_.erase(binder.variable);
}

std::string Mentions::introduce(VariableId variable, const std::string& noun) {
    nouns_[variable] = noun;
    return named_.contains(variable) ? nameOf(variableTerm(variable)) : "";
}

std::string Mentions::nameOf(Term term) {
    if (!term.isVariable) {
        return lore_->vocabulary().domain()->constants[term.index].name;
    }
    named_.insert(term.index);
    if (!names_.contains(term.index)) {
        const std::string& noun = nouns_.at(term.index);
        const std::string stem = "?" + noun.substr(noun.find_last_of(' ') + 1, 1);
        const auto taken =
            std::ranges::count_if(names_, [&](const auto& entry) { return entry.second.starts_with(stem); });
        names_[term.index] = taken == 0 ? stem : fmt::format("{}{}", stem, taken + 1);
    }
    return names_[term.index];
}

std::string Mentions::reference(Term term) {
    if (isTopic(term) && !named_.contains(term.index)) {
        return isPlural(term.index) ? "them" : "it";
    }
    if (!term.isVariable || named_.contains(term.index)) {
        return nameOf(term);
    }
    const std::string& noun = nouns_.at(term.index);
    const bool isAlone = std::ranges::count_if(nouns_, [&](const auto& entry) {
                             return entry.second == noun && !isPlural(entry.first);
                         }) == 1;
    return isAlone ? "that " + noun : nameOf(term);
}

std::string Mentions::possessive(Term term, VariableId subject) {
    if (term.isVariable && isPlural(term.index)) {
        return "their";
    }
    return term == variableTerm(subject) || isTopic(term) ? "its" : reference(term) + "’s";
}

} // namespace genex

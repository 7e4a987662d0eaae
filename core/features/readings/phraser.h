#pragma once

#include "core/features/readings/agenda.h"
#include "core/features/readings/link_phrases.h"
#include "core/features/readings/mentions.h"

namespace genex {

struct Diction {
    bool isTerse = false;
    /// Says "misplaced", which a gloss at the end of the sentence must define.
    bool mayGloss = false;
    /// Says in phrases only what is about one object, and lists the rest as atoms.
    bool isFlat = false;
};

/// Puts claims into noun phrases. It starts at one variable and follows the conjuncts depth first, bringing
/// up each other variable where it is first met. What that leaves unsaid is listed at the end, as atoms.
class Phraser {
public:
    Phraser(const Lore& lore, const std::vector<Wording>& wordings, Diction diction)
        : lore_(lore), wordings_(wordings), diction_(diction), mentions_(lore) {}

    Mentions& mentions() { return mentions_; }
    const Diction& diction() const { return diction_; }
    /// What must follow the sentence, or nothing.
    const std::string& gloss() const { return gloss_; }
    /// How many conjuncts have been listed as atoms.
    std::size_t listedCount() const { return listedCount_; }

    Agenda agendaOf(const std::vector<Binder>& binders, std::span<const Claim> conjuncts);
    /// No phrase brings these up, until it is asked for one of them.
    void reserve(VariableId variable) { reserved_.insert(variable); }

    std::string phrase(VariableId variable, Determiner determiner, Agenda& agenda);
    /// Of an end of a way. It is "a parcel" for "a cell with a parcel", and "the van" for "the van's cell".
    std::string place(Term term, Determiner determiner, Agenda& agenda, VariableId subject);
    /// The routes of the traveller that go on from a place, as " to an office, then to its goal".
    std::string onwardFrom(const Claim& route, Agenda& agenda);
    /// ", where …", for what is unsaid.
    std::string remainder(Agenda& agenda);
    /// "there is a car aboard".
    std::string statement(const Claim& claim);

    std::string atomText(const Claim& atom);
    std::string verbOf(const Claim& route) const;
    /// ", each from a block to a block under it".
    std::string stepOf(const Claim& chain);
    /// The conjunct that puts the traveller at the start of the route. Null if none does, or no one travels.
    static const Claim* startOf(const Claim& route, const Agenda& agenda);

private:
    const Wording& wordingOf(const Claim& atom) const {
        return wordings_[lore_.vocabulary()[atom.symbol].index];
    }
    bool isGoal(const Claim& atom) const {
        return lore_.vocabulary()[atom.symbol].kind == Symbol::Kind::Goal;
    }
    bool isFree(Term term, const Agenda& agenda) const;
    bool isLeftToJourney(const Claim& claim, const Agenda& agenda) const;
    std::vector<std::string> nounsOf(VariableId variable, const Agenda& agenda) const;

    NounPhrase describe(VariableId variable, Determiner determiner, Agenda& agenda);
    std::vector<Modifier> modifiersOf(VariableId subject, Agenda& agenda);
    std::optional<Modifier> modifierFor(const Claim& claim, VariableId subject, Agenda& agenda,
                                        bool isDenied);
    Modifier unaryModifier(const Claim& atom, VariableId subject, Agenda& agenda);
    Modifier asInGoalModifier(const Claim& claim);
    std::optional<Modifier> linkModifier(const LinkPhrase& link, const Claim& claim, VariableId subject,
                                         Agenda& agenda, bool isDenied);
    std::optional<Modifier> atomModifier(const Claim& atom, Agenda& agenda, bool isDenied);
    std::optional<Modifier> journeyModifier(const Claim& route, VariableId subject, Agenda& agenda);
    std::optional<Modifier> choiceModifier(const Claim& choice, VariableId subject);
    std::optional<Modifier> onlyModifier(const Claim& denial, VariableId subject);
    std::optional<Modifier> denialModifier(const Claim& denial, VariableId subject);
    std::optional<std::string> definition(VariableId variable, VariableId subject, Agenda& agenda,
                                          int depth = 0);
    std::string clause(const Claim& claim);

    const Lore& lore_;
    const std::vector<Wording>& wordings_;
    Diction diction_;
    Mentions mentions_;
    std::set<VariableId> reserved_;
    std::string gloss_;
    std::size_t listedCount_ = 0;
};

} // namespace genex

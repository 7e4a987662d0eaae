#include "core/features/readings/phraser.h"

#include "core/features/readings/premises.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {
namespace {

/// After "that the goal puts on", "under a block" might be taken to be about the goal too.
void markAsPresent(NounPhrase& object, const LinkPhrase& link) {
    for (Modifier& modifier : object.modifiers) {
        if (link.isGoal && link.wording.says("on") &&
            (modifier.text.starts_with("on ") || modifier.text.starts_with("under "))) {
            modifier.text = "now " + modifier.text;
        }
    }
}

/// A traveller, or else something that is somewhere rather than the place where it is.
VariableId headOf(const Agenda& agenda) {
    for (const Claim* route : agenda.all()) {
        if (const Claim* start = route->is(Claim::Form::Route) ? Phraser::startOf(*route, agenda) : nullptr) {
            if (const Term head = route->parts[1].terms[0];
                agenda.binds(head) && (start->terms.size() == 2 || agenda.binders().size() == 2)) {
                return head.index;
            }
        }
    }
    const auto first = std::ranges::find_if(agenda.binders(), [&](const Binder& binder) {
        return std::ranges::none_of(agenda.all(), [&](const Claim* claim) {
            return claim->form == Claim::Form::Route
                       ? claim->mentions(binder.variable)
                       : claim->is(Claim::Form::Atom) && claim->terms.size() == 2 &&
                             claim->terms[1] == variableTerm(binder.variable);
        });
    });
    return (first == agenda.binders().end() ? agenda.binders()[0] : *first).variable;
}

} // namespace

Agenda Phraser::agendaOf(const std::vector<Binder>& binders, std::span<const Claim> conjuncts) {
    Agenda agenda(binders, conjuncts, lore_.vocabulary());
    std::ranges::for_each(agenda.binders(), [&](const Binder& binder) { mentions_.declare(binder); });
    return agenda;
}

/// Whether a phrase may bring it up now.
bool Phraser::isFree(Term term, const Agenda& agenda) const {
    return agenda.binds(term) && !mentions_.isKnown(term) && !reserved_.contains(term.index);
}

std::vector<std::string> Phraser::nounsOf(VariableId variable, const Agenda& agenda) const {
    KindSet ruledOut = lore_.kinds().none();
    for (const Claim* conjunct : agenda.all()) {
        if (conjunct->is(Claim::Form::Atom) || conjunct->is(Claim::Form::Chain)) {
            ruledOut |= lore_.kinds().all() - kindsAllowedBy(*conjunct, variable, lore_);
        }
    }
    return lore_.kinds().nounsFor(mentions_.kindsOf(variable), ruledOut);
}

NounPhrase Phraser::describe(VariableId variable, Determiner determiner, Agenda& agenda) {
    reserved_.erase(variable);
    NounPhrase phrase{.determiner = determiner, .nouns = nounsOf(variable, agenda)};
    phrase.name = mentions_.introduce(variable, listed(phrase.nouns, "or"));
    if (determiner == Determiner::Plural) {
        mentions_.setTopic(variable, true);
    }
    phrase.modifiers = modifiersOf(variable, agenda);
    if (phrase.modifiers.empty() && (determiner == Determiner::A || determiner == Determiner::Nearest) &&
        lore_.kinds().isOneInEveryProblem(mentions_.kindsOf(variable))) {
        phrase.determiner = Determiner::The;
    }
    return phrase;
}

std::string Phraser::phrase(VariableId variable, Determiner determiner, Agenda& agenda) {
    return describe(variable, determiner, agenda).text(diction_.isTerse);
}

/// Where a journey starts goes without saying, and a goal that only ends one is brought up there.
bool Phraser::isLeftToJourney(const Claim& claim, const Agenda& agenda) const {
    if (!claim.is(Claim::Form::Atom) || claim.terms.empty() || !isFree(claim.terms.back(), agenda)) {
        return false;
    }
    const auto about = agenda.unsaidAbout(claim.terms.back().index);
    return about.size() > 1 && std::ranges::all_of(about, [&](const Claim* other) {
               return other == &claim ||
                      (other->is(Claim::Form::Route) &&
                       (startOf(*other, agenda) == &claim || (isGoal(claim) && wordingOf(claim).says("at"))));
           });
}

std::vector<Modifier> Phraser::modifiersOf(VariableId subject, Agenda& agenda) {
    std::vector<Modifier> modifiers;
    auto conjuncts = agenda.unsaidAbout(subject);
    std::ranges::stable_partition(conjuncts,
                                  [](const Claim* claim) { return claim->form != Claim::Form::Route; });
    for (const Claim* conjunct : conjuncts) {
        if (!agenda.isUnsaid(conjunct) ||
            (diction_.isFlat ? freeVariablesOf(*conjunct).size() > 1 : isLeftToJourney(*conjunct, agenda))) {
            continue;
        }
        Agenda trial = agenda;
        const Mentions before = mentions_;
        trial.tick(conjunct);
        if (auto modifier = modifierFor(*conjunct, subject, trial, false)) {
            modifiers.push_back(std::move(*modifier));
            agenda.takeTicksOf(trial);
        } else {
            mentions_ = before;
        }
    }
    return modifiers;
}

/// With `isDenied`, it denies that the claim holds of any of the objects that it brings up.
std::optional<Modifier> Phraser::modifierFor(const Claim& claim, VariableId subject, Agenda& agenda,
                                             bool isDenied) {
    using enum Claim::Form;
    if (const auto link = linkPhraseOf(claim, variableTerm(subject), lore_, wordings_)) {
        return linkModifier(*link, claim, subject, agenda, isDenied);
    }
    if (claim.form == Atom && claim.terms.size() > 1) {
        return atomModifier(claim, agenda, isDenied);
    }
    if (claim.is(Route) && !isDenied) {
        return journeyModifier(claim, subject, agenda);
    }
    if (isDenied || !std::ranges::all_of(variableTerms(freeVariablesOf(claim)),
                                         [&](Term term) { return mentions_.isKnown(term); })) {
        return std::nullopt;
    }
    const std::string no = claim.isDenied ? "not " : "";
    switch (claim.form) {
    case Atom: return unaryModifier(claim, subject, agenda);
    case Same:
        return Modifier{
            Modifier::Form::Copular,
            no + mentions_.reference(claim.terms[claim.terms[0] == variableTerm(subject) ? 1 : 0])};
    case OfKind: {
        const NounPhrase kind{
            .determiner = mentions_.isPlural(subject) ? Determiner::Plural : Determiner::A,
            .nouns = lore_.kinds().nounsFor(claim.kinds, lore_.kinds().all() - mentions_.kindsOf(subject))};
        return Modifier{Modifier::Form::Copular, no + kind.text(true)};
    }
    case AsInGoal: return asInGoalModifier(claim);
    case Any: return choiceModifier(claim, subject);
    case Some: return denialModifier(claim, subject);
    case All:
    case Chain:
    case Nearer:
    case Route: break;
    }
    return std::nullopt;
}

Modifier Phraser::unaryModifier(const Claim& atom, VariableId subject, Agenda& agenda) {
    const Wording& wording = wordingOf(atom);
    Modifier modifier{wording.style == Wording::Style::Adjective ? Modifier::Form::Adjective
                                                                 : Modifier::Form::Bare,
                      wording.word};
    if (wording.style == Wording::Style::Position) {
        modifier = {Modifier::Form::Copular, "where the " + wording.word + " is"};
    }
    const PredicateId predicate = lore_.vocabulary()[atom.symbol].index;
    const Claim* goal = agenda.find(atomClaim(lore_.vocabulary().goalVersionOf(predicate).id, atom.terms));
    const Claim* lack = agenda.find(denied(atomClaim(predicate, atom.terms)));
    if (goal && lack && agenda.isUnsaid(&atom == goal ? lack : goal) && (&atom == goal || &atom == lack)) {
        agenda.tick(goal);
        agenda.tick(lack);
        return {Modifier::Form::Clause, fmt::format("that must be {} but {} not yet", modifier.text,
                                                    mentions_.isPlural(subject) ? "are" : "is")};
    }
    if (isGoal(atom)) {
        return {Modifier::Form::Clause,
                fmt::format("that {} be {}", atom.isDenied ? "need not" : "must", modifier.text)};
    }
    return atom.isDenied ? negated(modifier) : modifier;
}

Modifier Phraser::asInGoalModifier(const Claim& claim) {
    const Wording& wording = wordingOf(claim);
    const auto [own, other] = claim.arguments;
    const std::string noun =
        listed(lore_.kinds().nounsFor(lore_.mayTake({claim.symbol, other}), lore_.kinds().none()), "or");
    const Seat wanted{lore_.vocabulary().goalVersionOf(claim.symbol).id, own};
    if (wording.says("at") && own == 0 && claim.terms[0].isVariable &&
        mentions_.kindsOf(claim.terms[0].index).isSubsetOf(lore_.alwaysTakes(wanted))) {
        return {Modifier::Form::Copular, claim.isDenied ? "not where the goal says" : "where the goal says"};
    }
    if (!diction_.mayGloss || wording.style != Wording::Style::Preposition || own != 0 ||
        !lore_.isKey({claim.symbol, 0})) {
        const Symbol& symbol = lore_.vocabulary()[claim.symbol];
        return {Modifier::Form::Clause, fmt::format("whose ‘{}’ {}{} the goal’s", symbol.sourceName,
                                                    symbol.arity == 2 && own == 0 ? "" : noun + " ",
                                                    claim.isDenied ? "differs from" : "matches")};
    }
    if (!claim.isDenied) {
        gloss_ =
            fmt::format(" (well-placed: {0} its goal {1}; with no goal, {0} no {1})", wording.word, noun);
    } else if (gloss_.empty()) {
        gloss_ =
            fmt::format(" (misplaced: not {0} its goal {1}; with no goal, {0} any {1})", wording.word, noun);
    }
    return {Modifier::Form::Adjective, claim.isDenied ? "misplaced" : "well-placed"};
}

/// "the van's cell", "their goal's city". The conjuncts that say so are ticked off.
std::optional<std::string> Phraser::definition(VariableId variable, VariableId subject, Agenda& agenda,
                                               int depth) {
    const Term term = variableTerm(variable);
    const auto about = agenda.unsaidAbout(variable);
    for (const Claim* atom : about) {
        const auto canWait = [&](const Claim* other) {
            return other == atom || other->form == Claim::Form::Route ||
                   (other->form == Claim::Form::Atom && other->terms.size() == 2 && other->terms[0] != term &&
                    mentions_.isKnown(other->terms[0]));
        };
        if (!atom->is(Claim::Form::Atom) || atom->terms.back() != term ||
            !std::ranges::all_of(about, canWait)) {
            continue;
        }
        const Wording& wording = wordingOf(*atom);
        const std::string noun = listed(nounsOf(variable, agenda), "or");
        const bool isGoalPlace =
            isGoal(*atom) && wording.style == Wording::Style::Preposition && wording.manner.empty();
        const bool isOwned =
            isGoalPlace || (!isGoal(*atom) &&
                            (wording.style == Wording::Style::Attribute ||
                             ((wording.says("in") || wording.says("at")) && lore_.isKey({atom->symbol, 0}))));
        Agenda trial = agenda;
        trial.tick(atom);
        std::optional<std::string> owner;
        if (wording.style == Wording::Style::Position && !isGoal(*atom)) {
            owner = "the " + wording.word + "’s";
        } else if (isOwned && mentions_.isKnown(atom->terms[0])) {
            owner = mentions_.possessive(atom->terms[0], subject);
        } else if (isOwned && depth == 0 && atom->terms[0] != term && isFree(atom->terms[0], agenda)) {
            owner = definition(atom->terms[0].index, subject, trial, depth + 1);
            owner = owner ? std::optional(*owner + "’s") : owner;
        }
        if (owner) {
            agenda.takeTicksOf(trial);
            const std::string role = isGoalPlace ? (wording.says("at") ? "goal" : "goal " + noun)
                                     : wording.style == Wording::Style::Attribute ? wording.word
                                                                                  : noun;
            const std::string name = mentions_.introduce(variable, role);
            return *owner + " " + role + (name.empty() ? "" : " " + name);
        }
    }
    return std::nullopt;
}

std::optional<Modifier> Phraser::linkModifier(const LinkPhrase& link, const Claim& claim, VariableId subject,
                                              Agenda& agenda, bool isDenied) {
    const Term other = claim.terms[claim.terms[0] == variableTerm(subject) ? 1 : 0];
    const bool isGoalAtom = link.isGoal && claim.form == Claim::Form::Atom;
    if (mentions_.isKnown(other)) {
        if (isDenied) {
            return std::nullopt;
        }
        if (isGoalAtom && link.isForward && link.wording.style == Wording::Style::Preposition &&
            agenda.find(atomClaim(lore_.vocabulary()[claim.symbol].index, claim.terms))) {
            return Modifier{Modifier::Form::Bare,
                            fmt::format("{}{} {} goal", claim.isDenied ? "not " : "", link.wording.word,
                                        mentions_.possessive(variableTerm(subject), subject))};
        }
        const bool isTheirs =
            mentions_.isTopic(other) && link.isGoal && link.wording.says("at") && !link.isForward;
        return isTheirs ? link.to("", claim.isDenied, mentions_.possessive(other, subject))
                        : link.to(mentions_.reference(other), claim.isDenied);
    }
    if (!isFree(other, agenda) || (isDenied && claim.isDenied)) {
        return std::nullopt;
    }
    if (const auto defined = definition(other.index, subject, agenda)) {
        return link.to(*defined, isDenied || claim.isDenied);
    }
    if (claim.isDenied) {
        return std::nullopt;
    }
    const bool saysNo = isDenied && !link.deniesWithNot();
    NounPhrase object = describe(other.index, saysNo ? Determiner::No : Determiner::A, agenda);
    if (link.deniesWithNot() && object.modifiers.empty() && object.name.empty() &&
        lore_.mayTake({claim.symbol, 1}).isSubsetOf(mentions_.kindsOf(other.index))) {
        const std::string role = link.isGoal ? "goal" : link.wording.word;
        return Modifier{Modifier::Form::Clause, "with " + (isDenied ? "no " + role : withArticle(role))};
    }
    markAsPresent(object, link);
    if (!link.isForward && !link.wording.manner.empty()) {
        object.modifiers.push_back({Modifier::Form::Adjective, link.wording.manner});
    }
    Modifier modifier = link.to(object.text(diction_.isTerse), isDenied && !saysNo);
    modifier.isOpen = object.hasTail();
    return modifier;
}

/// "with (sown ?s ?b) for a bare bed ?b". An argument that may be anything is "_".
std::optional<Modifier> Phraser::atomModifier(const Claim& atom, Agenda& agenda, bool isDenied) {
    std::vector<std::string> objects;
    bool isOpen = false;
    bool hasBlanks = false;
    std::string exceptions;
    for (std::size_t i = 0; i < atom.terms.size(); ++i) {
        const Term term = atom.terms[i];
        if (mentions_.isKnown(term)) {
            continue;
        }
        if (atom.isDenied || !isFree(term, agenda)) {
            return std::nullopt;
        }
        if (std::ranges::count_if(agenda.all(),
                                  [&](const Claim* each) { return each->mentions(term.index); }) == 1 &&
            std::ranges::count(atom.terms, term) == 1 &&
            lore_.mayTake({atom.symbol, i}).isSubsetOf(mentions_.kindsOf(term.index))) {
            hasBlanks = true;
            continue;
        }
        const NounPhrase object = describe(term.index, Determiner::A, agenda);
        // "with (sown ?s ?b) but no (thrives ?s ?b _)" says all that "for a bed ?b with no…" does.
        if (diction_.isTerse && !isDenied && object.modifiers.size() == 1 &&
            object.modifiers[0].text.starts_with("with no (") &&
            lore_.mayTake({atom.symbol, i}).isSubsetOf(mentions_.kindsOf(term.index))) {
            exceptions += " but" + object.modifiers[0].text.substr(4);
        } else {
            objects.push_back(object.text(diction_.isTerse));
        }
        isOpen = isOpen || object.hasTail();
    }
    if (isDenied && objects.empty() && !hasBlanks) {
        return std::nullopt;
    }
    return Modifier{Modifier::Form::Clause,
                    fmt::format("with {}{}{}{}{}", isDenied || atom.isDenied ? "no " : "",
                                isGoal(atom) ? "goal " : "", atomText(atom), exceptions,
                                objects.empty() ? "" : " for " + listed(objects)),
                    isOpen};
}

const Claim* Phraser::startOf(const Claim& route, const Agenda& agenda) {
    const Claim& from = route.parts[0];
    const Claim& to = route.parts[1];
    const bool moves = from.symbol == to.symbol &&
                       (from.terms.size() == 1 || (from.terms.size() == 2 && from.terms[0] == to.terms[0]));
    const Claim* start = moves && from.terms.back().isVariable ? agenda.find(from) : nullptr;
    const auto isIdle = [&](const Claim* other) {
        return other == start || other == &route || !other->mentions(from.terms.back().index);
    };
    return start && from.terms.back() != to.terms.back() && agenda.binds(from.terms.back()) &&
                   std::ranges::all_of(agenda.all(), isIdle)
               ? start
               : nullptr;
}

std::string Phraser::verbOf(const Claim& route) const {
    auto names = schemaNames(*lore_.vocabulary().domain(), route.schemas);
    std::ranges::for_each(names, [](std::string& name) {
        name.resize(name.size() - (name.ends_with("-to") || name.ends_with("_to") ? 3 : 0));
    });
    return listed(names, "or");
}

std::optional<Modifier> Phraser::journeyModifier(const Claim& route, VariableId subject, Agenda& agenda) {
    const Claim* start = startOf(route, agenda);
    if (!start || !isFree(start->terms.back(), agenda)) {
        return std::nullopt;
    }
    const Term end = route.parts[1].terms.back();
    agenda.tick(start);
    if (wordingOf(*start).style == Wording::Style::Position && end == variableTerm(subject)) {
        return Modifier{Modifier::Form::Clause,
                        fmt::format("that the {} can {} to", wordingOf(*start).word, verbOf(route))};
    }
    if (start->terms.size() != 2 || start->terms[0] != variableTerm(subject) ||
        (!mentions_.isKnown(end) && !isFree(end, agenda))) {
        return std::nullopt;
    }
    const std::string first = place(end, Determiner::A, agenda, subject);
    const std::string onward = onwardFrom(route, agenda);
    return Modifier{
        Modifier::Form::Clause,
        fmt::format("that can {} to {}{}", verbOf(route), first, onward.empty() ? "" : ", then" + onward),
        true};
}

std::string Phraser::onwardFrom(const Claim& route, Agenda& agenda) {
    const Claim& reached = route.parts[1];
    for (const Claim* next : std::vector(agenda.unsaid())) {
        if (!next->is(Claim::Form::Route) || next->schemas != route.schemas ||
            !areAlike(next->parts[0], reached) || next->parts[1].symbol != reached.symbol ||
            reached.terms.size() > 2 ||
            (reached.terms.size() == 2 && next->parts[1].terms[0] != reached.terms[0])) {
            continue;
        }
        if (const Term end = next->parts[1].terms.back(); mentions_.isKnown(end) || isFree(end, agenda)) {
            agenda.tick(next);
            const std::string there = place(end, Determiner::A, agenda, reached.terms[0].index);
            const std::string onward = onwardFrom(*next, agenda);
            return " to " + there + (onward.empty() ? "" : ", then" + onward);
        }
    }
    return {};
}

std::string Phraser::place(Term term, Determiner determiner, Agenda& agenda, VariableId subject) {
    if (mentions_.isKnown(term)) {
        return mentions_.reference(term);
    }
    reserved_.erase(term.index);
    auto about = agenda.unsaidAbout(term.index);
    const auto routes =
        std::erase_if(about, [](const Claim* claim) { return claim->is(Claim::Form::Route); });
    const Claim* only =
        about.size() == 1 && about[0]->is(Claim::Form::Atom) && !isGoal(*about[0]) ? about[0] : nullptr;
    if (only && routes == 0 && wordingOf(*only).style == Wording::Style::Position) {
        agenda.tick(only);
        mentions_.introduce(term.index, "place");
        return "the " + wordingOf(*only).word;
    }
    if (const auto defined = diction_.isFlat ? std::nullopt : definition(term.index, subject, agenda)) {
        return *defined;
    }
    const NounPhrase whole = describe(term.index, determiner, agenda);
    const std::string said =
        whole.name.empty() && whole.modifiers.size() == 1 && determiner != Determiner::Each
            ? whole.modifiers[0].text
            : "";
    const bool isNearest = determiner == Determiner::Nearest;
    if (said.starts_with("the goal of a")) {
        return (isNearest ? "the nearest" : "the") + said.substr(said.find(' '));
    }
    const bool holdsOneThing = std::ranges::any_of(about, [&](const Claim* claim) {
        return claim->is(Claim::Form::Atom) && !isGoal(*claim) && wordingOf(*claim).word == "at" &&
               claim->terms.back() == term;
    });
    if (holdsOneThing &&
        (said.starts_with("with a ") || said.starts_with("with an ") || said.starts_with("with the "))) {
        const std::string thing = said.substr(said.find(' ') + 1);
        return isNearest && !thing.starts_with("the ") ? "the nearest" + thing.substr(thing.find(' '))
                                                       : thing;
    }
    return whole.text(diction_.isTerse);
}

std::optional<Modifier> Phraser::choiceModifier(const Claim& choice, VariableId subject) {
    std::vector<Modifier> options;
    for (const Claim& option : choice.parts) {
        Agenda agenda = agendaOf({}, {&option, 1});
        const auto modifiers = modifiersOf(subject, agenda);
        if (modifiers.empty() || !agenda.unsaid().empty()) {
            return std::nullopt;
        }
        options.push_back(joined(modifiers, true, mentions_.isPlural(subject), diction_.isTerse));
        options.back().isOpen = options.back().isOpen || modifiers.size() > 1;
    }
    return joined(options, false, mentions_.isPlural(subject), diction_.isTerse);
}

/// "above only blocks under a block", for "above no block under no block".
std::optional<Modifier> Phraser::onlyModifier(const Claim& denial, VariableId subject) {
    if (!denial.isDenied || denial.binders.size() != 1 || denial.parts.size() != 2) {
        return std::nullopt;
    }
    const std::size_t first = denial.parts[0].isDenied ? 1 : 0;
    const Claim& lack = denial.parts[1 - first];
    const auto link = linkPhraseOf(denial.parts[first], variableTerm(subject), lore_, wordings_);
    if (!link || link->deniesWithNot() || !link->wording.manner.empty() || denial.parts[first].isDenied ||
        !lack.isNot(Claim::Form::Some) || freeVariablesOf(lack).size() != 1 ||
        !denial.parts[first].mentions(denial.binders[0].variable) ||
        denial.binders[0].kinds != kindsAllowedBy(denial.parts[first], denial.binders[0].variable, lore_)) {
        return std::nullopt;
    }
    const Claim possession = denied(lack);
    Agenda agenda = agendaOf(denial.binders, {&possession, 1});
    NounPhrase objects = describe(denial.binders[0].variable, Determiner::Only, agenda);
    markAsPresent(objects, *link);
    const std::string text = objects.text(diction_.isTerse);
    if (!agenda.unsaid().empty() || !objects.name.empty() || text.find(" it") != std::string::npos ||
        text.find(" that ") != std::string::npos) {
        return std::nullopt;
    }
    Modifier modifier = link->to(text + " (if any)", false);
    modifier.isOpen = true;
    return modifier;
}

/// "with no parcel that…": one link bears the negation, and all the rest must hang on what it brings up.
std::optional<Modifier> Phraser::denialModifier(const Claim& denial, VariableId subject) {
    const Mentions before = mentions_;
    if (auto modifier = onlyModifier(denial, subject)) {
        return modifier;
    }
    mentions_ = before;
    for (const Claim* link : agendaOf(denial.binders, denial.parts).unsaidAbout(subject)) {
        Agenda agenda = agendaOf(denial.binders, denial.parts);
        agenda.tick(link);
        auto modifier = denial.isDenied ? modifierFor(*link, subject, agenda, true) : std::nullopt;
        if (modifier && agenda.unsaid().empty()) {
            return modifier;
        }
        mentions_ = before;
    }
    return std::nullopt;
}

std::string Phraser::atomText(const Claim& atom) {
    std::string text = "(" + lore_.vocabulary()[atom.symbol].sourceName;
    for (const Term term : atom.terms) {
        text += " " + (mentions_.isKnown(term) ? mentions_.nameOf(term) : "_");
    }
    return text + ")";
}

std::string Phraser::stepOf(const Claim& chain) {
    Agenda agenda = agendaOf(chain.binders, {chain.parts.data(), 1});
    reserve(chain.binders[1].variable);
    const std::string from = phrase(chain.binders[0].variable, Determiner::A, agenda);
    mentions_.setTopic(chain.binders[0].variable, false);
    const std::string to = phrase(chain.binders[1].variable, Determiner::A, agenda);
    return fmt::format(", each from {} to {}{}", from, to, remainder(agenda));
}

std::string Phraser::clause(const Claim& claim) {
    using enum Claim::Form;
    const auto name = [&](std::size_t i) { return mentions_.nameOf(claim.terms[i]); };
    const char* const is = claim.isDenied ? "is not" : "is";
    switch (claim.form) {
    case Atom:
        if (const Wording& wording = wordingOf(claim);
            wording.style == Wording::Style::Clause && !isGoal(claim)) {
            return fmt::format("the {} {} {}", wording.word, is, wording.manner);
        }
        return isGoal(claim) ? fmt::format("{} {} a goal", atomText(claim), is)
                             : atomText(claim) + (claim.isDenied ? " is false" : "");
    case Same: return fmt::format("{} {} {}", name(0), is, name(1));
    case OfKind:
        return fmt::format(
            "{} {} {}", name(0), is,
            withArticle(listed(lore_.kinds().nounsFor(claim.kinds, lore_.kinds().none()), "or")));
    case AsInGoal: {
        const Modifier modifier = asInGoalModifier(claim);
        return fmt::format("{} is {}{}", name(0), modifier.form == Modifier::Form::Clause ? "one " : "",
                           modifier.text);
    }
    case Route:
        return fmt::format("‘{}’ {} lead from {} to {}", verbOf(claim), claim.isDenied ? "cannot" : "can",
                           atomText(claim.parts[0]), atomText(claim.parts[1]));
    case Chain: {
        const std::string ends = fmt::format("{} to {}", name(0), name(1));
        return fmt::format("[{} steps lead from {}{}]",
                           claim.isDenied     ? "no"
                           : claim.mayBeEmpty ? "zero or more"
                                              : "one or more",
                           ends, stepOf(claim));
    }
    case Nearer: {
        const std::string ends = fmt::format("{} {} one step nearer than {}", name(1), is, name(0));
        Agenda agenda = agendaOf({claim.binders[0]}, {&claim.parts[1], 1});
        std::string target = phrase(claim.binders[0].variable, Determiner::A, agenda);
        target += remainder(agenda);
        return fmt::format("[{} to {}, by steps{}]", ends, target, stepOf(claim).substr(1));
    }
    case All:
    case Any:
    case Some: break;
    }
    return "[" + statement(claim) + "]";
}

std::string Phraser::remainder(Agenda& agenda) {
    std::vector<std::string> objects;
    std::vector<std::string> clauses;
    const bool wasFlat = std::exchange(diction_.isFlat, true);
    for (const Binder& binder : agenda.binders()) {
        const auto mentionsIt = [&](const Claim* claim) { return claim->mentions(binder.variable); };
        if (!mentions_.isKnown(variableTerm(binder.variable)) &&
            (std::ranges::any_of(agenda.unsaid(), mentionsIt) ||
             std::ranges::none_of(agenda.all(), mentionsIt))) {
            objects.push_back(phrase(binder.variable, Determiner::A, agenda));
        }
    }
    diction_.isFlat = wasFlat;
    while (!agenda.unsaid().empty()) {
        const Claim& claim = *agenda.unsaid()[0];
        agenda.tick(&claim);
        ++listedCount_;
        const Claim* goal =
            claim.isNot(Claim::Form::Atom) && !isGoal(claim)
                ? agenda.find(atomClaim(lore_.vocabulary().goalVersionOf(claim.symbol).id, claim.terms))
                : nullptr;
        clauses.push_back(agenda.isUnsaid(goal) ? atomText(claim) + " is an unmet goal" : clause(claim));
        agenda.tick(goal);
    }
    if (objects.empty()) {
        return clauses.empty() ? "" : ", where " + listed(clauses);
    }
    return fmt::format(", given {}{}", listed(objects),
                       clauses.empty() ? "" : " such that " + listed(clauses));
}

std::string Phraser::statement(const Claim& claim) {
    using enum Claim::Form;
    if (claim.form == All || claim.form == Any) {
        std::vector<std::string> parts;
        std::ranges::transform(claim.parts, std::back_inserter(parts), [&](const Claim& part) {
            return part.form == Some ? statement(part) : clause(part);
        });
        return parts.empty() ? (claim.form == All ? "true" : "false")
                             : fmt::format("{}", fmt::join(parts, claim.form == All ? "; and " : "; or "));
    }
    if (claim.form != Some) {
        return clause(claim) +
               (claim.is(Atom) && wordingOf(claim).style != Wording::Style::Clause && !isGoal(claim)
                    ? " is true"
                    : "");
    }
    Agenda agenda = agendaOf(claim.binders, claim.parts);
    for (const Claim* route : agenda.all()) {
        const Claim* start = route->is(Route) && !diction_.isFlat ? startOf(*route, agenda) : nullptr;
        if (start && wordingOf(*start).style == Wording::Style::Position) {
            agenda.tick(route);
            agenda.tick(start);
            const std::string first =
                place(route->parts[1].terms[0], Determiner::A, agenda, start->terms[0].index);
            const std::string onward = onwardFrom(*route, agenda);
            return fmt::format("the {} {} {} to {}{}{}", wordingOf(*start).word,
                               claim.isDenied ? "cannot" : "can", verbOf(*route), first,
                               onward.empty() ? "" : ", then" + onward, remainder(agenda));
        }
    }
    const std::string head = phrase(headOf(agenda), claim.isDenied ? Determiner::No : Determiner::A, agenda);
    return "there is " + (head.starts_with("the ") ? withArticle(head.substr(4)) : head) + remainder(agenda);
}

} // namespace genex

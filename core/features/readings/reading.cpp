#include "core/features/readings/reading.h"

#include "core/features/readings/feature_name.h"
#include "core/features/readings/phraser.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

/// A sentence that is half phrases and half atoms is harder than one of atoms alone.
constexpr std::size_t mostAtomsBesidePhrases = 1;
constexpr std::size_t mostNestedConjuncts = 4;
constexpr int burdenOfWholeKinds = 10;
constexpr int burdenOfLadder = 15;

/// Puts the phrases into the sentence of each form of meaning. Its reading's name is still a phrase.
class Framer {
public:
    Framer(const Meaning& meaning, const Lore& lore, const std::vector<Wording>& wordings, Phraser& phraser)
        : meaning_(meaning), lore_(lore), wordings_(wordings), phraser_(phraser) {}

    Reading reading() {
        switch (meaning_.form) {
        case Meaning::Form::Whether: return whether();
        case Meaning::Form::Count: return count();
        case Meaning::Form::Ladder: return ladder();
        case Meaning::Form::Least: return least();
        case Meaning::Form::Sum: break;
        }
        return sum();
    }

private:
    bool isTerse() const { return phraser_.diction().isTerse; }
    Agenda agendaOf(const Collection& part) { return phraser_.agendaOf(part.binders, {&part.claim, 1}); }

    Reading whether() {
        const Claim& claim = meaning_.parts[0].claim;
        if (claim.isTrue() || claim.isFalse()) {
            const std::string always = claim.isTrue() ? "always true" : "always false";
            return {.sentence = always, .name = always};
        }
        const std::string so = phraser_.statement(claim);
        phraser_.mentions().startOver();
        const std::string notSo = phraser_.statement(denied(claim));
        // Not "no-", which a rule would negate into a double negative.
        const bool isNone = claim.isNot(Claim::Form::Some);
        return {.sentence = "whether " + so,
                .name = isNone ? notSo + " none" : so,
                .lowering = "so that " + notSo,
                .raising = "so that " + so,
                .ifZero = notSo,
                .ifPositive = so};
    }

    /// "a car and a port that is its goal".
    std::string combination(const std::vector<Binder>& binders, Agenda& agenda) {
        std::ranges::for_each(binders, [&](const Binder& binder) { phraser_.reserve(binder.variable); });
        std::vector<std::string> members;
        for (const Binder& binder : binders) {
            const std::string member = phraser_.phrase(binder.variable, Determiner::A, agenda);
            members.push_back(member.starts_with("the ") ? withArticle(member.substr(4)) : member);
        }
        return listed(members);
    }

    /// For a count of the atoms of one predicate, or of its unmet goals.
    std::optional<std::string> wholeAtoms(const Collection& part, const Agenda& agenda) {
        const auto positive = std::ranges::find(agenda.all(), false, &Claim::isDenied);
        const Claim& atom = positive == agenda.all().end() ? *agenda.all()[0] : **positive;
        std::vector<Term> terms;
        std::ranges::transform(part.binders, std::back_inserter(terms),
                               [](const Binder& each) { return variableTerm(each.variable); });
        if (!atom.is(Claim::Form::Atom) || !std::ranges::is_permutation(atom.terms, terms)) {
            return std::nullopt;
        }
        for (std::size_t i = 0; i < terms.size(); ++i) {
            if (!lore_.mayTake({atom.symbol, i})
                     .isSubsetOf(phraser_.mentions().kindsOf(atom.terms[i].index))) {
                return std::nullopt;
            }
        }
        const Symbol& symbol = lore_.vocabulary()[atom.symbol];
        if (agenda.all().size() == 1) {
            return fmt::format("‘{}’ {}", symbol.sourceName,
                               symbol.kind == Symbol::Kind::Goal ? "goals" : "atoms");
        }
        const bool isUnmet =
            agenda.all().size() == 2 && agenda.find(denied(atomClaim(symbol.index, atom.terms)));
        return isUnmet ? std::optional(fmt::format("unmet ‘{}’ goals", symbol.sourceName)) : std::nullopt;
    }

    std::string members(const Collection& part) {
        Agenda agenda = agendaOf(part);
        const auto atoms = agenda.all().empty() ? std::nullopt : wholeAtoms(part, agenda);
        if (atoms && (part.binders.size() > 1 ||
                      (atoms->starts_with("unmet") &&
                       wordings_[lore_.vocabulary()[agenda.all()[0]->symbol].index].word.starts_with("‘")))) {
            return *atoms;
        }
        if (part.binders.size() == 1) {
            const std::string head = phraser_.phrase(part.binders[0].variable, Determiner::Plural, agenda);
            return head + phraser_.remainder(agenda);
        }
        const std::string head = combination(part.binders, agenda);
        return (part.binders.size() == 2 ? "pairs of " : "combinations of ") + head +
               phraser_.remainder(agenda);
    }

    Reading count() {
        if (meaning_.parts.empty() || meaning_.parts[0].claim.isFalse()) {
            return {.sentence = "always 0", .name = "always zero"};
        }
        if (meaning_.parts[0].binders.empty()) {
            Reading reading = whether();
            reading.sentence = "1 if " + phraser_.statement(meaning_.parts[0].claim) + ", and else 0";
            return reading;
        }
        std::string varying;
        std::string whole;
        for (const Collection& part : meaning_.parts) {
            phraser_.mentions().startOver();
            if (part.claim.isTrue() && !varying.empty()) {
                const NounPhrase kinds{
                    .determiner = Determiner::Plural,
                    .nouns = lore_.kinds().nounsFor(part.binders[0].kinds, lore_.kinds().none())};
                whole = ", plus all " + (part.binders.size() > 1 ? members(part) : kinds.text(true));
            } else {
                varying += (varying.empty() ? "" : ", plus ") + members(part);
            }
        }
        return {.sentence = (isTerse() ? "number of " : "the number of ") + varying + whole,
                .name = varying,
                .lowering = "to leave fewer " + varying,
                .raising = "to have more " + varying,
                .ifZero = whole.empty() ? "there are no " + varying : "",
                .ifPositive = whole.empty() ? "there are " + varying : "",
                .burden = whole.empty() ? 0 : burdenOfWholeKinds};
    }

    Reading ladder() {
        Reading reading{.name = "always infinite", .burden = burdenOfLadder};
        for (std::size_t rung = 0; rung < meaning_.parts.size(); ++rung) {
            if (const Claim& claim = meaning_.parts[rung].claim; !claim.isFalse()) {
                phraser_.mentions().startOver();
                const std::string so = phraser_.statement(claim);
                const bool isBrief = isTerse() && so.starts_with("there is a");
                reading.name = reading.sentence.empty() ? "stage " + so : reading.name;
                reading.sentence +=
                    fmt::format("{} {}; else ", rung, isBrief ? "given" + so.substr(8) : "if " + so);
            }
        }
        reading.sentence += reading.sentence.empty() ? "always ∞" : "∞";
        return reading;
    }

    /// What comes before the way's ends and what after them: "‘next’ steps", and nothing.
    std::pair<std::string, std::string> steps() {
        const Claim& way = meaning_.way;
        if (way.form == Claim::Form::Route) {
            return {fmt::format("‘{}’ steps", phraser_.verbOf(way)), ""};
        }
        const auto link = linkPhraseOf(way, way.terms[0], lore_, wordings_);
        if (link && link->wording.style == Wording::Style::Step && !link->isGoal) {
            return {fmt::format("{}‘{}’ steps", link->isForward || link->isSymmetric ? "" : "backward ",
                                link->wording.word),
                    ""};
        }
        if (link && link->wording.says("on")) {
            return {fmt::format("steps {} {} tower", link->isForward ? "down" : "up",
                                link->isGoal ? "a goal" : "a"),
                    ""};
        }
        return {"steps", phraser_.stepOf(way)};
    }

    /// "the steps that a courier must walk to the nearest office".
    std::optional<Reading> journey(Agenda& agenda) {
        const Claim& route = meaning_.way;
        const Claim* start = Phraser::startOf(route, agenda);
        if (!start || !start->terms[0].isVariable ||
            (start->terms.size() == 1 && wordings_[start->symbol].style != Wording::Style::Position)) {
            return std::nullopt;
        }
        const Term end = route.parts[1].terms.back();
        agenda.tick(start);
        if (end.isVariable) {
            phraser_.reserve(end.index);
        }
        // What the traveller can do afterwards is told afterwards.
        const std::string who = start->terms.size() == 1
                                    ? "the " + wordings_[start->symbol].word
                                    : phraser_.phrase(start->terms[0].index, Determiner::A, agenda);
        std::string target = phraser_.place(end, Determiner::Nearest, agenda, start->terms.back().index);
        const std::string onward = phraser_.diction().isFlat ? "" : phraser_.onwardFrom(route, agenda);
        const std::string rest =
            (onward.empty() ? "" : ", if it can go on" + onward) + phraser_.remainder(agenda);
        return Reading{.sentence =
                           fmt::format("{} {} must {} to {}{}", isTerse() ? "steps" : "the fewest steps that",
                                       who, phraser_.verbOf(route), target, rest),
                       .name = "to " + target,
                       .lowering = rest.empty() ? "toward " + target : "",
                       .raising = rest.empty() ? "away from " + target : ""};
    }

    Reading least() {
        const Claim& way = meaning_.way;
        if (meaning_.parts[0].claim.isFalse()) {
            return {.sentence = "always ∞", .name = "always infinite"};
        }
        Agenda agenda = agendaOf(meaning_.parts[0]);
        auto reading = way.form == Claim::Form::Route ? journey(agenda) : std::nullopt;
        if (!reading && way.form == Claim::Form::Route) {
            const std::string objects = combination(meaning_.parts[0].binders, agenda);
            const std::string ends = routeEnds();
            reading = {.sentence =
                           fmt::format("the fewest {} {}{}{}", steps().first, ends,
                                       objects.empty() ? "" : ", for " + objects, phraser_.remainder(agenda)),
                       .name = phraser_.verbOf(way) + " steps"};
        } else if (!reading) {
            phraser_.reserve(way.terms[1].index);
            const std::string from = phraser_.place(way.terms[0], Determiner::A, agenda, way.terms[0].index);
            const std::string to =
                phraser_.place(way.terms[1], Determiner::Nearest, agenda, way.terms[1].index);
            const std::string rest = phraser_.remainder(agenda);
            const auto [before, after] = steps();
            const bool isTravel = from.starts_with("the ") && rest.empty();
            reading = {.sentence = fmt::format("{}{} from {} to {}{}{}", isTerse() ? "" : "the fewest ",
                                               before, from, to, rest, after),
                       .name = "to " + to,
                       .lowering = isTravel ? "toward " + to : "",
                       .raising = isTravel ? "away from " + to : ""};
        }
        reading->sentence += !isTerse() ? ", or ∞ if there is none"
                             : wordCountOf(reading->sentence) + 2 <= comfortableWords ? ", or ∞"
                                                                                      : "";
        return *reading;
    }

    std::string routeEnds() {
        const std::string from = phraser_.atomText(meaning_.way.parts[0]);
        return fmt::format("from {} to {}", from, phraser_.atomText(meaning_.way.parts[1]));
    }

    Reading sum() {
        const Claim& way = meaning_.way;
        Agenda outer = agendaOf(meaning_.parts[0]);
        Agenda inner = agendaOf(meaning_.parts[1]);
        std::string each =
            meaning_.parts[0].binders.size() == 1
                ? phraser_.phrase(meaning_.parts[0].binders[0].variable, Determiner::Each, outer)
                : "each choice of " + combination(meaning_.parts[0].binders, outer);
        each += phraser_.remainder(outer);
        std::string ends;
        if (way.form == Claim::Form::Route) {
            ends = routeEnds();
        } else {
            ends = "from " + phraser_.place(way.terms[0], Determiner::Nearest, inner, way.terms[0].index);
            ends += " to " + phraser_.place(way.terms[1], Determiner::Nearest, inner, way.terms[1].index);
            ends += phraser_.remainder(inner);
        }
        const auto [before, after] = steps();
        return {.sentence = fmt::format("the sum, over {}, of the {} {}{}{}", each, before, ends, after,
                                        meaning_.isInfiniteIfNone ? "; ∞ if there is none" : ""),
                .name = "total to " + each};
    }

    const Meaning& meaning_;
    const Lore& lore_;
    const std::vector<Wording>& wordings_;
    Phraser& phraser_;
};

} // namespace

Reading readingOf(const Meaning& meaning, const Lore& lore, const std::vector<Wording>& wordings) {
    bool isFlat = false;
    const auto draft = [&](bool isTerse, bool mayGloss) {
        Phraser phraser(lore, wordings, {.isTerse = isTerse, .mayGloss = mayGloss, .isFlat = isFlat});
        Framer(meaning, lore, wordings, phraser).reading();
        phraser.mentions().startOver();
        const std::size_t listed = phraser.listedCount();
        Reading reading = Framer(meaning, lore, wordings, phraser).reading();
        reading.sentence += phraser.gloss();
        return std::pair(reading, listed);
    };
    const auto [nested, listed] = draft(true, true);
    const auto isLarge = [&](const Collection& part) {
        return Agenda(part.binders, {&part.claim, 1}, lore.vocabulary()).all().size() > mostNestedConjuncts;
    };
    isFlat = wordCountOf(nested.sentence) > comfortableWords && std::ranges::any_of(meaning.parts, isLarge) &&
             listed + std::ranges::count(nested.sentence, '(') > mostAtomsBesidePhrases;
    Reading reading = draft(true, true).first;
    for (const auto& [isTerse, mayGloss] :
         {std::pair(false, true), {true, true}, {false, false}, {true, false}}) {
        reading.sentence = draft(isTerse, mayGloss).first.sentence;
        if (wordCountOf(reading.sentence) <= comfortableWords) {
            break;
        }
    }
    if (const std::string_view frame = "number of "; wordCountOf(reading.sentence) > comfortableWords) {
        // What is long in any case may as well be explicit.
        const bool nearlyFits =
            reading.sentence.starts_with(frame) && wordCountOf(reading.sentence) <= comfortableWords + 2;
        reading.sentence =
            nearlyFits ? reading.sentence.substr(frame.size()) : draft(false, true).first.sentence;
    }
    reading.name = nameFrom(reading.name, lore);
    reading.burden += static_cast<int>(wordCountOf(draft(true, false).first.sentence));
    for (const Collection& part : meaning.parts) {
        reading.burden += part.claim.weight();
    }
    return reading;
}

} // namespace genex

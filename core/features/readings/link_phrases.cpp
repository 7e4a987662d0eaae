#include "core/features/readings/link_phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

std::string converseOf(const std::string& preposition) {
    static const std::map<std::string, std::string> converses{
        {"above", "below"},   {"below", "above"},       {"behind", "in front of"},
        {"in", "containing"}, {"inside", "containing"}, {"within", "containing"},
        {"on", "under"},      {"over", "under"},        {"under", "over"}};
    const auto found = converses.find(preposition);
    return found == converses.end() ? preposition : found->second;
}

std::string relationOf(const LinkPhrase& link) {
    using enum LinkPhrase::Length;
    const Wording& wording = link.wording;
    if (wording.style == Wording::Style::Step) {
        return fmt::format("{} ‘{}’ step{} {}",
                           link.length == One   ? "one"
                           : link.length == Any ? "zero or more"
                                                : "one or more",
                           wording.word, link.length == One ? "" : "s",
                           link.isSymmetric ? "from"
                           : link.isForward ? "before"
                                            : "after");
    }
    if (link.length != One) {
        return fmt::format("{}{}", link.length == Any ? "equal to or " : "",
                           link.isForward ? "above" : "below");
    }
    if (wording.style == Wording::Style::Verb) {
        return link.isForward == (wording.subject == 0) ? std::string(wording.verb->gerund)
                                                        : fmt::format("{} by", wording.verb->participle);
    }
    return link.isForward ? (wording.manner.empty() ? "" : wording.manner + " ") + wording.word
                          : converseOf(wording.word);
}

} // namespace

bool LinkPhrase::deniesWithNot() const {
    return isForward && length == Length::One &&
           (isGoal ? wording.says("at") : wording.style == Wording::Style::Attribute);
}

Modifier LinkPhrase::to(const std::string& other, bool isDenied, const std::string& possessive) const {
    using enum Modifier::Form;
    const std::string no = isDenied ? "not " : "";
    if (length == Length::One && (isGoal ? wording.says("at") : wording.style == Wording::Style::Attribute)) {
        const std::string role = isGoal ? "goal" : wording.word;
        return isForward ? Modifier{Clause, fmt::format("whose {} is {}{}", role, no, other)}
                         : Modifier{Copular, no + (possessive.empty() ? "the " + role + " of " + other
                                                                      : possessive + " " + role)};
    }
    if (!isGoal && !isForward && length == Length::One && wording.style == Wording::Style::Preposition &&
        wording.word == "at") {
        return {Clause, (isDenied ? "without " : "with ") + other};
    }
    const std::string relation = relationOf(*this) + " " + other;
    if (isGoal) {
        return {Clause, fmt::format("that the goal {} {}", isDenied ? "does not put" : "puts", relation)};
    }
    return {Bare, no + relation};
}

const Claim* onlyAtomOf(const Claim& chain, const Lore& lore) {
    const Claim& step = chain.parts[0];
    if (!step.is(Claim::Form::Atom) || step.terms.size() != 2) {
        return nullptr;
    }
    const bool isWhole = std::ranges::all_of(chain.binders, [&](const Binder& end) {
        const std::size_t argument =
            std::ranges::find(step.terms, variableTerm(end.variable)) - step.terms.begin();
        return argument < 2 && lore.mayTake({step.symbol, argument}).isSubsetOf(end.kinds);
    });
    return isWhole ? &step : nullptr;
}

std::optional<LinkPhrase> linkPhraseOf(const Claim& claim, Term subject, const Lore& lore,
                                       const std::vector<Wording>& wordings) {
    const bool isChain = claim.form == Claim::Form::Chain;
    const Claim* atom = isChain ? onlyAtomOf(claim, lore) : &claim;
    if (!atom || atom->form != Claim::Form::Atom || claim.terms.size() != 2 ||
        std::ranges::count(claim.terms, subject) != 1) {
        return std::nullopt;
    }
    const Symbol& symbol = lore.vocabulary()[atom->symbol];
    LinkPhrase link{.wording = wordings[symbol.index],
                    .isGoal = symbol.kind == Symbol::Kind::Goal,
                    .isSymmetric = lore.isSymmetric(symbol.id),
                    .isForward = claim.terms[0] == subject};
    if (isChain) {
        link.isForward = link.isForward == (atom->terms[0] == variableTerm(claim.binders[0].variable));
        link.length = claim.mayBeEmpty ? LinkPhrase::Length::Any : LinkPhrase::Length::OneOrMore;
        if (!link.wording.says("on")) {
            link.wording = {.style = Wording::Style::Step, .word = symbol.sourceName};
        }
    }
    if (link.wording.style == Wording::Style::Pddl ||
        (link.isGoal && (link.wording.style == Wording::Style::Attribute || !link.wording.manner.empty()))) {
        return std::nullopt;
    }
    return link;
}

} // namespace genex

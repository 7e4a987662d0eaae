#include "core/features/readings/lexicon.h"

namespace genex {
namespace {

using Style = Wording::Style;

std::string inQuotes(const std::string& name) {
    return "‘" + name + "’";
}

/// Without the nouns of its arguments: "in-city" is "in".
std::vector<std::string> ownWordsOf(PredicateId predicate, const Lore& lore) {
    auto words = wordsOfName(lore.vocabulary()[predicate].sourceName);
    for (const Symbol& symbol : lore.vocabulary().symbols()) {
        const KindSet* kinds = lore.kinds().under(symbol);
        for (std::size_t i = 0; kinds && words.size() > 1 && i < lore.vocabulary()[predicate].arity; ++i) {
            if (lore.mayTake({predicate, i}).isSubsetOf(*kinds)) {
                std::erase(words, symbol.sourceName);
            }
        }
    }
    return words;
}

bool takesAlong(const Verb& verb) {
    return verb.base == "carry" || verb.base == "hold";
}

Wording nullaryWording(const Predicate& predicate) {
    const auto words = wordsOfName(predicate.name);
    if (words.size() != 2 || isAdjective(words[0]) == isAdjective(words[1])) {
        return {};
    }
    const std::size_t quality = isAdjective(words[0]) ? 0 : 1;
    return {.style = Style::Clause, .word = words[1 - quality], .manner = words[quality]};
}

bool hasAtomOf(const std::vector<LiftedAtom>& atoms, PredicateId predicate) {
    return std::ranges::count(atoms, predicate, &LiftedAtom::predicate) > 0;
}

Wording unaryWording(PredicateId id, const Lore& lore, const std::vector<LiftedEffect>& effects) {
    const Predicate& predicate = lore.vocabulary().domain()->predicates[id];
    const auto words = ownWordsOf(id, lore);
    if (words.size() == 2 && isPreposition(words[0]) != isPreposition(words[1])) {
        if (std::ranges::any_of(effects, [&](const LiftedEffect& effect) {
                return hasAtomOf(effect.added, id) && hasAtomOf(effect.deleted, id);
            })) {
            return {.style = Style::Position, .word = words[isPreposition(words[0]) ? 1 : 0]};
        }
        if (words[0] == "on" || words[0] == "in") {
            return {.style = Style::Predicative, .word = words[0] + " the " + words[1]};
        }
    }
    if (words.size() != 1 || isPreposition(words[0])) {
        return {.style = Style::Adjective, .word = inQuotes(predicate.name)};
    }
    if (followsItsNoun(words[0])) {
        return {.style = Style::Predicative, .word = words[0]};
    }
    if (const Verb* verb = verbOf(words[0]); verb && takesAlong(*verb)) {
        return {.style = Style::Adjective, .word = std::string(verb->participle)};
    }
    const bool isWord = isAdjective(words[0]) || predicate.kind == Predicate::Kind::Static;
    return {.style = Style::Adjective, .word = isWord ? words[0] : inQuotes(predicate.name)};
}

/// Whether the first argument of a verb such as "carry" is the load: it leaves its place when the atom is
/// added.
bool hasLoadFirst(PredicateId id, const Domain& domain, const std::vector<LiftedEffect>& effects) {
    return std::ranges::any_of(effects, [&](const LiftedEffect& effect) {
        const auto added = std::ranges::find(effect.added, id, &LiftedAtom::predicate);
        return added != effect.added.end() &&
               std::ranges::any_of(effect.deleted, [&](const LiftedAtom& left) {
                   return left.terms.size() == 2 && left.terms[0] == added->terms[0] &&
                          isPreposition(domain.predicates[left.predicate].name);
               });
    });
}

Wording binaryWording(PredicateId id, const Lore& lore, const std::vector<LiftedEffect>& effects,
                      const KindSet& places) {
    const Domain& domain = *lore.vocabulary().domain();
    const auto words = ownWordsOf(id, lore);
    const std::string word = words.size() == 1 ? words[0] : "";
    const Verb* verb = verbOf(word);
    if (isPreposition(word)) {
        return {.style = Style::Preposition, .word = word};
    }
    if (verb && !verb->participle.empty()) {
        return {.style = Style::Verb,
                .verb = verb,
                .subject = takesAlong(*verb) && hasLoadFirst(id, domain, effects) ? 1U : 0U};
    }
    if (lore.mayTake({id, 0}).intersects(lore.mayTake({id, 1}))) {
        return domain.predicates[id].kind == Predicate::Kind::Static
                   ? Wording{.style = Style::Step, .word = domain.predicates[id].name}
                   : Wording();
    }
    if ((verb || isAdjective(word)) && lore.mayTake({id, 1}).isSubsetOf(places)) {
        return {.style = Style::Preposition, .word = "at", .manner = verb ? std::string(verb->gerund) : word};
    }
    if (word.size() > 3 && !isPreposition(word.substr(0, 2)) && !isAdjective(word) && !word.ends_with('s') &&
        lore.isKey({id, 0})) {
        return {.style = Style::Attribute, .word = word};
    }
    return {};
}

} // namespace

std::vector<Wording> wordingsOf(const Lore& lore) {
    const Domain& domain = *lore.vocabulary().domain();
    const auto effects = liftedEffects(domain);
    std::vector<Wording> wordings(domain.predicates.size());
    KindSet places = lore.kinds().none();
    // Which kinds are places shows in the plain cases, so the others need a second round.
    for (int round = 0; round < 2; ++round) {
        for (PredicateId id = 0; id < wordings.size(); ++id) {
            const std::size_t arity = domain.predicates[id].arity;
            wordings[id] = arity == 0   ? nullaryWording(domain.predicates[id])
                           : arity == 1 ? unaryWording(id, lore, effects)
                           : arity == 2 ? binaryWording(id, lore, effects, places)
                                        : Wording();
            if (wordings[id].says("at") || wordings[id].style == Wording::Style::Position) {
                places |= lore.mayTake({id, arity - 1});
            }
        }
    }
    return wordings;
}

} // namespace genex

#include "core/policy/policy_text.h"

#include "core/features/readings/phrasebook.h"
#include "core/features/wording.h"
#include "core/support/text/encoding.h"
#include "core/support/text/syntax.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <ranges>

namespace genex {
namespace {

/// Where a keyword tells the kind of its feature.
constexpr std::size_t letterPlace = 3;

struct Keyword {
    std::string_view text;
    Clause demands;

    bool isBoolean() const { return text[letterPlace] == 'b'; }
    bool isCondition() const { return text[1] == 'c'; }
};

constexpr std::array<Keyword, 14> keywords{{
    {":c_b_pos", {.before = Sign::Positive}},
    {":c_b_neg", {.before = Sign::Zero}},
    {":c_n_gt", {.before = Sign::Positive}},
    {":c_n_eq", {.before = Sign::Zero}},
    {":e_b_pos", {.after = Sign::Positive}},
    {":e_b_neg", {.after = Sign::Zero}},
    {":e_b_bot", {.change = Change::Same}},
    {":e_n_inc", {.change = Change::Up}},
    {":e_n_dec", {.change = Change::Down}},
    {":e_n_bot", {.change = Change::Same}},
    {":e_n_inc_bot", {.change = Change::UpOrSame}},
    {":e_n_dec_bot", {.change = Change::DownOrSame}},
    {":e_n_gt", {.after = Sign::Positive}},
    {":e_n_eq", {.after = Sign::Zero}},
}};

/// The text has no word for flipping a Boolean: that takes a condition and the opposite effect.
Clause spelledOut(Clause clause, bool isBoolean) {
    if (isBoolean && clause.change == Change::Up) {
        return {.before = Sign::Zero, .after = Sign::Positive};
    }
    if (isBoolean && clause.change == Change::Down) {
        return {.before = Sign::Positive, .after = Sign::Zero};
    }
    return clause;
}

std::string sideText(const Policy& policy, const Rule& rule, bool conditions) {
    std::string text;
    for (std::size_t i = 0; i < policy.features.size(); ++i) {
        const bool isBoolean = policy.features[i].expression.isBoolean();
        const Clause clause = spelledOut(rule.clauses[i], isBoolean);
        for (const auto& keyword : keywords) {
            const Clause& demands = keyword.demands;
            const bool applies = (demands.before != Sign::Any && demands.before == clause.before) ||
                                 (demands.change != Change::Any && demands.change == clause.change) ||
                                 (demands.after != Sign::Any && demands.after == clause.after);
            if (applies && keyword.isBoolean() == isBoolean && keyword.isCondition() == conditions) {
                text += fmt::format(" ({} {})", keyword.text, policy.features[i].name);
            }
        }
    }
    return text;
}

/// A section that declares features. A concept or a role stands for its size.
struct FeatureSection {
    std::string_view head;
    Sort sort;
    char letter; ///< In its conditions and effects, as the "n" of ":c_n_gt".
    bool isByPlace =
        false; ///< Before May 2023, DLPlan had no names, and counted each section's features from 0.
};

constexpr std::array<FeatureSection, 6> featureSections{{{":booleans", Sort::Boolean, 'b'},
                                                         {":numericals", Sort::Number, 'n'},
                                                         {":concepts", Sort::Concept, 'c'},
                                                         {":roles", Sort::Role, 'r'},
                                                         {":boolean_features", Sort::Boolean, 'b', true},
                                                         {":numerical_features", Sort::Number, 'n', true}}};

class PolicyParser {
public:
    PolicyParser(const Vocabulary& vocabulary, const Source& source)
        : vocabulary_(vocabulary), source_(source) {}

    Policy parse() {
        const auto items = parseSyntax(source_);
        if (items.empty()) {
            throw InputError(source_.name, "the file is empty; expected a policy");
        }
        if (items[0].head() != ":policy") {
            fail(items[0], "expected '(:policy ...)'");
        }
        if (items.size() > 1) {
            fail(items[1], "unexpected text after the end of the policy");
        }
        for (const auto& section : items[0].tail()) {
            if (const auto* kind = std::ranges::find(featureSections, section.head(), &FeatureSection::head);
                kind != featureSections.end()) {
                readFeatures(section, *kind);
            } else if (section.head() != ":rule") {
                fail(section, "expected '(:booleans ...)', '(:numericals ...)' or '(:rule ...)'");
            }
        }
        lowerTheNames();
        nameTheNameless();
        for (const auto& section : items[0].tail()) {
            if (section.head() == ":rule") {
                readRule(section);
            }
        }
        return std::move(policy_);
    }

private:
    [[noreturn]] void fail(const Syntax& at, std::string message) const {
        throw InputError(source_, at.offset, std::move(message));
    }

    /// The word in the letter case that it was written in.
    std::string spellingOf(const Syntax& word) const {
        const std::string written = source_.text.substr(word.offset, word.text.size());
        return lowerCase(written) == word.text ? written : word.text;
    }

    std::vector<std::string> keysLike(const std::string& lower) const {
        std::vector<std::string> keys;
        std::ranges::copy_if(places_ | std::views::keys, std::back_inserter(keys),
                             [&](const std::string& key) { return lowerCase(key) == lower; });
        return keys;
    }

    /// Letter case counts only where it tells features apart.
    void lowerTheNames() {
        std::map<std::string, std::size_t> spellings;
        std::ranges::for_each(places_, [&](const auto& entry) { ++spellings[lowerCase(entry.first)]; });
        for (Feature& feature : policy_.features) {
            if (spellings[lowerCase(feature.name)] == 1) {
                feature.name = lowerCase(feature.name);
            }
        }
    }

    Expression expressionIn(const Syntax& quoted, Sort sort) const {
        // The quotation mark may have several bytes.
        const std::size_t start = source_.text.find(quoted.text, quoted.offset + 1);
        return sort == Sort::Concept || sort == Sort::Role
                   ? parseCountOf(sort, vocabulary_, source_, start, quoted.text.size())
                   : parseFeature(vocabulary_, source_, start, quoted.text.size());
    }

    void readFeatures(const Syntax& section, const FeatureSection& kind) {
        for (std::size_t place = 0; const auto& item : section.tail()) {
            const bool isNamed = item.items.size() == 2 && item.items[0].isWord();
            const Syntax& quoted = isNamed ? item.items[1] : item;
            if (quoted.kind != Syntax::Kind::Quoted || (!isNamed && !kind.isByPlace)) {
                fail(item, fmt::format("expected {}, with the feature in double quotation marks",
                                       kind.isByPlace ? "'\"feature\"'" : "'(name \"feature\")'"));
            }
            const std::string key = isNamed ? spellingOf(item.items[0]) : std::to_string(place++);
            // Each section has keys of its own, but two features cannot go by one name.
            auto& byLetter = places_[key];
            if (!byLetter.emplace(kind.letter, policy_.features.size()).second) {
                fail(item, fmt::format("the feature '{}' is declared twice", key));
            }
            auto expression = expressionIn(quoted, kind.sort);
            if (expression.isBoolean() != (kind.sort == Sort::Boolean)) {
                fail(item, fmt::format("'{}' belongs under '{}'", key,
                                       expression.isBoolean() ? ":booleans" : ":numericals"));
            }
            policy_.features.push_back({isNamed && byLetter.size() == 1 ? key : "", std::move(expression)});
        }
    }

    void nameTheNameless() {
        const Phrasebook phrasebook(vocabulary_);
        for (Feature& feature : policy_.features) {
            const std::string stem = feature.name.empty() ? phrasebook.read(feature.expression).name : "";
            for (int number = 1; feature.name.empty(); ++number) {
                const auto name = number == 1 ? stem : fmt::format("{}-{}", stem, number);
                feature.name = std::ranges::count(policy_.features, name, &Feature::name) == 0 ? name : "";
            }
        }
    }

    void readRule(const Syntax& section) {
        const auto sides = section.tail();
        if (sides.size() != 2 || sides[0].head() != ":conditions" || sides[1].head() != ":effects") {
            fail(section, "expected '(:rule (:conditions ...) (:effects ...))'");
        }
        Rule& rule = policy_.rules.emplace_back();
        rule.clauses.resize(policy_.features.size());
        for (const auto& side : sides) {
            for (const auto& item : side.tail()) {
                readDemand(item, side.head() == ":conditions", rule);
            }
        }
    }

    const Keyword& keywordOf(const Syntax& item, bool isCondition) const {
        std::string word(item.head());
        if (word.size() > letterPlace && (word[letterPlace] == 'c' || word[letterPlace] == 'r')) {
            word[letterPlace] = 'n';
        }
        std::vector<std::string> known;
        for (const auto& keyword : keywords) {
            if (keyword.isCondition() == isCondition && known.emplace_back(keyword.text) == word &&
                item.items.size() == 2) {
                return keyword;
            }
        }
        fail(item, fmt::format("expected one of {}, and a feature", fmt::join(known, " ")));
    }

    /// That of the keyword's own section, if several have the key.
    std::size_t featureIn(const Syntax& item) const {
        const Syntax& key = item.items[1];
        auto found = key.isWord() ? places_.find(spellingOf(key)) : places_.end();
        if (found == places_.end() && key.isWord() && keysLike(key.text).size() == 1) {
            found = places_.find(keysLike(key.text)[0]);
        }
        if (found == places_.end()) {
            std::vector<std::string> known;
            std::ranges::copy(places_ | std::views::keys, std::back_inserter(known));
            fail(key, key.isWord() ? fmt::format("the feature '{}' is not declared{}", spellingOf(key),
                                                 suggestion(key.text, known))
                                   : "expected the name of the feature here");
        }
        const auto own = found->second.find(item.head()[letterPlace]);
        return (own == found->second.end() ? found->second.begin() : own)->second;
    }

    void readDemand(const Syntax& item, bool isCondition, Rule& rule) const {
        const Keyword& keyword = keywordOf(item, isCondition);
        const auto index = featureIn(item);
        const Feature& feature = policy_.features[index];
        if (keyword.isBoolean() != feature.expression.isBoolean()) {
            fail(item, fmt::format("'{}' is {}, so '{}' does not apply to it", feature.name,
                                   keyword.isBoolean() ? "a number" : "a Boolean", item.head()));
        }
        const auto demand = [&]<typename Part>(Part& part, Part demanded) {
            if (demanded != Part::Any && part != Part::Any && part != demanded) {
                fail(item,
                     fmt::format("this contradicts what the rule has already said of '{}'", feature.name));
            }
            part = demanded == Part::Any ? part : demanded;
        };
        Clause& clause = rule.clauses[index];
        demand(clause.before, keyword.demands.before);
        demand(clause.change, keyword.demands.change);
        demand(clause.after, keyword.demands.after);
    }

    const Vocabulary& vocabulary_;
    const Source& source_;
    std::map<std::string, std::map<char, std::size_t>> places_; ///< By key, and by its section's letter.
    Policy policy_;
};

} // namespace

std::string policyText(const Policy& policy) {
    std::string text = hasQueries(policy.expressions())
                           ? "; DLPlan cannot read this policy, since it has query features.\n"
                           : "";
    text += "(:policy\n";
    for (const bool booleans : {true, false}) {
        text += booleans ? "(:booleans" : "(:numericals";
        for (const auto& [name, expression] : policy.features) {
            if (expression.isBoolean() == booleans) {
                text += fmt::format("\n  ({} \"{}\")", name, expression.text());
            }
        }
        text += ")\n";
    }
    for (const auto& rule : policy.rules) {
        text += fmt::format("(:rule (:conditions{}) (:effects{}))\n", sideText(policy, rule, true),
                            sideText(policy, rule, false));
    }
    return text + ")\n";
}

Policy parsePolicy(const Vocabulary& vocabulary, const Source& source) {
    return PolicyParser(vocabulary, source).parse();
}

} // namespace genex

#include "core/policy/policy_text.h"

#include "core/pddl/reader.h"

#include <fmt/format.h>

namespace genex {
namespace {

struct Keyword {
    std::string_view text;
    Clause demands;

    bool isBoolean() const { return text[3] == 'b'; }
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
            if (section.head() == ":booleans" || section.head() == ":numericals") {
                readFeatures(section);
            } else if (section.head() != ":rule") {
                fail(section, "expected '(:booleans ...)', '(:numericals ...)' or '(:rule ...)'");
            }
        }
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

    void readFeatures(const Syntax& section) {
        for (const auto& item : section.tail()) {
            if (item.items.size() != 2 || !item.items[0].isWord() ||
                item.items[1].kind != Syntax::Kind::Quoted) {
                fail(item, "expected '(name \"feature\")'");
            }
            const auto& name = item.items[0].text;
            if (names_.declare(name) != policy_.features.size()) {
                fail(item, fmt::format("the feature '{}' is declared twice", name));
            }
            auto expression =
                parseFeature(vocabulary_, source_, item.items[1].offset + 1, item.items[1].text.size());
            if (expression.isBoolean() != (section.head() == ":booleans")) {
                fail(item, fmt::format("'{}' belongs under '{}'", name,
                                       expression.isBoolean() ? ":booleans" : ":numericals"));
            }
            policy_.features.push_back({name, std::move(expression)});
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
        std::vector<std::string> known;
        for (const auto& keyword : keywords) {
            if (keyword.isCondition() == isCondition && known.emplace_back(keyword.text) == item.head() &&
                item.items.size() == 2) {
                return keyword;
            }
        }
        fail(item, fmt::format("expected one of {}, and a feature", fmt::join(known, " ")));
    }

    void readDemand(const Syntax& item, bool isCondition, Rule& rule) const {
        const Keyword& keyword = keywordOf(item, isCondition);
        const auto index = names_.resolve(source_, item.items[1]);
        const Feature& feature = policy_.features[index];
        if (keyword.isBoolean() != feature.expression.isBoolean()) {
            fail(item, fmt::format("'{}' is {}, so '{}' does not apply to it", feature.name,
                                   keyword.isBoolean() ? "a number" : "a Boolean", keyword.text));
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
    NameTable names_{"feature"};
    Policy policy_;
};

} // namespace

std::string policyText(const Policy& policy) {
    std::string text = "(:policy\n";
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

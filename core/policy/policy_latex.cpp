#include "core/policy/policy_latex.h"

#include "core/policy/rule_wording.h"
#include "core/support/text/escape.h"
#include "core/support/text/latin_spelling.h"

#include <fmt/args.h>
#include <fmt/format.h>

namespace genex {

namespace {

/// TeX finds no place to break a feature's text, which has no blanks, or a name with underscores.
std::string breakable(std::string_view text) {
    return replaced(escapeLatex(text), {{"(", "(\\allowbreak{}"},
                                        {",", ",\\allowbreak{}"},
                                        {")", ")\\allowbreak{}"},
                                        {"-", "-\\allowbreak{}"},
                                        {"\\_", "\\_\\allowbreak{}"},
                                        {"]", "]\\allowbreak{}"}});
}

std::string hangingList(const std::string& items) {
    return "\\begin{list}{}{\\leftmargin=2em \\itemindent=-2em}\\raggedright\n" + items + "\\end{list}\n";
}

} // namespace

std::string policyLatex(const Policy& policy) {
    std::string features;
    for (const auto& [name, expression] : policy.features) {
        const std::string written = name + ": " + expression.text();
        if (latinSpelling(written) != written) {
            features += "  % " + written + "\n";
        }
        features += fmt::format("  \\item \\textit{{{}}}: \\texttt{{{}}}\n", breakable(name),
                                breakable(expression.text()));
    }
    // The names go in last, so that none of their characters is taken for a sign of the notation.
    std::vector<Feature> numbered = policy.features;
    fmt::dynamic_format_arg_store<fmt::format_context> names;
    for (std::size_t i = 0; i < numbered.size(); ++i) {
        names.push_back("\\textit{" + breakable(numbered[i].name) + "}");
        numbered[i].name = fmt::format("{{{}}}", i);
    }
    std::string rules;
    for (std::size_t i = 0; i < policy.rules.size(); ++i) {
        const std::string rule = ruleNotation(numbered, policy.rules[i]);
        const std::string sides =
            replaced(rule.substr(1, rule.size() - 2), {{"} ↦ {", "\\}} $\\mapsto$ \\{{"},
                                                       {"¬", "$\\neg$"},
                                                       {"↑", "$\\uparrow$"},
                                                       {"↓", "$\\downarrow$"},
                                                       {">0", "${{}}>0$"},
                                                       {"=0", "${{}}=0$"}});
        rules += fmt::format("  \\item $r_{{{}}}$: \\{{{}\\}}\n", i + 1, fmt::vformat(sides, names));
    }
    return (features.empty() ? "" : hangingList(features)) + (rules.empty() ? "" : hangingList(rules));
}

} // namespace genex

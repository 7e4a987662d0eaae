#include "core/policy/policy_latex.h"

#include "core/policy/rule_wording.h"
#include "core/support/text/escape.h"

#include <fmt/format.h>

namespace genex {

std::string policyLatex(const Policy& policy) {
    std::string text = "% Needs \\usepackage{amsmath}.\n\\begin{tabular}{ll}\n";
    std::vector<Feature> typeset;
    for (const auto& [name, expression] : policy.features) {
        typeset.push_back({"\\textit{" + escapeLatex(name) + "}", expression});
        text +=
            fmt::format("  {} & \\texttt{{{}}} \\\\\n", typeset.back().name, escapeLatex(expression.text()));
    }
    text += "\\end{tabular}\n\\begin{align*}\n";
    for (std::size_t i = 0; i < policy.rules.size(); ++i) {
        // The outer braces are set apart first, since the names hold braces of their own.
        std::string rule = ruleNotation(typeset, policy.rules[i]);
        rule = "\\{" + rule.substr(1, rule.size() - 2) + "\\}";
        rule = replaced(
            rule,
            {{"} ↦ {", "\\} \\mapsto \\{"}, {"¬", "\\neg "}, {"↑", "{\\uparrow}"}, {"↓", "{\\downarrow}"}});
        text += fmt::format("  r_{{{}}} &: {}{}\n", i + 1, rule, i + 1 < policy.rules.size() ? " \\\\" : "");
    }
    return text + "\\end{align*}\n";
}

} // namespace genex

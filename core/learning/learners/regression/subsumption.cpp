#include "core/learning/learners/regression/subsumption.h"

#include "core/learning/learners/regression/simplification.h"

namespace genex {
namespace {

/// More find a mapping between larger conditions, and prolong each search that has none.
constexpr std::size_t mostMatches = 20'000;

using Mapping = std::vector<std::optional<Term>>;

std::span<const Formula> casesOf(const Formula& formula) {
    return formula.kind == Formula::Kind::Or ? formula.parts : std::span(&formula, 1);
}

/// Looks for a mapping of one condition's variables under which some facts imply each of its conjuncts.
class Matcher {
public:
    Matcher(const Condition& general, const Condition& special, std::vector<Formula> facts)
        : general_(general),
          special_(special),
          wanted_(general.conjuncts()),
          facts_(std::move(facts)),
          pinned_(general.variables.size()) {
        // Atoms bind variables, and the rest mostly tests them.
        std::ranges::stable_sort(wanted_, {}, [](const Formula& conjunct) {
            return std::pair(isInequality(conjunct),
                             conjunct.kind != Formula::Kind::Atom && conjunct.kind != Formula::Kind::Goal);
        });
    }

    void pin(VariableId variable) { pinned_[variable] = variableTerm(variable); }
    std::optional<Mapping> find() { return extend(0, pinned_); }

private:
    std::optional<Mapping> extend(std::size_t index, const Mapping& mapping) {
        if (index == wanted_.size()) {
            return hasValuesForTheRest(mapping) ? std::optional(mapping) : std::nullopt;
        }
        const Formula& conjunct = wanted_[index];
        if (isInequality(conjunct) && isMapped(conjunct, mapping)) {
            return isImplied(conjunct, mapping) ? extend(index + 1, mapping) : std::nullopt;
        }
        for (std::size_t i = 0; i <= facts_.size() && matches_ < mostMatches; ++i) {
            if (i < facts_.size() &&
                (facts_[i].kind != conjunct.kind || facts_[i].predicate != conjunct.predicate)) {
                continue;
            }
            Mapping wider = mapping;
            if (i < facts_.size() ? match(conjunct, facts_[i], wider) : makeTrivial(conjunct, wider)) {
                ++matches_;
                if (auto whole = extend(index + 1, wider)) {
                    return whole;
                }
            }
        }
        return std::nullopt;
    }

    static bool isMapped(const Formula& formula, const Mapping& mapping) {
        return std::ranges::all_of(listOf(freeVariablesOf(formula)),
                                   [&](VariableId variable) { return mapping[variable].has_value(); });
    }

    /// A variable that no conjunct mentions still says that its type has an object.
    bool hasValuesForTheRest(const Mapping& mapping) const {
        return std::ranges::all_of(general_.declared, [&](VariableId variable) {
            return mapping[variable] || std::ranges::any_of(special_.declared, [&](VariableId other) {
                       return fits(variableTerm(other), variable);
                   });
        });
    }

    bool isImplied(const Formula& inequality, const Mapping& mapping) const {
        const Formula wanted = simplified(special_, substituted(inequality, [&](VariableId variable) {
                                              return mapping[variable].value();
                                          }));
        return isTruth(wanted) || std::ranges::any_of(facts_, [&](const Formula& fact) {
                   return std::ranges::all_of(casesOf(fact), [&](const Formula& each) {
                       return std::ranges::count(casesOf(wanted), each) > 0;
                   });
               });
    }

    /// A route holds between equal atoms.
    bool makeTrivial(const Formula& conjunct, Mapping& mapping) const {
        if (conjunct.kind != Formula::Kind::Route) {
            return false;
        }
        const auto imageOf = [&](Term term) { return term.isVariable ? mapping[term.index] : term; };
        return std::ranges::equal(conjunct.parts[0].terms, conjunct.parts[1].terms, [&](Term from, Term to) {
            const auto image = imageOf(from) ? imageOf(from) : imageOf(to);
            return image && match(from, *image, mapping) && match(to, *image, mapping);
        });
    }

    bool fits(Term image, VariableId variable) const {
        return isWithinTypes(*general_.domain, special_.typesOf(image), general_.variables[variable].types);
    }

    bool match(Term term, Term image, Mapping& mapping) const {
        if (!term.isVariable) {
            return term == image;
        }
        if (!mapping[term.index] && fits(image, term.index) &&
            (!image.isVariable || std::ranges::count(special_.declared, image.index) > 0)) {
            mapping[term.index] = image;
        }
        return mapping[term.index] == image;
    }

    bool match(const Formula& formula, const Formula& fact, Mapping& mapping) const {
        const auto matchBound = [&](VariableId variable, VariableId image) {
            mapping[variable] = variableTerm(image);
            return general_.variables[variable].types == special_.variables[image].types;
        };
        return std::tie(formula.kind, formula.predicate, formula.type, formula.schemas) ==
                   std::tie(fact.kind, fact.predicate, fact.type, fact.schemas) &&
               std::ranges::equal(formula.quantified, fact.quantified, matchBound) &&
               std::ranges::equal(formula.terms, fact.terms,
                                  [&](Term term, Term image) { return match(term, image, mapping); }) &&
               std::ranges::equal(formula.parts, fact.parts, [&](const Formula& part, const Formula& image) {
                   return match(part, image, mapping);
               });
    }

    const Condition& general_;
    const Condition& special_;
    std::vector<Formula> wanted_;
    std::vector<Formula> facts_;
    Mapping pinned_;
    std::size_t matches_ = 0;
};

/// One that no conjunct mentions can be any other of its type.
void dropIdleVariables(Condition& condition) {
    const auto used = listOf(freeVariablesOf(allOf(condition.conjuncts())));
    for (const VariableId idle : std::vector(condition.declared)) {
        const auto standIn = std::ranges::find_if(used, [&](VariableId other) {
            return isWithinTypes(*condition.domain, condition.variables[other].types,
                                 condition.variables[idle].types);
        });
        if (std::ranges::count(used, idle) == 0 && standIn != used.end()) {
            condition.substitute(
                [&](VariableId variable) { return variableTerm(variable == idle ? *standIn : variable); });
        }
    }
}

} // namespace

bool subsumes(const Condition& general, const Condition& special) {
    return Matcher(general, special, special.conjuncts()).find().has_value();
}

void dropRedundantNeeds(Condition& condition) {
    for (std::size_t i = condition.needs.size(); i-- > 0;) {
        if (i >= condition.needs.size()) {
            continue;
        }
        auto others = condition.conjuncts();
        others.erase(others.begin() + std::ssize(condition.aim) + static_cast<std::ptrdiff_t>(i));
        Matcher matcher(condition, condition, std::move(others));
        Variables pinned = freeVariablesOf(allOf(condition.aim)) |
                           (condition.route ? freeVariablesOf(*condition.route) : Variables());
        std::ranges::for_each(condition.starts,
                              [&](const Condition::Start& start) { pinned.set(start.variable); });
        std::ranges::for_each(listOf(pinned), [&](VariableId variable) { matcher.pin(variable); });
        const auto mapping = matcher.find();
        if (!mapping || condition.route == condition.needs[i]) {
            continue;
        }
        condition.needs.erase(condition.needs.begin() + static_cast<std::ptrdiff_t>(i));
        // The others are as they were, so only the action has to follow the mapping.
        for (Term& term : condition.arguments) {
            term = term.isVariable ? (*mapping)[term.index].value_or(term) : term;
        }
        const Variables used = freeVariablesOf(allOf(condition.conjuncts()));
        std::erase_if(condition.declared, [&](VariableId variable) {
            return !used.test(variable) && (*mapping)[variable] &&
                   std::ranges::count(*mapping, variableTerm(variable)) == 0;
        });
    }
    dropIdleVariables(condition);
}

} // namespace genex

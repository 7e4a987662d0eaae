#include "tests/support/drawn_features.h"

#include "tests/support/fixtures.h"
#include "tests/support/property.h"

#include <fmt/format.h>

namespace genex::test {
namespace {

/// `kind` is a letter of a signature.
std::string drawnExpression(const FeatureLeaves& leaves, char kind, int depth) {
    static const std::map<char, std::vector<std::string>> forms{
        {'C',
         {"c_not(C)", "c_and(C,C)", "c_or(C,C)", "c_diff(C,C)", "c_some(R,C)", "c_all(R,C)", "c_equal(R,R)",
          "c_subset(R,R)", "c_projection(R,0)", "c_projection(R,1)"}},
        {'R',
         {"r_not(R)", "r_and(R,R)", "r_or(R,R)", "r_diff(R,R)", "r_inverse(R)", "r_compose(R,R)",
          "r_restrict(R,C)", "r_identity(C)", "r_til_c(R,C)", "r_transitive_closure(R)",
          "r_transitive_reflexive_closure(R)"}},
        {'F',
         {"n_count(C)", "n_count(R)", "b_empty(C)", "b_empty(R)", "b_inclusion(C,C)", "b_inclusion(R,R)", "B",
          "n_concept_distance(C,R,C)", "n_sum_concept_distance(C,R,C)", "n_role_distance(R,R,R)",
          "n_sum_role_distance(R,R,R)"}}};
    const bool isLeaf = kind != 'F' && (depth == 0 || draw(3) == 0);
    const auto& choices = kind == 'B'   ? leaves.booleans
                          : !isLeaf     ? forms.at(kind)
                          : kind == 'C' ? leaves.concepts
                                        : leaves.roles;
    std::string text;
    for (const char c : choices[draw(choices.size())]) {
        text += c == 'C' || c == 'R' || c == 'B' ? drawnExpression(leaves, c, depth - 1) : std::string(1, c);
    }
    return text;
}

/// Makes up queries, mostly well typed so that they have answers.
class QueryDrawer {
public:
    std::string query() {
        static const std::array kinds{"exists", "count", "nearest", "total"};
        const std::size_t kind = draw(kinds.size());
        const std::string variables = declare(draw(5));
        const std::string measured = kind >= 2 ? route() : "";
        return fmt::format("({} ({}) {} {})", kinds.at(kind), variables, measured, junction("and", 2));
    }

private:
    std::string declare(std::size_t count) {
        static const std::array types{"van", "place", "place", "place", "parcel", "thing", "object"};
        std::string text;
        for (; count > 0; --count) {
            const auto& [name, type] =
                scope_.emplace_back(fmt::format("?x{}", scope_.size()), types.at(draw(types.size())));
            text += fmt::format(" {} - {}", name, type);
        }
        return text;
    }

    std::string term(const std::string& type) {
        std::vector<std::string> fitting;
        for (const auto& [name, own] : scope_) {
            if (own == type || own == "object" || (own != "place" && type == "thing")) {
                fitting.push_back(name);
            }
        }
        return fitting.empty() || draw(12) == 0 ? " hub" : " " + fitting[draw(fitting.size())];
    }

    std::string route() {
        static const std::array actions{"drive", "dash", "drive dash"};
        const std::string van = term("van");
        return fmt::format("(route ({}) (at{}{}) (at{}{}))", actions.at(draw(actions.size())), van,
                           term("place"), draw(6) == 0 ? term("thing") : van, term("place"));
    }

    std::string junction(const std::string& head, int depth) {
        std::string text = "(" + head;
        for (std::size_t left = draw(4); left > 0; --left) {
            text += condition(depth);
        }
        return text + ")";
    }

    std::string condition(int depth) {
        std::string at = "(at" + term("thing") + term("place") + ")";
        switch (draw(depth > 0 ? 14 : 9)) {
        case 0: return "(road" + term("place") + term("place") + ")";
        case 1: return "(in" + term("parcel") + term("van") + ")";
        case 2: return "(goal " + at + ")";
        case 3: return "(and (goal " + at + ") (not " + at + "))";
        case 4: return "(=" + term("place") + term("place") + ")";
        case 5: return route();
        case 6: return "(lane" + term("van") + term("place") + term("place") + ")";
        case 9:
        case 10: return "(not " + condition(depth - 1) + ")";
        case 11: return junction(draw(2) == 0 ? "and" : "or", depth - 1);
        case 12:
        case 13: return quantifier(depth);
        default: return at;
        }
    }

    std::string quantifier(int depth) {
        const std::size_t outer = scope_.size();
        const bool isExistential = draw(3) > 0;
        const std::string variables = declare(1 + draw(2));
        const std::string body = junction(isExistential ? "and" : "or", depth - 1);
        scope_.resize(outer);
        return fmt::format("({} ({}) {})", isExistential ? "exists" : "forall", variables, body);
    }

    std::vector<std::pair<std::string, std::string>> scope_;
};

} // namespace

std::string drawnFeature(const FeatureLeaves& leaves, int depth) {
    return drawnExpression(leaves, 'F', depth);
}

const char* const depotDomain =
    R"((define (domain d) (:types van parcel - thing place) (:constants hub - place)
  (:predicates (at ?x - thing ?l - place) (in ?p - parcel ?v - van) (road ?a ?b - place) (goal ?l - place)
               (lane ?v - van ?a ?b - place) (open))
  (:action drive :parameters (?v - van ?a ?b - place) :precondition (and (at ?v ?a) (road ?a ?b) (open))
    :effect (and (not (at ?v ?a)) (at ?v ?b)))
  (:action dash :parameters (?v - van ?a ?b - place) :precondition (and (at ?v ?a) (lane ?v ?a ?b) (not (= ?b hub)))
    :effect (and (not (at ?v ?a)) (at ?v ?b) (forall (?p - parcel) (when (and (at ?p ?a) (goal ?b)) (at ?p ?b)))))
  (:action load :parameters (?p - parcel ?v - van ?l - place) :precondition (and (at ?v ?l) (at ?p ?l))
    :effect (and (not (at ?p ?l)) (in ?p ?v) (open)))))";

TaskPointer drawnDepot() {
    const std::vector<std::string> places{"hub", "a", "b", "c"};
    const auto place = [&] { return " " + places[draw(places.size())]; };
    std::string atoms = "(at v" + place() + ") (at w" + place() + ") (at p" + place() + ") (at q" + place() +
                        ") (goal" + place() + ")";
    for (std::size_t left = draw(8); left > 0; --left) {
        atoms += (draw(3) == 0 ? "(lane v" : "(road") + place() + place() + ")";
    }
    return taskOf(depotDomain, "(define (problem p) (:domain d) (:objects v - van p - parcel a b - place w - "
                               "van c - place q - parcel) (:init " +
                                   atoms + (draw(4) > 0 ? "(open)" : "") + ") (:goal (and (at p" + place() +
                                   ") (at q" + place() + "))))");
}

std::string drawnQuery() {
    return QueryDrawer().query();
}

} // namespace genex::test

#include "tests/support/random_domain.h"

#include <fmt/ranges.h>

namespace genex::test {
namespace {

using Words = std::vector<std::string>;

const Words constantNames{"c0", "c1", "c2"};
const Words fluentNames{"at", "at", "link", "lit", "done"};
const Words listedNames{"lamp", "sign", "at", "link", "lit"};
const Words readNames{"lamp", "sign", "at", "at", "link", "lit", "done", "near"};

std::size_t arityOf(const std::string& predicate) {
    return predicate == "done"                                                 ? 0
           : predicate == "lamp" || predicate == "sign" || predicate == "link" ? 2
                                                                               : 1;
}

Words objectNames(std::size_t count) {
    Words names;
    while (names.size() < count) {
        names.push_back(fmt::format("o{}", names.size()));
    }
    return names;
}

Source problemOf(const std::string& name, const Words& objects, const std::string& facts,
                 const std::string& goal) {
    return {name, fmt::format("(define (problem p) (:domain d) (:objects {}) (:init {}) (:goal (and {})))",
                              fmt::join(objects, " "), facts, goal)};
}

} // namespace

RandomDomain::RandomDomain(std::uint64_t seed)
    : random_(seed), isAboutMoving_(seed % 5 == 1), domain_{"domain.pddl", ""} {
    for (const char* predicate : {"lamp ", "sign "}) {
        labels_.push_back(predicate + anyOf(constantNames));
    }
    std::string& text = domain_.text;
    text = fmt::format("(define (domain d) (:constants c0 c1 c2)\n"
                       " (:predicates {} (link ?x ?y) (lit ?x) (done) (near ?x) (start))\n",
                       isAboutMoving_ ? "(at ?x) (lamp ?x ?y) (sign ?x ?y)"
                                      : "(lamp ?x ?y) (sign ?x ?y) (at ?x)");
    text += isAboutMoving_ ? " (:action move :parameters (?x ?y) :precondition (at ?x) :effect (and (not (at "
                             "?x)) (at ?y)))\n"
                           : "";
    text += oneIn(2) ? " (:derived (near ?x) (exists (?y) (and (link ?x ?y) (or (at ?y) (near ?y)))))\n"
                     : " (:derived (near ?x) (and (at ?x) (not (lit ?x))))\n";
    text += oneIn(2) ? " (:action wait :parameters () :effect (when (done) (done)))\n" : "";
    // With these two, a choice at the start can decide whether the goal is in reach.
    if (!oneIn(3)) {
        text += " (:action choose :parameters (?x) :precondition (and (start) (not (= ?x c0)) (not (= ?x c1))"
                " (not (= ?x c2))) :effect (and (not (start)) (at ?x)))\n"
                " (:action finish :parameters (?x) :precondition (and (at ?x) " +
                condition({"?x"}) + ") :effect (done))\n";
    }
    for (std::size_t left = 1 + random_.below(2); left > 0; --left) {
        text += action(left);
    }
    text += ")";
}

std::string RandomDomain::termFrom(const Words& terms) {
    return anyOf(terms.empty() || oneIn(5) ? constantNames : terms);
}

std::string RandomDomain::atom(const Words& predicates, const Words& terms) {
    const std::string predicate = anyOf(predicates);
    std::string text = "(" + predicate;
    for (std::size_t position = 0; position < arityOf(predicate); ++position) {
        text += " " + termFrom(terms);
    }
    return text + ")";
}

std::string RandomDomain::label(const std::string& term) {
    return "(" + anyOf(labels_) + " " + term + ")";
}

std::string RandomDomain::condition(const Words& variables) {
    const std::string first = oneIn(2) ? label(anyOf(variables)) : atom(readNames, variables);
    if (oneIn(6)) {
        return "(or " + first + atom(readNames, variables) + ")";
    }
    return oneIn(3) ? "(not " + first + ")" : first;
}

std::string RandomDomain::effect(const Words& variables) {
    if (oneIn(8)) {
        return "(forall (?z) (when (at ?z) (not (at ?z))))";
    }
    std::string literal = atom(fluentNames, variables);
    literal = oneIn(3) ? "(not " + literal + ")" : literal;
    return oneIn(4) ? "(when " + condition(variables) + literal + ")" : literal;
}

std::string RandomDomain::action(std::size_t number) {
    const Words variables = oneIn(3) ? Words{"?x", "?y"} : Words{"?x"};
    std::string conditions;
    std::string effects;
    for (std::size_t left = random_.below(3); left > 0; --left) {
        conditions += condition(variables);
    }
    for (std::size_t left = 1 + random_.below(2); left > 0; --left) {
        effects += effect(variables);
    }
    return fmt::format(" (:action a{} :parameters ({}) :precondition (and {}) :effect (and {}))\n", number,
                       fmt::join(variables, " "), conditions, effects);
}

std::string RandomDomain::facts(const Words& objects) {
    if (isAboutMoving_) {
        return atom({"at"}, constantNames);
    }
    std::string text = "(start)";
    for (std::size_t i = 0; i < 2; ++i) {
        text += oneIn(6) ? "" : label(objects[i]);
    }
    for (std::size_t left = oneIn(2) ? 0 : random_.below(4); left > 0; --left) {
        text += atom(listedNames, objects);
    }
    return text;
}

std::string RandomDomain::goal(const Words& objects) {
    std::string text = oneIn(2) ? "(done)" : atom(fluentNames, objects);
    text = isAboutMoving_ ? atom({"at"}, constantNames) : text;
    text += oneIn(5) ? atom(fluentNames, objects) : "";
    return text + (oneIn(5) ? "(not " + atom(fluentNames, objects) + ")" : "");
}

Source RandomDomain::problem(std::size_t objects) {
    const Words names = objectNames(objects);
    const std::string initial = facts(names);
    return problemOf("p.pddl", names, initial, goal(names));
}

std::vector<Source> RandomDomain::nearTwins(std::size_t objects) {
    Words names = objectNames(objects);
    const std::string initial = facts(names);
    const std::string wanted = goal(names);
    std::vector<Source> twins;
    for (const char* name : {"p1.pddl", "p2.pddl"}) {
        random_.shuffle(names);
        twins.push_back(problemOf(name, names, initial + "(at " + anyOf(names) + ")", wanted));
    }
    return twins;
}

std::string RandomDomain::feature() {
    static const Words features{"c_primitive(at,0)",
                                "c_primitive(lit,0)",
                                "c_primitive(near,0)",
                                "r_primitive(link,0,1)",
                                "c_and(c_primitive(at,0),c_primitive(at_g,0))",
                                "c_and(c_primitive(lit,0),c_primitive(lit_g,0))",
                                "c_and(c_primitive(at,0),c_one_of(c0))",
                                "c_and(c_primitive(at,0),c_primitive(lamp,1))",
                                "c_some(r_primitive(sign,0,1),c_primitive(lit,0))"};
    static const Words queries{
        "(count (?x) (and (at ?x) (goal (at ?x))))", "(count (?x ?y) (and (link ?x ?y) (not (lit ?y))))",
        "(count (?x) (and (near ?x) (exists (?y) (lamp ?y ?x))))",
        "(nearest (?x ?y) (route (move a1) (at ?x) (at ?y)) (and (at ?x) (not (= ?y c0))))"};
    return oneIn(6) ? queries[random_.below(queries.size() - (isAboutMoving_ ? 0 : 1))]
                    : "n_count(" + anyOf(features) + ")";
}

std::string RandomDomain::policy() {
    static const Words changes{"", "", ":e_n_inc", ":e_n_inc", ":e_n_dec", ":e_n_bot", ":e_n_inc_bot"};
    const std::string first = !oneIn(2)        ? feature()
                              : isAboutMoving_ ? "n_count(c_and(c_primitive(at,0),c_primitive(at_g,0)))"
                                               : "n_count(c_primitive(at,0))";
    std::string text =
        fmt::format("(:policy (:booleans (d \"b_nullary(done)\")) (:numericals (m \"{}\") (n \"{}\"))\n",
                    first, feature());
    text += oneIn(4) ? "" : "(:rule (:conditions (:c_b_neg d)) (:effects (:e_b_pos d)))\n";
    for (std::size_t left = 1 + random_.below(3); left > 0; --left) {
        text += oneIn(3) ? "(:rule (:conditions (:c_n_eq m)) (:effects" : "(:rule (:conditions) (:effects";
        for (const char* name : {"m", "n"}) {
            const std::string& change = anyOf(changes);
            text += change.empty() ? "" : fmt::format(" ({} {})", change, name);
        }
        text += "))\n";
    }
    return text + ")";
}

} // namespace genex::test

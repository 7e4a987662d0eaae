#include "core/learning/pool/pool_failure.h"

#include "core/learning/wording/wording.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

bool isLong(const Predicate& predicate) {
    return predicate.arity > 2;
}

std::vector<std::string> changedLongPredicates(const Dataset& dataset, const Example& example) {
    std::vector<Atom> changed;
    std::ranges::set_symmetric_difference(example.source, example.target, std::back_inserter(changed));
    std::vector<std::string> names;
    for (const Atom atom : changed) {
        const Predicate& predicate =
            dataset.domain->predicates[dataset.task(example.problem)->codec().predicate(atom)];
        if (isLong(predicate) && (names.empty() || names.back() != predicate.name)) {
            names.push_back(predicate.name);
        }
    }
    return names;
}

std::string invisibleSentence(const Dataset& dataset, const AttemptSettings& settings,
                              const Example& example) {
    const auto opening = fmt::format("No feature of the pool changes across {}, so no rule can ask for it.",
                                     transitionName(dataset, example));
    auto unseen = unseenPredicates(dataset, example, settings.grammar);
    if (unseen.empty()) {
        return opening + " None of them tells apart the objects that it involves.";
    }
    for (auto& name : unseen) {
        name = fmt::format("‘{}’", name);
    }
    const bool changesOne = !changedLongPredicates(dataset, example).empty();
    return fmt::format("{} {} {}, and grammar {} cannot see predicates of three or more arguments.", opening,
                       changesOne ? "It changes" : "What sets its objects apart may lie in", listed(unseen),
                       nameOf(settings.grammar));
}

std::string blindSpotSentence(const Dataset& dataset, const AttemptSettings& settings,
                              const Example& example) {
    auto unseen = unseenPredicates(dataset, example, settings.grammar);
    std::ranges::for_each(unseen, [](std::string& name) { name = fmt::format("‘{}’", name); });
    return unseen.empty() ? ""
                          : fmt::format(" What tells them apart may lie in {}, since grammar {} cannot see "
                                        "predicates of three or more arguments.",
                                        listed(unseen, "or"), nameOf(settings.grammar));
}

std::string unstratifiableSentence(const Dataset& dataset, const Diagnosis& diagnosis) {
    const std::size_t others = diagnosis.transitions.size() - 1;
    return fmt::format("Features do change across {}, but {} them the other way, and no feature of lower "
                       "rank tells the cases apart. "
                       "A rule for it might loop for ever.",
                       transitionName(dataset, *diagnosis.transitions[0]),
                       others == 1   ? "another good transition moves"
                       : others == 0 ? "the other good moves take"
                                     : counted(others, "other good transition") + " move");
}

} // namespace

std::string edgeSentence(const Dataset& dataset, const AttemptSettings& settings, const Result& result) {
    const Diagnosis& diagnosis = result.diagnosis.value();
    return (diagnosis.edgeKind == Diagnosis::EdgeKind::Invisible
                ? invisibleSentence(dataset, settings, *diagnosis.transitions.front())
                : unstratifiableSentence(dataset, diagnosis) +
                      blindSpotSentence(dataset, settings, *diagnosis.transitions.front())) +
           cutPoolSentence(result);
}

std::string deadendSentence(const Dataset& dataset, const Result& result) {
    const Examples& transitions = result.diagnosis.value().transitions;
    const Example& bad = *transitions.at(0);
    const Example& good = *transitions.at(1);
    return fmt::format("{} {}, but no usable feature tells it from the good transition {}.",
                       transitionName(dataset, bad),
                       bad.origin == Example::Origin::DeadEnd ? "enters a dead end"
                                                              : "enters a state where the planner gave up",
                       transitionName(dataset, good)) +
           cutPoolSentence(result);
}

std::string cutPoolSentence(const Result& result) {
    const auto& cutAt = result.diagnosis.value().poolCutAt;
    return cutAt ? fmt::format(
                       " The pool was full at {} and complexity {}, so it lacks some that the bounds allow.",
                       counted(result.statistics.pool, "feature"), *cutAt)
                 : "";
}

std::vector<std::string> unseenPredicates(const Dataset& dataset, const Example& example, Grammar grammar) {
    if (grammar != Grammar::Paper) {
        return {};
    }
    auto names = changedLongPredicates(dataset, example);
    if (names.empty()) {
        for (const Predicate& predicate : dataset.domain->predicates) {
            if (isLong(predicate)) {
                names.push_back(predicate.name);
            }
        }
    }
    return names;
}

} // namespace genex

#include "core/practice/relations.h"

namespace genex {

void Pattern::narrowTo(const Facts& facts, PredicateId predicate, std::size_t arity) {
    const auto own = factsOf(facts, predicate);
    const auto count = static_cast<std::size_t>(std::ranges::distance(own));
    if (count == 0) {
        return;
    }
    mostFacts = std::max(mostFacts, count);
    double choices = 1;
    for (std::size_t argument = 0; argument < arity; ++argument) {
        choices *= static_cast<double>(objectsIn(facts, {predicate, argument}).size());
    }
    isComplete = isComplete && static_cast<double>(count) == choices;
    if (arity != 2) {
        isClique = isOrder = isOneChain = false;
        return;
    }
    const auto firsts = objectsIn(facts, {predicate, 0});
    const auto seconds = objectsIn(facts, {predicate, 1});
    const auto hasReverse = [&](const Fact& fact) {
        return facts.contains({predicate, {fact.objects[1], fact.objects[0]}});
    };
    const auto isLoop = [](const Fact& fact) { return fact.objects[0] == fact.objects[1]; };
    const auto ranked = static_cast<std::size_t>(
        std::ranges::count_if(own, [&](const Fact& fact) { return seconds.contains(fact.objects[0]); }));
    isMutual = isMutual && std::ranges::all_of(own, hasReverse);
    isClique = isClique && firsts == seconds && count == firsts.size() * (firsts.size() - 1) &&
               std::ranges::none_of(own, isLoop);
    isOrder = isOrder && std::ranges::none_of(own, hasReverse) &&
              2 * ranked == seconds.size() * (seconds.size() - 1);
    if (isOneChain) {
        const auto runs = lanesOf(facts, {{predicate}})[0].longestRuns([](ObjectId) { return true; });
        isOneChain = !runs.empty() && runs[0].size() == count + 1;
    }
}

void Pattern::dropIfByChance() {
    isComplete = isComplete && mostFacts > 2;
    isClique = isClique && mostFacts > 2;
}

bool isKeyOf(const Facts& facts, PredicateId predicate, const std::vector<std::size_t>& key) {
    std::set<std::vector<ObjectId>> seen;
    return std::ranges::all_of(factsOf(facts, predicate), [&](const Fact& fact) {
        std::vector<ObjectId> objects;
        std::ranges::transform(key, std::back_inserter(objects),
                               [&](std::size_t argument) { return fact.objects[argument]; });
        return seen.insert(std::move(objects)).second;
    });
}

Fact Lane::link(ObjectId one, ObjectId following) const {
    Fact fact = model;
    fact.objects[track.from] = one;
    fact.objects[track.to] = following;
    return fact;
}

bool Lane::mirrors(const Lane& other) const {
    return next.size() == other.next.size() && std::ranges::all_of(next, [&](const auto& step) {
               const auto back = other.next.find(step.second);
               return back != other.next.end() && back->second == step.first;
           });
}

std::vector<std::vector<ObjectId>> Lane::longestRuns(Callback<bool(ObjectId)> admits) const {
    std::set<ObjectId> firsts;
    for (const auto& [one, following] : next) {
        firsts.insert({one, following});
    }
    for (const auto& [one, following] : next) {
        if (admits(one)) {
            firsts.erase(following);
        }
    }
    std::vector<std::vector<ObjectId>> longest;
    for (const ObjectId first : firsts) {
        std::vector<ObjectId> run;
        for (ObjectId object = first; admits(object) && run.size() <= next.size(); object = next.at(object)) {
            run.push_back(object);
            if (!next.contains(object)) {
                break;
            }
        }
        if (!longest.empty() && run.size() > longest[0].size()) {
            longest.clear();
        }
        if (!run.empty() && (longest.empty() || run.size() == longest[0].size())) {
            longest.push_back(std::move(run));
        }
    }
    return longest;
}

std::vector<Lane> lanesOf(const Facts& facts, const std::vector<TrackPredicate>& tracks) {
    std::vector<Lane> lanes;
    for (const TrackPredicate& track : tracks) {
        std::map<Fact, std::map<ObjectId, ObjectId>> byModel;
        for (const Fact& fact : factsOf(facts, track.predicate)) {
            byModel[Lane{track, fact, {}}.link(0, 0)][fact.objects[track.from]] = fact.objects[track.to];
        }
        for (auto& [model, next] : byModel) {
            lanes.push_back({track, model, std::move(next)});
        }
    }
    return lanes;
}

} // namespace genex

#include "core/features/state_evaluator.h"

namespace genex {

StateEvaluator::StateEvaluator(const ExpressionGraph& graph, const Task& task, const Control& control)
    : graph_(graph),
      task_(task),
      control_(control),
      objectCount_(task.objectCount()),
      reads_(graph.size()),
      facts_(graph.queries().empty() ? nullptr : std::make_unique<QueryFacts>(task)),
      searches_(graph.queries().size()) {
    for (NodeId id = 0; id < graph.size(); ++id) {
        const Node& node = graph[id];
        if (signatureOf(node.constructor).arguments.starts_with('P') &&
            graph.vocabulary().isFluent(graph.vocabulary()[node.first])) {
            fluentsRead_.push_back(node.first);
            reads_[id] = bitAt(node.first);
        }
        if (node.isQuery()) {
            // It keeps track of its predicates itself.
            reads_[id] = ~Word{0};
        }
        for (std::size_t i = 0; i < node.operandCount(); ++i) {
            reads_[id] |= reads_[node.operand(i)];
        }
    }
    for (auto& denotations : denotations_) {
        denotations.resize(graph.size());
    }
}

void StateEvaluator::setState(StateView state) {
    states_[indexOf(Frame::Current)] = state;
    ++versions_[indexOf(Frame::Current)];
    if (facts_) {
        facts_->set(Frame::Current, state);
    }
}

void StateEvaluator::setSuccessor(StateView next) {
    states_[indexOf(Frame::Successor)] = next;
    ++versions_[indexOf(Frame::Successor)];
    changed_ = 0;
    if (facts_) {
        facts_->set(Frame::Successor, next);
    }
    for (const PredicateId predicate : fluentsRead_) {
        if (!std::ranges::equal(task_.codec().atomsOf(predicate, states_[indexOf(Frame::Current)]),
                                task_.codec().atomsOf(predicate, next))) {
            changed_ |= bitAt(predicate);
        }
    }
}

std::vector<Value> StateEvaluator::values(StateView state) {
    setState(state);
    std::vector<Value> result(graph_.features().size());
    for (std::size_t feature = 0; feature < result.size(); ++feature) {
        result[feature] = value(feature);
    }
    return result;
}

StateEvaluator::Witnesses StateEvaluator::witnesses(std::size_t feature) {
    const Node& node = graph_[graph_.features()[feature]];
    if (node.isQuery()) {
        return witnessesOfQuery(node);
    }
    Witnesses found{BitSet(objectCount_), {}};
    for (std::size_t i = 0; i < node.operandCount(); ++i) {
        // Of a distance's first part, the start is what counts.
        const Node& part = graph_[node.operand(i)];
        const NodeId operand = part.sort() == Sort::DistanceTable ? part.first : node.operand(i);
        if (graph_[operand].sort() == Sort::Role) {
            std::ranges::copy(relation(operand, Frame::Current).pairs(), std::back_inserter(found.pairs));
        } else {
            found.objects |= objects(operand, Frame::Current);
        }
    }
    if (node.operandCount() == 2 && graph_[node.first].sort() == Sort::DistanceTable &&
        value(feature) != infinite) {
        found.paths = pathsOf(node);
    }
    return found;
}

QuerySearch& StateEvaluator::searchFor(const Node& query) {
    auto& search = searches_[query.first];
    if (!search) {
        search = std::make_unique<QuerySearch>(*graph_.queries()[query.first], *facts_, control_);
    }
    return *search;
}

Value StateEvaluator::answer(NodeId id, Frame frame) {
    if (const auto distance = graph_.distanceBehind(graph_[id])) {
        return denote(*distance, frame).value == infinite ? 0 : 1;
    }
    const FeatureQuery& query = *graph_.queries()[graph_[id].first];
    QuerySearch& search = searchFor(graph_[id]);
    if (frame == Frame::Successor && !query.counts() &&
        denote(id, Frame::Current).value == query.valueOfNone()) {
        return search.improvementOn(query.valueOfNone()).value_or(query.valueOfNone());
    }
    return search.value(frame);
}

bool StateEvaluator::falls(std::size_t feature) {
    const Node& node = graph_[graph_.features()[feature]];
    if (node.isQuery() && graph_.queries()[node.first]->kind == FeatureQuery::Kind::Nearest) {
        return searchFor(node).improvementOn(value(feature)).has_value();
    }
    return successorValue(feature) < value(feature);
}

StateEvaluator::Witnesses StateEvaluator::witnessesOfQuery(const Node& query) {
    // More would light what only a late binding of a large count holds, and take longer.
    constexpr std::size_t mostBindings = 10'000;
    Witnesses found{BitSet(objectCount_), {}};
    QuerySearch& search = searchFor(query);
    const auto variables = witnessedVariablesOf(*graph_.queries()[query.first]);
    std::size_t bindings = 0;
    search.forEachWitness([&](const Binding& witness) {
        std::ranges::for_each(variables, [&](VariableId variable) { found.objects.set(witness[variable]); });
        if (auto places = placesAlong(task_, search.pathOf(witness)); !places.empty()) {
            found.paths.push_back(std::move(places));
        }
        return ++bindings < mostBindings;
    });
    return found;
}

std::vector<std::vector<ObjectId>> StateEvaluator::pathsOf(const Node& distance) {
    const Node& table = graph_[distance.first];
    const Relation& steps = relation(table.second, Frame::Current);
    std::vector<std::vector<ObjectId>> paths;
    if (graph_[table.first].sort() == Sort::Concept) {
        paths = steps.shortestPaths(objects(table.first, Frame::Current),
                                    objects(distance.second, Frame::Current), Direction::Forward);
    }
    for (ObjectId owner = 0; graph_[table.first].sort() == Sort::Role && owner < objectCount_; ++owner) {
        if (const BitSet starts = relation(table.first, Frame::Current).neighboursAsSet(owner);
            starts.any()) {
            for (auto& path :
                 steps.shortestPaths(relation(distance.second, Frame::Current).neighboursAsSet(owner), starts,
                                     Direction::Backward)) {
                paths.emplace_back(path.rbegin(), path.rend());
            }
        }
    }
    const bool isSum =
        distance.constructor != Constructor::Distance && distance.constructor != Constructor::RoleDistance;
    std::ranges::stable_sort(paths, {}, &std::vector<ObjectId>::size);
    paths.resize(isSum ? paths.size() : std::min<std::size_t>(paths.size(), 1));
    return paths;
}

const StateEvaluator::Denotation& StateEvaluator::denote(NodeId id, Frame frame) {
    frame = (reads_[id] & changed_) == 0 && !graph_[id].isQuery() ? Frame::Current : frame;
    Denotation& denotation = denotations_[indexOf(frame)][id];
    const std::uint64_t version = reads_[id] == 0 ? 1 : versions_[indexOf(frame)];
    if (denotation.version != version) {
        const Node& node = graph_[id];
        switch (node.sort()) {
        case Sort::Concept: computeConcept(node, frame, denotation.objects); break;
        case Sort::Role: computeRole(node, frame, denotation.relation); break;
        case Sort::Boolean:
        case Sort::Number:
            denotation.value = node.isQuery() ? answer(id, frame) : computeValue(node, frame);
            break;
        case Sort::DistanceTable: failOnWrongSort(node.constructor);
        }
        denotation.version = version;
    }
    return denotation;
}

void StateEvaluator::addPrimitive(const Node& node, Frame frame, BitSet& into) const {
    const Symbol& symbol = graph_.vocabulary()[node.first];
    if (symbol.kind == Symbol::Kind::Type) {
        into |= task_.world().objectsByType[symbol.index];
    } else if (symbol.kind == Symbol::Kind::Constant) {
        into.set(symbol.index);
    } else {
        for (const Atom atom : atomsOf(symbol, task_, states_[indexOf(frame)])) {
            into.set(task_.codec().object(atom, node.positions[0]));
        }
    }
}

/// Adds what the role links to the sources, without building an inverse, a closure or a composition.
/// Those are only shortcuts: any role can go the last way.
void StateEvaluator::addLinked(NodeId role, Frame frame, const BitSet& sources, Direction direction,
                               BitSet& into) {
    const Node& node = graph_[role];
    if (node.constructor == Constructor::Inverse) {
        addLinked(node.first, frame, sources, opposite(direction), into);
    } else if (node.constructor == Constructor::Closure ||
               node.constructor == Constructor::ReflexiveClosure) {
        if (node.constructor == Constructor::ReflexiveClosure) {
            into |= sources;
        }
        relation(node.first, frame).addReachable(sources, direction, into);
    } else if (node.constructor == Constructor::Compose) {
        const bool forward = direction == Direction::Forward;
        BitSet between(objectCount_);
        addLinked(forward ? node.first : node.second, frame, sources, direction, between);
        addLinked(forward ? node.second : node.first, frame, between, direction, into);
    } else {
        relation(role, frame).addNeighbours(sources, direction, into);
    }
}

void StateEvaluator::computeConcept(const Node& node, Frame frame, BitSet& into) {
    using enum Constructor;
    into.assign(objectCount_);
    switch (node.constructor) {
    case Primitive:
    case OneOf: addPrimitive(node, frame, into); break;
    case Top: into.flip(); break;
    case Not: (into = objects(node.first, frame)).flip(); break;
    case And: (into = objects(node.first, frame)) &= objects(node.second, frame); break;
    case Or: (into = objects(node.first, frame)) |= objects(node.second, frame); break;
    case Difference: (into = objects(node.first, frame)) -= objects(node.second, frame); break;
    case Some: addLinked(node.first, frame, objects(node.second, frame), Direction::Backward, into); break;
    case All: {
        BitSet outside = objects(node.second, frame);
        outside.flip();
        addLinked(node.first, frame, outside, Direction::Backward, into);
        into.flip();
        break;
    }
    case Equal:
    case Subset: {
        const auto& left = relation(node.first, frame).pairs();
        const auto& right = relation(node.second, frame).pairs();
        std::vector<ObjectPair> unmatched;
        unmatched.reserve(left.size() + right.size());
        if (node.constructor == Equal) {
            std::ranges::set_symmetric_difference(left, right, std::back_inserter(unmatched));
        } else {
            std::ranges::set_difference(left, right, std::back_inserter(unmatched));
        }
        for (const ObjectPair pair : unmatched) {
            into.set(pair.from);
        }
        into.flip();
        break;
    }
    case Projection:
        addLinked(node.first, frame, BitSet(objectCount_, true),
                  node.positions[0] == 0 ? Direction::Backward : Direction::Forward, into);
        break;
    case Bottom: break;
    case GENEX_ROLES:
    case GENEX_FEATURES:
    case GENEX_DISTANCE_TABLES: failOnWrongSort(node.constructor);
    }
}

void StateEvaluator::addClosure(const Node& node, Frame frame, std::vector<ObjectPair>& into) {
    const Relation& steps = relation(node.first, frame);
    BitSet source;
    BitSet reached;
    for (ObjectId from = 0; from < objectCount_; ++from) {
        source.assign(objectCount_);
        source.set(from);
        reached.assign(objectCount_);
        if (node.constructor == Constructor::ReflexiveClosure) {
            reached.set(from);
        }
        steps.addReachable(source, Direction::Forward, reached);
        reached.forEach([&](std::size_t to) { into.push_back({from, static_cast<ObjectId>(to)}); });
    }
}

void StateEvaluator::addStepsTowards(const Node& node, Frame frame, std::vector<ObjectPair>& into) {
    const BitSet& targets = objects(node.second, frame);
    const Relation& steps = relation(node.first, frame);
    std::vector<std::size_t> away(objectCount_, infinite);
    steps.sweep(targets, Direction::Backward, [&](ObjectId object, std::size_t distance) {
        away[object] = distance;
        return true;
    });
    std::ranges::copy_if(steps.pairs(), std::back_inserter(into),
                         [&](ObjectPair pair) { return away[pair.from] == away[pair.to] + 1; });
}

void StateEvaluator::addComposition(const Node& node, Frame frame, std::vector<ObjectPair>& into) {
    const Relation& second = relation(node.second, frame);
    for (const auto [from, between] : relation(node.first, frame).pairs()) {
        for (const ObjectId to : second.neighbours(between, Direction::Forward)) {
            into.push_back({from, to});
        }
    }
}

void StateEvaluator::computeRole(const Node& node, Frame frame, Relation& into) {
    using enum Constructor;
    auto& pairs = into.rebuild(objectCount_);
    const auto out = std::back_inserter(pairs);
    const auto pairsOf = [&](NodeId id) -> const auto& { return relation(id, frame).pairs(); };
    switch (node.constructor) {
    case RolePrimitive:
        for (const Atom atom : atomsOf(graph_.vocabulary()[node.first], task_, states_[indexOf(frame)])) {
            pairs.push_back({task_.codec().object(atom, node.positions[0]),
                             task_.codec().object(atom, node.positions[1])});
        }
        break;
    case RoleTop:
    case RoleNot:
        for (ObjectId from = 0; from < objectCount_; ++from) {
            for (ObjectId to = 0; to < objectCount_; ++to) {
                if (node.constructor == RoleTop ||
                    !std::ranges::binary_search(pairsOf(node.first), ObjectPair{from, to})) {
                    pairs.push_back({from, to});
                }
            }
        }
        break;
    case RoleAnd: std::ranges::set_intersection(pairsOf(node.first), pairsOf(node.second), out); return;
    case RoleOr: std::ranges::set_union(pairsOf(node.first), pairsOf(node.second), out); return;
    case RoleDifference: std::ranges::set_difference(pairsOf(node.first), pairsOf(node.second), out); return;
    case Inverse:
        std::ranges::transform(pairsOf(node.first), out,
                               [](ObjectPair pair) { return ObjectPair{pair.to, pair.from}; });
        break;
    case Compose: addComposition(node, frame, pairs); break;
    case Restrict: {
        const BitSet& allowed = objects(node.second, frame);
        std::ranges::copy_if(pairsOf(node.first), out,
                             [&](ObjectPair pair) { return allowed.test(pair.to); });
        return;
    }
    case Identity:
        objects(node.first, frame).forEach([&](std::size_t index) {
            pairs.push_back({static_cast<ObjectId>(index), static_cast<ObjectId>(index)});
        });
        break;
    case Towards: addStepsTowards(node, frame, pairs); break;
    case Closure:
    case ReflexiveClosure: addClosure(node, frame, pairs); break;
    case GENEX_CONCEPTS:
    case GENEX_FEATURES:
    case GENEX_DISTANCE_TABLES: failOnWrongSort(node.constructor);
    }
    into.normalize();
}

Value StateEvaluator::distance(const Node& node, Frame frame) {
    const Node& table = graph_[node.first];
    const BitSet& targets = objects(node.second, frame);
    const BitSet& sources = objects(table.first, frame);
    std::size_t missing = node.constructor == Constructor::DistanceSum ? targets.count() : 1;
    if (targets.none()) {
        return infinite;
    }
    std::size_t sum = 0;
    relation(table.second, frame)
        .sweep(sources, Direction::Forward, [&](ObjectId object, std::size_t distance) {
            if (targets.test(object)) {
                sum += distance;
                --missing;
            }
            return missing > 0;
        });
    return missing > 0 ? infinite : static_cast<Value>(sum);
}

Value StateEvaluator::roleDistance(const Node& node, Frame frame) {
    const Relation& starts = relation(graph_[node.first].first, frame);
    const Relation& steps = relation(graph_[node.first].second, frame);
    const Relation& ends = relation(node.second, frame);
    std::size_t least = infinite;
    std::size_t sum = 0;
    std::size_t arrived = 0;
    for (ObjectId owner = 0; owner < objectCount_; ++owner) {
        std::size_t missing = starts.neighbours(owner, Direction::Forward).size();
        if (missing == 0) {
            continue;
        }
        const BitSet sources = starts.neighboursAsSet(owner);
        steps.sweep(ends.neighboursAsSet(owner), Direction::Backward,
                    [&](ObjectId object, std::size_t distance) {
                        if (sources.test(object)) {
                            least = std::min(least, distance);
                            sum += distance;
                            ++arrived;
                            --missing;
                        }
                        return missing > 0;
                    });
    }
    if (node.constructor == Constructor::RoleDistance) {
        return static_cast<Value>(least);
    }
    return arrived == 0 || arrived < starts.pairs().size() ? infinite : static_cast<Value>(sum);
}

std::size_t StateEvaluator::sizeOf(NodeId set, Frame frame) {
    if (graph_[set].constructor == Constructor::Inverse) {
        return sizeOf(graph_[set].first, frame);
    }
    return graph_[set].sort() == Sort::Role ? relation(set, frame).pairs().size()
                                            : objects(set, frame).count();
}

Value StateEvaluator::computeValue(const Node& node, Frame frame) {
    using enum Constructor;
    switch (node.constructor) {
    case Nullary:
        return atomsOf(graph_.vocabulary()[node.first], task_, states_[indexOf(frame)]).empty() ? 0 : 1;
    case Empty: return sizeOf(node.first, frame) == 0 ? 1 : 0;
    case Count: return static_cast<Value>(sizeOf(node.first, frame));
    case Inclusion:
        if (graph_[node.first].sort() == Sort::Role) {
            return std::ranges::includes(relation(node.second, frame).pairs(),
                                         relation(node.first, frame).pairs())
                       ? 1
                       : 0;
        }
        return objects(node.first, frame).isSubsetOf(objects(node.second, frame)) ? 1 : 0;
    case RoleDistance:
    case RoleDistanceSum: return roleDistance(node, frame);
    case Distance:
    case DistanceSum: return distance(node, frame);
    case GENEX_QUERIES:
    case GENEX_CONCEPTS:
    case GENEX_ROLES:
    case GENEX_DISTANCE_TABLES: break;
    }
    failOnWrongSort(node.constructor);
}

} // namespace genex

#pragma once

#include "core/features/expression_graph.h"
#include "core/features/queries/query_search.h"
#include "core/features/relation.h"

namespace genex {

/// Evaluates features in one state at a time, lazily and sparsely, so that it copes with thousands of
/// objects. It holds a state and one of its successors, and computes again only what reads a predicate
/// that changed. Its arguments and the states must outlive their use here.
class StateEvaluator {
public:
    /// The objects and pairs that a feature counts, tests or measures between.
    struct Witnesses {
        BitSet objects;
        std::vector<ObjectPair> pairs;
        /// Of a distance: the shortest path, or for a sum each path that it adds up.
        std::vector<std::vector<ObjectId>> paths;
    };

    /// Only a query can take long enough to need the control.
    StateEvaluator(const ExpressionGraph& graph, const Task& task, const Control& control = Control::none());

    void setState(StateView state);
    void setSuccessor(StateView next);

    Value value(std::size_t feature) { return denote(graph_.features()[feature], Frame::Current).value; }
    Value successorValue(std::size_t feature) {
        return denote(graph_.features()[feature], Frame::Successor).value;
    }

    /// Whether the successor has the lower value, which can be cheaper to tell than that value.
    bool falls(std::size_t feature);

    /// Sets the state, and evaluates every feature.
    std::vector<Value> values(StateView state);
    Witnesses witnesses(std::size_t feature);

private:
    struct Denotation {
        std::uint64_t version = 0;
        BitSet objects;
        Relation relation;
        Value value = 0;
    };

    const Denotation& denote(NodeId id, Frame frame);
    const BitSet& objects(NodeId id, Frame frame) { return denote(id, frame).objects; }
    const Relation& relation(NodeId id, Frame frame) { return denote(id, frame).relation; }

    void computeConcept(const Node& node, Frame frame, BitSet& into);
    void computeRole(const Node& node, Frame frame, Relation& into);
    Value computeValue(const Node& node, Frame frame);

    void addPrimitive(const Node& node, Frame frame, BitSet& into) const;
    void addLinked(NodeId role, Frame frame, const BitSet& sources, Direction direction, BitSet& into);
    void addClosure(const Node& node, Frame frame, std::vector<ObjectPair>& into);
    void addStepsTowards(const Node& node, Frame frame, std::vector<ObjectPair>& into);
    void addComposition(const Node& node, Frame frame, std::vector<ObjectPair>& into);
    Value distance(const Node& node, Frame frame);
    Value roleDistance(const Node& node, Frame frame);
    std::vector<std::vector<ObjectId>> pathsOf(const Node& distance);
    std::size_t sizeOf(NodeId set, Frame frame);
    QuerySearch& searchFor(const Node& query);
    Value answer(NodeId id, Frame frame);
    Witnesses witnessesOfQuery(const Node& query);

    const ExpressionGraph& graph_;
    const Task& task_;
    const Control& control_;
    std::size_t objectCount_;
    std::vector<PredicateId> fluentsRead_;
    std::vector<Word> reads_; ///< For each node, a bit for each fluent predicate below it.
    Word changed_ = 0;
    std::array<StateView, 2> states_;
    std::array<std::uint64_t, 2> versions_{1, 1};
    std::array<std::vector<Denotation>, 2> denotations_;
    std::unique_ptr<QueryFacts> facts_; ///< Null without queries.
    std::vector<std::unique_ptr<QuerySearch>> searches_;
};

} // namespace genex

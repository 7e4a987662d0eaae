#include "core/features/batch/state_batch.h"

#include "core/features/batch/roles.h"
#include "core/features/queries/query_search.h"

namespace genex {

void StateBatch::clear() {
    entries_.clear();
    tasks_.clear();
    top_.clear();
    used_ = {};
}

void StateBatch::place(std::size_t lane, const Task& task, StateView state) {
    assert(lane < laneCount && !used_.test(lane));
    entries_.push_back({lane, &task, state});
    used_.set(lane);
    auto known = std::ranges::find(tasks_, &task, &TaskLanes::task);
    if (known == tasks_.end()) {
        known = tasks_.insert(known, {&task, {}});
    }
    known->lanes.set(lane);
}

void StateBatch::seal() {
    for (const auto& [task, lanes] : tasks_) {
        top_.resize(std::max(top_.size(), task->objectCount()));
        for (std::size_t object = 0; object < task->objectCount(); ++object) {
            top_[object] |= lanes;
        }
    }
}

template <typename PlaceOf>
void StateBatch::markAtoms(const Vocabulary& vocabulary, const Symbol& symbol, PlaceOf&& placeOf) const {
    if (!vocabulary.isFluent(symbol)) {
        for (const auto& [task, lanes] : tasks_) {
            for (const Atom atom : atomsOf(symbol, *task, {})) {
                placeOf(task->codec(), atom) |= lanes;
            }
        }
        return;
    }
    for (const auto& [lane, task, state] : entries_) {
        const AtomCodec& codec = task->codec();
        for (std::size_t i = lowerBound(state, codec.predicateBits(symbol.index));
             i < state.size() && codec.predicate(state[i]) == symbol.index; ++i) {
            placeOf(codec, state[i]).set(lane);
        }
    }
}

void StateBatch::primitiveConcept(const Vocabulary& vocabulary, const Node& node, Lanes* into) const {
    const Symbol& symbol = vocabulary[node.first];
    std::fill_n(into, objectCount(), Lanes{});
    if (symbol.kind == Symbol::Kind::Constant) {
        into[symbol.index] = used_;
    } else if (symbol.kind == Symbol::Kind::Type) {
        for (const auto& group : tasks_) {
            group.task->world().objectsByType[symbol.index].forEach(
                [&](std::size_t object) { into[object] |= group.lanes; });
        }
    } else {
        markAtoms(vocabulary, symbol, [&](const AtomCodec& codec, Atom atom) -> Lanes& {
            return into[codec.object(atom, node.positions[0])];
        });
    }
}

BatchRole StateBatch::primitiveRole(const Vocabulary& vocabulary, const Node& node) const {
    BatchRoleBuilder builder(objectCount());
    markAtoms(vocabulary, vocabulary[node.first], [&](const AtomCodec& codec, Atom atom) -> Lanes& {
        return builder.at(codec.object(atom, node.positions[0]), codec.object(atom, node.positions[1]));
    });
    return builder.build();
}

void StateBatch::answer(const FeatureQuery& query, const Control& control, BatchNumber& into) const {
    const auto planes = into.resize(BatchNumber::maxPlanes);
    std::ranges::fill(planes, Lanes{});
    Lanes infiniteLanes{};
    for (const TaskLanes& group : tasks_) {
        QueryFacts facts(*group.task);
        QuerySearch search(query, facts, control);
        for (const Entry& entry : entries_) {
            if (entry.task != group.task) {
                continue;
            }
            facts.set(Frame::Current, entry.state);
            if (const Value value = search.value(Frame::Current); value == infinite) {
                infiniteLanes.set(entry.lane);
            } else {
                forEachBit(value, 0, [&](std::size_t plane) { planes[plane].set(entry.lane); });
            }
        }
    }
    into.resize(planes.size(), infiniteLanes);
    into.trim();
}

Lanes StateBatch::nullary(const Vocabulary& vocabulary, const Node& node) const {
    Lanes states{};
    markAtoms(vocabulary, vocabulary[node.first], [&](const AtomCodec&, Atom) -> Lanes& { return states; });
    return states;
}

} // namespace genex

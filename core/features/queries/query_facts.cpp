#include "core/features/queries/query_facts.h"

namespace genex {

QueryFacts::QueryFacts(const Task& task) : task_(task), slices_(task.domain().predicates.size()) {}

void QueryFacts::set(Frame frame, StateView state) {
    states_.at(indexOf(frame)) = state;
    versions_.at(indexOf(frame)) = ++clock_;
}

void QueryFacts::cutOut(PredicateId predicate, Frame frame) {
    const std::size_t index = indexOf(frame);
    const StateView atoms = task_.codec().atomsOf(predicate, states_[index]);
    Slice& slice = slices_[predicate][index];
    const Slice& before = frame == Frame::Current ? slice : sliceOf(predicate, Frame::Current);
    const bool isSame = std::ranges::equal(atoms, before.atoms);
    slice.version = versions_[index];
    slice.isAsInCurrent = isSame && frame == Frame::Successor;
    if (!isSame) {
        slice.lastGain = std::ranges::includes(before.atoms, atoms) ? before.lastGain : slice.version;
        slice.lastLoss = std::ranges::includes(atoms, before.atoms) ? before.lastLoss : slice.version;
        slice.atoms.assign(atoms.begin(), atoms.end());
        slice.stamp = slice.version;
    }
}

StateView QueryFacts::changing(Table table, PredicateId predicate, Frame frame) {
    Slice& slice = sliceOf(predicate, frame);
    if (table == Table::State) {
        return slice.atoms;
    }
    if (std::exchange(slice.unmetStamp, slice.stamp) != slice.stamp) {
        slice.unmet.clear();
        std::ranges::set_difference(task_.codec().atomsOf(predicate, task_.goal().atoms()), slice.atoms,
                                    std::back_inserter(slice.unmet));
    }
    return slice.unmet;
}

StateView QueryFacts::onlyIn(Frame frame, Table table, PredicateId predicate) {
    Slice& after = sliceOf(predicate, Frame::Successor);
    if (frameOf(after.stamp) == Frame::Current) {
        return {};
    }
    auto& [stamp, atoms] = after.differences.at(static_cast<std::size_t>(table) * 2 + indexOf(frame));
    if (std::exchange(stamp, after.stamp) != after.stamp) {
        atoms.clear();
        std::ranges::set_difference(
            changing(table, predicate, frame),
            changing(table, predicate, frame == Frame::Current ? Frame::Successor : Frame::Current),
            std::back_inserter(atoms));
    }
    return atoms;
}

StateView QueryFacts::fixed(Table table, PredicateId predicate, Atom mask) {
    const StateView atoms = task_.codec().atomsOf(
        predicate, table == Table::Goal ? task_.goal().atoms() : task_.world().staticAtoms);
    if (const bool isPrefix = std::countl_one(mask) == std::popcount(mask); isPrefix) {
        return atoms;
    }
    const auto [entry, isNew] = indices_.try_emplace({table, predicate, mask}, atoms.begin(), atoms.end());
    if (isNew) {
        std::ranges::stable_sort(entry->second, {}, [&](Atom atom) { return atom & mask; });
    }
    return entry->second;
}

RouteMap& QueryFacts::mapOf(const std::vector<std::uint32_t>& schemas) {
    return maps_.try_emplace(schemas, task_, schemas).first->second;
}

} // namespace genex

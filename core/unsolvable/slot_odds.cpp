#include "core/unsolvable/slot_odds.h"

#include <cmath>

namespace genex {

SlotOdds::SlotOdds(const Task& task, const Control& control)
    : control_(control), objectCount_(task.objectCount()) {
    std::vector<Profile> profiles(objectCount_);
    std::map<std::pair<Slot, bool>, std::size_t> numbers;
    const auto count = [&](StateView atoms, bool isGoal) {
        for (const Atom atom : atoms) {
            for (Slot slot{task.codec().predicate(atom), 0}; slot.argument < task.arityOf(atom);
                 ++slot.argument) {
                ++profiles[task.codec().object(atom, slot.argument)].counts[{slot, isGoal}];
                numbers.try_emplace({slot, isGoal}, numbers.size());
            }
        }
    };
    count(task.world().staticAtoms, false);
    count(task.world().initialFluents, false);
    count(task.goal().atoms(), true);
    std::map<Profile, std::vector<ObjectId>> alike;
    for (ObjectId object = 0; object < objectCount_; ++object) {
        profiles[object].types = task.world().objects[object].types;
        alike[profiles[object]].push_back(object);
    }
    for (auto& [profile, objects] : alike) {
        Group& group = groups_.emplace_back(Group{profile, std::move(objects), BitSet(numbers.size())});
        for (const auto& [slot, times] : profile.counts) {
            group.slots.set(numbers.at(slot));
        }
    }
}

std::vector<double> SlotOdds::surprisesIn(Slot slot) const {
    // An object like no other gets a chance of one in ten.
    constexpr double priorOfMore = 0.01;
    constexpr double priorOfAll = 0.1;
    std::vector<std::size_t> counts;
    for (const Group& group : groups_) {
        const auto found = group.profile.counts.find({slot, false});
        counts.push_back(found == group.profile.counts.end() ? 0 : found->second);
    }
    std::vector<double> surprises(objectCount_);
    for (std::size_t own = 0; own < groups_.size(); ++own) {
        control_.checkpoint();
        const Group& group = groups_[own];
        double more = priorOfMore;
        double all = priorOfAll;
        for (std::size_t other = 0; other < groups_.size(); ++other) {
            const Group& peers = groups_[other];
            if (counts[other] < counts[own] || peers.profile.types != group.profile.types) {
                continue;
            }
            // The slot itself must not count, or those that lack it too would seem the most alike.
            const std::size_t shared = (group.slots & peers.slots).count() - (counts[own] > 0 ? 1 : 0);
            const std::size_t either = (group.slots | peers.slots).count() - (counts[other] > 0 ? 1 : 0);
            const double likeness =
                std::pow(static_cast<double>(shared + 1) / static_cast<double>(either + 1), 3);
            const double weight =
                likeness * static_cast<double>(peers.objects.size() - (other == own ? 1 : 0));
            all += weight;
            more += counts[other] > counts[own] ? weight : 0;
        }
        std::ranges::for_each(group.objects,
                              [&](ObjectId object) { surprises[object] = std::log(all / more); });
    }
    return surprises;
}

} // namespace genex

#include "core/features/batch/denotations.h"

#include "core/features/batch/kernels.h"
#include "core/features/batch/role_distances.h"
#include "core/features/batch/roles.h"

namespace genex {
namespace {

Lanes unionOf(std::span<const Lanes> items) {
    Lanes result{};
    for (const Lanes& item : items) {
        result |= item;
    }
    return result;
}

} // namespace

void BatchDenotations::reset(const StateBatch& batch, const Control& control) {
    control_ = &control;
    batch_ = &batch;
    arena_.clear();
    roles_.clear();
    extents_.clear();
}

std::size_t BatchDenotations::arrayLength(const Node& node) const {
    return batch_->objectCount() *
           (node.constructor == Constructor::DistancesFrom ? distancePlanes() + 1 : 1);
}

void BatchDenotations::reserve(NodeId id) {
    const Node& node = (*graph_)[id];
    if (node.sort() == Sort::Role) {
        slots_.resize(std::max<std::size_t>(slots_.size(), id + 1));
        slots_[id] = static_cast<std::uint32_t>(roles_.size());
        roles_.emplace_back();
    } else {
        arrays_.resize(std::max<std::size_t>(arrays_.size(), id + 1));
        arrays_[id] = arena_.allocate(arrayLength(node));
    }
    if (node.constructor == Constructor::DistancesFrom) {
        slots_.resize(std::max<std::size_t>(slots_.size(), id + 1));
        slots_[id] = static_cast<std::uint32_t>(extents_.size());
        extents_.emplace_back();
    }
}

void BatchDenotations::store(NodeId id) {
    const Node& node = (*graph_)[id];
    if (node.sort() == Sort::Role) {
        roles_[slots_[id]] = role(node);
    } else {
        computeArray(node, arrays_[id]);
    }
    if (node.constructor == Constructor::DistancesFrom) {
        extents_[slots_[id]] = extentOf(arrays_[id]);
    }
}

BatchDenotations::Extent BatchDenotations::extentOf(const Lanes* table) const {
    const std::size_t count = batch_->objectCount();
    Extent extent{.objects = static_cast<std::uint32_t>(count),
                  .planes = static_cast<std::uint32_t>(distancePlanes())};
    for (; extent.objects > 0 && !table[extent.firstObject].any(); ++extent.firstObject) {
        --extent.objects;
    }
    while (extent.objects > 0 && !table[extent.firstObject + extent.objects - 1].any()) {
        --extent.objects;
    }
    while (extent.planes > 0 &&
           !unionOf({table + extent.planes * count + extent.firstObject, extent.objects}).any()) {
        --extent.planes;
    }
    return extent;
}

std::span<const Lanes> BatchDenotations::array(const Node& node, Scratch& scratch) const {
    scratch.members.resize(std::max(scratch.members.size(), arrayLength(node)));
    computeArray(node, scratch.members.data());
    return {scratch.members.data(), arrayLength(node)};
}

void BatchDenotations::computeArray(const Node& node, Lanes* into) const {
    using enum Constructor;
    const std::size_t count = batch_->objectCount();
    const Lanes* top = batch_->top().data();
    switch (node.constructor) {
    case Primitive:
    case OneOf: batch_->primitiveConcept(graph_->vocabulary(), node, into); break;
    case Top: std::copy_n(top, count, into); break;
    case Bottom: std::fill_n(into, count, Lanes{}); break;
    case Not: kernels::subtract(top, arrays_[node.first], count, into); break;
    case And: kernels::intersect(arrays_[node.first], arrays_[node.second], count, into); break;
    case Or:
        std::ranges::transform(storedConcept(node.first), storedConcept(node.second), into, std::bit_or());
        break;
    case Difference: kernels::subtract(arrays_[node.first], arrays_[node.second], count, into); break;
    case Some: kernels::some(storedRole(node.first), arrays_[node.second], into); break;
    case All: kernels::all(storedRole(node.first), arrays_[node.second], top, into); break;
    case Equal:
    case Subset: computeComparison(node, into); break;
    case Projection:
        kernels::some(node.positions[0] == 0 ? storedRole(node.first)
                                             : roles::inverse(storedRole(node.first)),
                      top, into);
        break;
    case StartsAndSteps: break;
    case DistancesFrom: computeTable(node, into); break;
    case GENEX_ROLES:
    case GENEX_FEATURES: failOnWrongSort(node.constructor);
    }
}

void BatchDenotations::computeComparison(const Node& node, Lanes* into) const {
    const auto unmatched = roles::merge(
        storedRole(node.first), storedRole(node.second), [&](const Lanes& left, const Lanes& right) {
            return node.constructor == Constructor::Equal ? left ^ right : left - right;
        });
    kernels::some(unmatched, batch_->top().data(), into);
    kernels::subtract(batch_->top().data(), into, batch_->objectCount(), into);
}

void BatchDenotations::computeTable(const Node& node, Lanes* into) const {
    const std::size_t count = batch_->objectCount();
    std::fill_n(into, arrayLength(node), Lanes{});
    roles::forEachLayer(storedRole(node.second), storedConcept(node.first),
                        [&](std::size_t distance, roles::Concept layer) {
                            forEachBit(distance << 1 | 1, 0, [&](std::size_t row) {
                                for (std::size_t object = 0; object < count; ++object) {
                                    into[row * count + object] |= layer[object];
                                }
                            });
                        });
}

BatchRole BatchDenotations::role(const Node& node) const {
    using enum Constructor;
    switch (node.constructor) {
    case RolePrimitive: return batch_->primitiveRole(graph_->vocabulary(), node);
    case RoleTop: return roles::product(batch_->top());
    case RoleNot: return roles::merge(roles::product(batch_->top()), storedRole(node.first), std::minus());
    case RoleAnd: return roles::merge(storedRole(node.first), storedRole(node.second), std::bit_and());
    case RoleOr: return roles::merge(storedRole(node.first), storedRole(node.second), std::bit_or());
    case RoleDifference: return roles::merge(storedRole(node.first), storedRole(node.second), std::minus());
    case Inverse: return roles::inverse(storedRole(node.first));
    case Compose: return roles::compose(storedRole(node.first), storedRole(node.second));
    case Restrict: return roles::restricted(storedRole(node.first), storedConcept(node.second));
    case Identity: return roles::identity(storedConcept(node.first));
    case Towards: return roles::towards(storedRole(node.first), storedConcept(node.second));
    case Closure: return roles::closure(storedRole(node.first));
    case ReflexiveClosure:
        return roles::merge(roles::closure(storedRole(node.first)), roles::identity(batch_->top()),
                            std::bit_or());
    case GENEX_CONCEPTS:
    case GENEX_FEATURES:
    case GENEX_DISTANCE_TABLES: break;
    }
    failOnWrongSort(node.constructor);
}

const BatchNumber& BatchDenotations::measure(Constructor constructor, std::span<const Lanes> items,
                                             Scratch& scratch) const {
    if (constructor == Constructor::Empty) {
        scratch.number.setBoolean(batch_->used() - unionOf(items));
    } else {
        kernels::countItems(items.data(), items.size(),
                            scratch.number.resize(std::bit_width(items.size() | 2)));
        scratch.number.trim();
    }
    return scratch.number;
}

Lanes BatchDenotations::notIncluded(const Node& node) const {
    if ((*graph_)[node.first].sort() == Sort::Role) {
        return unionOf(roles::merge(storedRole(node.first), storedRole(node.second), std::minus()).lanes);
    }
    std::vector<Lanes> outside(batch_->objectCount());
    kernels::subtract(arrays_[node.first], arrays_[node.second], outside.size(), outside.data());
    return unionOf(outside);
}

void BatchDenotations::computeDistanceSum(const Node& node, BatchNumber& into) const {
    const std::size_t count = batch_->objectCount();
    const Lanes* table = arrays_[node.first];
    const auto targets = storedConcept(node.second);
    Lanes finite = unionOf(targets);
    for (std::size_t object = 0; object < count; ++object) {
        finite = finite - (targets[object] - table[object]);
    }
    const auto planes =
        into.resize(std::min(2 * distancePlanes(), BatchNumber::maxPlanes), batch_->used() - finite);
    std::ranges::fill(planes, Lanes{});
    for (std::size_t object = 0; object < count; ++object) {
        Lanes carry{};
        for (std::size_t plane = 0; plane < planes.size(); ++plane) {
            const Lanes bit = plane < distancePlanes()
                                  ? table[(plane + 1) * count + object] & targets[object] & finite
                                  : Lanes{};
            const Lanes partial = planes[plane] ^ bit;
            const Lanes overflow = (planes[plane] & bit) | (partial & carry);
            planes[plane] = partial ^ std::exchange(carry, overflow);
        }
    }
    into.trim();
}

const BatchNumber& BatchDenotations::number(const Node& node, Scratch& scratch) const {
    using enum Constructor;
    BatchNumber& number = scratch.number;
    switch (node.constructor) {
    case Nullary: number.setBoolean(batch_->nullary(graph_->vocabulary(), node)); break;
    case Inclusion: number.setBoolean(batch_->used() - notIncluded(node)); break;
    case DistanceSum: computeDistanceSum(node, number); break;
    case GENEX_QUERIES: batch_->answer(*graph_->queries()[node.first], *control_, number); break;
    case RoleDistance:
    case RoleDistanceSum: {
        const Node& pair = (*graph_)[node.first];
        const RoleDistances distances(storedRole(pair.first), storedRole(pair.second),
                                      storedRole(node.second));
        node.constructor == RoleDistance ? distances.writeLeast(batch_->used(), number)
                                         : distances.writeSum(batch_->used(), number);
        break;
    }
    case Distance: {
        Lanes found{};
        scratch.candidates.resize(std::max(scratch.candidates.size(), batch_->objectCount()));
        const auto [first, objects, planes] = extents_[slots_[node.first]];
        kernels::nearest(arrays_[node.first] + first, batch_->objectCount(), arrays_[node.second] + first,
                         objects, scratch.candidates.data(), number.resize(planes), found);
        number.resize(planes, batch_->used() - found);
        number.trim();
        break;
    }
    case Empty:
    case Count:
        measure(node.constructor,
                (*graph_)[node.first].sort() == Sort::Role ? std::span(storedRole(node.first).lanes)
                                                           : storedConcept(node.first),
                scratch);
        break;
    case GENEX_CONCEPTS:
    case GENEX_ROLES:
    case GENEX_DISTANCE_TABLES: failOnWrongSort(node.constructor);
    }
    return number;
}

} // namespace genex

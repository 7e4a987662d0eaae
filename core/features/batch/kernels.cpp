#include "core/features/batch/kernels.h"

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/features/batch/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace genex::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// As much of a Lanes as one register holds. States are independent, so a narrow processor runs each
/// kernel once for each slice.
class Slice {
public:
    using Tag = hn::CappedTag<Word, laneCount / wordBits>;
    using Vector = hn::Vec<Tag>;

    bool isValid() const { return first_ < laneCount / wordBits; }
    void advance() { first_ += hn::Lanes(Tag()); }

    static Vector zero() { return hn::Zero(Tag()); }
    Vector load(const genex::Lanes& from) const { return hn::Load(Tag(), &from.words[first_]); }
    void store(Vector value, genex::Lanes& into) const { hn::Store(value, Tag(), &into.words[first_]); }

private:
    std::size_t first_ = 0;
};

void intersect(const Lanes* left, const Lanes* right, std::size_t count, Lanes* into) {
    for (std::size_t i = 0; i < count; ++i) {
        for (Slice s; s.isValid(); s.advance()) {
            s.store(hn::And(s.load(left[i]), s.load(right[i])), into[i]);
        }
    }
}

void subtract(const Lanes* left, const Lanes* right, std::size_t count, Lanes* into) {
    for (std::size_t i = 0; i < count; ++i) {
        for (Slice s; s.isValid(); s.advance()) {
            s.store(hn::AndNot(s.load(right[i]), s.load(left[i])), into[i]);
        }
    }
}

/// Without `top`, the objects with a neighbour among the members. With it, those with none outside them.
template <bool Universal>
HWY_INLINE void quantify(const BatchRole& role, const Lanes* members, const Lanes* top, Lanes* into) {
    const std::size_t count = role.objectCount();
    const std::uint32_t* starts = role.rowStarts.data();
    const ObjectId* targets = role.targets.data();
    const Lanes* links = role.lanes.data();
    for (Slice s; s.isValid(); s.advance()) {
        for (std::size_t row = 0, i = 0; row < count; ++row) {
            auto found = Slice::zero();
            for (const std::size_t end = starts[row + 1]; i < end; ++i) {
                const auto member = s.load(members[targets[i]]);
                found = hn::Or(found, Universal ? hn::AndNot(member, s.load(links[i]))
                                                : hn::And(member, s.load(links[i])));
            }
            if constexpr (Universal) {
                found = hn::AndNot(found, s.load(top[row]));
            }
            s.store(found, into[row]);
        }
    }
}

void some(const BatchRole& role, const Lanes* members, Lanes* into) {
    quantify<false>(role, members, nullptr, into);
}

void all(const BatchRole& role, const Lanes* members, const Lanes* top, Lanes* into) {
    quantify<true>(role, members, top, into);
}

/// A full adder: leaves the low bit in `sum` and returns the carry.
HWY_INLINE Slice::Vector addBits(Slice::Vector& sum, Slice::Vector left, Slice::Vector right) {
    const auto partial = hn::Xor(sum, left);
    const auto carry = hn::Or(hn::And(sum, left), hn::And(partial, right));
    sum = hn::Xor(partial, right);
    return carry;
}

void countItems(const Lanes* items, std::size_t count, Lanes* planes, std::size_t planeCount) {
    for (Slice s; s.isValid(); s.advance()) {
        for (std::size_t plane = 0; plane < planeCount; ++plane) {
            s.store(Slice::zero(), planes[plane]);
        }
        // The two low planes stay in registers, and take four items at a time.
        auto ones = Slice::zero();
        auto twos = Slice::zero();
        for (std::size_t i = 0; i < count; i += 4) {
            const auto firstPair =
                addBits(ones, s.load(items[i]), i + 1 < count ? s.load(items[i + 1]) : Slice::zero());
            const auto secondPair = addBits(ones, i + 2 < count ? s.load(items[i + 2]) : Slice::zero(),
                                            i + 3 < count ? s.load(items[i + 3]) : Slice::zero());
            auto carry = addBits(twos, firstPair, secondPair);
            for (std::size_t plane = 2; plane < planeCount; ++plane) {
                const auto before = s.load(planes[plane]);
                s.store(hn::Xor(before, carry), planes[plane]);
                carry = hn::And(before, carry);
            }
        }
        s.store(ones, planes[0]);
        s.store(twos, planes[1]);
    }
}

void nearest(const Lanes* table, std::size_t stride, const Lanes* targets, std::size_t count,
             Lanes* candidates, Lanes* planes, std::size_t planeCount, Lanes& found) {
    for (Slice s; s.isValid(); s.advance()) {
        auto any = Slice::zero();
        for (std::size_t i = 0; i < count; ++i) {
            const auto reached = hn::And(s.load(table[i]), s.load(targets[i]));
            s.store(reached, candidates[i]);
            any = hn::Or(any, reached);
        }
        s.store(any, found);
        // From the top bit down: where some candidate has a zero, those with a one drop out.
        auto hadZero = Slice::zero();
        const Lanes* above = table;
        for (std::size_t plane = planeCount; plane-- > 0;) {
            const Lanes* bits = table + (plane + 1) * stride;
            auto hasZero = Slice::zero();
            for (std::size_t i = 0; i < count; ++i) {
                const auto left = hn::AndNot(hn::And(hadZero, s.load(above[i])), s.load(candidates[i]));
                s.store(left, candidates[i]);
                hasZero = hn::Or(hasZero, hn::AndNot(s.load(bits[i]), left));
            }
            s.store(hn::AndNot(hasZero, any), planes[plane]);
            hadZero = hasZero;
            above = bits;
        }
    }
}

} // namespace genex::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace genex::kernels {

HWY_EXPORT(intersect);
HWY_EXPORT(subtract);
HWY_EXPORT(some);
HWY_EXPORT(all);
HWY_EXPORT(countItems);
HWY_EXPORT(nearest);

void intersect(const Lanes* left, const Lanes* right, std::size_t count, Lanes* into) {
    HWY_DYNAMIC_DISPATCH(intersect)(left, right, count, into);
}

void subtract(const Lanes* left, const Lanes* right, std::size_t count, Lanes* into) {
    HWY_DYNAMIC_DISPATCH(subtract)(left, right, count, into);
}

void some(const BatchRole& role, const Lanes* members, Lanes* into) {
    HWY_DYNAMIC_DISPATCH(some)(role, members, into);
}

void all(const BatchRole& role, const Lanes* members, const Lanes* top, Lanes* into) {
    HWY_DYNAMIC_DISPATCH(all)(role, members, top, into);
}

void countItems(const Lanes* items, std::size_t count, std::span<Lanes> planes) {
    assert(planes.size() >= 2);
    HWY_DYNAMIC_DISPATCH(countItems)(items, count, planes.data(), planes.size());
}

void nearest(const Lanes* table, std::size_t stride, const Lanes* targets, std::size_t count, Lanes* scratch,
             std::span<Lanes> planes, Lanes& found) {
    HWY_DYNAMIC_DISPATCH(nearest)(table, stride, targets, count, scratch, planes.data(), planes.size(),
                                  found);
}

} // namespace genex::kernels
#endif

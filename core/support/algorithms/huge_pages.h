#pragma once

#include <cstddef>

namespace genex {

/// For a program's start. Learning frees and takes megabytes in every iteration, and getting those back from
/// the system costs as much as the work on them.
void keepFreedMemory();

void* allocateOnHugePages(std::size_t bytes, std::size_t alignment);
void freeFromHugePages(void* memory, std::size_t bytes, std::size_t alignment);

/// For arrays that may reach megabytes. Touching them first in pages of 4 kB costs more than filling them.
template <typename Item>
struct HugePageAllocator {
    using value_type = Item; // NOLINT(readability-identifier-naming)

    HugePageAllocator() = default;
    template <typename Other>
    HugePageAllocator(const HugePageAllocator<Other>& /*other*/) {} // NOLINT(*-explicit-constructor)

    Item* allocate(std::size_t count) {
        return static_cast<Item*>(allocateOnHugePages(count * sizeof(Item), alignof(Item)));
    }
    void deallocate(Item* items, std::size_t count) {
        freeFromHugePages(items, count * sizeof(Item), alignof(Item));
    }
    bool operator==(const HugePageAllocator&) const = default;
};

} // namespace genex

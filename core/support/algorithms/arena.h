#pragma once

#include "core/support/algorithms/huge_pages.h"

#include <algorithm>
#include <memory>
#include <vector>

namespace genex {

/// Hands out uninitialized arrays that never move, and takes them all back at once. Blocks that grow faster
/// reach huge pages sooner, and leave more unused.
template <typename Item, std::size_t doublingsPerBlock = 1>
class Arena {
    static_assert(std::is_trivial_v<Item>);

public:
    Item* allocate(std::size_t count) {
        while (current_ < blocks_.size() && used_ + count > blocks_[current_].get_deleter().size) {
            ++current_;
            used_ = 0;
        }
        if (current_ == blocks_.size()) {
            const std::size_t bytes = firstBlockBytes
                                      << std::min(blocks_.size() * doublingsPerBlock, doublings);
            const std::size_t size = std::max(count, bytes / sizeof(Item));
            blocks_.push_back(Block(HugePageAllocator<Item>().allocate(size), Release{size}));
        }
        total_ += count;
        used_ += count;
        return blocks_[current_].get() + (used_ - count);
    }

    /// Keeps the memory for the next round.
    void clear() { current_ = used_ = total_ = 0; }
    std::size_t usedBytes() const { return total_ * sizeof(Item); }

private:
    static constexpr std::size_t firstBlockBytes = 4096;
    static constexpr std::size_t doublings = 10;

    struct Release {
        void operator()(Item* items) const { HugePageAllocator<Item>().deallocate(items, size); }
        std::size_t size;
    };
    using Block = std::unique_ptr<Item, Release>;

    std::vector<Block> blocks_;
    std::size_t current_ = 0;
    std::size_t used_ = 0;
    std::size_t total_ = 0;
};

} // namespace genex

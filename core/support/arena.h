#pragma once

#include <algorithm>
#include <memory>
#include <vector>

namespace genex {

/// Hands out uninitialized arrays that never move, and takes them all back at once.
template <typename Item>
class Arena {
public:
    Item* allocate(std::size_t count) {
        while (current_ < blocks_.size() && used_ + count > blocks_[current_].size) {
            ++current_;
            used_ = 0;
        }
        if (current_ == blocks_.size()) {
            const std::size_t bytes = firstBlockBytes << std::min(blocks_.size(), doublings);
            const std::size_t size = std::max(count, bytes / sizeof(Item));
            blocks_.push_back(
                {std::make_unique_for_overwrite<Item[]>(size), size}); // NOLINT(*-avoid-c-arrays)
        }
        total_ += count;
        used_ += count;
        return blocks_[current_].items.get() + (used_ - count);
    }

    /// Keeps the memory for the next round.
    void clear() { current_ = used_ = total_ = 0; }
    std::size_t usedBytes() const { return total_ * sizeof(Item); }

private:
    static constexpr std::size_t firstBlockBytes = 4096;
    static constexpr std::size_t doublings = 10;

    struct Block {
        std::unique_ptr<Item[]> items; // NOLINT(*-avoid-c-arrays)
        std::size_t size;
    };

    std::vector<Block> blocks_;
    std::size_t current_ = 0;
    std::size_t used_ = 0;
    std::size_t total_ = 0;
};

} // namespace genex

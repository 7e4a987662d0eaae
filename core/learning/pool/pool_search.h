#pragma once

#include "core/features/pool/pool.h"
#include "core/features/readings/phrasebook.h"
#include "core/policy/policy.h"

#include <map>
#include <mutex>

namespace genex {

/// Finds a pool's features by their names, their sentences and their formulas. A large pool takes long to put
/// into words, so that is done a part at a time, from the simplest features up. Threads may share it.
class PoolSearch {
public:
    /// By a feature's text: the names that a run has given to it, and to a twin that took its place.
    using Names = std::multimap<std::string, Feature>;

    struct Match {
        std::uint32_t feature = 0;
        bool isExact = false; ///< The query is its whole name or sentence.
        std::string name;     ///< Empty if it has not been read.
    };

    PoolSearch(std::shared_ptr<const Pool> pool, std::shared_ptr<const Phrasebook> phrasebook);

    /// Those that have every word of the query, as far as they have been read.
    std::vector<Match> matches(const std::string& query, const Names& names, const Control& control) const;

    /// Reads about as many more as it has read.
    void readMore(const Control& control);
    std::size_t unread() const;

private:
    struct Words {
        std::string name;
        std::string sentence;
    };
    using Block = std::shared_ptr<const std::vector<Words>>;

    std::vector<Block> blocks() const;

    std::shared_ptr<const Pool> pool_;
    std::shared_ptr<const Phrasebook> phrasebook_;
    mutable std::mutex mutex_;
    std::vector<Block> blocks_; ///< Null until read.
};

} // namespace genex

#include "core/learning/pool/pool_search.h"

#include "core/features/wording.h"
#include "core/support/control/parallel.h"

#include <fmt/ranges.h>
#include <iterator>
#include <ranges>
#include <sstream>

namespace genex {
namespace {

constexpr std::size_t featuresPerBlock = 256;
constexpr std::size_t fewestBlocksAtOnce = 4;

} // namespace

PoolSearch::PoolSearch(std::shared_ptr<const Pool> pool, std::shared_ptr<const Phrasebook> phrasebook)
    : pool_(std::move(pool)),
      phrasebook_(std::move(phrasebook)),
      blocks_((pool_->size() + featuresPerBlock - 1) / featuresPerBlock) {}

std::vector<PoolSearch::Block> PoolSearch::blocks() const {
    const std::scoped_lock lock(mutex_);
    return blocks_;
}

std::size_t PoolSearch::unread() const {
    std::size_t count = pool_->size();
    std::ranges::for_each(blocks(), [&](const Block& block) { count -= block ? block->size() : 0; });
    return count;
}

void PoolSearch::readMore(const Control& control) {
    phrasebook_->study(control);
    const auto known = blocks();
    const auto first = static_cast<std::size_t>(std::ranges::find(known, nullptr) - known.begin());
    parallelFor(std::min(std::max(first, fewestBlocksAtOnce), known.size() - first), [&](std::size_t offset) {
        const std::size_t block = first + offset;
        std::vector<Words> words;
        for (std::size_t i = block * featuresPerBlock;
             i < std::min((block + 1) * featuresPerBlock, pool_->size()); ++i) {
            control.checkpoint();
            Reading reading = phrasebook_->readOnce(pool_->graph.feature(i));
            words.push_back({std::move(reading.name), std::move(reading.sentence)});
        }
        const std::scoped_lock lock(mutex_);
        blocks_[block] = std::make_shared<const std::vector<Words>>(std::move(words));
    });
}

std::vector<PoolSearch::Match> PoolSearch::matches(const std::string& query, const Names& names,
                                                   const Control& control) const {
    std::istringstream stream(query);
    const std::vector<std::string> sought(std::istream_iterator<std::string>(stream), {});
    const std::string whole = fmt::format("{}", fmt::join(sought, " "));
    const auto known = blocks();
    std::vector<std::vector<Match>> found(known.size());
    parallelRanges(pool_->size(), featuresPerBlock, [&](std::size_t begin, std::size_t end) {
        control.checkpoint();
        const Block& block = known[begin / featuresPerBlock];
        for (std::size_t i = begin; i < end; ++i) {
            Match match{static_cast<std::uint32_t>(i), false, block ? (*block)[i - begin].name : ""};
            std::string text;
            const auto add = [&](const std::string& name, const std::string& sentence) {
                text += fmt::format(" {} {}", name, sentence);
                match.isExact = match.isExact || name == whole || sentence == whole;
            };
            if (!sought.empty()) {
                const Expression feature = pool_->graph.feature(i);
                const std::string formula = feature.text();
                add(formula, logicNotation(feature));
                for (auto [named, last] = names.equal_range(formula); named != last; ++named) {
                    add(named->second.name, phrasebook_->read(named->second.expression).sentence);
                }
                if (block) {
                    add(match.name, (*block)[i - begin].sentence);
                }
            }
            if (std::ranges::all_of(
                    sought, [&](const std::string& word) { return text.find(word) != std::string::npos; })) {
                found[begin / featuresPerBlock].push_back(std::move(match));
            }
        }
    });
    std::vector<Match> all;
    std::ranges::move(std::views::join(found), std::back_inserter(all));
    return all;
}

} // namespace genex

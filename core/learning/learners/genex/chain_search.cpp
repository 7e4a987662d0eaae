#include "core/learning/learners/genex/chain_search.h"

namespace genex {
namespace {

/// The pick and its runners-up. More would explain a pick better, and make run files larger.
constexpr std::size_t leaderCount = 5;
/// More share one scan of the candidates, but the search then sees later that it can stop.
constexpr std::size_t supportsPerPass = 32;

/// The first supports are the cheap ones, which every pick tries. The effort bounds what they hold.
constexpr std::size_t mostRemembered = 4000;

} // namespace

ChainSearch::ChainSearch(const HittingSet& problem, std::uint64_t seed, const Control& control)
    : problem_(problem), seed_(mixBits(seed + 1)), control_(control), contextIds_(problem.size(), noState) {
    std::vector<Candidate> others;
    for (Candidate candidate = 0; candidate < problem.size(); ++candidate) {
        (problem.isMonotone(candidate) ? monotone_ : others).push_back(candidate);
    }
    fullScan_ = std::make_shared<const MonotonicityScan>(problem, std::move(others));
}

std::vector<Chain> ChainSearch::best(const std::vector<Candidate>& chosen, const HittingSet::Subsets& open,
                                     std::size_t effort) {
    start(chosen, open);
    const std::size_t workBefore = work_;
    for (std::size_t cost = 0; cost < byCost_.size(); ++cost) {
        expand(cost, [&] {
            return leaders_.empty() ||
                   (work_ - workBefore < effort && static_cast<int>(cost) < dearestUsefulChain());
        });
    }
    std::vector<Chain> chains;
    chains.reserve(leaders_.size());
    for (const Candidate leader : leaders_) {
        chains.push_back(chainTo(leader));
    }
    return chains;
}

std::vector<std::optional<Candidate>> ChainSearch::allSupports() {
    best({}, HittingSet::Subsets(problem_.allSubsets().size()));
    std::vector<std::optional<Candidate>> supports(problem_.size());
    for (Candidate candidate = 0; candidate < problem_.size(); ++candidate) {
        if (const Label& label = labels_[candidate]; label.cost > 0) {
            supports[candidate] = label.support == none ? candidate : label.support;
        }
    }
    return supports;
}

void ChainSearch::start(const std::vector<Candidate>& chosen, const HittingSet::Subsets& open) {
    scan_ = fullScan_;
    waiting_ = scan_->everyone();
    open_ = openAfterSupport_ = open;
    struckSupport_ = none;
    openCount_ = countBits(open);
    labels_.assign(problem_.size(), {});
    leaders_.clear();
    triedContexts_.assign(problem_.size());
    // A chosen feature costs nothing and keeps its support, so the order among features gets no cycle.
    byCost_ = {chosen};
    for (const Candidate candidate : chosen) {
        scan_->remove(candidate, waiting_);
    }
    for (const Candidate candidate : monotone_) {
        if (problem_.cost(candidate) <= dearestUsefulChain() &&
            std::ranges::find(chosen, candidate) == chosen.end()) {
            reach(candidate, none);
        }
    }
}

/// A chain that costs more cannot match the best one, even if it hits every open subset.
int ChainSearch::dearestUsefulChain() const {
    if (leaders_.empty()) {
        return std::numeric_limits<int>::max();
    }
    const Label& best = labels_[leaders_[0]];
    return static_cast<int>(openCount_ * best.cost / best.hits);
}

bool ChainSearch::isBetter(Candidate left, Candidate right) const {
    const std::uint64_t leftScore = std::uint64_t{labels_[left].hits} * labels_[right].cost;
    const std::uint64_t rightScore = std::uint64_t{labels_[right].hits} * labels_[left].cost;
    if (leftScore != rightScore) {
        return leftScore > rightScore;
    }
    return mixBits(seed_ + problem_.poolIndex(left)) > mixBits(seed_ + problem_.poolIndex(right));
}

void ChainSearch::reach(Candidate candidate, Candidate support) {
    if (std::exchange(struckSupport_, support) != support) {
        openAfterSupport_ = open_;
        for (Candidate below = support; below != none && labels_[below].hits > 0;
             below = labels_[below].support) {
            problem_.strike(below, openAfterSupport_);
        }
    }
    const auto ownHits = static_cast<std::uint32_t>(problem_.countHits(candidate, openAfterSupport_));
    const Label below = support == none ? Label() : labels_[support];
    const Label& label =
        labels_[candidate] = {support, below.cost + problem_.cost(candidate), below.hits + ownHits};
    byCost_.resize(std::max<std::size_t>(byCost_.size(), label.cost + 1));
    byCost_[label.cost].push_back(candidate);
    if (ownHits > 0 && (leaders_.size() < leaderCount || isBetter(candidate, leaders_.back()))) {
        leaders_.insert(
            std::ranges::find_if(leaders_, [&](Candidate other) { return isBetter(candidate, other); }),
            candidate);
        leaders_.resize(std::min(leaders_.size(), leaderCount));
    }
}

/// Supports with the same two contexts, either way round, make the same features monotone.
StateId ChainSearch::contextsOf(Candidate support) {
    if (contextIds_[support] != noState) {
        return contextIds_[support];
    }
    const std::size_t words = wordsFor(problem_.goodCount());
    contextBits_.resize(2 * words);
    const auto zero = std::span(contextBits_).first(words);
    const auto positive = std::span(contextBits_).last(words);
    for (std::size_t word = 0; word < words; ++word) {
        const Word all = word < problem_.goodCount() / wordBits ? ~Word{0} : bitAt(problem_.goodCount()) - 1;
        const Word stays = all & ~(problem_.up(support)[word] | problem_.down(support)[word]);
        zero[word] = stays & ~problem_.positive(support)[word];
        positive[word] = stays & problem_.positive(support)[word];
    }
    if (std::ranges::lexicographical_compare(positive, zero)) {
        std::ranges::swap_ranges(zero, positive);
    }
    const auto [id, isNew] = distinctContexts_.insert(contextBits_);
    if (isNew && id < mostRemembered) {
        contexts_.emplace_back(problem_, support);
    }
    return contextIds_[support] = id;
}

/// Tries the features whose chains have this cost as supports, those that hit the most first.
void ChainSearch::expand(std::size_t cost, Callback<bool()> shouldGoOn) {
    if (!shouldGoOn()) {
        return;
    }
    auto supports = std::move(byCost_[cost]);
    std::ranges::stable_sort(supports, std::greater(),
                             [&](Candidate support) { return labels_[support].hits; });
    std::vector<MonotonicityScan::Trial> pass;
    std::vector<MonotonicityScan::Found> found;
    for (std::size_t next = 0; next < supports.size() && shouldGoOn();) {
        control_.checkpoint();
        contexts_.erase(contexts_.begin() + std::min<std::ptrdiff_t>(std::ssize(contexts_), mostRemembered),
                        contexts_.end());
        for (pass.clear(); next < supports.size() && pass.size() < supportsPerPass; ++next) {
            if (const StateId id = contextsOf(supports[next]); triedContexts_.insert(id)) {
                pass.push_back(
                    {supports[next],
                     id < mostRemembered ? &contexts_[id] : &contexts_.emplace_back(problem_, supports[next]),
                     id < mostRemembered && scan_ == fullScan_});
            }
        }
        found.clear();
        const auto limit =
            static_cast<Candidate>(problem_.countUpToCost(dearestUsefulChain() - static_cast<int>(cost)));
        work_ += scan_->take(pass, limit, waiting_, found) + pass.size() * problem_.goodCount();
        for (const auto [candidate, support] : found) {
            reach(candidate, support);
        }
        work_ += found.size() * open_.size();
        // A scan wastes its time on reached candidates once they are most of it.
        if (leaders_.empty() && waiting_.count() < scan_->size() / 2) {
            scan_ = std::make_shared<const MonotonicityScan>(problem_, scan_->candidatesIn(waiting_));
            waiting_ = scan_->everyone();
        }
    }
}

Chain ChainSearch::chainTo(Candidate end) const {
    Chain chain{.hits = labels_[end].hits, .cost = static_cast<int>(labels_[end].cost)};
    for (Candidate link = end; link != none; link = labels_[link].support) {
        if (labels_[link].cost == 0) {
            chain.chosenSupport = link;
        } else {
            chain.features.insert(chain.features.begin(), link);
        }
    }
    return chain;
}

} // namespace genex

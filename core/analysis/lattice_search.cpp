#include "core/analysis/lattice_search.h"

#include <algorithm>
#include <set>

namespace genex {
namespace {

std::vector<std::size_t> mostConstrainedFirst(const Neighbours& neighbours,
                                              const std::vector<std::size_t>& part) {
    // By placed neighbours, then dead ends last, then by the time of discovery.
    using Priority = std::tuple<int, bool, std::size_t, std::size_t>;
    const std::size_t root =
        std::ranges::max(part, {}, [&](std::size_t vertex) { return neighbours[vertex].size(); });
    std::map<std::size_t, Priority> known{{root, {0, false, 0, root}}};
    std::set<Priority> waiting{known[root]};
    std::vector<std::size_t> order;
    while (!waiting.empty()) {
        order.push_back(std::get<3>(waiting.extract(waiting.begin()).value()));
        for (const std::size_t next : neighbours[order.back()]) {
            const auto [entry, isNew] =
                known.try_emplace(next, 0, neighbours[next].size() == 1, known.size(), next);
            if (isNew || waiting.erase(entry->second) > 0) {
                --std::get<0>(entry->second);
                waiting.insert(entry->second);
            }
        }
    }
    return order;
}

class PartialEmbedding {
public:
    PartialEmbedding(const Neighbours& neighbours, Touching touching)
        : neighbours_(neighbours), touching_(touching) {}

    void put(std::size_t vertex, GridCell cell) {
        cells[vertex] = cell;
        taken_.insert(cell);
    }

    void remove(std::size_t vertex) {
        if (const auto node = cells.extract(vertex)) {
            taken_.erase(node.mapped());
        }
    }

    /// The best is last: straight on, so that corridors bend only where they must.
    std::vector<GridCell> optionsFor(std::size_t vertex) const {
        std::vector<GridCell> anchors;
        for (const std::size_t neighbour : neighbours_[vertex]) {
            if (const auto found = cells.find(neighbour); found != cells.end()) {
                anchors.push_back(found->second);
            }
        }
        std::vector<GridCell> options;
        for (const GridCell step : latticeSteps) {
            if (fits(anchors[0] + step, anchors)) {
                options.insert(taken_.contains(anchors[0] - step) ? options.end() : options.begin(),
                               anchors[0] + step);
            }
        }
        return options;
    }

    Embedding cells;

private:
    bool fits(GridCell cell, const std::vector<GridCell>& anchors) const {
        const auto touches = [&](GridCell other) {
            return std::abs(cell.x - other.x) + std::abs(cell.y - other.y) == 1;
        };
        const auto touched =
            std::ranges::count_if(latticeSteps, [&](GridCell step) { return taken_.contains(cell + step); });
        return !taken_.contains(cell) && std::ranges::all_of(anchors, touches) &&
               (touching_ == Touching::Allowed || touched == std::ssize(anchors));
    }

    const Neighbours& neighbours_;
    Touching touching_;
    std::set<GridCell> taken_;
};

} // namespace

std::optional<Embedding> searchEmbedding(const Neighbours& neighbours, const std::vector<std::size_t>& part,
                                         Touching touching, const Control& control) {
    // A whole rectangle takes about two steps a cell. The rest is for corridors that must bend to meet.
    const std::size_t mostSteps = 30'000 + 20 * part.size();
    const auto order = mostConstrainedFirst(neighbours, part);
    PartialEmbedding placed(neighbours, touching);
    std::vector<std::vector<GridCell>> options{{GridCell()}};
    for (std::size_t step = 0; step < mostSteps && !options.empty(); ++step) {
        control.checkpoint();
        const std::size_t vertex = order[options.size() - 1];
        placed.remove(vertex);
        if (options.back().empty()) {
            options.pop_back();
            continue;
        }
        placed.put(vertex, options.back().back());
        options.back().pop_back();
        if (options.size() == order.size()) {
            return placed.cells;
        }
        options.push_back(placed.optionsFor(order[options.size()]));
    }
    return std::nullopt;
}

} // namespace genex

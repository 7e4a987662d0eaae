#include "core/support/algorithms/components.h"

#include <algorithm>

namespace genex {

std::vector<std::vector<std::uint32_t>> cyclicComponents(const Digraph& graph) {
    constexpr std::uint32_t unseen = 0;
    constexpr std::uint32_t finished = ~std::uint32_t{0};
    struct Visit {
        std::uint32_t vertex;
        std::uint32_t height; ///< Of the stack, with this vertex on top.
        std::size_t nextEdge;
    };
    std::vector<std::vector<std::uint32_t>> components;
    std::vector<std::uint32_t> lowest(graph.size(), unseen);
    std::vector<std::uint32_t> stack;
    std::vector<Visit> path;
    const auto enter = [&](std::uint32_t vertex) {
        stack.push_back(vertex);
        lowest[vertex] = static_cast<std::uint32_t>(stack.size());
        path.push_back({vertex, lowest[vertex], 0});
    };
    for (std::uint32_t root = 0; root < graph.size(); ++root) {
        if (lowest[root] == unseen) {
            enter(root);
        }
        while (!path.empty()) {
            auto& [vertex, height, nextEdge] = path.back();
            if (nextEdge < graph[vertex].size()) {
                if (const std::uint32_t next = graph[vertex][nextEdge]; lowest[next] == unseen) {
                    enter(next);
                } else {
                    lowest[vertex] = std::min(lowest[vertex], lowest[next]);
                    ++nextEdge;
                }
                continue;
            }
            if (lowest[vertex] == height) {
                if (stack.size() > height) {
                    components.emplace_back(stack.begin() + height - 1, stack.end());
                }
                for (; stack.size() >= height; stack.pop_back()) {
                    lowest[stack.back()] = finished;
                }
            }
            path.pop_back();
        }
    }
    return components;
}

} // namespace genex

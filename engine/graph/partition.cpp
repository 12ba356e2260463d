#include "engine/graph/partition.h"

#include <algorithm>
#include <array>
#include <metis.h>
#include <mutex>
#include <stdexcept>

namespace swy::graph {

std::vector<bool> bisect(const Graph& graph, const std::vector<int>& sizes, double imbalance, int seed) {
    double total = 1e-300;
    for (const Edge& edge : graph.edges()) {
        total += edge.length;
    }
    std::vector<idx_t> starts{0};
    std::vector<idx_t> neighbours;
    std::vector<idx_t> weights;
    for (int node = 0; node < graph.nodeCount(); ++node) {
        for (const int edge : graph.edgesAt(node)) {
            neighbours.push_back(graph.across(edge, node));
            weights.push_back(1 + static_cast<idx_t>(1e8 * graph.edges()[edge].length / total));
        }
        starts.push_back(static_cast<idx_t>(neighbours.size()));
    }
    std::vector<idx_t> nodeWeights(sizes.begin(), sizes.end());
    std::vector<idx_t> parts(graph.nodeCount());
    std::array<idx_t, METIS_NOPTIONS> options{};
    METIS_SetDefaultOptions(options.data());
    options[METIS_OPTION_SEED] = seed;
    options[METIS_OPTION_NCUTS] = 8;
    options[METIS_OPTION_UFACTOR] = std::max(1, static_cast<int>(1000 * (imbalance - 1) / (imbalance + 1)));
    idx_t nodeCount = graph.nodeCount();
    idx_t constraintCount = 1;
    idx_t partCount = 2;
    idx_t cut = 0;
    // Its random numbers and signal handlers are the process's.
    static std::mutex mutex;
    const std::lock_guard lock(mutex);
    if (!neighbours.empty() &&
        METIS_PartGraphRecursive(&nodeCount, &constraintCount, starts.data(), neighbours.data(), nodeWeights.data(),
                                 nullptr, weights.data(), &partCount, nullptr, nullptr, options.data(), &cut,
                                 parts.data()) != METIS_OK) {
        throw std::runtime_error("METIS could not split a graph");
    }
    return {parts.begin(), parts.end()};
}

} // namespace swy::graph

#include "engine/graph/partition.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <metis.h>
#include <mutex>
#include <stdexcept>

// METIS reports its errors by raising SIGABRT or SIGTERM, and for the length of a call it catches both for the whole
// process, with a handler that jumps back into that call. A SIGTERM from outside would then fail the call, or crash any
// other thread that it arrives on. Afterwards our own handler would be put back without its flags, good for one signal.
//
// Blocking signals cannot mend that, since other threads take them, and nor can restoring the handler, which comes too
// late. But the shared library calls these three functions through the dynamic linker, which prefers the program's. So
// they are replaced by ones that make the same jump without a signal, and no handler is ever touched.
// NOLINTBEGIN(readability-identifier-naming)
extern "C" {

/// The index of the innermost place to jump back to, which METIS sets after gk_sigtrap.
extern __thread int gk_cur_jbufs;
/// Jumps there.
void gk_sigthrow(int signal);

[[gnu::visibility("default")]] int gk_sigtrap() {
    ++gk_cur_jbufs;
    return 1;
}

[[gnu::visibility("default")]] int gk_siguntrap() {
    --gk_cur_jbufs;
    return 1;
}

[[gnu::visibility("default")]] void gk_errexit(int signal, const char* /*format*/, ...) {
    if (gk_cur_jbufs < 0) {
        std::abort();
    }
    gk_sigthrow(signal);
}
}
// NOLINTEND(readability-identifier-naming)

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
    // Its random numbers are the process's.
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

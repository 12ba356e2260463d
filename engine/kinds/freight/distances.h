#pragma once

#include "engine/graph/graph.h"

#include <cstddef>

namespace swy::freight {

/// The network condensed to its terminals: the hubs and the ends of shipments. Trains stop nowhere else.
class Distances {
public:
    /// The running time where no tracks lead; sums of a few still fit an int.
    static constexpr int never = 100'000'000;

    Distances() : graph_(0, {}) {}
    Distances(graph::Graph graph, const std::vector<int>& terminals, double speed);

    [[nodiscard]] bool isTerminal(int node) const { return places_[node] >= 0; }
    // Between terminals.
    [[nodiscard]] double km(int from, int to) const { return km_[cell(from, to)]; }
    [[nodiscard]] int minutes(int from, int to) const { return minutes_[cell(from, to)]; }

    /// All of it, for drawing routes.
    [[nodiscard]] const graph::Graph& network() const { return graph_; }

private:
    [[nodiscard]] std::size_t cell(int from, int to) const { return places_[from] * count_ + places_[to]; }

    graph::Graph graph_;
    std::vector<int> places_;
    std::size_t count_ = 0;
    std::vector<double> km_;
    std::vector<int> minutes_;
};

} // namespace swy::freight

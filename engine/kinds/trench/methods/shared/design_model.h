#pragma once

#include "engine/kinds/trench/methods/shared/capacities.h"
#include "engine/kinds/trench/methods/shared/remainder.h"

namespace swy::trench {

/// The columns and rows for trenches, servers and assignments that all of the paper's models share: (4) to (7), (12),
/// (14) and (35), and that a primary is a secondary. Nothing in it connects a server yet.
///
/// All columns are binary. Those of the sites come first, in the order of `sites`; then one for each client at each of
/// its sites that has a capacity; then those of the arcs, which cost their trenches. The rows say that each client has
/// an open site with room, that a node has at most one feed and a server has one, and how many arcs leave the root.
class DesignModel {
public:
    DesignModel(const Network& network, const Remainder& remainder, const std::function<bool()>& shouldStop);

    /// `none` for what the remainder lacks.
    [[nodiscard]] int arcColumn(int arc) const { return arcColumns_[arc]; }
    [[nodiscard]] int siteColumn(int node) const { return siteColumns_[node]; }
    // Those that have a column.
    [[nodiscard]] const std::vector<int>& arcs() const { return arcs_; }
    [[nodiscard]] const std::vector<int>& sites() const { return sites_; }

    /// Takes a whole solution.
    [[nodiscard]] Sketch sketchOf(std::span<const double> values) const;
    /// For each arc of the network.
    [[nodiscard]] std::vector<double> openingsOf(std::span<const double> values) const;

    lp::Mip mip;
    Capacities capacities;

private:
    /// A site of a client, and the column that says whether it serves it.
    struct Choice {
        int site = 0;
        int column = 0;
    };

    void addSites(const Remainder& remainder);
    void addAssignments();
    void addLeastServerCount(const std::function<bool()>& shouldStop);
    void addArcs(const Remainder& remainder);

    const Network& network_;
    std::vector<int> arcs_;
    std::vector<int> sites_;
    std::vector<int> arcColumns_;
    std::vector<int> siteColumns_;
    /// For each client.
    std::vector<std::vector<Choice>> choices_;
};

} // namespace swy::trench

#pragma once

#include "engine/kinds/flow/methods/shared/network.h"
#include "engine/lp/mip.h"

#include <functional>
#include <map>

namespace swy::flow {

/// A model on arcs, with all strong rows. A demand without a time limit is a plain flow in it. The first columns open
/// the links, and the objective leaves out the network's paid cost.
///
/// Each demand flows as shares through states, which are nodes or copies of them. The first rows keep each link's load
/// within its open capacity; each state has a row that keeps the flow.
class CompactModel {
public:
    /// A copy of the network for each of `pathCount` paths, with a whole column for whether it takes a link.
    [[nodiscard]] static CompactModel explicitPath(const Network& network, int pathCount,
                                                   const std::function<bool()>& shouldStop);
    /// A copy of each node for each time at which a demand can be there and still arrive. Times are multiplied and made
    /// whole; without a `multiplier`, by the least power of ten up to 1000 that leaves no fractions.
    [[nodiscard]] static CompactModel timeIndexed(const Network& network, std::optional<double> multiplier,
                                                  const std::function<bool()>& shouldStop);

    [[nodiscard]] const lp::Mip& mip() const { return mip_; }
    /// Whether it holds every plan, so that its bounds are the scenario's.
    [[nodiscard]] bool isExact() const { return isExact_; }
    [[nodiscard]] std::vector<std::string> columnNames() const;
    [[nodiscard]] Routes routesOf(std::vector<double> values) const;

private:
    /// A link between two states of a demand. A state has a row that keeps the flow; `none` is the destination.
    struct Move {
        int column = 0;
        int link = 0;
        int from = 0;
        int to = 0;
    };

    struct Flow {
        int demand = 0;
        int source = 0;
        std::vector<Move> moves{};
    };

    explicit CompactModel(const Network& network);

    /// Follows moves from the flow's source until the destination, a dead end or a cycle; of a cycle, it gives just
    /// that.
    [[nodiscard]] static std::vector<const Move*> walkFrom(int source, const std::multimap<int, const Move*>& leaving);

    /// Returns its row, which is also its number.
    int addState(double supply);
    /// Throws InputError once the model is too large.
    void addMove(Flow& flow, int link, int from, int to);
    Flow& addPlainFlow(int demand, double supply);
    void addPaths(int demand, int pathCount);
    void addTimedFlow(int demand, double multiplier);
    void addStrongRows();

    const Network* network_;
    lp::Mip mip_;
    std::vector<Flow> flows_;
    bool isExact_ = true;
};

} // namespace swy::flow

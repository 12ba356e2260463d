#pragma once

#include "engine/graph/flow_network.h"
#include "engine/kinds/trench/methods/shared/design_model.h"

namespace swy::trench {

/// Where cuts are sought: at the LP's solution, a hair beside it, or first on the way to the point of all ones.
enum class Stabilisation { Off, Epsilon, InOut };

/// Finds the Benders cuts that a solution of the master breaks. The cable cost of site number i is column `firstCable`
/// + i.
class Separator {
public:
    Separator(const Network& network, const DesignModel& model, int firstCable, std::function<bool()> shouldStop);

    /// Only sites that are open by `leastOpening` count.
    [[nodiscard]] std::vector<lp::Row> separate(std::span<const double> values, Stabilisation stabilisation,
                                                double leastOpening);
    /// It holds for any potentials that are 0 at the root.
    [[nodiscard]] lp::Row optimalityCut(int index, std::span<const double> potentials) const;

private:
    /// At `weight` × the solution + `lift`. Optimality cuts are sought only if no cutset is broken.
    void separateAt(double weight, double lift);
    void addCutset(const std::vector<bool>& isInside, int site);
    void separateClients();
    void addIfBroken(lp::Row cut);

    const Network& network_;
    const DesignModel& model_;
    int firstCable_;
    std::function<bool()> shouldStop_;
    /// The model's arcs, and then one from each of its sites to a sink behind the root.
    graph::FlowNetwork flows_;
    std::span<const double> values_;
    double leastOpening_ = 0;
    std::vector<lp::Row> cuts_;
};

} // namespace swy::trench

#pragma once

#include "engine/graph/flow_network.h"
#include "engine/kinds/trench/methods/shared/design_model.h"

namespace swy::trench {

/// Where cuts are sought: at the LP's solution, a hair beside it, or first on the way to the point of all ones.
enum class Stabilisation { Off, Epsilon, InOut };

/// Finds the Benders cuts that a solution of the master breaks. With the arcs' values as capacities, each site must get
/// a flow from the root as great as its own value.
/// - If it cannot, a least cut gives a *cutset* cut: the trenches into a set of nodes are at least a server within.
/// - If it can, the potentials of the cheapest such flow give an *optimality* cut: the site's cable costs at least its
///   potential if it is open, less what each trench saves against the potentials.
///
/// The cable cost of site number i is column `firstCable` + i.
class Separator {
public:
    Separator(const Network& network, const DesignModel& model, int firstCable, std::function<bool()> shouldStop);

    /// Only sites that are open by `leastOpening` count.
    [[nodiscard]] std::vector<lp::Row> separate(std::span<const double> values, Stabilisation stabilisation,
                                                double leastOpening);
    /// It holds for any potentials that are 0 at the root.
    [[nodiscard]] lp::Row optimalityCut(int index, std::span<const double> potentials) const;
    [[nodiscard]] bool isOptimalityCut(const lp::Row& cut) const {
        return !cut.terms.empty() && cut.terms.front().column >= firstCable_;
    }

private:
    /// A site by its number, and the flow that it can get of what it needs.
    struct Delivery {
        int index = 0;
        double amount = 0;
    };

    /// At `weight` × the solution + `lift`. Optimality cuts are sought only if no cutset is broken.
    void separateAt(double weight, double lift);
    [[nodiscard]] std::vector<Delivery> separateSites(double weight, double lift);
    void separateClients();
    void separateCableCosts(const std::vector<Delivery>& deliveries);

    /// Whether every plan has a server in the set.
    [[nodiscard]] bool needsServer(const std::vector<bool>& isInside) const;
    /// `site` lies inside; it may be `none` if the set needs a server. Returns whether the cut was added.
    bool addCutset(const std::vector<bool>& isInside, int site);
    /// Only if the solution itself breaks it, and it is new.
    bool addIfBroken(lp::Row cut);

    const Network& network_;
    const DesignModel& model_;
    int firstCable_;
    std::function<bool()> shouldStop_;
    /// The model's arcs, and then one from each of its sites to a sink behind the root.
    graph::FlowNetwork flows_;

    // Of the present call of `separate`.
    std::span<const double> values_;
    double leastOpening_ = 0;
    std::vector<lp::Row> cuts_;
};

} // namespace swy::trench

#pragma once

#include "engine/kinds/trench/methods/automatic/kernels.h"
#include "engine/kinds/trench/methods/automatic/lagrangian.h"

namespace swy::trench {

/// Finds node potentials for the Lagrangian of the multi-commodity model, by a primal-dual gradient method with
/// Halpern's anchors and restarts.
///
/// Each site is a commodity, and so is each client that has a choice: a whole unit must reach one of its sites, and its
/// cable costs no more than those of its sites together. An arc holds flows only while the commodities want it.
class Relaxation {
public:
    /// Whether its arrays fit into memory.
    [[nodiscard]] static bool suits(const Network& network);

    Relaxation(const Network& network, const Remainder& remainder);

    /// Runs up to `steps`, and restarts from their result.
    void run(int steps, const std::function<bool()>& shouldStop);
    /// At the present potentials, for the arcs of the remainder.
    [[nodiscard]] Lagrangian lagrangian() const;

    /// For each arc, from 0 to 1.
    [[nodiscard]] std::vector<double> openings() const;
    /// For each node, from 0 at the root.
    [[nodiscard]] std::vector<double> potentialsOf(int site) const;
    /// The values touched so far.
    [[nodiscard]] double effort() const { return effort_; }

private:
    struct Variable {
        double value = 0;
        double anchor = 0;

        /// Takes the result of a step, and returns its extrapolation.
        double moveTo(double result, const kernels::Blend& blend);
    };

    struct ArcState {
        Variable opening{};
        /// Its flows and then their anchors; empty while it sleeps.
        std::vector<float> flows{};
        /// The step at which it is looked at again, while it sleeps.
        std::int64_t due = 0;
    };

    struct SiteState {
        int node = 0;
        Variable opening{};
        Variable capacityPrice{};
        /// For each of its clients.
        std::vector<Variable> shares{};
    };

    struct ClientState {
        int commodity = none;
        Variable price{};
        /// The part of its sites' cable costs that its own flow pays.
        Variable cableShare{};
        double served = 0;
    };

    struct NodeState {
        int awakeArcs = 0;
        Variable feedPrice{};
        double fed = 0;
        double feedSteps = 0;
    };

    [[nodiscard]] std::size_t placeOf(int node, int commodity = 0) const {
        return static_cast<std::size_t>(node) * width_ + commodity;
    }
    [[nodiscard]] kernels::ArcView viewOf(int arc) const;
    [[nodiscard]] double priceOf(const Network::Arc& arc) const;
    [[nodiscard]] double profitOf(int client, int site) const;
    [[nodiscard]] double serverCostOf(int site) const;

    void setAwake(int arc, bool isAwake);
    void wakeArcs();
    void stepArcs(const kernels::Blend& blend);
    void stepSite(int index, const kernels::Blend& blend);
    void stepPrices(const kernels::Blend& blend);
    void stepCableShares(const kernels::Blend& blend);
    void restart();

    const Network& network_;
    const Remainder& remainder_;
    /// Site number i is commodity number i.
    std::vector<SiteState> sites_;
    std::vector<int> siteAt_;
    std::vector<ClientState> clients_;
    std::vector<NodeState> nodes_;
    std::vector<ArcState> arcs_;
    /// The commodities, rounded up to whole lanes.
    int width_ = 0;
    // For each node and commodity.
    std::vector<float> potentials_;
    std::vector<float> anchors_;
    std::vector<float> balances_;
    // For each commodity.
    std::vector<float> weights_;
    std::vector<float> cableCosts_;
    std::vector<float> trials_;
    std::vector<double> shareTrials_;

    Variable primaryPrice_;
    double primaries_ = 0;
    double primarySteps_ = 0;
    /// Of the flows. Those of the prices are inverse to it.
    double step_ = 0.5;
    int awakeCount_ = 0;
    /// Of the arcs that are awake, and a little more.
    double squaredCables_ = 0.1;
    std::int64_t stepCount_ = 0;
    double effort_ = 0;
};

} // namespace swy::trench

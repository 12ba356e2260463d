#pragma once

#include "engine/kinds/trench/methods/automatic/kernels.h"
#include "engine/kinds/trench/methods/automatic/lagrangian.h"

namespace swy::trench {

/// Finds node potentials for the Lagrangian of the multi-commodity model, by solving its LP approximately.
///
/// Each useful site is a commodity, and so is each client that has a choice. The variables, all from 0 to 1, are:
/// - the *opening* of each arc, which pays for its trench, and in it a *flow* of each commodity up to that opening;
/// - the *opening* of each site, and its *share* in each of its clients up to that opening.
///
/// These rows have prices, none of them negative:
/// - *potential*: a node gets at least as much of a commodity as it passes on and uses. A site uses its opening of its
///   own commodity, and its share of that of each client;
/// - *feed price*: the openings into a node add up to at most 1;
/// - *primary price*: those from the root add up to at most the number of primaries;
/// - a client's *price*: its shares add up to at least 1;
/// - *capacity price*: the demands of a site's shares fit into its capacity times its opening;
/// - *cable share*: the cable costs of a client's flow are at most those of its sites' flows together.
///
/// The method is the primal-dual hybrid gradient. A step moves the variables along their reduced costs, and then the
/// prices by how far the rows are broken at a point that lies *ahead* by the same move again. After Halpern, each step
/// is drawn back towards an *anchor*, the point at which the run began.
///
/// Nothing here needs to be exact or to converge: `lagrangian` gives a true bound at any prices. So an arc may *sleep*,
/// with no flows in memory, while the commodities do not want it.
class Relaxation {
public:
    /// Whether its arrays fit into memory.
    [[nodiscard]] static bool suits(const Network& network);

    /// Arcs and sites may leave `remainder` between runs.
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
    /// A variable or a price.
    struct Variable {
        double value = 0;
        double anchor = 0;

        /// Takes the result of a step, and returns the point ahead.
        double moveTo(double result, const kernels::Blend& blend);
        void dropAnchor() { anchor = value; }
    };

    struct ArcState {
        Variable opening{};
        /// Its flows and then their anchors; empty while it sleeps.
        std::vector<float> flows{};
        /// The step at which it is looked at again, while it sleeps.
        std::int64_t due = 0;

        [[nodiscard]] bool isAwake() const { return !flows.empty(); }
    };

    struct SiteState {
        int node = 0;
        Variable opening{};
        Variable capacityPrice{};
        /// For each of its clients.
        std::vector<Variable> shares{};
    };

    struct ClientState {
        /// `none` for an implied client, which needs no flow of its own.
        int commodity = none;
        Variable price{};
        /// The part of its sites' cable costs that its own flow pays.
        Variable cableShare{};
        /// The sum of its shares ahead, within a step.
        double served = 0;
    };

    /// What a step gathers for a row that adds up openings of arcs.
    struct OpeningSum {
        double ahead = 0;
        /// The step lengths of those arcs, which limit that of the row's price.
        double steps = 0;
    };

    struct NodeState {
        /// Into it and out of it.
        int awakeArcs = 0;
        Variable feedPrice{};
        OpeningSum feeds{};
    };

    /// In the arrays for each node and commodity.
    [[nodiscard]] std::size_t placeOf(int node, int commodity = 0) const {
        return static_cast<std::size_t>(node) * width_ + commodity;
    }
    [[nodiscard]] kernels::ArcView viewOf(int arc) const;
    /// The reduced cost of its opening, without what its flows gain.
    [[nodiscard]] double priceOf(const Network::Arc& arc) const;
    /// What a whole share in the client brings the site, before capacity.
    [[nodiscard]] double profitOf(int client, int site) const;
    [[nodiscard]] double serverCostOf(int site) const;

    void setAwake(int arc, bool isAwake);
    void wakeArcs();

    // One step, in this order. The variables add their points ahead to the rows; the prices use those sums and clear
    // them.
    void stepArcs(const kernels::Blend& blend);
    void stepSite(int index, const kernels::Blend& blend);
    void stepNodePrices(const kernels::Blend& blend);
    void stepClientPrices(const kernels::Blend& blend);
    void stepCableShares(const kernels::Blend& blend);

    [[nodiscard]] double nextOpeningOf(int site, double wish) const;

    void restart();
    // Both return the square of how far the point has moved from the old anchors.
    double anchorArcs();
    double anchorNodes();

    const Network& network_;
    const Remainder& remainder_;
    /// Site number i is commodity number i.
    std::vector<SiteState> sites_;
    /// For each node, its number among the sites or `none`.
    std::vector<int> siteAt_;
    std::vector<ClientState> clients_;
    std::vector<NodeState> nodes_;
    std::vector<ArcState> arcs_;
    /// The commodities, rounded up to whole lanes.
    int width_ = 0;

    // For each node and commodity. The potentials of the root stay 0.
    std::vector<float> potentials_;
    std::vector<float> anchors_;
    /// What arrives, less what leaves and is used; ahead, within a step.
    std::vector<float> balances_;

    // For each commodity.
    /// The part of an arc's cable cost that it pays: a client its cable share, and a site 1 less those of its clients.
    std::vector<float> weights_;
    /// Of its flow ahead, within a step.
    std::vector<float> cableCosts_;

    // Where the flows of the arc at hand, and the shares of the site at hand, would go if nothing limited them.
    std::vector<float> trials_;
    std::vector<double> shareTrials_;

    Variable primaryPrice_;
    OpeningSum primaries_;
    /// The step length of the variables. Those of the prices are inverse to it.
    double step_;
    int awakeCount_ = 0;
    /// The sum of the squared cable costs of the arcs that are awake, and a little more.
    double squaredCables_;
    std::int64_t stepCount_ = 0;
    double effort_ = 0;
};

} // namespace swy::trench

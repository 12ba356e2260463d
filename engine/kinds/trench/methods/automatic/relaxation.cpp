#include "engine/kinds/trench/methods/automatic/relaxation.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {
namespace {

// Limits on memory: a potential takes three floats, and a flow two.
constexpr double mostPotentials = 2.6e7;
constexpr double mostAwakeFlows = 1.2e8;

// The step length of the variables. It starts near the network's unit of cost, and each restart takes it some of the
// way to a new estimate. Faster changes adapt sooner, but may swing.
constexpr double firstStepLength = 0.5;
constexpr double leastStepRatio = 0.1;
constexpr double greatestStepRatio = 10;
constexpr double stepAdaptation = 0.3;
/// A smaller squared distance is noise, and gives no estimate.
constexpr double leastSquaredMove = 1e-10;

// A price's step is the inverse of the step lengths in its row, each counted once for every row that its variable is
// in. That keeps the method stable without a norm of the whole matrix.
/// The balances of its two ends.
constexpr int rowsOfFlow = 2;
/// The feeds of its head and the primaries, or a site's balance and its capacity.
constexpr int rowsOfOpening = 2;
/// The client's cover, its balance, and the site's capacity.
constexpr int rowsOfShare = 3;
/// The rows of the cable shares are not counted above, so they move more cautiously.
constexpr double cableShareDamping = 0.3;
// These keep the steps of the primary price and the cable shares finite while all arcs sleep.
constexpr double leastPrimarySteps = 1e-3;
constexpr double leastSquaredCables = 0.1;

// A sleeping arc is looked at again after some steps, and more for each unit of cost that it is from paying its way, up
// to a limit that grows as the potentials calm down. Longer sleep saves time, but finds a wanted arc later.
constexpr int shortestSleep = 2;
constexpr double sleepPerSlack = 10;
constexpr double firstSleepLimit = 10;
constexpr double sleepLimitPerStep = 0.1;

/// The search for a site's opening mostly ends sooner, and need not be exact.
constexpr int mostSiteRounds = 12;
/// Weights are multiples of its inverse, so that their sums are exact as floats, which the bound relies on.
constexpr double weightResolution = 0x1p14;

// Effort, in values touched.
constexpr double effortPerLook = 0.5;
constexpr double effortPerFlow = 2;
constexpr int effortPerKernelCall = 50;
constexpr double effortPerShare = 20;

int commodityCount(const Network& network) {
    int count = 0;
    for (int node = 0; node < network.nodeCount(); ++node) {
        if (network.site(node).isUseful()) {
            ++count;
        }
    }
    for (const Network::Client& client : network.clients()) {
        if (!client.isImplied) {
            ++count;
        }
    }
    return count;
}

/// For step number `count` of a run, from 1: the point ahead, drawn towards the anchor by a weight that fades.
kernels::Blend halpernBlend(int count) {
    const float anchored = 1.0F / static_cast<float>(count + 1);
    return {.result = 2 * (1 - anchored), .before = anchored - 1, .anchor = anchored};
}

/// The step lengths in a balance row, as a multiple of that of one variable: its flows, and the use at the node.
int balanceWeight(int awakeArcs) {
    return rowsOfFlow * awakeArcs + rowsOfOpening;
}

/// Towards smaller costs, so that bounds hold.
float roundedDown(double cost) {
    const auto rounded = static_cast<float>(cost);
    return rounded > cost ? std::nextafter(rounded, 0.0F) : rounded;
}

} // namespace

double Relaxation::Variable::moveTo(double result, const kernels::Blend& blend) {
    const double ahead = 2 * result - value;
    value = blend.result * result + blend.before * value + blend.anchor * anchor;
    return ahead;
}

bool Relaxation::suits(const Network& network) {
    return 1.0 * commodityCount(network) * network.nodeCount() <= mostPotentials;
}

Relaxation::Relaxation(const Network& network, const Remainder& remainder)
    : network_(network), remainder_(remainder), siteAt_(network.nodeCount(), none), nodes_(network.nodeCount() + 1),
      arcs_(network.arcCount()), width_((commodityCount(network) / kernels::lanes + 1) * kernels::lanes),
      potentials_(placeOf(network.root() + 1)), anchors_(potentials_), balances_(potentials_), weights_(width_),
      cableCosts_(width_), trials_(width_), step_(firstStepLength), squaredCables_(leastSquaredCables) {
    for (int node = 0; node < network.nodeCount(); ++node) {
        if (network.site(node).isUseful()) {
            siteAt_[node] = static_cast<int>(sites_.size());
            weights_[siteAt_[node]] = 1;
            sites_.push_back({.node = node, .shares = std::vector<Variable>(network.site(node).clients.size())});
        }
    }

    auto commodity = static_cast<int>(sites_.size());
    for (const Network::Client& client : network.clients()) {
        ClientState& state = clients_.emplace_back();
        if (!client.isImplied) {
            state.commodity = commodity++;
        }
    }
    SWY_ASSERT(commodity <= width_);
}

kernels::ArcView Relaxation::viewOf(int arc) const {
    const Network::Arc& own = network_.arcs()[arc];
    return {width_, roundedDown(own.cable), weights_.data(), &potentials_[placeOf(own.from)],
            &potentials_[placeOf(own.to)]};
}

double Relaxation::priceOf(const Network::Arc& arc) const {
    return arc.trench + nodes_[arc.to].feedPrice.value + (arc.isFromRoot() ? primaryPrice_.value : 0);
}

double Relaxation::profitOf(int client, int site) const {
    const ClientState& own = clients_[client];
    if (own.commodity == none) {
        return own.price.value;
    }
    return own.price.value - potentials_[placeOf(site, own.commodity)];
}

void Relaxation::run(int steps, const std::function<bool()>& shouldStop) {
    for (int arc = 0; arc < network_.arcCount(); ++arc) {
        if (remainder_.hasArc[arc] == 0 && arcs_[arc].isAwake()) {
            setAwake(arc, false);
        }
    }

    bool isLast = false;
    for (int count = 1; !isLast; ++count) {
        // The last step keeps its plain result, in which all variables and prices are within their limits.
        isLast = count >= steps || shouldStop();
        const kernels::Blend blend = isLast ? kernels::Blend{} : halpernBlend(count);

        wakeArcs();
        stepArcs(blend);
        for (int site = 0; site < std::ssize(sites_); ++site) {
            stepSite(site, blend);
        }
        stepNodePrices(blend);
        stepClientPrices(blend);
        stepCableShares(blend);
        ++stepCount_;
    }
    restart();
}

// Either way, its opening and flows start from 0.
void Relaxation::setAwake(int arc, bool isAwake) {
    SWY_ASSERT(arcs_[arc].isAwake() != isAwake);
    arcs_[arc] = {};
    if (isAwake) {
        arcs_[arc].flows = std::vector<float>(2 * width_);
    }

    const Network::Arc& own = network_.arcs()[arc];
    const int change = isAwake ? 1 : -1;
    nodes_[own.from].awakeArcs += change;
    nodes_[own.to].awakeArcs += change;
    awakeCount_ += change;
    squaredCables_ += change * std::pow(own.cable, 2);
}

// An arc wakes when the commodities would gain more from it than its opening costs.
void Relaxation::wakeArcs() {
    const double sleepLimit = firstSleepLimit + sleepLimitPerStep * static_cast<double>(stepCount_);
    for (int arc = 0; arc < network_.arcCount(); ++arc) {
        ArcState& state = arcs_[arc];
        if (state.due > stepCount_ || state.isAwake() || remainder_.hasArc[arc] == 0) {
            continue;
        }

        const double slack = priceOf(network_.arcs()[arc]) - kernels::gain(viewOf(arc));
        effort_ += effortPerLook * width_;
        state.due = stepCount_ + shortestSleep + static_cast<int>(std::clamp(sleepPerSlack * slack, 0.0, sleepLimit));

        const bool hasMemory = 1.0 * awakeCount_ * width_ < mostAwakeFlows;
        if (slack < 0 && hasMemory) {
            setAwake(arc, true);
        }
    }
}

void Relaxation::stepArcs(const kernels::Blend& blend) {
    // A root arc opens for many commodities at once, and so must move slowly if its price is to follow.
    const double rootRatio = std::min(1.0, 1.0 * network_.primaries() / width_);

    for (int arc = 0; arc < network_.arcCount(); ++arc) {
        ArcState& state = arcs_[arc];
        if (!state.isAwake()) {
            continue;
        }
        const Network::Arc& own = network_.arcs()[arc];
        const kernels::ArcView view = viewOf(arc);
        float* const flows = state.flows.data();
        const float* const flowAnchors = flows + width_;

        // The opening falls by its price, the flows rise by their gains, and the two meet where the flows fit.
        const double ratio = own.isFromRoot() ? rootRatio : 1;
        const double wish = state.opening.value - ratio * step_ * priceOf(own);
        const float opening =
            kernels::open(view, flows, static_cast<float>(step_), static_cast<float>(wish), static_cast<float>(ratio),
                          static_cast<float>(state.opening.value), trials_.data());
        kernels::settle(view, trials_.data(), opening, blend, flowAnchors, flows,
                        {&balances_[placeOf(own.from)], &balances_[placeOf(own.to)], cableCosts_.data()});

        const double ahead = state.opening.moveTo(opening, blend);
        const auto addTo = [&](OpeningSum& sum) {
            sum.ahead += ahead;
            sum.steps += rowsOfOpening * ratio * step_;
        };
        addTo(nodes_[own.to].feeds);
        if (own.isFromRoot()) {
            addTo(primaries_);
        }
    }
    effort_ += (effortPerFlow * awakeCount_ + network_.nodeCount()) * (width_ + effortPerKernelCall);
}

// The opening nearest to `wish` and to the share trials that it cuts off: the mean of those. Which ones it cuts off
// depends on the opening, so the mean is taken again until it stays.
double Relaxation::nextOpeningOf(int site, double wish) const {
    if (network_.site(site).isForced) {
        return 1;
    }
    if (remainder_.hasSite[site] == 0) {
        return 0;
    }

    double opening = 0;
    for (int round = 0; round < mostSiteRounds; ++round) {
        double sum = wish;
        int count = 1;
        for (const double trial : shareTrials_) {
            // Without a branch, which would be hard to predict.
            const bool isCutOff = trial > opening;
            sum += isCutOff ? trial : 0;
            count += static_cast<int>(isCutOff);
        }

        const double before = opening;
        opening = std::clamp(sum / count, 0.0, 1.0);
        if (opening == before) {
            break;
        }
    }
    return opening;
}

// Its capacity price moves here too, as that row has only this site's variables.
void Relaxation::stepSite(int index, const kernels::Blend& blend) {
    SiteState& state = sites_[index];
    const Network::Site& site = network_.site(state.node);
    // The capacity row is divided by the capacity. Without one, all loads are 0.
    const auto loadOf = [&](std::size_t place) {
        return network_.clients()[site.clients[place]].demand / site.capacity;
    };

    shareTrials_.clear();
    for (std::size_t place = 0; place < site.clients.size(); ++place) {
        const double gain = profitOf(site.clients[place], state.node) - state.capacityPrice.value * loadOf(place);
        shareTrials_.push_back(state.shares[place].value + step_ * gain);
    }

    const double openingCost = potentials_[placeOf(state.node, index)] - state.capacityPrice.value;
    const double opening = nextOpeningOf(state.node, state.opening.value - step_ * openingCost);
    const double openingAhead = state.opening.moveTo(opening, blend);
    balances_[placeOf(state.node, index)] -= static_cast<float>(openingAhead);

    double overload = -openingAhead;
    double rowWeight = rowsOfOpening;
    for (std::size_t place = 0; place < site.clients.size(); ++place) {
        const double shareAhead = state.shares[place].moveTo(std::clamp(shareTrials_[place], 0.0, opening), blend);
        ClientState& client = clients_[site.clients[place]];
        client.served += shareAhead;
        if (client.commodity != none) {
            balances_[placeOf(state.node, client.commodity)] -= static_cast<float>(shareAhead);
        }
        overload += shareAhead * loadOf(place);
        rowWeight += rowsOfShare * loadOf(place) * loadOf(place);
    }

    state.capacityPrice.moveTo(std::max(0.0, state.capacityPrice.value + overload / (step_ * rowWeight)), blend);
    effort_ += effortPerShare * static_cast<double>(site.clients.size());
}

void Relaxation::stepNodePrices(const kernels::Blend& blend) {
    const auto stepPrice = [&blend](Variable& price, OpeningSum& sum, double limit, double leastSteps) {
        const double excess = sum.ahead - limit;
        price.moveTo(std::max(0.0, price.value + excess / (leastSteps + sum.steps)), blend);
        sum = {};
    };

    for (int node = 0; node < network_.nodeCount(); ++node) {
        NodeState& state = nodes_[node];
        const auto potentialStep = static_cast<float>(1 / (step_ * balanceWeight(state.awakeArcs)));
        kernels::price(width_, potentialStep, blend, &anchors_[placeOf(node)], &potentials_[placeOf(node)],
                       &balances_[placeOf(node)]);
        stepPrice(state.feedPrice, state.feeds, 1, step_);
    }

    // The root supplies any amount, so it has no balance rows.
    std::fill_n(&balances_[placeOf(network_.root())], width_, 0.0F);
    stepPrice(primaryPrice_, primaries_, network_.primaries(), leastPrimarySteps * step_);
}

void Relaxation::stepClientPrices(const kernels::Blend& blend) {
    for (std::size_t index = 0; index < clients_.size(); ++index) {
        ClientState& client = clients_[index];
        const double steps = rowsOfShare * step_ * static_cast<double>(network_.clients()[index].sites.size());
        client.price.moveTo(std::max(0.0, client.price.value + (1 - client.served) / steps), blend);
        client.served = 0;
    }
}

// A cable share moves cable costs from the flows of a client's sites to its own, which renews the weights.
void Relaxation::stepCableShares(const kernels::Blend& blend) {
    std::fill_n(weights_.begin(), sites_.size(), 1.0F);
    for (std::size_t index = 0; index < clients_.size(); ++index) {
        ClientState& client = clients_[index];
        if (client.commodity == none) {
            continue;
        }

        const std::vector<int>& sites = network_.clients()[index].sites;
        double excess = cableCosts_[client.commodity];
        for (const int site : sites) {
            excess -= cableCosts_[siteAt_[site]];
        }
        const double steps = step_ * squaredCables_ * static_cast<double>(1 + sites.size());
        const double trial = client.cableShare.value + cableShareDamping * excess / steps;
        client.cableShare.moveTo(std::clamp(trial, 0.0, 1.0), blend);

        const auto weight =
            static_cast<float>(std::round(client.cableShare.value * weightResolution) / weightResolution);
        weights_[client.commodity] = weight;
        for (const int site : sites) {
            weights_[siteAt_[site]] -= weight;
        }
    }
    std::fill(cableCosts_.begin(), cableCosts_.end(), 0.0F);
}

// Arcs that have closed go to sleep.
double Relaxation::anchorArcs() {
    double moved = 0;
    for (int arc = 0; arc < network_.arcCount(); ++arc) {
        ArcState& state = arcs_[arc];
        if (!state.isAwake()) {
            continue;
        }

        moved += kernels::anchor(width_, state.flows.data(), state.flows.data() + width_);
        state.opening.dropAnchor();
        if (state.opening.value == 0) {
            setAwake(arc, false);
        }
    }
    return moved;
}

double Relaxation::anchorNodes() {
    double moved = 0;
    for (int node = 0; node < network_.nodeCount(); ++node) {
        moved += balanceWeight(nodes_[node].awakeArcs) *
                 kernels::anchor(width_, &potentials_[placeOf(node)], &anchors_[placeOf(node)]);
        nodes_[node].feedPrice.dropAnchor();
    }
    return moved;
}

void Relaxation::restart() {
    const double flowsMoved = anchorArcs();
    const double potentialsMoved = anchorNodes();
    for (SiteState& site : sites_) {
        site.opening.dropAnchor();
        site.capacityPrice.dropAnchor();
        for (Variable& share : site.shares) {
            share.dropAnchor();
        }
    }
    for (ClientState& client : clients_) {
        client.price.dropAnchor();
        client.cableShare.dropAnchor();
    }
    primaryPrice_.dropAnchor();
    SWY_ASSERT(awakeCount_ == std::count_if(arcs_.begin(), arcs_.end(), std::mem_fn(&ArcState::isAwake)));

    // The side that has moved further should get the longer steps.
    if (flowsMoved > leastSquaredMove && potentialsMoved > leastSquaredMove) {
        const double estimate = std::sqrt(flowsMoved / potentialsMoved);
        step_ *= std::pow(std::clamp(estimate / step_, leastStepRatio, greatestStepRatio), stepAdaptation);
    }
}

// The potential of its own cable, less the most profit that fits into its capacity. That is a fractional knapsack: the
// clients that pay best for their demand come first, the last in part.
double Relaxation::serverCostOf(int site) const {
    std::vector<std::pair<double, double>> offers;
    for (const int client : network_.site(site).clients) {
        if (const double profit = profitOf(client, site); profit > 0) {
            offers.emplace_back(network_.clients()[client].demand / profit, profit);
        }
    }
    std::sort(offers.begin(), offers.end());

    double cost = potentials_[placeOf(site, siteAt_[site])];
    double room = network_.site(site).capacity;
    for (const auto& [demandForProfit, profit] : offers) {
        const double demand = demandForProfit * profit;
        cost -= demand <= room ? profit : profit * room / demand;
        room = std::max(0.0, room - demand);
    }
    return cost;
}

// Only potentials, client prices and cable shares enter. The Lagrangian keeps the other rows, so it needs no prices
// for them.
Lagrangian Relaxation::lagrangian() const {
    SWY_ASSERT(std::all_of(potentials_.begin(), potentials_.end(), [](float potential) { return potential >= 0; }));

    Lagrangian result{0, std::vector<double>(network_.arcCount(), unlimited),
                      std::vector<double>(network_.nodeCount())};
    for (const ClientState& client : clients_) {
        SWY_ASSERT(client.price.value >= 0 && client.cableShare.value >= 0);
        result.constant += client.price.value;
    }
    for (int arc = 0; arc < network_.arcCount(); ++arc) {
        if (remainder_.hasArc[arc] != 0) {
            result.arcCosts[arc] = network_.arcs()[arc].trench - kernels::gain(viewOf(arc));
        }
    }
    for (const SiteState& site : sites_) {
        result.serverCosts[site.node] = serverCostOf(site.node);
    }
    return result;
}

std::vector<double> Relaxation::openings() const {
    std::vector<double> values;
    std::transform(arcs_.begin(), arcs_.end(), std::back_inserter(values),
                   [](const ArcState& arc) { return arc.opening.value; });
    return values;
}

std::vector<double> Relaxation::potentialsOf(int site) const {
    std::vector<double> values;
    for (int node = 0; node <= network_.root(); ++node) {
        values.push_back(potentials_[placeOf(node, siteAt_[site])]);
    }
    return values;
}

} // namespace swy::trench

#include "engine/kinds/trench/methods/automatic/relaxation.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {
namespace {

constexpr double mostPotentials = 2.6e7;
constexpr double mostFlows = 1.2e8;

int commodityCount(const Network& network) {
    int count = 0;
    for (int node = 0; node < network.nodeCount(); ++node) {
        count += network.site(node).isUseful() ? 1 : 0;
    }
    return count + static_cast<int>(std::count_if(network.clients().begin(), network.clients().end(),
                                                  [](const Network::Client& client) { return !client.isImplied; }));
}

/// Towards smaller costs, so that bounds hold.
float roundedDown(double cost) {
    const auto rounded = static_cast<float>(cost);
    return rounded > cost ? std::nextafter(rounded, 0.0F) : rounded;
}

} // namespace

double Relaxation::Variable::moveTo(double result, const kernels::Blend& blend) {
    return 2 * result - std::exchange(value, blend.result * result + blend.before * value + blend.anchor * anchor);
}

bool Relaxation::suits(const Network& network) {
    return 1.0 * commodityCount(network) * network.nodeCount() <= mostPotentials;
}

Relaxation::Relaxation(const Network& network, const Remainder& remainder)
    : network_(network), remainder_(remainder), siteAt_(network.nodeCount(), none), nodes_(network.nodeCount() + 1),
      arcs_(network.arcCount()), width_((commodityCount(network) / kernels::lanes + 1) * kernels::lanes),
      potentials_(placeOf(network.root() + 1)), anchors_(potentials_), balances_(potentials_), weights_(width_),
      cableCosts_(width_), trials_(width_) {
    for (int node = 0; node < network.nodeCount(); ++node) {
        if (network.site(node).isUseful()) {
            weights_[siteAt_[node] = static_cast<int>(sites_.size())] = 1;
            sites_.push_back({.node = node, .shares = std::vector<Variable>(network.site(node).clients.size())});
        }
    }
    auto commodity = static_cast<int>(sites_.size());
    for (const Network::Client& client : network.clients()) {
        clients_.push_back({client.isImplied ? none : commodity++});
    }
}

kernels::ArcView Relaxation::viewOf(int arc) const {
    const Network::Arc& own = network_.arcs()[arc];
    return {width_, roundedDown(own.cable), weights_.data(), &potentials_[placeOf(own.from)],
            &potentials_[placeOf(own.to)]};
}

double Relaxation::priceOf(const Network::Arc& arc) const {
    return arc.trench + nodes_[arc.to].feedPrice.value + (arc.link == none ? primaryPrice_.value : 0);
}

double Relaxation::profitOf(int client, int site) const {
    const ClientState& own = clients_[client];
    return own.price.value - (own.commodity != none ? potentials_[placeOf(site, own.commodity)] : 0);
}

void Relaxation::setAwake(int arc, bool isAwake) {
    const int change = isAwake ? 1 : -1;
    arcs_[arc] = {.flows = std::vector<float>(isAwake ? 2 * width_ : 0)};
    nodes_[network_.arcs()[arc].from].awakeArcs += change;
    nodes_[network_.arcs()[arc].to].awakeArcs += change;
    awakeCount_ += change;
    squaredCables_ += change * std::pow(network_.arcs()[arc].cable, 2);
}

// The further an arc is from paying its way, the later it is looked at again.
void Relaxation::wakeArcs() {
    for (int arc = 0; arc < network_.arcCount(); ++arc) {
        if (ArcState& state = arcs_[arc];
            state.due <= stepCount_ && state.flows.empty() && remainder_.hasArc[arc] != 0) {
            const double slack = priceOf(network_.arcs()[arc]) - kernels::gain(viewOf(arc));
            effort_ += 0.5 * width_;
            state.due = stepCount_ + 2 +
                        static_cast<int>(std::clamp(10 * slack, 0.0, 10 + 0.1 * static_cast<double>(stepCount_)));
            if (slack < 0 && 1.0 * awakeCount_ * width_ < mostFlows) {
                setAwake(arc, true);
            }
        }
    }
}

void Relaxation::stepArcs(const kernels::Blend& blend) {
    // A root arc opens for many commodities at once, and so must move slowly if its price is to follow.
    const double rootRatio = std::min(1.0, 1.0 * network_.primaries() / width_);
    for (int arc = 0; arc < network_.arcCount(); ++arc) {
        ArcState& state = arcs_[arc];
        if (state.flows.empty()) {
            continue;
        }
        const Network::Arc& own = network_.arcs()[arc];
        const kernels::ArcView view = viewOf(arc);
        const double ratio = own.link == none ? rootRatio : 1;
        const float opening =
            kernels::open(view, state.flows.data(), static_cast<float>(step_),
                          static_cast<float>(state.opening.value - ratio * step_ * priceOf(own)),
                          static_cast<float>(ratio), static_cast<float>(state.opening.value), trials_.data());
        kernels::settle(view, trials_.data(), opening, blend, state.flows.data() + width_, state.flows.data(),
                        {&balances_[placeOf(own.from)], &balances_[placeOf(own.to)], cableCosts_.data()});
        const double ahead = state.opening.moveTo(opening, blend);
        nodes_[own.to].fed += ahead;
        nodes_[own.to].feedSteps += 2 * ratio * step_;
        if (own.link == none) {
            primaries_ += ahead;
            primarySteps_ += 2 * ratio * step_;
        }
    }
    effort_ += (2.0 * awakeCount_ + network_.nodeCount()) * (width_ + 50);
}

void Relaxation::stepSite(int index, const kernels::Blend& blend) {
    SiteState& state = sites_[index];
    const Network::Site& site = network_.site(state.node);
    const auto loadOf = [&](std::size_t place) {
        return network_.clients()[site.clients[place]].demand / site.capacity;
    };
    shareTrials_.clear();
    for (std::size_t place = 0; place < site.clients.size(); ++place) {
        shareTrials_.push_back(state.shares[place].value + step_ * (profitOf(site.clients[place], state.node) -
                                                                    state.capacityPrice.value * loadOf(place)));
    }
    const double wish =
        state.opening.value - step_ * (potentials_[placeOf(state.node, index)] - state.capacityPrice.value);
    double opening = site.isForced ? 1 : 0;
    for (int round = 0; round < 12 && !site.isForced && remainder_.hasSite[state.node] != 0; ++round) {
        double sum = wish;
        int count = 1;
        for (const double trial : shareTrials_) {
            sum += trial > opening ? trial : 0;
            count += trial > opening ? 1 : 0;
        }
        if (const double next = std::clamp(sum / count, 0.0, 1.0); std::exchange(opening, next) == next) {
            break;
        }
    }
    const double ahead = state.opening.moveTo(opening, blend);
    balances_[placeOf(state.node, index)] -= static_cast<float>(ahead);
    double overload = -ahead;
    double steps = 2;
    for (std::size_t place = 0; place < site.clients.size(); ++place) {
        const double share = state.shares[place].moveTo(std::clamp(shareTrials_[place], 0.0, opening), blend);
        ClientState& client = clients_[site.clients[place]];
        client.served += share;
        if (client.commodity != none) {
            balances_[placeOf(state.node, client.commodity)] -= static_cast<float>(share);
        }
        overload += share * loadOf(place);
        steps += 3 * loadOf(place) * loadOf(place);
    }
    state.capacityPrice.moveTo(std::max(0.0, state.capacityPrice.value + overload / (step_ * steps)), blend);
    effort_ += 20.0 * static_cast<double>(site.clients.size());
}

// Each step is the greatest that the steps of its row's columns allow.
void Relaxation::stepPrices(const kernels::Blend& blend) {
    for (int node = 0; node < network_.nodeCount(); ++node) {
        NodeState& state = nodes_[node];
        kernels::price(width_, static_cast<float>(1 / (step_ * (2 * state.awakeArcs + 2))), blend,
                       &anchors_[placeOf(node)], &potentials_[placeOf(node)], &balances_[placeOf(node)]);
        const double excess = std::exchange(state.fed, 0) - 1;
        state.feedPrice.moveTo(
            std::max(0.0, state.feedPrice.value + excess / (step_ + std::exchange(state.feedSteps, 0))), blend);
    }
    std::fill_n(&balances_[placeOf(network_.root())], width_, 0.0F);
    const double excess = std::exchange(primaries_, 0) - network_.primaries();
    primaryPrice_.moveTo(std::max(0.0, primaryPrice_.value + excess / (1e-3 * step_ + std::exchange(primarySteps_, 0))),
                         blend);
    for (std::size_t index = 0; index < clients_.size(); ++index) {
        ClientState& client = clients_[index];
        const double steps = 3 * step_ * static_cast<double>(network_.clients()[index].sites.size());
        client.price.moveTo(std::max(0.0, client.price.value + (1 - std::exchange(client.served, 0)) / steps), blend);
    }
}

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
        client.cableShare.moveTo(
            std::clamp(client.cableShare.value +
                           0.3 * excess / (step_ * squaredCables_ * static_cast<double>(1 + sites.size())),
                       0.0, 1.0),
            blend);
        // In such multiples, sums are exact.
        const float share = weights_[client.commodity] =
            static_cast<float>(std::round(client.cableShare.value * 0x1p14) * 0x1p-14);
        for (const int site : sites) {
            weights_[siteAt_[site]] -= share;
        }
    }
    std::fill(cableCosts_.begin(), cableCosts_.end(), 0.0F);
}

// The step follows the ratio of how far flows and prices have moved.
void Relaxation::restart() {
    double flowsMoved = 0;
    for (int arc = 0; arc < network_.arcCount(); ++arc) {
        if (ArcState& state = arcs_[arc]; !state.flows.empty()) {
            flowsMoved += kernels::anchor(width_, state.flows.data(), state.flows.data() + width_);
            state.opening.anchor = state.opening.value;
            if (state.opening.value == 0) {
                setAwake(arc, false);
            }
        }
    }
    const auto anchor = [](Variable& variable) { variable.anchor = variable.value; };
    double pricesMoved = 0;
    for (int node = 0; node < network_.nodeCount(); ++node) {
        pricesMoved += (2 * nodes_[node].awakeArcs + 2) *
                       kernels::anchor(width_, &potentials_[placeOf(node)], &anchors_[placeOf(node)]);
        anchor(nodes_[node].feedPrice);
    }
    for (SiteState& site : sites_) {
        anchor(site.opening);
        anchor(site.capacityPrice);
        std::for_each(site.shares.begin(), site.shares.end(), anchor);
    }
    for (ClientState& client : clients_) {
        anchor(client.price);
        anchor(client.cableShare);
    }
    anchor(primaryPrice_);
    if (flowsMoved > 1e-10 && pricesMoved > 1e-10) {
        step_ *= std::pow(std::clamp(std::sqrt(flowsMoved / pricesMoved) / step_, 0.1, 10.0), 0.3);
    }
}

void Relaxation::run(int steps, const std::function<bool()>& shouldStop) {
    for (int arc = 0; arc < network_.arcCount(); ++arc) {
        if (remainder_.hasArc[arc] == 0 && !arcs_[arc].flows.empty()) {
            setAwake(arc, false);
        }
    }
    bool isLast = false;
    for (int count = 1; !isLast; ++count, ++stepCount_) {
        isLast = count >= steps || shouldStop();
        const float anchored = 1.0F / static_cast<float>(count + 1);
        const kernels::Blend blend =
            isLast ? kernels::Blend{} : kernels::Blend{2 * (1 - anchored), anchored - 1, anchored};
        wakeArcs();
        stepArcs(blend);
        for (int site = 0; site < std::ssize(sites_); ++site) {
            stepSite(site, blend);
        }
        stepPrices(blend);
        stepCableShares(blend);
    }
    restart();
}

// The clients that pay best for their demand come first, the last in part.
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

Lagrangian Relaxation::lagrangian() const {
    Lagrangian result{0, std::vector<double>(network_.arcCount()), std::vector<double>(network_.nodeCount())};
    for (const ClientState& client : clients_) {
        result.constant += client.price.value;
    }
    for (int arc = 0; arc < network_.arcCount(); ++arc) {
        result.arcCosts[arc] =
            remainder_.hasArc[arc] != 0 ? network_.arcs()[arc].trench - kernels::gain(viewOf(arc)) : unlimited;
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

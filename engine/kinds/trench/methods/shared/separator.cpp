#include "engine/kinds/trench/methods/shared/separator.h"

#include "engine/core/assertion.h"

#include <algorithm>

namespace swy::trench {
namespace {

// In an optimality cut, a smaller saving is noise. Clp would drop a tiny factor, so such a one is raised, which only
// weakens the cut.
constexpr double leastSaving = 1e-12;
constexpr double leastCutFactor = 1e-8;

// By how much a cut must be broken. Slight ones are not worth a row, except in a strict look, which is one that counts
// sites below `strictOpening` and may have to pass a plan.
constexpr double leastViolation = 1e-4;
constexpr double leastStrictViolation = 2e-7;
constexpr double strictOpening = 0.01;

// A flow that falls short by less counts as delivered.
constexpr double siteShortfall = 1e-6;
constexpr double clientShortfall = 1e-3;
/// The cheapest flow is asked for this share less than the greatest, so that rounding does not keep it from getting
/// through.
constexpr double flowMargin = 1e-9;
/// More than the one unit that a client needs, so that no arc to the sink is in a cut that is too small.
constexpr double ampleSinkCapacity = 2;

/// In-out begins half-way to the point of all ones, and halves that distance in each round.
constexpr int mostInOutRounds = 5;
/// It ends early once there is a cut for one in so many sites.
constexpr std::size_t sitesPerWantedCut = 10;
/// Added to every arc, it makes the least cut one with few arcs among those that are otherwise equal.
constexpr double epsilonLift = 1e-6;

bool haveSameTerms(const lp::Row& one, const lp::Row& other) {
    return std::equal(one.terms.begin(), one.terms.end(), other.terms.begin(), other.terms.end(),
                      [](const lp::Term& left, const lp::Term& right) {
                          return left.column == right.column && left.factor == right.factor;
                      });
}

std::vector<graph::FlowNetwork::Arc> flowArcs(const Network& network, const DesignModel& model) {
    std::vector<graph::FlowNetwork::Arc> arcs;
    for (const int arc : model.arcs()) {
        arcs.push_back({network.arcs()[arc].from, network.arcs()[arc].to, network.arcs()[arc].cable});
    }
    for (const int site : model.sites()) {
        arcs.push_back({site, network.root() + 1});
    }
    return arcs;
}

} // namespace

Separator::Separator(const Network& network, const DesignModel& model, int firstCable, std::function<bool()> shouldStop)
    : network_(network), model_(model), firstCable_(firstCable), shouldStop_(std::move(shouldStop)),
      flows_(network.nodeCount() + 2, flowArcs(network, model)) {}

lp::Row Separator::optimalityCut(int index, std::span<const double> potentials) const {
    SWY_ASSERT(potentials[network_.root()] == 0);
    const int site = model_.sites()[index];
    lp::Row cut{{{firstCable_ + index, 1}, {model_.siteColumn(site), -potentials[site]}}, 0};
    for (const int arc : model_.arcs()) {
        const Network::Arc& own = network_.arcs()[arc];
        // No path saves more than the site's whole potential.
        if (const double saving = potentials[own.to] - potentials[own.from] - own.cable; saving > leastSaving) {
            cut.terms.push_back({model_.arcColumn(arc), std::max(leastCutFactor, std::min(saving, potentials[site]))});
        }
    }
    return cut;
}

bool Separator::addIfBroken(lp::Row cut) {
    double sum = 0;
    for (const auto& [column, factor] : cut.terms) {
        sum += factor * values_[column];
    }
    const double margin = leastOpening_ < strictOpening ? leastStrictViolation : leastViolation;
    const bool isBroken = sum < cut.lower - margin;

    const auto isSame = [&cut](const lp::Row& other) { return haveSameTerms(cut, other); };
    if (!isBroken || std::any_of(cuts_.begin(), cuts_.end(), isSame)) {
        return false;
    }
    cuts_.push_back(std::move(cut));
    return true;
}

// It does if it holds a forced site, or all sites of a client.
bool Separator::needsServer(const std::vector<bool>& isInside) const {
    const auto isEnclosed = [&](int client) {
        const std::vector<int>& sites = network_.clients()[client].sites;
        return std::all_of(sites.begin(), sites.end(),
                           [&](int other) { return isInside[other] || model_.siteColumn(other) == none; });
    };
    return std::any_of(model_.sites().begin(), model_.sites().end(), [&](int node) {
        const Network::Site& site = network_.site(node);
        return isInside[node] && (site.isForced || std::any_of(site.clients.begin(), site.clients.end(), isEnclosed));
    });
}

bool Separator::addCutset(const std::vector<bool>& isInside, int site) {
    SWY_ASSERT(!isInside[network_.root()]);
    lp::Row cut{{}, 0};
    for (const int arc : model_.arcs()) {
        if (isInside[network_.arcs()[arc].to] && !isInside[network_.arcs()[arc].from]) {
            cut.terms.push_back({model_.arcColumn(arc), 1});
        }
    }

    if (needsServer(isInside)) {
        // A whole trench must enter: the paper's (31).
        cut.lower = 1;
    } else {
        SWY_ASSERT(site != none && isInside[site]);
        cut.terms.push_back({model_.siteColumn(site), -1});
    }
    return addIfBroken(std::move(cut));
}

// A whole unit must reach the sites of a client together, however little each of them is open.
void Separator::separateClients() {
    // A site's column is also its number.
    const auto setSinks = [this](const Network::Client& client, double capacity) {
        for (const int site : client.sites) {
            if (model_.siteColumn(site) != none) {
                flows_.setCapacity(static_cast<int>(model_.arcs().size()) + model_.siteColumn(site), capacity);
            }
        }
    };

    const int sink = network_.root() + 1;
    for (const Network::Client& client : network_.clients()) {
        if (client.isImplied || shouldStop_()) {
            continue;
        }
        setSinks(client, ampleSinkCapacity);
        if (const auto cut = flows_.leastCut(network_.root(), sink); cut.capacity < 1 - clientShortfall) {
            addCutset(cut.isOnSinkSide, none);
        }
        setSinks(client, 0);
    }
}

std::vector<Separator::Delivery> Separator::separateSites(double weight, double lift) {
    // In-out moves the sites along with the arcs, whereas epsilon lifts only the arcs.
    const double siteLift = weight < 1 ? lift : 0;
    std::vector<Delivery> deliveries;
    // The sites behind a new cut are passed over, as they would mostly give the same again.
    std::vector<bool> isCutOff(network_.nodeCount());
    for (int index = 0; index < std::ssize(model_.sites()); ++index) {
        if (shouldStop_()) {
            break;
        }
        const int site = model_.sites()[index];
        const double opening = values_[model_.siteColumn(site)];
        if (opening < leastOpening_ || isCutOff[site]) {
            continue;
        }

        const double needed = weight * opening + siteLift;
        const auto cut = flows_.leastCut(network_.root(), site);
        deliveries.push_back({index, std::min(needed, cut.capacity)});
        if (cut.capacity < needed - siteShortfall && addCutset(cut.isOnSinkSide, site)) {
            std::transform(isCutOff.begin(), isCutOff.end(), cut.isOnSinkSide.begin(), isCutOff.begin(),
                           std::logical_or());
        }
    }
    return deliveries;
}

void Separator::separateCableCosts(const std::vector<Delivery>& deliveries) {
    for (const auto& [index, amount] : deliveries) {
        if (shouldStop_()) {
            return;
        }
        const std::vector<double> potentials =
            flows_.potentials(network_.root(), model_.sites()[index], amount * (1 - flowMargin));
        if (!potentials.empty()) {
            addIfBroken(optimalityCut(index, potentials));
        }
    }
}

void Separator::separateAt(double weight, double lift) {
    for (int index = 0; index < std::ssize(model_.arcs()); ++index) {
        flows_.setCapacity(index, weight * values_[model_.arcColumn(model_.arcs()[index])] + lift);
    }

    const std::size_t before = cuts_.size();
    const std::vector<Delivery> deliveries = separateSites(weight, lift);
    if (weight == 1 && cuts_.size() == before) {
        separateClients();
    }
    if (cuts_.size() == before) {
        separateCableCosts(deliveries);
    }
}

// The paper's Algorithm 1.
std::vector<lp::Row> Separator::separate(std::span<const double> values, Stabilisation stabilisation,
                                         double leastOpening) {
    values_ = values;
    leastOpening_ = leastOpening;
    const auto hasEnough = [this] {
        return !cuts_.empty() && sitesPerWantedCut * cuts_.size() >= model_.sites().size();
    };

    if (stabilisation == Stabilisation::InOut) {
        double weight = 0.5;
        for (int round = 0; round < mostInOutRounds; ++round) {
            separateAt(weight, 1 - weight);
            if (hasEnough()) {
                break;
            }
            weight = (weight + 1) / 2;
        }
    }
    if (!hasEnough()) {
        separateAt(1, stabilisation == Stabilisation::Off ? 0 : epsilonLift);
    }
    return std::exchange(cuts_, {});
}

} // namespace swy::trench

#include "engine/kinds/trench/methods/shared/separator.h"

#include <algorithm>

namespace swy::trench {
namespace {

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
    const int site = model_.sites()[index];
    lp::Row cut{{{firstCable_ + index, 1}, {model_.siteColumn(site), -potentials[site]}}, 0};
    for (const int arc : model_.arcs()) {
        const Network::Arc& own = network_.arcs()[arc];
        // No path saves more than all of it, and Clp would drop a tiny factor.
        if (const double saving = potentials[own.to] - potentials[own.from] - own.cable; saving > 1e-12) {
            cut.terms.push_back({model_.arcColumn(arc), std::max(1e-8, std::min(saving, potentials[site]))});
        }
    }
    return cut;
}

void Separator::addIfBroken(lp::Row cut) {
    double sum = 0;
    for (const auto& [column, factor] : cut.terms) {
        sum += factor * values_[column];
    }
    const auto isSame = [&cut](const lp::Row& other) {
        return std::equal(cut.terms.begin(), cut.terms.end(), other.terms.begin(), other.terms.end(),
                          [](const lp::Term& one, const lp::Term& two) {
                              return one.column == two.column && one.factor == two.factor;
                          });
    };
    if (sum < cut.lower - (leastOpening_ < 0.01 ? 2e-7 : 1e-4) && std::none_of(cuts_.begin(), cuts_.end(), isSame)) {
        cuts_.push_back(std::move(cut));
    }
}

// If all sites of a client lie inside, a whole trench must enter: (31).
void Separator::addCutset(const std::vector<bool>& isInside, int site) {
    const auto isEnclosed = [&](int client) {
        const std::vector<int>& sites = network_.clients()[client].sites;
        return std::all_of(sites.begin(), sites.end(),
                           [&](int other) { return isInside[other] || model_.siteColumn(other) == none; });
    };
    lp::Row cut{{}, 0};
    for (const int arc : model_.arcs()) {
        if (isInside[network_.arcs()[arc].to] && !isInside[network_.arcs()[arc].from]) {
            cut.terms.push_back({model_.arcColumn(arc), 1});
        }
    }
    for (const int inside : model_.sites()) {
        const Network::Site& own = network_.site(inside);
        if (isInside[inside] && cut.lower == 0 &&
            (own.isForced || std::any_of(own.clients.begin(), own.clients.end(), isEnclosed))) {
            cut.lower = 1;
        }
    }
    if (cut.lower == 0) {
        cut.terms.push_back({model_.siteColumn(site), -1});
    }
    addIfBroken(std::move(cut));
}

void Separator::separateClients() {
    const auto setSinks = [this](const Network::Client& client, double capacity) {
        for (const int site : client.sites) {
            if (model_.siteColumn(site) != none) {
                flows_.setCapacity(static_cast<int>(model_.arcs().size()) + model_.siteColumn(site), capacity);
            }
        }
    };
    for (const Network::Client& client : network_.clients()) {
        if (!client.isImplied && !shouldStop_()) {
            setSinks(client, 2);
            if (const auto cut = flows_.leastCut(network_.root(), network_.root() + 1); cut.capacity < 1 - 1e-3) {
                addCutset(cut.isOnSinkSide, none);
            }
            setSinks(client, 0);
        }
    }
}

void Separator::separateAt(double weight, double lift) {
    for (int index = 0; index < std::ssize(model_.arcs()); ++index) {
        flows_.setCapacity(index, weight * values_[model_.arcColumn(model_.arcs()[index])] + lift);
    }
    const std::size_t before = cuts_.size();
    std::vector<std::pair<int, double>> amounts;
    std::vector<bool> isCutOff(network_.nodeCount());
    for (int index = 0; index < std::ssize(model_.sites()) && !shouldStop_(); ++index) {
        const int site = model_.sites()[index];
        if (const double opening = values_[model_.siteColumn(site)]; opening >= leastOpening_ && !isCutOff[site]) {
            const double amount = weight * opening + (weight < 1 ? lift : 0);
            const auto cut = flows_.leastCut(network_.root(), site);
            amounts.emplace_back(index, std::min(amount, cut.capacity));
            if (const std::size_t count = cuts_.size(); cut.capacity < amount - 1e-6) {
                addCutset(cut.isOnSinkSide, site);
                std::transform(isCutOff.begin(), isCutOff.end(), cut.isOnSinkSide.begin(), isCutOff.begin(),
                               [&](bool was, bool is) { return was || (is && cuts_.size() > count); });
            }
        }
    }
    if (weight == 1 && cuts_.size() == before) {
        separateClients();
    }
    if (cuts_.size() > before) {
        return;
    }
    for (const auto& [index, amount] : amounts) {
        if (const std::vector<double> potentials =
                shouldStop_() ? std::vector<double>{}
                              : flows_.potentials(network_.root(), model_.sites()[index], amount * (1 - 1e-9));
            !potentials.empty()) {
            addIfBroken(optimalityCut(index, potentials));
        }
    }
}

// The paper's Algorithm 1.
std::vector<lp::Row> Separator::separate(std::span<const double> values, Stabilisation stabilisation,
                                         double leastOpening) {
    values_ = values;
    leastOpening_ = leastOpening;
    const auto hasEnough = [this] { return !cuts_.empty() && 10 * cuts_.size() >= model_.sites().size(); };
    double weight = 0.5;
    for (int round = 0; stabilisation == Stabilisation::InOut && round < 5 && !hasEnough(); ++round) {
        separateAt(weight, 1 - weight);
        weight = (weight + 1) / 2;
    }
    if (!hasEnough()) {
        separateAt(1, stabilisation == Stabilisation::Off ? 0 : 1e-6);
    }
    return std::exchange(cuts_, {});
}

} // namespace swy::trench

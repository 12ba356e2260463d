#include "engine/kinds/freight/methods/shared/chain_finder.h"

#include <algorithm>

namespace swy::freight {
namespace {

constexpr int shortestChain = 2;

} // namespace

void ChainFinder::reset(const Draft& draft, int shipment, double skips) {
    draft_ = &draft;
    scenario_ = &draft.scenario();
    shipment_ = shipment;
    skips_ = skips;
    labels_.clear();
    labelsAt_.resize(scenario_->hubs.size());
    for (std::vector<int>& labels : labelsAt_) {
        labels.clear();
    }
}

void ChainFinder::addStart(int start, int hub, double cost, int soonest) {
    if (lockedAt(outbound, hub) == none) {
        keep({hub, cost, soonest, start});
    }
}

std::span<const ChainFinder::Label> ChainFinder::search(double ceiling) {
    ceiling_ = ceiling;
    for (int label = 0; label < std::ssize(labels_); ++label) {
        if (!labels_[label].isDominated && mayLeave(labels_[label])) {
            extend(label);
        }
    }
    return labels_;
}

bool ChainFinder::isChain(const Label& label) const {
    return !label.isDominated && label.transferCount >= shortestChain &&
           label.lockedCount == std::ssize(draft_->journey(shipment_).transfers);
}

int ChainFinder::lockedAt(int side, int hub) const {
    for (const int transfer : draft_->journey(shipment_).transfers) {
        if (draft_->transfers()[transfer].hubs[side] == hub) {
            return transfer;
        }
    }
    return none;
}

bool ChainFinder::mayLeave(const Label& label) const {
    const Shipment& shipment = scenario_->shipments[shipment_];
    const Hub& hub = scenario_->hubs[label.hub];
    const bool stands = hub.shuntMinutes > 0 && (label.parent != none || hub.node != shipment.from);
    const bool overfills = stands && shipment.cars > hub.capacity.value_or(shipment.cars);
    return hub.node != shipment.to && !overfills;
}

bool ChainFinder::hasVisited(int label, int hub) const {
    while (label != none && labels_[label].hub != hub) {
        label = labels_[label].parent;
    }
    return label != none;
}

void ChainFinder::extend(int label) {
    const int from = labels_[label].hub;
    if (const int locked = lockedAt(inbound, from); locked != none) {
        ride(label, locked, draft_->transfers()[locked].hubs[outbound]);
        return;
    }

    const auto isOpen = [this](int to) {
        return lockedAt(outbound, to) == none && (skips_ == 0 || random_.fraction() >= skips_);
    };
    const int cars = scenario_->shipments[shipment_].cars;
    for (int index = 0; index < std::ssize(draft_->transfers()); ++index) {
        const Draft::Transfer& transfer = draft_->transfers()[index];
        if (transfer.hubs[inbound] == from && transfer.isRun() && !transfer.isLocked &&
            transfer.cars + cars <= scenario_->maxCars && isOpen(transfer.hubs[outbound])) {
            ride(label, index, transfer.hubs[outbound]);
        }
    }
    for (int to = 0; to < std::ssize(scenario_->hubs); ++to) {
        if (to != from && scenario_->allows(kmBetweenHubs(*scenario_, from, to)) && isOpen(to)) {
            ride(label, none, to);
        }
    }
}

void ChainFinder::ride(int label, int transfer, int to) {
    const Label& before = labels_[label];
    Label next{to, before.cost, 0, before.start, label, transfer, before.transferCount + 1, before.lockedCount};

    // On each side's clock, the soonest that the transfer's shipments are at that side's hub.
    std::array soonest{before.soonest,
                       soonestAt(*scenario_, scenario_->hubs[to], outbound, scenario_->shipments[shipment_])};
    if (transfer == none) {
        next.cost += kmBetweenHubs(*scenario_, before.hub, to) * scenario_->kmCost;
    } else {
        const Draft::Transfer& train = draft_->transfers()[transfer];
        for (const int side : sides) {
            soonest[side] = std::max(soonest[side], train.soonest[side]);
        }
        next.lockedCount += static_cast<int>(train.isLocked);
    }

    const int shunted = soonest[inbound] + lagBetween(*scenario_, before.hub, to);
    if (next.cost < ceiling_ && shunted + soonest[outbound] <= 0 && !hasVisited(label, to)) {
        next.soonest = shunted - scenario_->hubs[to].shuntMinutes;
        keep(next);
    }
}

void ChainFinder::keep(const Label& label) {
    // Shorter ways do not displace chains, which may be better for the engines or the yards.
    const auto stageOf = [](const Label& one) {
        return std::pair(std::min(one.transferCount, shortestChain), one.lockedCount);
    };
    const auto dominates = [&stageOf](const Label& one, const Label& other) {
        return one.cost <= other.cost && one.soonest <= other.soonest && stageOf(one) == stageOf(other);
    };

    std::vector<int>& known = labelsAt_[label.hub];
    if (std::ranges::any_of(known, [&](int other) { return dominates(labels_[other], label); })) {
        return;
    }
    for (const int other : known) {
        labels_[other].isDominated = dominates(label, labels_[other]);
    }
    std::erase_if(known, [this](int other) { return labels_[other].isDominated; });

    known.push_back(static_cast<int>(labels_.size()));
    labels_.push_back(label);
}

} // namespace swy::freight

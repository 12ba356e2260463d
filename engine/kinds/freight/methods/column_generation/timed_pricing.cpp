#include "engine/kinds/freight/methods/column_generation/timed_master.h"

#include <algorithm>

// How the timed master finds trains that improve it, and puts idle ones aside.
namespace swy::freight {
namespace {

/// Less is noise in the duals.
constexpr double leastTransferProfit = 1e-9;
/// A train must improve by more than the LP's own tolerance, or pricing would not end.
constexpr double leastImprovement = 1e-5;
/// How far each pass moves the smoothed duals towards the LP's. Less is steadier, but lags behind.
constexpr double smoothingStep = 0.4;
/// The first pass is made even if the pool has given trains, unless it has given this many.
constexpr std::size_t plentyFromPool = 1000;
/// The pricer always charges km, so while they are free, profits are made to outweigh them by this factor.
constexpr double seekingWeight = 1e7;

// A smaller LP solves faster, but a train that is retired too soon must come back.
constexpr int idleSolvesToRetire = 12;
/// Removing columns has its own cost, so it waits for more than this many.
constexpr std::size_t retiredAtOnce = 300;
/// Each pricing goes through the whole pool.
constexpr std::ptrdiff_t mostPooled = 3000;

struct PricingPass {
    bool usesSmoothedDuals = false;
    bool isThorough = false;
};

/// Each is made only if those before it find nothing. Only the last can show that no train improves.
constexpr std::array<PricingPass, 4> pricingPasses{
    {{.usesSmoothedDuals = true}, {.usesSmoothedDuals = true}, {}, {.isThorough = true}}};

/// The shipments with the most profit that fit one train.
std::vector<int> knapsack(const Scenario& scenario, const std::vector<double>& profits) {
    struct Load {
        double profit = 0;
        std::vector<int> shipments{};
    };

    // For each number of cars, the best load of no more.
    std::vector<Load> best(scenario.maxCars + 1);
    for (int shipment = 0; shipment < std::ssize(profits); ++shipment) {
        if (profits[shipment] <= leastTransferProfit) {
            continue;
        }
        const int cars = scenario.shipments[shipment].cars;
        for (int room = scenario.maxCars; room >= cars; --room) {
            if (best[room - cars].profit + profits[shipment] > best[room].profit) {
                best[room] = best[room - cars];
                best[room].profit += profits[shipment];
                best[room].shipments.push_back(shipment);
            }
        }
    }
    return best.back().shipments;
}

} // namespace

bool TimedMaster::isWanted(const Column& train, int shipment) const {
    const bool isSettled = train.isTour() && settled_[train.side()].contains(shipment);
    return !isSettled && isAllowed(train, shipment);
}

double TimedMaster::reducedCost(const Column& train, std::span<const double> duals) const {
    double cost = costOf(train);
    for (const auto& [row, factor] : entriesOf(train)) {
        cost -= factor * duals[row];
    }
    return cost;
}

std::vector<double> TimedMaster::profitsOn(const Column& train, std::span<const double> duals) const {
    std::vector<double> profits(scenario_.shipments.size());
    for (int shipment = 0; shipment < shipmentCount(); ++shipment) {
        if (isWanted(train, shipment)) {
            enterShipment(train, shipment, [&](int row, double factor) { profits[shipment] += factor * duals[row]; });
        }
    }
    return profits;
}

bool TimedMaster::propose(const Column& train) {
    const std::vector<int>& shipments = train.working.shipments;
    if (!std::all_of(shipments.begin(), shipments.end(), [&](int shipment) { return isWanted(train, shipment); })) {
        return false;
    }

    const auto isSame = [&train](const Column& other) {
        return other.slot == train.slot && other.working.from == train.working.from &&
               other.working.to == train.working.to && other.working.shipments == train.working.shipments;
    };
    const bool improves = reducedCost(train, duals_) < -leastImprovement;
    if (!improves || std::any_of(columns_.begin(), columns_.end(), isSame)) {
        return false;
    }

    // One from the pool starts afresh.
    addTrain({train.working, train.slot, train.km});
    return true;
}

void TimedMaster::priceTours(int side, int hub, int slot, std::span<const double> duals, bool isThorough) {
    Column train{{TrainType::Delivery, hub, none}, slot};
    int deadline = -timeOf(slot);
    if (side == inbound) {
        train.working = {TrainType::Pickup, none, hub};
        deadline = timeOf(slot) - scenario_.hubs[hub].shuntMinutes;
    }

    const double weight = isSeeking_ ? seekingWeight * (1 + scenario_.kmCost) : 1;
    std::vector<double> profits = profitsOn(train, duals);
    for (double& profit : profits) {
        profit *= weight;
    }

    // The train is still empty, so its reduced cost is that of its engine. Its tour must make up for that.
    const double ceiling = -weight * reducedCost(train, duals);
    const TourPricer::Result result = pricers_[side].price(hub, deadline, profits, ceiling, isThorough, shouldStop_);
    for (const TourPricer::Tour& tour : result.tours) {
        train.km = tour.km;
        train.working.shipments = tour.shipments;
        if (side == outbound) {
            std::reverse(train.working.shipments.begin(), train.working.shipments.end());
        }
        propose(train);
    }
}

void TimedMaster::priceTransfer(int from, int to, int slot, std::span<const double> duals) {
    Column train{{TrainType::Transfer, from, to}, slot, kmBetweenHubs(scenario_, from, to)};
    if (from != to && scenario_.allows(train.km) && arrivalSlot(train) < slotCount_) {
        train.working.shipments = knapsack(scenario_, profitsOn(train, duals));
        propose(train);
    }
}

void TimedMaster::priceAllPlaces(std::span<const double> duals, bool isThorough) {
    for (int hub = 0; hub < hubCount(); ++hub) {
        for (int slot = 0; slot < slotCount_; ++slot) {
            if (shouldStop_()) {
                return;
            }
            for (const int side : sides) {
                priceTours(side, hub, slot, duals, isThorough);
            }
            for (int to = 0; to < hubCount(); ++to) {
                priceTransfer(hub, to, slot, duals);
            }
        }
    }
}

void TimedMaster::smoothDuals() {
    for (std::size_t row = 0; row < duals_.size(); ++row) {
        smoothed_[row] += smoothingStep * (duals_[row] - smoothed_[row]);
    }
}

bool TimedMaster::price() {
    const std::size_t countBefore = columns_.size();
    std::erase_if(pool_, [this](const Column& train) { return propose(train); });

    // Each step of a dive changes the LP, so that past duals say little.
    if (smoothed_.empty() || isDiving()) {
        smoothed_ = duals_;
    }

    for (std::size_t index = 0; index < pricingPasses.size(); ++index) {
        const PricingPass& pass = pricingPasses[index];
        // The duals of the search for a solution belong to another objective, and are not mixed with the rest.
        if (isSeeking_ && pass.usesSmoothedDuals) {
            continue;
        }
        const std::size_t enough = index == 0 ? plentyFromPool : 1;
        if (columns_.size() >= countBefore + enough || shouldStop_()) {
            break;
        }

        if (!isSeeking_) {
            smoothDuals();
        }
        priceAllPlaces(pass.usesSmoothedDuals ? smoothed_ : duals_, pass.isThorough);
    }
    return columns_.size() > countBefore;
}

void TimedMaster::retireIdle() {
    const auto isStale = [](const Column& train) { return train.idleCount >= idleSolvesToRetire; };
    std::vector<int> stale;
    for (int index = 0; index < std::ssize(columns_); ++index) {
        Column& train = columns_[index];
        // Nothing generates direct trains, so they stay.
        const bool mayRetire = train.decision == Decision::Open && train.working.type != TrainType::Direct;
        if (mayRetire && programme_.isColumnIdle(lpColumnOf(index))) {
            ++train.idleCount;
        } else {
            train.idleCount = 0;
        }
        if (isStale(train)) {
            stale.push_back(lpColumnOf(index));
        }
    }
    if (stale.size() <= retiredAtOnce) {
        return;
    }

    programme_.remove(stale, {});
    std::copy_if(columns_.begin(), columns_.end(), std::back_inserter(pool_), isStale);
    std::erase_if(columns_, isStale);
    pool_.erase(pool_.begin(), pool_.end() - std::min(mostPooled, std::ssize(pool_)));
}

void TimedMaster::poolRemainders(int side) {
    const auto isSettled = [&](int shipment) { return settled_[side].contains(shipment); };
    for (const Column& train : columns_) {
        if (train.decision != Decision::Open || !train.isTour() || train.side() != side) {
            continue;
        }
        Column rest{train.working, train.slot};
        const std::size_t settledCount = std::erase_if(rest.working.shipments, isSettled);
        if (settledCount == 0 || rest.working.shipments.empty()) {
            continue;
        }

        const std::vector<Stop> stops = trainOf(scenario_, rest.working).stops;
        for (std::size_t stop = 1; stop < stops.size(); ++stop) {
            rest.km += scenario_.km(stops[stop - 1].node, stops[stop].node);
        }
        pool_.push_back(std::move(rest));
    }
}

} // namespace swy::freight

#include "engine/kinds/freight/methods/column_generation/timed_master.h"

#include "engine/core/assertion.h"
#include "engine/kinds/freight/timing.h"

#include <algorithm>
#include <map>

namespace swy::freight {
namespace {

/// The grid leaves out one in so many windows' ends at each of its own, so that a few odd shipments do not stretch it.
constexpr std::size_t outlierDivisor = 4;
/// For a yard without a limit: the most that a scenario can give one.
constexpr int boundlessYard = 1'000'000'000;

// What a stand-in pays on top of the shortest way: tours make detours, and transfers are seldom quite full.
constexpr double standInTourSurcharge = 0.3;
constexpr double standInTransferSurcharge = 0.05;
/// Keeps a stand-in from being free, which no factor could change.
constexpr double leastStandInCost = 1e-3;
/// Slower growth keeps the duals steadier, and takes more rounds.
constexpr double standInGrowth = 1.03;
/// By then they cost over a thousand times as much, and are closed.
constexpr int mostStandInRaises = 250;
/// Less in a solution is rounding.
constexpr double leastStandInValue = 1e-6;

/// Gaps that sum to less count as closed.
constexpr double closedGaps = 1e-8;
/// Rounding may leave the LP without a solution even after its gaps were closed, so the tries are limited.
constexpr int mostSeekings = 2;
/// Two trains with a half each may share a shipment.
constexpr double clearMajority = 0.501;

} // namespace

TimedMaster::TimedMaster(const Scenario& scenario, int mostSlots, std::function<bool()> shouldStop)
    : scenario_(scenario), shouldStop_(shouldStop),
      programme_(std::move(shouldStop), lp::Workload::ManyShortSolves), pricers_{TourPricer(scenario, inbound),
                                                                                 TourPricer(scenario, outbound)} {
    layGrid(mostSlots);
    addRows();

    for (int row = 0; row < gapCount(); ++row) {
        const int gap = addLastingColumn(0, {{row, 1}});
        programme_.setBounds(gap, 0, 0);
    }
    for (int hub = 0; hub < hubCount(); ++hub) {
        for (int slot = 0; slot < slotCount_; ++slot) {
            addWaiting(hub, slot);
        }
    }

    firstStandIn_ = programme_.columnCount();
    for (int hub = 0; hub < hubCount(); ++hub) {
        for (int slot = 0; slot < slotCount_; ++slot) {
            addStandIns(hub, slot);
        }
    }

    for (int index = 0; index < shipmentCount(); ++index) {
        if (const Shipment& shipment = scenario.shipments[index]; canGoDirect(scenario, shipment)) {
            addTrain({{TrainType::Direct, none, none, {index}}, 0, scenario.km(shipment.from, shipment.to)});
        }
    }
}

void TimedMaster::layGrid(int mostSlots) {
    // The ends of the windows in which shipments can stand at hubs; a 0 keeps the lists from being empty.
    std::vector<int> firsts{0};
    std::vector<int> lasts{0};
    for (const Hub& hub : scenario_.hubs) {
        step_ = std::max(step_, hub.shuntMinutes);
        for (const Shipment& shipment : scenario_.shipments) {
            if (const auto [first, last] = windowAt(scenario_, hub, shipment); first <= last) {
                firsts.push_back(first);
                lasts.push_back(last);
            }
        }
    }
    std::sort(firsts.begin(), firsts.end());
    std::sort(lasts.rbegin(), lasts.rend());

    const std::size_t outliers = firsts.size() / outlierDivisor;
    firstTime_ = firsts[outliers];
    const int span = std::max(0, lasts[outliers] - firstTime_);
    step_ = std::max(step_, span / std::max(1, mostSlots - 1));
    slotCount_ = std::min(mostSlots, span / step_ + 1);
}

int TimedMaster::arrivalSlot(int from, int to, int slot) const {
    const int steps = (shuntedAfter(scenario_, from, to) + step_ - 1) / step_;
    return slot + std::max(1, steps);
}

int TimedMaster::arrivalSlot(const Column& train) const {
    SWY_ASSERT(train.working.to != none);
    if (train.working.type == TrainType::Pickup) {
        return train.slot;
    }
    return arrivalSlot(train.working.from, train.working.to, train.slot);
}

void TimedMaster::addRows() {
    // Starts and ends. Inequalities keep the duals on one side, which makes them far steadier.
    for (int shipment = 0; shipment < shipmentCount(); ++shipment) {
        programme_.addRow({{}, -lp::infinity, 1});
    }
    for (int shipment = 0; shipment < shipmentCount(); ++shipment) {
        programme_.addRow({{}, 1});
    }

    for (const Shipment& shipment : scenario_.shipments) {
        for (const Hub& hub : scenario_.hubs) {
            const auto [first, last] = windowAt(scenario_, hub, shipment);
            for (int slot = 0; slot < slotCount_; ++slot) {
                const bool canBeThere = first <= timeOf(slot) && timeOf(slot) <= last;
                shipmentRows_.push_back(canBeThere ? programme_.addRow({{}, 0}) : none);
            }
        }
    }

    for (const Hub& hub : scenario_.hubs) {
        const double space = inTrainLoads(hub.capacity.value_or(boundlessYard));
        for (int slot = 0; slot < slotCount_; ++slot) {
            engineRows_.push_back(programme_.addRow({{}, 0}));
            yardRows_.push_back(programme_.addRow({{}, -lp::infinity, space}));
        }
    }
}

int TimedMaster::addLastingColumn(double cost, const std::vector<lp::Entry>& entries) {
    SWY_ASSERT(columns_.empty());
    lastingCosts_.push_back(cost);
    return programme_.addColumn({0, lp::infinity, cost}, entries);
}

void TimedMaster::addTrain(Column train) {
    programme_.addColumn({0, lp::infinity, costOf(train)}, entriesOf(train));
    columns_.push_back(std::move(train));
    SWY_ASSERT(programme_.columnCount() == lpColumnOf(static_cast<int>(columns_.size())));
}

void TimedMaster::addWaiting(int hub, int slot) {
    // Engines are bought in the first slot, and wait from there.
    const int place = placeOf(hub, slot);
    if (slot == 0) {
        addLastingColumn(scenario_.engineCost, {{engineRows_[place], 1}});
    } else {
        addLastingColumn(0, {{engineRows_[place - 1], -1}, {engineRows_[place], 1}});
    }

    // A shipment starts or ends at its own hub in any slot, and takes no space there. Elsewhere it waits in the yard.
    const int node = scenario_.hubs[hub].node;
    for (int index = 0; index < shipmentCount(); ++index) {
        const Shipment& shipment = scenario_.shipments[index];
        const int row = rowAt(index, hub, slot);
        if (row == none) {
            continue;
        }
        if (shipment.from == node) {
            addLastingColumn(0, {{startRow(index), 1}, {row, 1}});
        } else if (shipment.to == node) {
            addLastingColumn(0, {{endRow(index), 1}, {row, -1}});
        } else if (slot > 0 && rowAt(index, hub, slot - 1) != none) {
            addLastingColumn(
                0, {{rowAt(index, hub, slot - 1), -1}, {row, 1}, {yardRows_[place], inTrainLoads(shipment.cars)}});
        }
    }
}

void TimedMaster::addStandIns(int hub, int slot) {
    std::vector<Column> trains{{{TrainType::Pickup, none, hub}, slot}, {{TrainType::Delivery, hub, none}, slot}};
    for (int to = 0; to < hubCount(); ++to) {
        if (to != hub && arrivalSlot(hub, to, slot) < slotCount_) {
            trains.push_back({{TrainType::Transfer, hub, to}, slot});
        }
    }

    for (const Column& train : trains) {
        for (int shipment = 0; shipment < shipmentCount(); ++shipment) {
            addStandIn(train, shipment);
        }
    }
}

void TimedMaster::addStandIn(Column train, int shipment) {
    const Shipment& own = scenario_.shipments[shipment];
    const auto nodeOf = [this](int hub, int station) { return hub != none ? scenario_.hubs[hub].node : station; };
    train.km = scenario_.km(nodeOf(train.working.from, own.from), nodeOf(train.working.to, own.to));

    std::map<int, double> factors;
    const auto enter = [&factors](int row, double factor) { factors[row] += factor; };
    if (!scenario_.allows(train.km) || !enterShipment(train, shipment, enter)) {
        return;
    }

    const double surcharge = train.isTour() ? standInTourSurcharge : standInTransferSurcharge;
    const double fullCost = costOf(train) + scenario_.kmCost * train.km * surcharge + leastStandInCost;
    addLastingColumn(fullCost * own.cars / scenario_.maxCars, lp::entriesOf(factors));
}

bool TimedMaster::enterShipment(const Column& train, int shipment, const EnterFactor& enter) const {
    const Shipment& own = scenario_.shipments[shipment];
    const int from = train.working.from;
    const int to = train.working.to;
    const auto isHubAt = [this](int hub, int node) { return hub != none && scenario_.hubs[hub].node == node; };

    // It neither leaves its destination nor returns to its origin.
    if (isHubAt(from, own.to) || isHubAt(to, own.from)) {
        return false;
    }
    const int boardingRow = from != none ? rowAt(shipment, from, train.slot) : startRow(shipment);
    const int leavingRow = to != none ? rowAt(shipment, to, arrivalSlot(train)) : endRow(shipment);
    if (boardingRow == none || leavingRow == none) {
        return false;
    }

    // A place's row loses the shipment, whereas a start row counts it.
    enter(boardingRow, from != none ? -1 : 1);
    enter(leavingRow, 1);
    if (to != none && !isHubAt(to, own.to)) {
        enterYardSpace(train, own.cars, enter);
    }
    return true;
}

void TimedMaster::enterYardSpace(const Column& train, int cars, const EnterFactor& enter) const {
    const Working& working = train.working;
    const int arrival = arrivalSlot(train);
    enter(yardRows_[placeOf(working.to, arrival)], inTrainLoads(cars));

    // A transfer arrives off the grid, so its cars may already stand there at the point before.
    if (working.type == TrainType::Transfer &&
        timeOf(train.slot) + minutesBetweenHubs(scenario_, working.from, working.to) < timeOf(arrival - 1)) {
        enter(yardRows_[placeOf(working.to, arrival - 1)], inTrainLoads(cars));
    }
}

std::vector<lp::Entry> TimedMaster::entriesOf(const Column& train) const {
    const Working& working = train.working;
    std::map<int, double> factors;
    if (working.from != none) {
        factors[engineRows_[placeOf(working.from, train.slot)]] = -1;
    }
    if (working.to != none) {
        factors[engineRows_[placeOf(working.to, arrivalSlot(train))]] = 1;
    }

    for (const int shipment : working.shipments) {
        enterShipment(train, shipment, [&factors](int row, double factor) { factors[row] += factor; });
    }
    return lp::entriesOf(factors);
}

double TimedMaster::costOf(const Column& train) const {
    if (isSeeking_) {
        return 0;
    }
    const bool bringsEngine = train.working.from == none;
    return train.km * scenario_.kmCost + (bringsEngine ? scenario_.engineCost : 0);
}

bool TimedMaster::isAllowed(const Column& train, int shipment) const {
    return train.working.type != TrainType::Pickup || !barred_.contains({shipment, train.working.to});
}

void TimedMaster::restart(std::set<std::pair<int, int>> barred) {
    barred_ = std::move(barred);
    settled_ = {};
    for (int index = 0; index < std::ssize(columns_); ++index) {
        Column& train = columns_[index];
        const bool isOpen = std::all_of(train.working.shipments.begin(), train.working.shipments.end(),
                                        [&](int shipment) { return isAllowed(train, shipment); });
        train.decision = Decision::Open;
        programme_.setBounds(lpColumnOf(index), 0, isOpen ? lp::infinity : 0);
    }
}

void TimedMaster::fix(int column, bool isTaken) {
    Column& train = columns_[column];
    const std::vector<int>& shipments = train.working.shipments;
    if (isTaken) {
        train.decision = Decision::Taken;
        if (train.isTour()) {
            settled_[train.side()].insert(shipments.begin(), shipments.end());
            poolRemainders(train.side());
        }
        programme_.setBounds(lpColumnOf(column), 1, lp::infinity);
        return;
    }

    if (train.isTour() && train.decision == Decision::Taken) {
        for (const int shipment : shipments) {
            settled_[train.side()].erase(shipment);
        }
    }
    train.decision = Decision::Refused;
    programme_.setBounds(lpColumnOf(column), 0, 0);
}

bool TimedMaster::raiseStandIns() {
    const std::span<const double> values = programme_.values().first(lastingCosts_.size()).subspan(firstStandIn_);
    if (std::none_of(values.begin(), values.end(), [](double value) { return value > leastStandInValue; })) {
        return false;
    }

    ++raiseCount_;
    for (int column = firstStandIn_; column < std::ssize(lastingCosts_); ++column) {
        if (raiseCount_ < mostStandInRaises) {
            lastingCosts_[column] *= standInGrowth;
            programme_.setCost(column, lastingCosts_[column]);
        } else {
            programme_.setBounds(column, 0, 0);
        }
    }
    return true;
}

void TimedMaster::seekFeasibility(bool isSeeking) {
    isSeeking_ = isSeeking;

    const double opening = isSeeking ? 1 : 0;
    for (int gap = 0; gap < gapCount(); ++gap) {
        programme_.setBounds(gap, 0, opening);
        programme_.setCost(gap, opening);
    }
    for (int column = gapCount(); column < std::ssize(lastingCosts_); ++column) {
        programme_.setCost(column, isSeeking ? 0 : lastingCosts_[column]);
    }
    for (int train = 0; train < std::ssize(columns_); ++train) {
        programme_.setCost(lpColumnOf(train), costOf(columns_[train]));
    }
}

void TimedMaster::readSolution() {
    objective_ = programme_.objective();
    duals_.assign(programme_.duals().begin(), programme_.duals().end());
    for (int train = 0; train < std::ssize(columns_); ++train) {
        columns_[train].value = programme_.values()[lpColumnOf(train)];
    }
}

bool TimedMaster::solve(int rounds) {
    SWY_ASSERT(!isSeeking_);
    int seekings = 0;
    while (!shouldStop_()) {
        retireIdle();
        if (programme_.solve() != lp::LpStatus::Optimal) {
            if (isSeeking_ || seekings == mostSeekings) {
                break;
            }
            ++seekings;
            seekFeasibility(true);
            continue;
        }
        readSolution();

        // While seeking, trains are generated until the gaps close. That takes none of the rounds.
        if (isSeeking_) {
            if (objective_ < closedGaps) {
                seekFeasibility(false);
            } else if (!price()) {
                break;
            }
            continue;
        }

        const bool hasNewCosts = !isDiving() && raiseStandIns();
        if (rounds <= 0) {
            return true;
        }
        --rounds;
        const bool hasNewTrains = price();
        if (!hasNewTrains && !hasNewCosts) {
            return true;
        }
    }

    seekFeasibility(false);
    return false;
}

Trains TimedMaster::trains() const {
    Trains found;
    for (const Column& train : columns_) {
        if (train.value <= clearMajority || train.working.shipments.empty()) {
            continue;
        }
        int time = timeOf(train.slot);
        if (train.working.type == TrainType::Pickup) {
            time -= scenario_.hubs[train.working.to].shuntMinutes;
        }
        found.push_back(timedTrainOf(scenario_, train.working, time));
    }
    return found;
}

} // namespace swy::freight

#include "tests/engine/kinds/freight/brute_force.h"

#include "engine/kinds/freight/assessment.h"
#include "engine/kinds/freight/timing.h"

#include <algorithm>

namespace swy::freight {
namespace {

class AllWays {
public:
    explicit AllWays(const Scenario& scenario) : scenario_(scenario), ridden_(scenario.shipments.size()) {
        for (const LockedTrain& lock : scenario.lockedTrains) {
            if (lock.working.shipments.empty()) {
                workings_.push_back(lock.working);
            }
        }
        emptyCount_ = static_cast<int>(workings_.size());
        startShipment(0);
    }

    [[nodiscard]] double optimum() const { return best_; }

private:
    /// A train with its time at 0, and the times that it may have.
    struct Run {
        Train train;
        int earliest = 0;
        int latest = 0;
        bool hasPassedEngineOn = false;
    };

    /// The second train's time is at least `lag` after the first's.
    struct Wait {
        int first = 0;
        int second = 0;
        int lag = 0;
    };

    [[nodiscard]] int hubCount() const { return static_cast<int>(scenario_.hubs.size()); }

    void startShipment(int shipment) {
        if (shipment == std::ssize(scenario_.shipments)) {
            timeTrains();
            return;
        }
        board(shipment, {TrainType::Direct, none, none}, 0);
        for (int hub = 0; hub < hubCount(); ++hub) {
            board(shipment, {TrainType::Pickup, none, hub}, 0);
            if (scenario_.hubs[hub].node == scenario_.shipments[shipment].from) {
                leaveHub(shipment, hub, 0);
            }
        }
    }

    /// `visited` has a bit for each hub.
    void leaveHub(int shipment, int hub, unsigned visited) {
        if (hub == none || scenario_.hubs[hub].node == scenario_.shipments[shipment].to) {
            startShipment(shipment + 1);
            return;
        }
        visited |= 1U << hub;
        board(shipment, {TrainType::Delivery, hub, none}, visited);
        for (int next = 0; next < hubCount(); ++next) {
            if (((visited >> next) & 1U) == 0) {
                board(shipment, {TrainType::Transfer, hub, next}, visited);
            }
        }
    }

    /// Goes on from each place in each such train, and in a new one.
    void board(int shipment, const Working& sort, unsigned visited) {
        const auto count = static_cast<int>(workings_.size());
        for (int train = emptyCount_; train < count; ++train) {
            if (workings_[train].type == sort.type && workings_[train].from == sort.from &&
                workings_[train].to == sort.to && sort.type != TrainType::Direct) {
                const auto places = sort.type == TrainType::Transfer ? 0 : std::ssize(workings_[train].shipments);
                for (int place = 0; place <= places; ++place) {
                    ride(shipment, train, place, visited);
                }
            }
        }
        workings_.push_back(sort);
        ride(shipment, count, 0, visited);
        workings_.pop_back();
    }

    void ride(int shipment, int train, int place, unsigned visited) {
        workings_[train].shipments.insert(workings_[train].shipments.begin() + place, shipment);
        ridden_[shipment].push_back(train);
        leaveHub(shipment, workings_[train].to, visited);
        ridden_[shipment].pop_back();
        std::erase(workings_[train].shipments, shipment);
    }

    [[nodiscard]] int shuntedAfterStart(int train) const {
        return runs_[train].train.stops.back().arrive + scenario_.hubs[workings_[train].to].shuntMinutes;
    }

    void timeTrains() {
        Trains trains;
        for (const Working& working : workings_) {
            trains.push_back(timedTrainOf(scenario_, working, 0));
        }
        const auto isKept = [&](const LockedTrain& lock) {
            return std::ranges::any_of(trains, [&](const Train& one) { return runs(scenario_, one, lock.working); });
        };
        if (!std::ranges::all_of(scenario_.lockedTrains, isKept)) {
            return;
        }

        const Assessment assessment = assess(scenario_, trains);
        runs_.clear();
        for (std::size_t index = 0; index < trains.size(); ++index) {
            if (assessment.trainCars[index] > scenario_.maxCars || !scenario_.allows(assessment.trainKm[index])) {
                return;
            }
            const auto [earliest, latest] = windowOf(scenario_, trains[index]);
            runs_.push_back({trains[index], earliest, latest});
        }

        waits_.clear();
        for (const std::vector<int>& ridden : ridden_) {
            for (std::size_t leg = 1; leg < ridden.size(); ++leg) {
                waits_.push_back({ridden[leg - 1], ridden[leg], shuntedAfterStart(ridden[leg - 1])});
            }
        }
        findEngine(0, assessment.km * scenario_.kmCost);
    }

    [[nodiscard]] bool hasTimes() const {
        std::vector<int> times;
        for (const Run& run : runs_) {
            times.push_back(run.earliest);
        }
        bool hasMoved = true;
        for (std::size_t pass = 0; hasMoved && pass <= runs_.size(); ++pass) {
            hasMoved = false;
            for (const auto& [first, second, lag] : waits_) {
                hasMoved = hasMoved || times[second] < times[first] + lag;
                times[second] = std::max(times[second], times[first] + lag);
            }
        }
        return !hasMoved &&
               std::ranges::equal(times, runs_, [](int time, const Run& run) { return time <= run.latest; });
    }

    /// For this train and all later ones.
    void findEngine(int train, double cost) {
        if (cost >= best_ || !hasTimes()) {
            return;
        }
        if (train == std::ssize(runs_)) {
            best_ = cost;
            return;
        }
        for (int giver = 0; giver < std::ssize(runs_) && workings_[train].from != none; ++giver) {
            if (workings_[giver].to != none && !runs_[giver].hasPassedEngineOn) {
                runs_[giver].hasPassedEngineOn = true;
                moveEngine({giver, train, shuntedAfterStart(giver)}, workings_[giver].to, 0, cost);
                runs_[giver].hasPassedEngineOn = false;
            }
        }
        findEngine(train + 1, cost + scenario_.engineCost);
    }

    /// By empty transfers, from `hub` to where the second train leaves.
    void moveEngine(const Wait& wait, int hub, unsigned visited, double cost) {
        if (hub == workings_[wait.second].from) {
            waits_.push_back(wait);
            findEngine(wait.second + 1, cost);
            waits_.pop_back();
            return;
        }
        // No detour is shorter or faster than the straight run.
        const int goal = workings_[wait.second].from;
        const bool goesStraight = scenario_.allows(scenario_.km(scenario_.hubs[hub].node, scenario_.hubs[goal].node));
        visited |= 1U << hub;
        for (int next = 0; next < hubCount(); ++next) {
            const Hub& to = scenario_.hubs[next];
            const double km = scenario_.km(scenario_.hubs[hub].node, to.node);
            if (((visited >> next) & 1U) == 0 && scenario_.allows(km) && (next == goal || !goesStraight)) {
                const int lag = wait.lag + scenario_.minutes(scenario_.hubs[hub].node, to.node) + to.shuntMinutes;
                moveEngine({wait.first, wait.second, lag}, next, visited, cost + km * scenario_.kmCost);
            }
        }
    }

    const Scenario& scenario_;
    /// The locked empty transfers come first.
    std::vector<Working> workings_;
    int emptyCount_ = 0;
    /// For each shipment, its trains in turn.
    std::vector<std::vector<int>> ridden_;
    std::vector<Run> runs_;
    std::vector<Wait> waits_;
    double best_ = unlimited;
};

} // namespace

double optimumOfAllWays(const Scenario& scenario) {
    return AllWays(scenario).optimum();
}

} // namespace swy::freight

// A search with many labels at each station. Whatever steps follow a label can follow one that beats it, with a result
// that is no worse, so a beaten label need not be extended.

#include "engine/kinds/rotation/methods/exact/transfers.h"

#include "engine/kinds/rotation/methods/shared/paths.h"

#include <algorithm>
#include <limits>
#include <map>

namespace swy::rotation {
namespace {

/// From one station. Each is compared with all others at its end, so more would take too long.
constexpr int mostTransfers = 20'000;
/// Covers the rounding in a sum of km.
constexpr double rangeMargin = 1e-12;

class TransferSearch {
public:
    TransferSearch(const Scenario& scenario, const Configuration& fleets, int rivals)
        : scenario_(scenario), fleets_(fleets), rivals_(rivals), range_(rangeOf(scenario, fleets)),
          runsFrom_(scenario.stations.size()), found_(scenario.stations.size()) {
        for (int run = 0; run < std::ssize(scenario.emptyRuns); ++run) {
            runsFrom_[scenario.emptyRuns[run].from].push_back(run);
        }
    }

    std::optional<std::vector<std::vector<Transfer>>> run(int source, const std::function<bool()>& shouldStop) {
        offer(source, {});
        int kept = 0;
        while (!queue_.empty()) {
            const auto [station, transfer] = std::move(queue_.extract(queue_.begin()).mapped());
            if (isBeaten(station, transfer)) {
                continue;
            }
            if (++kept > mostTransfers || shouldStop()) {
                return std::nullopt;
            }
            found_[station].push_back(transfer);

            extendByMaintenance(station, transfer);
            extendByTurnaround(station, transfer);
            for (const int run : runsFrom_[station]) {
                extendByRun(run, transfer);
            }
        }
        return std::move(found_);
    }

private:
    [[nodiscard]] bool isBeaten(int station, const Transfer& transfer) const {
        return std::count_if(found_[station].begin(), found_[station].end(), [&](const Transfer& known) {
                   return known.flips == transfer.flips && known.minutes <= transfer.minutes &&
                          known.cost <= transfer.cost && known.isAsShortAs(transfer);
               }) >= rivals_;
    }

    void offer(int station, Transfer transfer) {
        if (std::max(transfer.kmBefore, transfer.kmAfter) <= range_ && !isBeaten(station, transfer)) {
            const std::tuple order(transfer.minutes, transfer.cost, transfer.kmBefore, transfer.kmAfter);
            queue_.emplace(order, std::pair(station, std::move(transfer)));
        }
    }

    void extendByMaintenance(int station, Transfer transfer) {
        int slowest = 0;
        for (const int fleet : fleets_) {
            const auto& rule = scenario_.fleets[fleet].maintenance;
            if (!rule || std::count(rule->stations.begin(), rule->stations.end(), station) == 0) {
                return;
            }
            slowest = std::max(slowest, rule->minutes);
            transfer.cost += rule->cost;
        }
        transfer.minutes += slowest;
        transfer.isMaintained = true;
        transfer.kmAfter = 0;
        transfer.steps.push_back({Step::Type::Maintenance});
        offer(station, std::move(transfer));
    }

    void extendByTurnaround(int index, Transfer transfer) {
        const Station& station = scenario_.stations[index];
        if (!station.turnaroundMinutes) {
            return;
        }
        transfer.minutes += *station.turnaroundMinutes;
        transfer.cost += station.turnaroundCost * static_cast<double>(fleets_.size());
        transfer.flips = !transfer.flips;
        transfer.steps.push_back({Step::Type::Turnaround});
        offer(index, std::move(transfer));
    }

    void extendByRun(int index, Transfer transfer) {
        const Movement& run = scenario_.emptyRuns[index];
        transfer.minutes += run.minutes + scenario_.stations[run.to].turnMinutes;
        for (const int fleet : fleets_) {
            transfer.cost += run.km * scenario_.fleets[fleet].emptyKmCost;
        }
        transfer.flips = transfer.flips != (flipsOnDeparture(run) != flipsOnArrival(run));
        if (transfer.isMaintained) {
            transfer.kmAfter += run.km;
        } else if (range_ < std::numeric_limits<double>::infinity()) {
            transfer.kmBefore += run.km;
        }
        transfer.steps.push_back({Step::Type::EmptyRun, index});
        offer(run.to, std::move(transfer));
    }

    const Scenario& scenario_;
    const Configuration& fleets_;
    int rivals_;
    double range_;
    std::vector<std::vector<int>> runsFrom_;
    std::vector<std::vector<Transfer>> found_;
    /// Stations with transfers to them, in an order in which one comes before those that it beats.
    std::multimap<std::tuple<std::int64_t, double, double, double>, std::pair<int, Transfer>> queue_;
};

} // namespace

double rangeOf(const Scenario& scenario, const Configuration& fleets) {
    double range = std::numeric_limits<double>::infinity();
    for (const int fleet : fleets) {
        if (const auto& rule = scenario.fleets[fleet].maintenance) {
            range = std::min(range, (rule->everyKm + kmTolerance) * (1 + rangeMargin));
        }
    }
    return range;
}

std::optional<std::vector<std::vector<Transfer>>> findTransfers(const Scenario& scenario, const Configuration& fleets,
                                                                int source, int rivals,
                                                                const std::function<bool()>& shouldStop) {
    return TransferSearch(scenario, fleets, rivals).run(source, shouldStop);
}

} // namespace swy::rotation

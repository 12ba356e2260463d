#include "engine/kinds/freight/methods/shared/tour_pricer.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

namespace swy::freight {
namespace {

// These two are in cost units.
/// Profits and values that differ by less count as equal.
constexpr double valueNoise = 1e-9;
/// A tour must lie this far below the ceiling, or the LP would not take it.
constexpr double leastTourGain = 1e-5;
/// Beyond this, a search settles for a weaker bound.
constexpr std::size_t mostLabels = 60'000;
/// Reading the clock costs more than a label.
constexpr int labelsPerStopCheck = 64;
/// More tours from one search save rounds, and swell the LP.
constexpr std::size_t mostToursFound = 8;

} // namespace

TourPricer::TourPricer(const Scenario& scenario, int side, double costUnit)
    : scenario_(scenario), side_(side), costUnit_(costUnit), queues_(scenario.maxCars + 1) {
    std::map<int, std::vector<int>> shipmentsAt;
    for (int index = 0; index < std::ssize(scenario.shipments); ++index) {
        shipmentsAt[stationOn(side, scenario.shipments[index])].push_back(index);
    }
    for (auto& [node, shipments] : shipmentsAt) {
        stations_.push_back({node, std::move(shipments)});
    }
    for (Station& station : stations_) {
        std::vector<int> order(stations_.size());
        std::iota(order.begin(), order.end(), 0);
        const auto keyOf = [&](int other) {
            return stations_[other].node == station.node ? -1 : scenario.km(station.node, stations_[other].node);
        };
        std::stable_sort(order.begin(), order.end(), [&](int one, int other) { return keyOf(one) < keyOf(other); });
        station.neighbours.assign(order.begin(),
                                  order.begin() + std::min<std::ptrdiff_t>(neighbourCount, std::ssize(order)));
    }
}

void TourPricer::dropDominated(std::vector<Bundle>& bundles) {
    std::stable_sort(bundles.begin(), bundles.end(), [](const Bundle& one, const Bundle& other) {
        return std::pair(one.cars, -one.profit) < std::pair(other.cars, -other.profit);
    });

    std::vector<Bundle> kept;
    for (Bundle& next : bundles) {
        const auto dominates = [&next](const Bundle& lighter) {
            return lighter.profit >= next.profit && lighter.ready <= next.ready;
        };
        if (std::none_of(kept.begin(), kept.end(), dominates)) {
            kept.push_back(std::move(next));
        }
    }
    bundles = std::move(kept);
}

void TourPricer::bundle(Station& station, std::span<const double> profits, int latest) const {
    // All grow from the empty one, which stays first.
    std::vector<Bundle>& bundles = station.bundles;
    bundles.assign(1, {.ready = -Distances::never});
    for (const int index : station.shipments) {
        const Shipment& shipment = scenario_.shipments[index];
        if (profits[index] <= valueNoise * costUnit_ || readyOn(side_, shipment) > latest) {
            continue;
        }

        const std::size_t count = bundles.size();
        for (std::size_t known = 0; known < count; ++known) {
            if (Bundle larger = bundles[known]; larger.cars + shipment.cars <= scenario_.maxCars) {
                larger.cars += shipment.cars;
                larger.profit += profits[index];
                larger.ready = std::max(larger.ready, readyOn(side_, shipment));
                larger.shipments.push_back(index);
                bundles.push_back(std::move(larger));
            }
        }
        dropDominated(bundles);
    }
    bundles.erase(bundles.begin());
}

void TourPricer::boundCompletions() {
    completions_.assign(queues_.size() * stations_.size(), 0);
    // For each station, the least from taking a bundle there and going on.
    std::vector<double> entering(stations_.size());
    for (int room = 1; room <= scenario_.maxCars; ++room) {
        for (const int station : active_) {
            entering[station] = unlimited;
            for (const Bundle& option : stations_[station].bundles) {
                if (option.cars <= room) {
                    entering[station] =
                        std::min(entering[station], completion(station, room - option.cars) - option.profit);
                }
            }
        }

        for (const int station : active_) {
            double& least = completions_[room * stations_.size() + station];
            for (const int next : active_) {
                if (next != station) {
                    const double km = scenario_.km(stations_[station].node, stations_[next].node);
                    least = std::min(least, scenario_.kmCost * km + entering[next]);
                }
            }
        }
    }
}

void TourPricer::keep(const Label& label) {
    const bool hasRange = std::isfinite(scenario_.maxKm);
    const auto dominates = [&](const Label& one, const Label& other) {
        if (one.value > other.value + valueNoise * costUnit_ || one.cars > other.cars) {
            return false;
        }
        if (!isThorough_) {
            return true;
        }
        const bool isNoMoreBarred = (one.memory & ~other.memory) == 0;
        return one.time >= other.time && isNoMoreBarred && (!hasRange || one.km <= other.km);
    };

    std::vector<int>& known = stations_[label.station].labels;
    if (std::any_of(known.rbegin(), known.rend(), [&](int other) { return dominates(labels_[other], label); })) {
        return;
    }
    std::erase_if(known, [&](int other) {
        labels_[other].isDominated = dominates(label, labels_[other]);
        return labels_[other].isDominated;
    });

    known.push_back(static_cast<int>(labels_.size()));
    queues_[label.cars].push_back(known.back());
    labels_.push_back(label);
}

void TourPricer::extend(int index, int hubNode) {
    // A copy, since the list grows.
    const Label label = labels_[index];
    const int here = label.station == none ? hubNode : stations_[label.station].node;
    std::array<int, neighbourCount> barred{};
    barred.fill(none);
    for (unsigned bit = 0; bit < neighbourCount; ++bit) {
        if (((label.memory >> bit) & 1U) != 0) {
            barred[bit] = stations_[label.station].neighbours[bit];
        }
    }

    for (const int next : active_) {
        const Station& station = stations_[next];
        const double km = scenario_.km(here, station.node);
        const int time = label.time - scenario_.minutes(here, station.node) - scenario_.coupleMinutes;
        if (!scenario_.allows(label.km + km) || std::count(barred.begin(), barred.end(), next) > 0) {
            continue;
        }

        // Worked out when first needed; it is never 0.
        unsigned memory = 0;
        for (const Bundle& option : station.bundles) {
            const int cars = label.cars + option.cars;
            if (cars > scenario_.maxCars) {
                break;
            }
            const double value = label.value + km * scenario_.kmCost - option.profit;
            if (option.ready > time || value + completion(next, scenario_.maxCars - cars) >= ceiling_) {
                continue;
            }
            if (memory == 0) {
                memory = memoryAt(station, barred);
            }
            keep({value, label.km + km, cars, time, next, memory, index, &option});
        }
    }
}

unsigned TourPricer::memoryAt(const Station& station, std::span<const int> barred) {
    // The station itself, and those of its neighbours that were barred before.
    unsigned memory = 1;
    for (unsigned bit = 1; bit < station.neighbours.size(); ++bit) {
        if (std::count(barred.begin(), barred.end(), station.neighbours[bit]) > 0) {
            memory |= 1U << bit;
        }
    }
    return memory;
}

TourPricer::Tour TourPricer::tourOf(int label) const {
    Tour tour{labels_[label].value, labels_[label].km};
    for (; labels_[label].station != none; label = labels_[label].parent) {
        tour.shipments.insert(tour.shipments.end(), labels_[label].bundle->shipments.begin(),
                              labels_[label].bundle->shipments.end());
    }
    return tour;
}

double TourPricer::search(int hubNode, int deadline, Result& result, const std::function<bool()>& shouldStop) {
    for (Station& station : stations_) {
        station.labels.clear();
    }
    const double wanted = ceiling_ - leastTourGain * costUnit_;
    double least = ceiling_;
    labels_.assign(1, {.time = deadline});
    extend(0, hubNode);

    // Each extension adds cars, so a queue is complete when its turn comes.
    bool isCutShort = false;
    for (std::vector<int>& queue : queues_) {
        for (const int index : std::exchange(queue, {})) {
            isCutShort = isCutShort || labels_.size() > mostLabels || (index % labelsPerStopCheck == 0 && shouldStop());
            const Label& label = labels_[index];

            // What is not followed up exactly is bounded by its completion.
            const double promise = label.value + completion(label.station, scenario_.maxCars - label.cars);
            const bool isExact = isThorough_ && !isCutShort;
            least = std::min(least, isExact ? label.value : promise);
            if (isThorough_) {
                ceiling_ = std::min(ceiling_, label.value);
            }
            if (!isCutShort && !label.isDominated && promise < ceiling_) {
                extend(index, hubNode);
            }
        }
    }

    collectTours(wanted, result);
    return least;
}

void TourPricer::collectTours(double wanted, Result& result) {
    std::vector<std::pair<double, int>> ends;
    for (const int station : active_) {
        std::pair best(wanted, none);
        for (const int label : stations_[station].labels) {
            best = std::min(best, {labels_[label].value, label});
        }
        if (best.second != none) {
            ends.push_back(best);
        }
    }

    std::sort(ends.begin(), ends.end());
    ends.resize(std::min(ends.size(), mostToursFound));
    for (const auto& [value, label] : ends) {
        result.tours.push_back(tourOf(label));
        ceiling_ = std::min(ceiling_, value);
    }
}

TourPricer::Result TourPricer::price(int hub, int deadline, std::span<const double> profits, double ceiling,
                                     bool isThorough, const std::function<bool()>& shouldStop) {
    const int hubNode = scenario_.hubs[hub].node;
    active_.clear();
    for (int index = 0; index < std::ssize(stations_); ++index) {
        Station& station = stations_[index];
        bundle(station, profits, deadline - scenario_.minutes(station.node, hubNode) - scenario_.coupleMinutes);
        if (!station.bundles.empty()) {
            active_.push_back(index);
        }
    }
    boundCompletions();

    // The quick search lowers the ceiling for the thorough one.
    Result result;
    ceiling_ = ceiling;
    isThorough_ = false;
    result.least = search(hubNode, deadline, result, shouldStop);
    if (isThorough) {
        isThorough_ = true;
        result.least = search(hubNode, deadline, result, shouldStop);
    }
    return result;
}

} // namespace swy::freight

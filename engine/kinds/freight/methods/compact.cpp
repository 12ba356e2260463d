#include "engine/kinds/freight/methods/shared/outcome.h"
#include "engine/kinds/freight/methods/solvers.h"
#include "engine/kinds/freight/timing.h"
#include "engine/lp/mip.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace swy::freight {
namespace {

using Terms = std::vector<lp::Term>;

Terms operator+(Terms one, const Terms& other) {
    one.insert(one.end(), other.begin(), other.end());
    return one;
}

Terms operator*(double factor, Terms terms) {
    for (lp::Term& term : terms) {
        term.factor *= factor;
    }
    return terms;
}

Terms operator-(const Terms& one, const Terms& other) {
    return one + -1 * other;
}

Terms sumOf(const std::vector<Terms>& parts) {
    Terms sum;
    for (const Terms& part : parts) {
        sum.insert(sum.end(), part.begin(), part.end());
    }
    return sum;
}

/// All rules but the yards' capacities in one model. A tour is a chain of shipments, and is known by the one at its
/// hub's end. There are as many transfers as shipments, and a shipment takes one at most.
class CompactModel {
public:
    explicit CompactModel(const Scenario& scenario)
        : scenario_(scenario), count_(static_cast<int>(scenario.shipments.size())),
          hubCount_(static_cast<int>(scenario.hubs.size())) {
        for (const Shipment& shipment : scenario.shipments) {
            horizon_ = std::max(horizon_, 1.0 * shipment.due);
            directs_.push_back(
                canGoDirect(scenario, shipment)
                    ? binary(scenario.engineCost + scenario.kmCost * scenario.km(shipment.from, shipment.to))
                    : Terms{});
        }
        for (const Hub& hub : scenario.hubs) {
            longestShunt_ = std::max(longestShunt_, 1.0 * hub.shuntMinutes);
        }
        for (const int side : sides) {
            for (int shipment = 0; shipment < count_; ++shipment) {
                addEnd(side, shipment);
            }
            addChains(side);
        }
        for (int transfer = 0; transfer < count_ && hubCount_ > 1; ++transfer) {
            addTransfer();
        }
        for (int shipment = 0; shipment < count_; ++shipment) {
            connect(shipment);
        }
        addEngines();
    }

    [[nodiscard]] const lp::Mip& mip() const { return mip_; }

    /// Without the empty transfers; the stops' times are only wishes.
    [[nodiscard]] Trains trainsAt(const std::vector<double>& values) const {
        const auto valueOf = [&values](const Terms& terms) {
            return terms.empty() ? 0 : static_cast<int>(std::lround(values[terms.front().column]));
        };
        const auto placeIn = [&](const std::vector<Terms>& list) {
            const auto found = std::find_if(list.begin(), list.end(), valueOf);
            return found != list.end() ? static_cast<int>(found - list.begin()) : none;
        };
        Trains trains;
        const auto add = [&](const Working& working, int time) {
            setTimes(scenario_, trains.emplace_back(trainOf(scenario_, working)), time);
        };
        for (int shipment = 0; shipment < count_; ++shipment) {
            if (valueOf(directs_[shipment]) > 0) {
                add({TrainType::Direct, none, none, {shipment}}, 0);
            }
            for (const int side : sides) {
                const End& end = ends_[side][shipment];
                if (const int hub = placeIn(end.isLast); hub != none) {
                    std::vector chain{shipment};
                    while (placeIn(ends_[side][chain.back()].follows) != none) {
                        chain.push_back(placeIn(ends_[side][chain.back()].follows));
                    }
                    side == inbound
                        ? add({TrainType::Pickup, none, hub, {chain.rbegin(), chain.rend()}}, valueOf(end.atHub))
                        : add({TrainType::Delivery, hub, none, chain}, -valueOf(end.atHub));
                }
            }
        }
        for (const Transfer& transfer : transfers_) {
            const int pair = placeIn(transfer.pairs);
            Working working{TrainType::Transfer, pair / hubCount_, pair % hubCount_};
            for (int shipment = 0; shipment < count_; ++shipment) {
                working.shipments.insert(working.shipments.end(), valueOf(transfer.takes[shipment]), shipment);
            }
            if (!working.shipments.empty()) {
                add(working, valueOf(transfer.leaves));
            }
        }
        return trains;
    }

private:
    /// A shipment on one side; times are on that side's clock.
    struct End {
        // For each hub.
        std::vector<Terms> rides{};
        std::vector<Terms> isLast{};
        /// As `rides`, or by beginning or ending there.
        std::vector<Terms> passes{};
        /// For each shipment.
        std::vector<Terms> follows{};
        Terms atStation{};
        Terms atHub{};
        Terms cars{};
        Terms km{};
    };

    struct Transfer {
        std::vector<Terms> pairs{};
        std::vector<Terms> takes{};
        Terms leaves{};
        Terms shunted{};
    };

    /// An engine that becomes free, or is needed, at one of the hubs.
    struct EngineEvent {
        std::vector<Terms> hubs;
        Terms time;
    };

    Terms binary(double cost = 0) { return {{mip_.add({0, 1, cost, true}), 1}}; }
    Terms amount(double least, double most) { return {{mip_.add({least, most}), 1}}; }
    [[nodiscard]] double longTime() const { return 3 * (horizon_ + longestShunt_); }

    void require(const Terms& terms, double least, double most = lp::infinity) {
        std::map<int, double> factors;
        for (const auto& [column, factor] : terms) {
            factors[column] += factor;
        }
        lp::Row& row = mip_.rows.emplace_back(lp::Row{{}, least, most});
        for (const auto& [column, factor] : factors) {
            row.terms.insert(row.terms.end(), factor != 0 ? 1 : 0, {column, factor});
        }
    }

    /// `terms` never lie more than `reach` below 0.
    void requireIf(const Terms& condition, const Terms& terms, double least, double reach) {
        require(terms - (reach + least) * condition, -reach);
    }

    void addEnd(int side, int index) {
        const Shipment& shipment = scenario_.shipments[index];
        const int station = stationOn(side, shipment);
        const double latest = side == inbound ? horizon_ : 0;
        End& end = ends_[side].emplace_back();
        end.atStation = amount(readyOn(side, shipment), std::max<double>(latest, readyOn(side, shipment)));
        end.atHub = amount(readyOn(side, shipment) - longestShunt_, std::max<double>(latest, readyOn(side, shipment)));
        end.cars = amount(shipment.cars, scenario_.maxCars);
        end.km = std::isfinite(scenario_.maxKm) ? amount(0, scenario_.maxKm + 1e-7) : Terms{};
        for (const Hub& hub : scenario_.hubs) {
            const double km = scenario_.km(station, hub.node);
            const bool canRide = hub.node != station && scenario_.allows(km);
            end.rides.push_back(canRide ? binary() : Terms{});
            end.isLast.push_back(canRide ? binary(km * scenario_.kmCost + (side == inbound ? scenario_.engineCost : 0))
                                         : Terms{});
            end.passes.push_back(hub.node == station ? binary() : end.rides.back());
            if (canRide) {
                require(end.rides.back() - end.isLast.back(), 0);
                requireIf(end.isLast.back(), end.atHub - end.atStation,
                          scenario_.coupleMinutes + scenario_.minutes(station, hub.node), longTime());
                require(end.km - (end.km.empty() ? 0 : km) * end.isLast.back(), 0);
            } else if (hub.node == station) {
                requireIf(end.passes.back(), end.atHub - end.atStation, -hub.shuntMinutes, longTime());
            }
        }
        require(sumOf(end.passes) + directs_[index], 1, 1);
    }

    void addChains(int side) {
        std::vector<Terms> onwards(count_);
        Terms tours;
        Terms cars;
        for (int to = 0; to < count_; ++to) {
            End& next = ends_[side][to];
            for (int from = 0; from < count_; ++from) {
                next.follows.push_back(from != to ? addLink(side, from, to) : Terms{});
                onwards[from] = onwards[from] + next.follows.back();
            }
            require(sumOf(next.rides) - sumOf(next.follows), 0);
            tours = tours + sumOf(next.isLast);
            cars = cars + scenario_.shipments[to].cars * sumOf(next.rides);
        }
        for (int from = 0; from < count_; ++from) {
            require(onwards[from] + sumOf(ends_[side][from].isLast) - sumOf(ends_[side][from].rides), 0, 0);
        }
        require(scenario_.maxCars * tours - cars, 0);
    }

    Terms addLink(int side, int from, int to) {
        const End& one = ends_[side][from];
        const End& next = ends_[side][to];
        const int here = stationOn(side, scenario_.shipments[from]);
        const int there = stationOn(side, scenario_.shipments[to]);
        const double km = scenario_.km(here, there);
        if (!scenario_.allows(km)) {
            return {};
        }
        Terms link = binary(km * scenario_.kmCost);
        for (int hub = 0; hub < hubCount_; ++hub) {
            requireIf(link, next.rides[hub] - one.rides[hub], 0, 1);
        }
        requireIf(link, next.cars - one.cars, scenario_.shipments[to].cars, scenario_.maxCars);
        requireIf(link, next.atStation - one.atStation,
                  here == there ? 0 : scenario_.coupleMinutes + scenario_.minutes(here, there), longTime());
        requireIf(link, one.atHub - next.atHub, 0, longTime());
        requireIf(link, next.atHub - one.atHub, 0, longTime());
        if (!one.km.empty()) {
            requireIf(link, one.km - next.km, km, scenario_.maxKm + 1);
        }
        return link;
    }

    void addTransfer() {
        Transfer& transfer = transfers_.emplace_back();
        transfer.shunted = transfer.leaves = amount(0, horizon_);
        for (int pair = 0; pair < hubCount_ * hubCount_; ++pair) {
            const Hub& from = scenario_.hubs[pair / hubCount_];
            const Hub& to = scenario_.hubs[pair % hubCount_];
            const bool canRun = &from != &to && scenario_.allows(scenario_.km(from.node, to.node)) &&
                                scenario_.minutes(from.node, to.node) <= horizon_;
            transfer.pairs.push_back(canRun ? binary(scenario_.km(from.node, to.node) * scenario_.kmCost) : Terms{});
            transfer.shunted =
                transfer.shunted + (scenario_.minutes(from.node, to.node) + to.shuntMinutes) * transfer.pairs.back();
        }
        require(sumOf(transfer.pairs), 0, 1);
        if (transfers_.size() > 1) {
            require(sumOf(transfers_.rbegin()[1].pairs) - sumOf(transfer.pairs), 0);
        }
        Terms cars;
        for (int shipment = 0; shipment < count_; ++shipment) {
            const Terms takes = transfer.takes.emplace_back(binary());
            const End& in = ends_[inbound][shipment];
            const End& out = ends_[outbound][shipment];
            cars = cars + scenario_.shipments[shipment].cars * takes;
            for (int pair = 0; pair < hubCount_ * hubCount_; ++pair) {
                require(transfer.pairs[pair] - takes - in.passes[pair / hubCount_] - out.passes[pair % hubCount_], -2);
            }
            requireIf(takes, transfer.leaves - shuntedAt(in.atHub, in.passes), 0, longTime());
            requireIf(takes, -1 * (transfer.shunted + out.atHub), 0, longTime());
        }
        require(scenario_.maxCars * sumOf(transfer.pairs) - cars, 0);
    }

    [[nodiscard]] Terms shuntedAt(Terms time, const std::vector<Terms>& hubs) const {
        for (int hub = 0; hub < hubCount_; ++hub) {
            time = time + scenario_.hubs[hub].shuntMinutes * hubs[hub];
        }
        return time;
    }

    void connect(int shipment) {
        const End& in = ends_[inbound][shipment];
        const End& out = ends_[outbound][shipment];
        Terms transferred;
        for (const Transfer& transfer : transfers_) {
            transferred = transferred + transfer.takes[shipment];
        }
        require(transferred + directs_[shipment], 0, 1);
        for (int hub = 0; hub < hubCount_; ++hub) {
            const bool isDestination = scenario_.hubs[hub].node == scenario_.shipments[shipment].to;
            require((isDestination ? Terms{} : transferred) + out.passes[hub] - in.passes[hub], 0);
        }
        require(longTime() * directs_[shipment] - shuntedAt(in.atHub, in.passes) - out.atHub, 0);
    }

    /// Each train that leaves a hub takes an engine that has come, or an extra one.
    void addEngines() {
        std::vector<EngineEvent> freed;
        std::vector<EngineEvent> needed;
        for (int shipment = 0; shipment < count_; ++shipment) {
            const End& in = ends_[inbound][shipment];
            freed.push_back({in.isLast, shuntedAt(in.atHub, in.isLast)});
            needed.push_back({ends_[outbound][shipment].isLast, -1 * ends_[outbound][shipment].atHub});
        }
        for (const Transfer& transfer : transfers_) {
            freed.push_back({std::vector<Terms>(hubCount_), transfer.shunted});
            needed.push_back({std::vector<Terms>(hubCount_), transfer.leaves});
            for (int pair = 0; pair < hubCount_ * hubCount_; ++pair) {
                freed.back().hubs[pair % hubCount_] = freed.back().hubs[pair % hubCount_] + transfer.pairs[pair];
                needed.back().hubs[pair / hubCount_] = needed.back().hubs[pair / hubCount_] + transfer.pairs[pair];
            }
        }
        for (int hub = 0; hub < hubCount_; ++hub) {
            std::vector<Terms> handedOn(freed.size());
            for (const EngineEvent& need : needed) {
                Terms supply = binary(scenario_.engineCost);
                for (std::size_t giver = 0; giver < freed.size(); ++giver) {
                    const Terms link = binary();
                    requireIf(link, need.time - freed[giver].time, 0, longTime());
                    supply = supply + link;
                    handedOn[giver] = handedOn[giver] + link;
                }
                require(supply - need.hubs[hub], 0, 0);
            }
            for (std::size_t giver = 0; giver < freed.size(); ++giver) {
                require(freed[giver].hubs[hub] - handedOn[giver], 0);
            }
        }
    }

    const Scenario& scenario_;
    int count_;
    int hubCount_;
    double horizon_ = 1;
    double longestShunt_ = 0;
    lp::Mip mip_;
    std::vector<Terms> directs_;
    std::array<std::vector<End>, 2> ends_;
    std::vector<Transfer> transfers_;
};

} // namespace

void solveCompact(const Scenario& scenario, const SolveOptions& /*options*/, TrainReporter& reporter) {
    constexpr std::size_t mostShipments = 20;
    constexpr std::size_t mostHubs = 4;
    if (scenario.shipments.size() > mostShipments || scenario.hubs.size() > mostHubs ||
        !scenario.lockedTrains.empty()) {
        throw InputError(msg("The compact model is for small scenarios: up to %1 shipments and %2 hubs, without locked "
                             "trains. Choose “auto”.",
                             mostShipments, mostHubs));
    }
    const CompactModel model(scenario);
    // With several hubs, it leaves out plans with more transfers.
    const auto raise = [&](double bound) {
        if (scenario.hubs.size() <= 1) {
            reporter.raiseBound(std::min(bound, reporter.bestObjective().value_or(unlimited)));
        }
    };
    bool overflows = false;
    const auto take = [&](const std::vector<double>& values) {
        Draft draft(scenario);
        draft.adopt(model.trainsAt(values));
        draft.hurry();
        overflows = !scoreOf(draft).isValid();
        if (!overflows) {
            reporter.offer(retimed(scenario, trainsOf(draft), 2000));
        }
    };
    const lp::MipResult result =
        lp::solve(model.mip(),
                  {.shouldStop = [&reporter] { return reporter.shouldStop(); }, .onSolution = take, .onBound = raise});
    if (result.status == lp::MipStatus::Optimal) {
        raise(result.objective);
    }
    if (overflows) {
        reporter.remark(
            note(msg("This model ignores the yards' capacities, and its best trains do not fit them. Choose “auto”.")));
    }
}

} // namespace swy::freight

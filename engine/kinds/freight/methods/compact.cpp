#include "engine/kinds/freight/methods/shared/outcome.h"
#include "engine/kinds/freight/methods/solvers.h"
#include "engine/kinds/freight/timing.h"
#include "engine/lp/mip.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace swy::freight {
namespace {

// The model grows with the square of the shipments and of the hubs; CBC gets nowhere on larger ones.
constexpr std::size_t mostCompactShipments = 20;
constexpr std::size_t mostCompactHubs = 4;
/// Lets a tour of exactly the longest length pass, and stays within what the checker allows.
constexpr double compactKmTolerance = 1e-7;
/// More lower the yards' peaks further, and hold up CBC.
constexpr int compactRetimingMoves = 2000;

/// A linear expression. An empty one is 0, and stands for a choice that does not exist.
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

/// Of a single column, rounded.
int valueOf(const Terms& terms, const std::vector<double>& values) {
    return terms.empty() ? 0 : static_cast<int>(std::lround(values[terms.front().column]));
}

/// The first choice that is made, or `none`.
int chosenAmong(const std::vector<Terms>& choices, const std::vector<double>& values) {
    for (int index = 0; index < std::ssize(choices); ++index) {
        if (valueOf(choices[index], values) != 0) {
            return index;
        }
    }
    return none;
}

/// All rules but the yards' capacities in one model. A tour is a chain of shipments, and is known by the one at its
/// hub's end. There are as many transfers as shipments, and a shipment takes one at most.
/// Times, cars and km grow along the chains by rows that hold only if their link is chosen, which also rules out
/// cycles. With one hub every plan is a solution, so the model's bound holds.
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

        const int transferCount = hubCount_ > 1 ? count_ : 0;
        for (int transfer = 0; transfer < transferCount; ++transfer) {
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
        Trains trains;
        for (int shipment = 0; shipment < count_; ++shipment) {
            if (valueOf(directs_[shipment], values) > 0) {
                trains.push_back(timedTrainOf(scenario_, {TrainType::Direct, none, none, {shipment}}, 0));
            }
            for (const int side : sides) {
                if (const int hub = chosenAmong(ends_[side][shipment].isLast, values); hub != none) {
                    trains.push_back(tourAt(side, hub, shipment, values));
                }
            }
        }

        for (const Transfer& transfer : transfers_) {
            const int pair = chosenAmong(transfer.pairs, values);
            Working working{TrainType::Transfer, pair / hubCount_, pair % hubCount_};
            for (int shipment = 0; shipment < count_; ++shipment) {
                if (valueOf(transfer.takes[shipment], values) > 0) {
                    working.shipments.push_back(shipment);
                }
            }
            if (!working.shipments.empty()) {
                trains.push_back(timedTrainOf(scenario_, working, valueOf(transfer.leaves, values)));
            }
        }
        return trains;
    }

private:
    /// A shipment on one side; times are on that side's clock.
    struct End {
        // For each hub: whether it is on a tour of that hub, and whether it is that tour's nearest to it.
        std::vector<Terms> rides{};
        std::vector<Terms> isLast{};
        /// As `rides`, or by beginning or ending there.
        std::vector<Terms> passes{};
        /// For each shipment, whether this one comes next on the way to the hub.
        std::vector<Terms> follows{};
        // When its tour is at its station, and at the hub.
        Terms atStation{};
        Terms atHub{};
        /// On board with it.
        Terms cars{};
        /// From its station to the hub; empty without a limit.
        Terms km{};
    };

    struct Transfer {
        /// For each pair of hubs, whether it runs between them.
        std::vector<Terms> pairs{};
        /// For each shipment.
        std::vector<Terms> takes{};
        // When it leaves, and when its cars and engine can go on.
        Terms leaves{};
        Terms shunted{};
    };

    /// An engine that becomes free, or is needed, at one of the hubs.
    struct EngineEvent {
        std::vector<Terms> hubs;
        Terms time;
    };

    /// The tour whose shipment nearest to the hub is `last`.
    [[nodiscard]] Train tourAt(int side, int hub, int last, const std::vector<double>& values) const {
        std::vector<int> outwards;
        for (int shipment = last; shipment != none; shipment = chosenAmong(ends_[side][shipment].follows, values)) {
            outwards.push_back(shipment);
        }

        const int time = valueOf(ends_[side][last].atHub, values);
        if (side == inbound) {
            return timedTrainOf(scenario_, {TrainType::Pickup, none, hub, {outwards.rbegin(), outwards.rend()}}, time);
        }
        return timedTrainOf(scenario_, {TrainType::Delivery, hub, none, outwards}, -time);
    }

    Terms binary(double cost = 0) { return {{mip_.add({0, 1, cost, true}), 1}}; }
    Terms amount(double least, double most) { return {{mip_.add({least, most}), 1}}; }
    /// More than the times in any row can differ by.
    [[nodiscard]] double longTime() const { return 3 * (horizon_ + longestShunt_); }

    void require(const Terms& terms, double least, double most = lp::infinity) {
        std::map<int, double> factors;
        for (const auto& [column, factor] : terms) {
            factors[column] += factor;
        }
        lp::Row& row = mip_.rows.emplace_back(lp::Row{{}, least, most});
        for (const auto& [column, factor] : factors) {
            if (factor != 0) {
                row.terms.push_back({column, factor});
            }
        }
    }

    /// Requires `terms` to be at least `least` if `condition` is 1. They never lie more than `reach` below 0.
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
        if (std::isfinite(scenario_.maxKm)) {
            end.km = amount(0, scenario_.maxKm + compactKmTolerance);
        }

        end.rides.resize(hubCount_);
        end.isLast.resize(hubCount_);
        end.passes.resize(hubCount_);
        const double engineCost = side == inbound ? scenario_.engineCost : 0;
        for (int hub = 0; hub < hubCount_; ++hub) {
            const int node = scenario_.hubs[hub].node;
            const double km = scenario_.km(station, node);
            if (node == station) {
                end.passes[hub] = binary();
                requireIf(end.passes[hub], end.atHub - end.atStation, -scenario_.hubs[hub].shuntMinutes, longTime());
            } else if (scenario_.allows(km)) {
                end.rides[hub] = binary();
                end.isLast[hub] = binary(km * scenario_.kmCost + engineCost);
                end.passes[hub] = end.rides[hub];
                require(end.rides[hub] - end.isLast[hub], 0);
                requireIf(end.isLast[hub], end.atHub - end.atStation,
                          scenario_.coupleMinutes + scenario_.minutes(station, node), longTime());
                require(end.km - (end.km.empty() ? 0 : km) * end.isLast[hub], 0);
            }
        }

        // It passes one hub on this side, or goes direct.
        require(sumOf(end.passes) + directs_[index], 1, 1);
    }

    /// A shipment on a tour follows at most one, and is followed by one or by the hub.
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

        // Implied by the chains, but it tightens the LP.
        require(scenario_.maxCars * tours - cars, 0);
    }

    /// Whether `to` follows `from`. They then share their hub and their time there.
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
        transfer.leaves = amount(0, horizon_);
        transfer.shunted = transfer.leaves;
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

        // Those that run come first, so that CBC need not try them in every order.
        if (transfers_.size() > 1) {
            require(sumOf(transfers_.rbegin()[1].pairs) - sumOf(transfer.pairs), 0);
        }

        // A shipment that takes it passes its two hubs, is shunted before it leaves, and makes its delivery.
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

    /// Without a transfer, both sides of a shipment meet at one hub; and they meet in time.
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
            // For each engine that becomes free, whether a train takes it from this hub.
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
    if (scenario.shipments.size() > mostCompactShipments || scenario.hubs.size() > mostCompactHubs ||
        !scenario.lockedTrains.empty()) {
        throw InputError(msg("The compact model is for small scenarios: up to %1 shipments and %2 hubs, without locked "
                             "trains. Choose “auto”.",
                             mostCompactShipments, mostCompactHubs));
    }

    const CompactModel model(scenario);
    // With several hubs, it leaves out plans with more transfers.
    const auto raise = [&](double bound) {
        if (scenario.hubs.size() <= 1) {
            reporter.raiseBound(bound);
        }
    };

    bool overflows = false;
    const auto take = [&](const std::vector<double>& values) {
        Draft draft(scenario);
        draft.adopt(model.trainsAt(values));
        draft.hurry();
        overflows = !scoreOf(draft).isValid();
        if (!overflows) {
            reporter.offer(retimed(scenario, trainsOf(draft), compactRetimingMoves));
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
    if (scenario.hubs.size() > 1) {
        reporter.explainEnd(msg("With several hubs this model leaves out plans, such as those that give a shipment two "
                                "transfers, so it proves nothing. Choose “auto”."));
    }
}

} // namespace swy::freight

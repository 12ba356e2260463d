#include "engine/kinds/rotation/methods/shared/lane_programme.h"

#include <cmath>
#include <numeric>

namespace swy::rotation {
namespace {

constexpr double slackTolerance = 1e-6;
/// Leaving out a trip counts as this many missing vehicles, so that a shortfall is told in vehicles where it can be.
constexpr double vehiclesPerTrip = 100;

/// Calls `visit` for each fleet of which `fleets` holds an odd number.
template <class Visit>
void forEachOddFleet(const std::vector<int>& fleets, const Visit& visit) {
    for (auto fleet = fleets.begin(); fleet != fleets.end(); ++fleet) {
        if (std::find(fleets.begin(), fleet, *fleet) == fleet && std::count(fleet, fleets.end(), *fleet) % 2 == 1) {
            visit(*fleet);
        }
    }
}

} // namespace

LaneProgramme::LaneProgramme(const Lanes& lanes, std::function<bool()> shouldStop)
    : lanes_(lanes), scenario_(lanes.context().scenario), shouldStop_(std::move(shouldStop)), programme_(shouldStop_),
      columnsOf_(scenario_.trips.size()), ranges_(columnsOf_.size()) {
    for (const Fleet& fleet : scenario_.fleets) {
        countRanges_.emplace_back(0, fleet.available ? *fleet.available : lp::infinity);
        // Each rotation flips an even number of times. The rows are dense, and matter for the last step of a proof
        // only.
        countsFlips_.push_back(fleet.isOriented && scenario_.trips.size() <= 500);
    }
    countRanges_.resize(2 * scenario_.fleets.size(), {0, lp::infinity});
    for (int row = 0; row < countRow(countKeys()); ++row) {
        const double side = row < nodeRow(0) ? 1 : 0;
        programme_.addRow({{}, side, side});
    }
    addFixedColumns();
    confine({});
    const std::vector<double> zeros(programme_.rowCount());
    for (int trip = 0; trip < std::ssize(columnsOf_) && !shouldStop_(); ++trip) {
        for (const int shape : lanes.shapesOf(trip)) {
            if (const Priced priced = cheapestRun(trip, shape, zeros); std::isfinite(priced.reducedCost)) {
                add(trip, priced.run);
                slackCost_ = std::max(slackCost_, 2 * priced.reducedCost);
            }
        }
    }
    for (const Fleet& fleet : scenario_.fleets) {
        slackCost_ = std::max(slackCost_, 10 * fleet.vehicleCost);
    }
    setCosts(1, 1);
}

void LaneProgramme::addFixedColumns() {
    for (int key = 0; key < countKeys(); ++key) {
        programme_.addColumn({}, std::array{lp::Entry{countRow(key), key < countKeys() / 2 ? -1.0 : -2.0}});
    }
    for (int trip = 0; trip < std::ssize(columnsOf_); ++trip) {
        slacks_.push_back(programme_.addColumn({}, std::array{lp::Entry{trip, 1}}));
    }
    for (int key = 0; key < countKeys(); ++key) {
        for (const double sign : {-1, 1}) {
            slacks_.push_back(programme_.addColumn({}, std::array{lp::Entry{countRow(key), sign}}));
        }
    }
    for (int index = 0; index < std::ssize(lanes_.lanes()); ++index) {
        const Lanes::Lane& lane = lanes_.lanes()[index];
        for (int place = 0; place < std::ssize(lane.times) && lane.times.size() > 1; ++place) {
            const Lanes::Stop next = lanes_.stopAt(index, lane.times[place] + 1);
            std::map<int, double> factors{{nodeRow(lane.firstNode + place), -1}, {nodeRow(next.node), 1}};
            for (const int fleet : next.time >= scenario_.period ? lanes_.groupOf(index).fleets : std::vector<int>{}) {
                ++factors[countRow(fleet)];
            }
            waitingCosts_.emplace_back(programme_.addColumn({}, lp::entriesOf(factors)),
                                       (next.time - lane.times[place]) * lanes_.groupOf(index).rates.perMinute);
        }
    }
}

template <class Enter>
double LaneProgramme::describeWay(int index, Lanes::Way way, const Enter& enter) const {
    const Trip& trip = scenario_.trips[index];
    const Lanes::Group& train = lanes_.trainOf(way.shape);
    enter(index, 1);
    for (const int lane : lanes_.lanesBefore(index, way)) {
        enter(nodeRow(lanes_.stopAt(lane, trip.departure).node), -1);
    }
    forEachOddFleet(train.fleets, [&](int fleet) {
        if (countsFlips_[fleet] && flipsOnDeparture(trip) != flipsOnArrival(trip)) {
            enter(countRow(countKeys() / 2 + fleet), 1);
        }
    });
    return trip.km * train.rates.perKm;
}

template <class Enter>
double LaneProgramme::describeMove(int trip, const Lanes::Move& move, const Enter& enter) const {
    const Lanes::Stop stop = lanes_.stopAt(move.lane, move.time);
    const Lanes::Group& group = lanes_.groupOf(move.lane);
    enter(nodeRow(stop.node), 1);
    if (const int periods = stop.time / scenario_.period; periods > 0) {
        for (const int fleet : group.fleets) {
            enter(countRow(fleet), periods);
        }
    }
    if (move.path->flips) {
        forEachOddFleet(group.fleets, [&](int fleet) {
            if (countsFlips_[fleet]) {
                enter(countRow(countKeys() / 2 + fleet), 1);
            }
        });
    }
    return move.cost + (stop.time - scenario_.trips[trip].departure) * group.rates.perMinute;
}

int LaneProgramme::valueOf(int trip, Lanes::Way way, Aspect aspect) const {
    if (aspect == ShapeIndex) {
        const std::vector<int>& shapes = lanes_.shapesOf(trip);
        return static_cast<int>(std::lower_bound(shapes.begin(), shapes.end(), way.shape) - shapes.begin());
    }
    return (aspect == ComesWhole ? way.comesWhole : way.goesWhole) ? 1 : 0;
}

bool LaneProgramme::admits(int trip, Lanes::Way way) const {
    for (const Aspect aspect : {ShapeIndex, ComesWhole, GoesWhole}) {
        if (const int value = valueOf(trip, way, aspect);
            value < ranges_[trip][aspect].first || value > ranges_[trip][aspect].second) {
            return false;
        }
    }
    return (way.comesWhole && way.goesWhole) || lanes_.sizeOf(way.shape) > 1;
}

void LaneProgramme::add(int trip, const Lanes::Run& run) {
    const auto isSame = [](const Lanes::Move& one, const Lanes::Move& other) {
        return one.lane == other.lane && one.path == other.path;
    };
    for (const Column& known : columnsOf_[trip]) {
        if (known.run.way == run.way &&
            std::equal(run.moves.begin(), run.moves.end(), known.run.moves.begin(), isSame)) {
            return;
        }
    }
    std::map<int, double> factors;
    const auto enter = [&factors](int row, double factor) { factors[row] += factor; };
    double cost = describeWay(trip, run.way, enter);
    for (const Lanes::Move& move : run.moves) {
        cost += describeMove(trip, move, enter);
    }
    const bool isOpen = admits(trip, run.way);
    columnsOf_[trip].push_back(
        {trip, run, cost,
         programme_.addColumn({0, isOpen ? lp::infinity : 0, cost * costWeight_}, lp::entriesOf(factors)), isOpen});
}

void LaneProgramme::confine(const std::vector<lp::Branch>& branches) {
    std::vector<std::pair<double, double>> counts = countRanges_;
    constexpr std::pair<int, int> anything(0, std::numeric_limits<int>::max());
    std::fill(ranges_.begin(), ranges_.end(), std::array{anything, anything, anything});
    for (const auto& [key, lower, upper] : branches) {
        if (key < countKeys()) {
            counts[key] = {std::max(counts[key].first, lower), std::min(counts[key].second, upper)};
        } else {
            auto& [least, most] = ranges_[(key - countKeys()) / AspectCount][(key - countKeys()) % AspectCount];
            least = static_cast<int>(std::max<double>(least, lower));
            most = static_cast<int>(std::min<double>(most, upper));
        }
    }
    for (int key = 0; key < countKeys(); ++key) {
        programme_.setBounds(key, counts[key].first, counts[key].second);
    }
    for (std::vector<Column>& columns : columnsOf_) {
        for (Column& column : columns) {
            if (const bool isOpen = admits(column.trip, column.run.way);
                std::exchange(column.isOpen, isOpen) != isOpen) {
                programme_.setBounds(column.index, 0, isOpen ? lp::infinity : 0);
            }
        }
    }
}

LaneProgramme::Priced LaneProgramme::cheapestRun(int trip, int shape, std::span<const double> duals) const {
    double credit = 0;
    const auto enter = [&](int row, double factor) { credit += duals[row] * factor; };
    Priced best;
    for (const bool goesWhole : {true, false}) {
        Priced priced;
        for (const bool comesWhole : {true, false}) {
            if (const Lanes::Way way{shape, comesWhole, goesWhole}; admits(trip, way)) {
                credit = 0;
                const double cost = costWeight_ * describeWay(trip, way, enter);
                priced = cost - credit < priced.reducedCost ? Priced{cost - credit, {way}} : priced;
            }
        }
        if (std::isinf(priced.reducedCost)) {
            continue;
        }
        for (const Lanes::Leaver& leaver : lanes_.leaversOf(trip, priced.run.way)) {
            double least = lp::infinity;
            Lanes::Move& chosen = priced.run.moves.emplace_back();
            lanes_.forEachMove(leaver, [&](const Lanes::Move& move) {
                credit = 0;
                if (const double cost = costWeight_ * describeMove(trip, move, enter); cost - credit < least) {
                    least = cost - credit;
                    chosen = move;
                }
            });
            priced.reducedCost += least;
        }
        if (priced.reducedCost < best.reducedCost) {
            best = std::move(priced);
        }
    }
    return best;
}

double LaneProgramme::price(const std::vector<double>& duals, double threshold, double most) {
    double total = 0;
    for (int trip = 0; trip < std::ssize(columnsOf_); ++trip) {
        if (trip % 64 == 0 && shouldStop_()) {
            return -lp::infinity;
        }
        double least = most;
        for (const int shape : lanes_.shapesOf(trip)) {
            const Priced priced = cheapestRun(trip, shape, duals);
            least = std::min(least, priced.reducedCost);
            if (priced.reducedCost < threshold) {
                add(trip, priced.run);
            }
        }
        total += least;
    }
    return total;
}

std::vector<double> LaneProgramme::mendedDuals() const {
    std::vector<double> duals(programme_.duals().begin(), programme_.duals().end());
    for (int key = 0; key < countKeys(); ++key) {
        double& dual = duals[countRow(key)];
        dual = std::isfinite(countRanges_[key].second) ? std::min(dual, 0.0) : 0;
    }
    for (int index = 0; index < std::ssize(lanes_.lanes()); ++index) {
        const Lanes::Lane& lane = lanes_.lanes()[index];
        const auto count = static_cast<int>(lane.times.size());
        std::vector<double> rises;
        for (const int time : lane.times) {
            rises.push_back((lanes_.stopAt(index, time + 1).time - time) * lanes_.groupOf(index).rates.perMinute);
        }
        for (const int fleet : lanes_.groupOf(index).fleets) {
            rises.back() -= duals[countRow(fleet)];
        }
        // Halfway between lowering the later nodes and raising the earlier ones.
        const auto own = duals.begin() + nodeRow(lane.firstNode);
        std::vector<double> lowered(own, own + count);
        std::vector<double> raised = lowered;
        for (int step = 0; step < 2 * count; ++step) {
            const int node = step % count;
            const int back = count - 1 - node;
            lowered[(node + 1) % count] = std::min(lowered[(node + 1) % count], lowered[node] + rises[node]);
            raised[back] = std::max(raised[back], raised[(back + 1) % count] - rises[back]);
        }
        std::transform(lowered.begin(), lowered.end(), raised.begin(), own,
                       [](double low, double high) { return (low + high) / 2; });
    }
    return duals;
}

double LaneProgramme::priceRoughly() {
    const std::vector<double> duals = mendedDuals();
    double bound = std::accumulate(duals.begin(), duals.begin() + nodeRow(0), price(duals, 0, lp::infinity));
    for (int key = 0; key < countKeys(); ++key) {
        bound += duals[countRow(key)] < 0 ? duals[countRow(key)] * countRanges_[key].second : 0;
    }
    return bound;
}

LaneProgramme::Result LaneProgramme::generate(double cutoff, double gap, const std::function<void(double)>& onBound) {
    Result result;
    while (programme_.solve() == lp::LpStatus::Optimal) {
        const double objective = programme_.objective();
        const int known = programme_.columnCount();
        result.bound =
            std::max(result.bound, objective + price({programme_.duals().begin(), programme_.duals().end()}, -1e-7, 0));
        onBound(result.bound);
        result.isSolved =
            !shouldStop_() && (programme_.columnCount() == known || objective - result.bound <= gap * objective);
        if (result.isSolved || result.bound >= cutoff || shouldStop_()) {
            break;
        }
    }
    return result;
}

double LaneProgramme::slackInUse() const {
    double sum = 0;
    for (const int column : slacks_) {
        sum += programme_.values()[column];
    }
    return sum;
}

void LaneProgramme::setCosts(double weight, double slackWeight) {
    costWeight_ = weight;
    for (const auto& [column, cost] : waitingCosts_) {
        programme_.setCost(column, weight * cost);
    }
    for (const std::vector<Column>& columns : columnsOf_) {
        for (const Column& column : columns) {
            programme_.setCost(column.index, weight * column.cost);
        }
    }
    for (std::size_t index = 0; index < slacks_.size(); ++index) {
        const double alone = index < columnsOf_.size() ? vehiclesPerTrip : 1;
        programme_.setCost(slacks_[index], weight > 0 ? slackWeight * slackCost_ : alone);
    }
}

std::optional<bool> LaneProgramme::needsSlack() {
    setCosts(0, 1);
    const Result result = generate(lp::infinity, 0, [](double) {});
    if (result.isSolved) {
        shortfall_ = {};
        for (int trip = 0; trip < std::ssize(columnsOf_); ++trip) {
            if (programme_.values()[slacks_[trip]] > slackTolerance) {
                shortfall_.trips.push_back(trip);
            }
        }
        for (std::size_t fleet = 0; fleet < scenario_.fleets.size(); ++fleet) {
            shortfall_.vehicles.push_back(programme_.values()[slacks_[columnsOf_.size() + 2 * fleet]]);
        }
    }
    setCosts(1, 1);
    return result.isSolved ? std::optional(result.bound > 1e-4) : std::nullopt;
}

bool LaneProgramme::solveKnownColumns() {
    return programme_.solve() == lp::LpStatus::Optimal && slackInUse() < slackTolerance;
}

LaneProgramme::Result LaneProgramme::solve(double cutoff, double gap, const std::function<void(double)>& onBound) {
    constexpr double dearestSlack = 1e14;
    while (true) {
        const Result result = generate(cutoff, gap, onBound);
        if (!result.isSolved || result.bound >= cutoff || slackInUse() < slackTolerance) {
            return result;
        }
        const std::optional<bool> isInfeasible = needsSlack();
        if (isInfeasible != false || slackCost_ > dearestSlack) {
            return {isInfeasible == true ? lp::infinity : result.bound};
        }
        slackCost_ *= 10;
        setCosts(1, 1);
    }
}

std::vector<std::vector<LaneProgramme::Share>> LaneProgramme::shares() const {
    std::vector<std::vector<Share>> all;
    const std::span<const double> values = programme_.values();
    for (const std::vector<Column>& columns : columnsOf_) {
        std::vector<Share>& own = all.emplace_back();
        for (const Column& column : columns) {
            if (column.index < std::ssize(values) && values[column.index] > 1e-6) {
                own.push_back({column.run, values[column.index]});
            }
        }
    }
    return all;
}

void LaneProgramme::appendDecision(int trip, const std::vector<Share>& shares,
                                   std::vector<lp::Branch>& branches) const {
    const Lanes::Way way = mostUsedWay(shares).first;
    const bool hasOneShape = std::all_of(shares.begin(), shares.end(),
                                         [&way](const Share& share) { return share.run.way.shape == way.shape; });
    for (const Aspect aspect : {ShapeIndex, ComesWhole, GoesWhole}) {
        if (const double value = valueOf(trip, way, aspect); aspect == ShapeIndex || hasOneShape) {
            branches.push_back({keyOf(trip, aspect), value, value});
        }
    }
}

std::pair<Lanes::Way, double> mostUsedWay(const std::vector<LaneProgramme::Share>& shares) {
    std::pair<Lanes::Way, double> best({}, -1);
    for (const auto& share : shares) {
        double amount = 0;
        for (const auto& other : shares) {
            amount += other.run.way == share.run.way ? other.amount : 0;
        }
        best = amount > best.second ? std::pair(share.run.way, amount) : best;
    }
    return best;
}

} // namespace swy::rotation

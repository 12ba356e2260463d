#include "engine/kinds/rotation/methods/automatic/lane_programme.h"

#include "engine/core/assertion.h"

#include <cmath>
#include <numeric>

namespace swy::rotation {
namespace {

/// A column with a smaller value is not in use.
constexpr double useTolerance = 1e-6;
/// Only a column with a reduced cost below this is added; any nearer to 0 is the LP's own error.
constexpr double improvingCost = -1e-7;
/// A bound on the slacks above this proves that there is no solution.
constexpr double provenShortfall = 1e-4;
/// Leaving out a trip counts as this many missing vehicles, so that a shortfall is told in vehicles where it can be.
constexpr double vehiclesPerTrip = 100;
/// The rows of flips are dense, and matter for the last step of a proof only.
constexpr std::size_t mostTripsForFlips = 500;
/// Spares the clock.
constexpr int tripsPerStopCheck = 64;

// A slack first costs so many of the dearest run or vehicle. It grows while it is used without need, up to where the LP
// would lose its precision.
constexpr double slackCostInRuns = 2;
constexpr double slackCostInVehicles = 10;
constexpr double slackGrowth = 10;
constexpr double dearestSlack = 1e14;

/// Calls `visit` for each fleet of which `fleets` holds an odd number.
template <class Visit>
void forEachOddFleet(const std::vector<int>& fleets, const Visit& visit) {
    for (auto fleet = fleets.begin(); fleet != fleets.end(); ++fleet) {
        if (std::find(fleets.begin(), fleet, *fleet) == fleet && std::count(fleet, fleets.end(), *fleet) % 2 == 1) {
            visit(*fleet);
        }
    }
}

/// Some cheapest solution has no more: from one departure to the next, none of its vehicles waits for a whole period.
double mostVehiclesOf(const Context& context) {
    const Scenario& scenario = context.scenario;
    int latest = 0;
    for (int trip = 0; trip < std::ssize(scenario.trips); ++trip) {
        latest = std::max(latest, context.readyAfter(trip));
    }
    const int periods = (latest + scenario.couplingMinutes + context.paths.mostMinutes()) / scenario.period + 1;
    return static_cast<double>(periods) * context.mostSeats();
}

} // namespace

LaneProgramme::LaneProgramme(const Lanes& lanes, std::function<bool()> shouldStop)
    : lanes_(lanes), scenario_(lanes.context().scenario), shouldStop_(std::move(shouldStop)), programme_(shouldStop_),
      columnsOf_(scenario_.trips.size()), ranges_(columnsOf_.size()), mostValue_(mostVehiclesOf(lanes.context())) {
    for (const Fleet& fleet : scenario_.fleets) {
        countRanges_.emplace_back(0, fleet.available ? *fleet.available : lp::infinity);
        countsFlips_.push_back(fleet.isOriented && scenario_.trips.size() <= mostTripsForFlips);
    }
    countRanges_.resize(2 * scenario_.fleets.size(), {0, lp::infinity});

    for (int row = 0; row < countRow(countKeys()); ++row) {
        const double side = row < nodeRow(0) ? 1 : 0;
        programme_.addRow({{}, side, side});
    }

    addCountsAndSlacks();
    addWaiting();
    confine({});
    addFirstRuns();
    useTrueCosts();
}

void LaneProgramme::addFirstRuns() {
    const std::vector<double> zeros(programme_.rowCount());
    for (int trip = 0; trip < std::ssize(columnsOf_) && !shouldStop_(); ++trip) {
        for (const int shape : lanes_.shapesOf(trip)) {
            if (const Priced priced = cheapestRun(trip, shape, zeros); std::isfinite(priced.reducedCost)) {
                add(trip, priced.run);
                slackCost_ = std::max(slackCost_, slackCostInRuns * priced.reducedCost);
            }
        }
    }
    for (const Fleet& fleet : scenario_.fleets) {
        slackCost_ = std::max(slackCost_, slackCostInVehicles * fleet.vehicleCost);
    }
}

void LaneProgramme::addCountsAndSlacks() {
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
}

void LaneProgramme::addWaiting() {
    for (int index = 0; index < std::ssize(lanes_.lanes()); ++index) {
        const Lanes::Lane& lane = lanes_.lanes()[index];
        if (lane.times.size() == 1) {
            continue;
        }
        for (int place = 0; place < std::ssize(lane.times); ++place) {
            const Lanes::Stop next = lanes_.stopAt(index, lane.times[place] + 1);
            std::map<int, double> factors{{nodeRow(lane.firstNode + place), -1}, {nodeRow(next.node), 1}};
            if (next.time >= scenario_.period) {
                for (const int fleet : lanes_.groupOf(index).fleets) {
                    ++factors[countRow(fleet)];
                }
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
            enter(flipRow(fleet), 1);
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
                enter(flipRow(fleet), 1);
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
    return static_cast<int>(aspect == ComesWhole ? way.comesWhole : way.goesWhole);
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
    SWY_ASSERT(run.moves.size() == lanes_.leaversOf(trip, run.way).size());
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
    const int index = programme_.addColumn({0, isOpen ? lp::infinity : 0, cost * costWeight_}, lp::entriesOf(factors));
    columnsOf_[trip].push_back({trip, run, cost, index, isOpen});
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
            if (const bool isOpen = admits(column.trip, column.run.way); isOpen != column.isOpen) {
                column.isOpen = isOpen;
                programme_.setBounds(column.index, 0, isOpen ? lp::infinity : 0);
            }
        }
    }
}

// How a train comes and where each leaver goes do not depend on each other, so each is chosen alone.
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
                if (cost - credit < priced.reducedCost) {
                    priced = {cost - credit, {way}};
                }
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
        if (trip % tripsPerStopCheck == 0 && shouldStop_()) {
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
        if (dual > 0 || !std::isfinite(countRanges_[key].second)) {
            dual = 0;
        }
    }

    // From one node to the next, the dual may rise by the cost of waiting at most.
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

    // Lagrange's bound: the duals times the rows' sides, and each trip's least reduced cost.
    double bound = std::accumulate(duals.begin(), duals.begin() + nodeRow(0), price(duals, 0, lp::infinity));
    for (int key = 0; key < countKeys(); ++key) {
        if (const double dual = duals[countRow(key)]; dual < 0) {
            bound += dual * countRanges_[key].second;
        }
    }
    return bound;
}

LaneProgramme::Result LaneProgramme::generate(double cutoff, double gap, const std::function<void(double)>& onBound) {
    Result result;
    while (programme_.solve() == lp::LpStatus::Optimal) {
        const double objective = programme_.objective();
        const int known = programme_.columnCount();
        const std::vector<double> duals(programme_.duals().begin(), programme_.duals().end());
        const double proven = programme_.provenBound(mostValue_);
        result.bound = std::max(result.bound, proven + price(duals, improvingCost, 0));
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

void LaneProgramme::weighCosts(double weight) {
    costWeight_ = weight;
    for (const auto& [column, cost] : waitingCosts_) {
        programme_.setCost(column, weight * cost);
    }
    for (const std::vector<Column>& columns : columnsOf_) {
        for (const Column& column : columns) {
            programme_.setCost(column.index, weight * column.cost);
        }
    }
}

void LaneProgramme::useTrueCosts() {
    weighCosts(1);
    for (const int slack : slacks_) {
        programme_.setCost(slack, slackCost_);
    }
}

void LaneProgramme::useShortfallCosts() {
    weighCosts(0);
    for (std::size_t index = 0; index < slacks_.size(); ++index) {
        programme_.setCost(slacks_[index], index < columnsOf_.size() ? vehiclesPerTrip : 1);
    }
}

std::optional<bool> LaneProgramme::needsSlack() {
    useShortfallCosts();
    const Result result = generate(lp::infinity, 0, [](double) {});
    if (result.isSolved) {
        shortfall_ = {};
        for (int trip = 0; trip < std::ssize(columnsOf_); ++trip) {
            if (programme_.values()[slacks_[trip]] > useTolerance) {
                shortfall_.trips.push_back(trip);
            }
        }
        for (std::size_t fleet = 0; fleet < scenario_.fleets.size(); ++fleet) {
            shortfall_.vehicles.push_back(programme_.values()[slacks_[columnsOf_.size() + 2 * fleet]]);
        }
    }
    useTrueCosts();

    if (!result.isSolved) {
        return std::nullopt;
    }
    return result.bound > provenShortfall;
}

bool LaneProgramme::solveKnownColumns() {
    return programme_.solve() == lp::LpStatus::Optimal && slackInUse() < useTolerance;
}

LaneProgramme::Result LaneProgramme::solve(double cutoff, double gap, const std::function<void(double)>& onBound) {
    while (true) {
        const Result result = generate(cutoff, gap, onBound);
        if (!result.isSolved || result.bound >= cutoff || slackInUse() < useTolerance) {
            return result;
        }

        // Slack is in use: either there is no solution, or the slack is too cheap.
        const std::optional<bool> isInfeasible = needsSlack();
        if (isInfeasible == true) {
            return {lp::infinity};
        }
        if (!isInfeasible.has_value() || slackCost_ > dearestSlack) {
            return {result.bound};
        }
        slackCost_ *= slackGrowth;
        useTrueCosts();
    }
}

std::vector<std::vector<LaneProgramme::Share>> LaneProgramme::shares() const {
    std::vector<std::vector<Share>> all;
    const std::span<const double> values = programme_.values();
    for (const std::vector<Column>& columns : columnsOf_) {
        std::vector<Share>& own = all.emplace_back();
        for (const Column& column : columns) {
            if (column.index < std::ssize(values) && values[column.index] > useTolerance) {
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
            if (other.run.way == share.run.way) {
                amount += other.amount;
            }
        }
        if (amount > best.second) {
            best = {share.run.way, amount};
        }
    }
    return best;
}

} // namespace swy::rotation

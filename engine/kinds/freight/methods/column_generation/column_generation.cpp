#include "engine/core/field_builder.h"
#include "engine/core/parallel.h"
#include "engine/kinds/freight/methods/column_generation/timed_master.h"
#include "engine/kinds/freight/methods/shared/bound.h"
#include "engine/kinds/freight/methods/shared/relaxation.h"
#include "engine/kinds/freight/methods/shared/search.h"
#include "engine/kinds/freight/methods/solvers.h"
#include "engine/kinds/freight/timing.h"

#include <algorithm>
#include <cmath>

// Plans come from dives in the timed master, whose grid leaves some out; so the bound comes from the relaxation.
namespace swy::freight {
namespace {

// The search ends this much early, so that a dive that is under way can be completed.
constexpr double reserveSeconds = 0.2;
constexpr double reserveShare = 0.1;

// Rounds of pricing in one solve: at a node, after a step of a dive, and after taking a train back. More give better
// trains, and fewer dives.
constexpr int nodeRounds = 5;
constexpr int diveRounds = 8;
constexpr int mendingRounds = 2;
// A node's pricing ends after so many solves in a row that change its value by less than this share.
constexpr int mostStalledSolves = 4;
constexpr double stalledChange = 1e-4;

/// Values that are nearer to 0 or 1 are whole.
constexpr double wholeTrainTolerance = 1e-6;
/// A shipment that is split between hubs by less is not branched on.
constexpr double leastDoubt = 1e-4;
/// A dive takes this many times the trains that would just end it in time.
constexpr double diveHaste = 1.5;
/// Avoids a division by 0.
constexpr double leastDiveSeconds = 1e-3;
/// More lower the yards' peaks further, and delay the next dive.
constexpr int diveRetimingMoves = 2000;

using Decision = TimedMaster::Decision;

/// Dives at each node, and branches on whether a pickup takes a shipment to a hub. A branch's key numbers such a pair.
class Diver final : public lp::NodeSolver {
public:
    Diver(const Scenario& scenario, int slots, std::uint32_t seed, TrainReporter& reporter)
        : scenario_(scenario), hubCount_(static_cast<int>(scenario.hubs.size())), reporter_(reporter),
          deadline_(reporter.secondsElapsed() + reporter.secondsLeft() -
                    std::min(reserveSeconds, reserveShare * reporter.secondsLeft())),
          master_(scenario, slots, [this] { return shouldStop(); }),
          repair_(scenario, seed, [this](const Draft& draft) { offer(trainsOf(draft)); }) {}

    [[nodiscard]] bool shouldStop() const { return reporter_.shouldStop() || reporter_.secondsElapsed() > deadline_; }
    [[nodiscard]] lp::LinearProgram& programme() override { return master_.programme(); }

    [[nodiscard]] lp::NodeOutcome solve(const lp::Subproblem& node) override {
        master_.restart(barredIn(node));
        const double value = solveMaster();
        const int key = mostDoubtfulPair();
        if (value < node.cutoff || node.branches.empty()) {
            dive();
        }

        if (key == none || value == unlimited) {
            return {unlimited};
        }
        return {value, {{{.key = key, .lower = 1}}, {{.key = key, .upper = 0}}}};
    }

    /// Says how much of the plan is this method's own work.
    void explain() {
        if (origin_) {
            reporter_.remark(note(*origin_));
        } else if (!reporter_.best()) {
            reporter_.explainEnd(
                msg("The repair could not fit this method's trains to the yards and locks. Choose “auto”."));
        }
    }

private:
    void offer(const Trains& plan) {
        if (!reporter_.offer(retimed(scenario_, plan, diveRetimingMoves))) {
            return;
        }
        origin_.reset();
        if (const std::ptrdiff_t kept = keptCount(scenario_, plan, dived_); kept < std::ssize(plan)) {
            origin_ = msg("Column generation made %1 of the %2 trains. The search of “auto” added the rest.", kept,
                          plan.size());
        }
    }

    /// Until its value stalls, or a third of the time that is left has passed; the dive needs time too. Returns that
    /// value, which is unlimited without a solution.
    double solveMaster() {
        const double until = (2 * reporter_.secondsElapsed() + deadline_) / 3;
        double value = unlimited;
        int stalls = 0;
        while (stalls < mostStalledSolves && reporter_.secondsElapsed() < until && master_.solve(nodeRounds)) {
            const bool hasStalled = std::abs(master_.objective() / value - 1) < stalledChange;
            stalls = hasStalled ? stalls + 1 : 0;
            value = master_.objective();
        }
        return value;
    }

    /// One branch bars its hub, and the other all hubs but that.
    [[nodiscard]] std::set<std::pair<int, int>> barredIn(const lp::Subproblem& node) const {
        std::set<std::pair<int, int>> barred;
        for (const lp::Branch& branch : node.branches) {
            for (int hub = 0; hub < hubCount_; ++hub) {
                if ((hub == branch.key % hubCount_) == (branch.upper == 0)) {
                    barred.emplace(branch.key / hubCount_, hub);
                }
            }
        }
        return barred;
    }

    /// Among the shipments that pickups take to several hubs.
    [[nodiscard]] int mostDoubtfulPair() const {
        std::vector<double> shares(scenario_.shipments.size() * hubCount_);
        std::vector<double> totals(scenario_.shipments.size());
        for (const TimedMaster::Column& train : master_.columns()) {
            if (train.working.type != TrainType::Pickup) {
                continue;
            }
            for (const int shipment : train.working.shipments) {
                shares[shipment * hubCount_ + train.working.to] += train.value;
                totals[shipment] += train.value;
            }
        }

        std::pair best(leastDoubt, none);
        for (int key = 0; key < std::ssize(shares); ++key) {
            best = std::max(best, {std::min(shares[key], totals[key / hubCount_] - shares[key]), key});
        }
        return best.second;
    }

    /// Open trains of the solution that share no shipment: tours before transfers, and those that it has most of first.
    [[nodiscard]] std::vector<int> nextTrains() const {
        const std::vector<TimedMaster::Column>& columns = master_.columns();
        std::vector<std::pair<double, int>> ranked;
        for (int index = 0; index < std::ssize(columns); ++index) {
            const TimedMaster::Column& train = columns[index];
            if (train.decision != Decision::Open || train.value <= wholeTrainTolerance) {
                continue;
            }
            if (train.working.type != TrainType::Transfer) {
                ranked.emplace_back(train.value + 1, index);
            } else if (train.value < 1 - wholeTrainTolerance) {
                ranked.emplace_back(train.value, index);
            }
        }
        std::sort(ranked.rbegin(), ranked.rend());

        std::set<int> taken;
        std::vector<int> chosen;
        for (const auto& [weight, index] : ranked) {
            const std::vector<int>& shipments = columns[index].working.shipments;
            if (std::none_of(shipments.begin(), shipments.end(),
                             [&taken](int shipment) { return taken.contains(shipment); })) {
                taken.insert(shipments.begin(), shipments.end());
                chosen.push_back(index);
            }
        }
        return chosen;
    }

    /// So that the dive ends in time, if each step takes `stepSeconds`.
    [[nodiscard]] std::size_t countAtOnce(double stepSeconds) const {
        double open = 0;
        for (const TimedMaster::Column& train : master_.columns()) {
            if (train.decision == Decision::Open) {
                open += train.value;
            }
        }
        const double secondsLeft = std::max(leastDiveSeconds, deadline_ - reporter_.secondsElapsed());
        return 1 + static_cast<std::size_t>(diveHaste * open * stepSeconds / secondsLeft);
    }

    /// Takes trains, as many at once as the time demands, until none is left; what is then open is placed by insertion.
    void dive() {
        dived_ = master_.trains();
        double stepSeconds = 0;
        while (!shouldStop()) {
            std::vector<int> next = nextTrains();
            if (next.empty()) {
                break;
            }
            const double start = reporter_.secondsElapsed();
            next.resize(std::min(next.size(), countAtOnce(stepSeconds)));
            if (!take(next)) {
                break;
            }
            dived_ = master_.trains();
            stepSeconds = reporter_.secondsElapsed() - start;
        }

        repair_.startFrom(dived_, [] { return false; });
        repair_.repair([this] { return reporter_.best() || reporter_.shouldStop(); });
    }

    /// Takes the trains and solves again. While that fails, it takes them back, the last first. False if it still does.
    bool take(const std::vector<int>& columns) {
        // Solving renumbers the columns, so they are remembered by their workings.
        std::vector<Working> workings;
        for (const int column : columns) {
            workings.push_back(master_.columns()[column].working);
            const std::vector<int>& shipments = workings.back().shipments;
            const bool hasRepeats = std::set(shipments.begin(), shipments.end()).size() < shipments.size();
            master_.fix(column, !hasRepeats);
        }
        return master_.solve(diveRounds) ||
               std::any_of(workings.rbegin(), workings.rend(),
                           [this](const Working& working) { return isMendedWithout(working); });
    }

    bool isMendedWithout(const Working& working) {
        const std::vector<TimedMaster::Column>& columns = master_.columns();
        const auto taken = std::find_if(columns.begin(), columns.end(), [&working](const TimedMaster::Column& train) {
            return train.decision == Decision::Taken && train.working.type == working.type &&
                   train.working.shipments == working.shipments;
        });
        if (taken == columns.end()) {
            return false;
        }
        master_.fix(static_cast<int>(taken - columns.begin()), false);
        return master_.solve(mendingRounds);
    }

    const Scenario& scenario_;
    int hubCount_;
    TrainReporter& reporter_;
    double deadline_;
    TimedMaster master_;
    Search repair_;
    /// What the last dive ended with.
    Trains dived_;
    /// Of the best plan, unless all its trains come from a dive.
    std::optional<Message> origin_;
};

} // namespace

Fields columnGenerationOptions() {
    return {integerField("slots", msg("Times"), msg("The most times at which trains may leave a hub."))
                .within(1, 100)
                .orElse(8)};
}

void generateColumns(const Scenario& scenario, const SolveOptions& options, TrainReporter& reporter) {
    if (!Relaxation::suits(scenario) || !scenario.lockedTrains.empty()) {
        throw InputError(
            msg("This method takes neither locked trains nor so many stations with such long trains. Choose “auto”."));
    }

    const Fields fields = columnGenerationOptions();
    const int slots = RecordReader(options.methodOptions, fields).integer("slots");
    runInParallel(std::min(2, options.threads), [&](int thread) {
        if (thread == 0) {
            Diver diver(scenario, slots, options.seed, reporter);
            lp::Tree({[&reporter] { return reporter.bestObjective().value_or(unlimited); },
                      [&diver] { return diver.shouldStop(); }, [](double /*value*/) {}})
                .work(diver);
            diver.explain();
        }
        if (thread == 1 || options.threads == 1) {
            raiseBound(scenario, options, 1, reporter);
        }
    });
}

} // namespace swy::freight

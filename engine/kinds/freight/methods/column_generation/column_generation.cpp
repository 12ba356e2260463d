#include "engine/core/field_builder.h"
#include "engine/core/parallel.h"
#include "engine/kinds/freight/methods/column_generation/timed_master.h"
#include "engine/kinds/freight/methods/shared/relaxation.h"
#include "engine/kinds/freight/methods/shared/search.h"
#include "engine/kinds/freight/methods/solvers.h"
#include "engine/kinds/freight/timing.h"

#include <algorithm>
#include <cmath>

namespace swy::freight {
namespace {

/// Dives at each node, and branches on whether a pickup takes a shipment to a hub. A branch's key numbers such a pair.
class Diver final : public lp::NodeSolver {
public:
    Diver(const Scenario& scenario, int slots, std::uint32_t seed, TrainReporter& reporter)
        : scenario_(scenario), hubCount_(static_cast<int>(scenario.hubs.size())), reporter_(reporter),
          deadline_(reporter.secondsElapsed() + reporter.secondsLeft() - std::min(0.2, 0.1 * reporter.secondsLeft())),
          master_(scenario, slots, [this] { return shouldStop(); }),
          repair_(scenario, seed,
                  [this](const Draft& draft) { reporter_.offer(retimed(scenario_, trainsOf(draft), 2000)); }) {}

    /// A little early, so that a dive that is under way can be completed.
    [[nodiscard]] bool shouldStop() const { return reporter_.shouldStop() || reporter_.secondsElapsed() > deadline_; }
    [[nodiscard]] lp::LinearProgram& programme() override { return master_.programme(); }

    [[nodiscard]] lp::NodeOutcome solve(const lp::Subproblem& node) override {
        master_.restart(barredIn(node));
        // The dive needs time too.
        const double patience = (2 * reporter_.secondsElapsed() + deadline_) / 3;
        double value = unlimited;
        for (int stalls = 0; stalls < 4 && reporter_.secondsElapsed() < patience && master_.solve(5);) {
            stalls =
                std::abs(master_.objective() / std::exchange(value, master_.objective()) - 1) < 1e-4 ? stalls + 1 : 0;
        }
        const int key = mostDoubtfulPair();
        if (value < node.cutoff || node.branches.empty()) {
            dive();
        }
        if (key == none || value == unlimited) {
            return {unlimited};
        }
        return {value, {{{.key = key, .lower = 1}}, {{.key = key, .upper = 0}}}};
    }

private:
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
            for (const int shipment :
                 train.working.type == TrainType::Pickup ? train.working.shipments : std::vector<int>{}) {
                shares[shipment * hubCount_ + train.working.to] += train.value;
                totals[shipment] += train.value;
            }
        }
        std::pair best(1e-4, none);
        for (int key = 0; key < std::ssize(shares); ++key) {
            best = std::max(best, {std::min(shares[key], totals[key / hubCount_] - shares[key]), key});
        }
        return best.second;
    }

    /// The fractional trains that share no shipment on their side, those that the LP has most of first, and transfers
    /// last.
    [[nodiscard]] std::vector<int> nextTrains() const {
        const std::vector<TimedMaster::Column>& columns = master_.columns();
        std::vector<std::pair<double, int>> ranked;
        for (int index = 0; index < std::ssize(columns); ++index) {
            if (const TimedMaster::Column& train = columns[index];
                !train.isTaken && train.value > 1e-6 &&
                (train.value < 1 - 1e-6 || train.working.type != TrainType::Transfer)) {
                ranked.emplace_back(train.value + (train.working.type != TrainType::Transfer ? 1 : 0), index);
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
            open += train.isTaken ? 0 : train.value;
        }
        return 1 + static_cast<std::size_t>(1.5 * open * stepSeconds /
                                            std::max(1e-3, deadline_ - reporter_.secondsElapsed()));
    }

    /// Takes trains, as many at once as the time demands, until none is left; what is then open is placed by insertion.
    void dive() {
        Trains trains = master_.trains();
        double stepSeconds = 0;
        for (std::vector<int> next; !shouldStop() && !(next = nextTrains()).empty();) {
            const double start = reporter_.secondsElapsed();
            next.resize(std::min(next.size(), countAtOnce(stepSeconds)));
            std::vector<Working> workings;
            for (const int column : next) {
                const std::vector<int>& shipments = workings.emplace_back(master_.columns()[column].working).shipments;
                master_.fix(column, std::set(shipments.begin(), shipments.end()).size() == shipments.size());
            }
            if (!master_.solve(8) && std::none_of(workings.rbegin(), workings.rend(), [this](const Working& working) {
                    return isMendedWithout(working);
                })) {
                break;
            }
            trains = master_.trains();
            stepSeconds = reporter_.secondsElapsed() - start;
        }
        repair_.startFrom(trains, [] { return false; });
        while (!reporter_.best() && !reporter_.shouldStop()) {
            repair_.step(1);
        }
    }

    bool isMendedWithout(const Working& working) {
        const std::vector<TimedMaster::Column>& columns = master_.columns();
        const auto taken = std::find_if(columns.begin(), columns.end(), [&working](const TimedMaster::Column& train) {
            return train.isTaken == true && train.working.type == working.type &&
                   train.working.shipments == working.shipments;
        });
        if (taken == columns.end()) {
            return false;
        }
        master_.fix(static_cast<int>(taken - columns.begin()), false);
        return master_.solve(2);
    }

    const Scenario& scenario_;
    int hubCount_;
    TrainReporter& reporter_;
    double deadline_;
    TimedMaster master_;
    Search repair_;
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
        }
        if (thread == 1 || options.threads == 1) {
            raiseBound(scenario, options, 1, reporter);
        }
    });
}

} // namespace swy::freight

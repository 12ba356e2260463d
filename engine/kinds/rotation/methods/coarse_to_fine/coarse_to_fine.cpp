// The method of Borndörfer, Reuther and Schlechte. The LP over the Hypergraph is solved by column generation, in which
// a coarse column's reduced cost is never above that of its fine ones, so that it prunes them without loss. The LP
// leaves out maintenance, patterns and locks, and is a bound. Plans come from rounding it, and from CBC on its columns.

#include "engine/kinds/rotation/methods/coarse_to_fine/coarse_to_fine.h"

#include "engine/core/assertion.h"
#include "engine/core/field_builder.h"
#include "engine/core/tolerance.h"
#include "engine/kinds/rotation/methods/coarse_to_fine/hypergraph.h"
#include "engine/kinds/rotation/methods/shared/finisher.h"
#include "engine/kinds/rotation/methods/shared/lane_flow.h"
#include "engine/kinds/rotation/methods/shared/linking.h"
#include "engine/kinds/rotation/methods/shared/obstacles.h"
#include "engine/lp/mip.h"

#include <cmath>

namespace swy::rotation {
namespace {

// The values of the option "variant". That between the last two has neither pruning nor selection.
constexpr int pruningAndSelection = 1;
constexpr int pruningOnly = 2;
constexpr int wholeModel = 4;

/// For the memory of the whole model. Its size is foretold from the trips so far, once there are a few.
constexpr std::size_t mostColumns = 12'000'000;
constexpr int leastTripsForForecast = 4;
/// A larger model is left at the rounded plan, as CBC would take too much time and memory.
constexpr std::size_t mostColumnsForCbc = 300'000;
/// Leaving out a trip costs as much as so many of the dearest trips with their vehicles. Too little would weaken the
/// bound.
constexpr double omissionFactor = 20;
/// A reduced cost may be this far below 0 without the simplex method or the pricing taking notice.
constexpr double neglectedCost = 2e-6;
/// CBC's solutions are rare, so they get a longer search than other drafts.
constexpr std::int64_t effortAfterCbc = 10 * Finisher::firstEffort;

class CoarseToFineSolver {
public:
    CoarseToFineSolver(const Context& context, int variant, std::uint32_t seed, RotationReporter& reporter)
        : context_(context), variant_(variant), reporter_(reporter), finisher_(reporter, seed),
          lanes_(context, Layer::Coarse), graph_(context), programme_([&reporter] { return reporter.shouldStop(); }),
          generation_(programme_, graph_,
                      {variant <= pruningOnly, variant == pruningAndSelection,
                       [&reporter] { return reporter.shouldStop(); }, [this](double bound) { raiseLpBound(bound); }}) {}

    void run(bool goesOnToIntegers) {
        const double start = reporter_.secondsElapsed();
        addTrips();
        const std::optional<double> costOfStart = reporter_.bestObjective();
        const std::optional<Draft> first = finishWith(cheapestWays(lanes_));
        const std::optional<double> costOfFlow = reporter_.bestObjective();
        if (!first) {
            if (Diagnostics imbalance = findImbalance(context_); !imbalance.empty()) {
                reporter_.proveInfeasible(std::move(imbalance));
                return;
            }
        }

        const bool hasLpEnded = solveFrom(first, start);
        if (hasLpEnded && goesOnToIntegers) {
            finishWith(roundedWays());
            branch();
        }
        if (costOfFlow != costOfStart && reporter_.bestObjective() == costOfFlow) {
            reporter_.remark(note(whyFlowStands(hasLpEnded, goesOnToIntegers)));
        }
    }

private:
    [[nodiscard]] static Message whyFlowStands(bool hasLpEnded, bool goesOnToIntegers) {
        if (!hasLpEnded) {
            return msg("The LP did not end, so this plan is only the starting flow.");
        }
        if (!goesOnToIntegers) {
            return msg("Only the LP was asked for, so this plan is only the starting flow.");
        }
        return msg("This plan is the starting flow. The LP led to no better one.");
    }

    /// Solves the LP and reports on it. Returns whether it has ended. `start` is when the work on it began.
    bool solveFrom(const std::optional<Draft>& first, double start) {
        if (variant_ == wholeModel) {
            addAllConnections();
        }
        if (first) {
            addConnectionsOf(*first);
        }
        if (reporter_.shouldStop() || solveProgramme() != lp::LpStatus::Optimal) {
            return false;
        }
        raiseLpBound(programme_.objective());
        reporter_.remark(note(msg(
            "The LP has the value %1. It took %2 s, %3 pricing rounds, %4 hyperarcs looked at, and %5 kept.",
            std::round(programme_.objective() * 100) / 100, std::round((reporter_.secondsElapsed() - start) * 10) / 10,
            generation_.rounds(), generation_.enumerated(), generation_.columns().size())));
        return true;
    }

    /// Takes a bound that counts on the LP's objective, and on reduced costs near 0 being 0. It allows for both.
    void raiseLpBound(double bound) {
        // A plan has a column for each trip, and at most one for each seat.
        const double columns = static_cast<double>(context_.scenario.trips.size()) + context_.mostSeats();
        context_.raiseBound(lessNoise(bound - columns * neglectedCost, columns * omissionCost_), reporter_);
    }

    lp::LpStatus solveProgramme() { return variant_ == wholeModel ? programme_.solve() : generation_.solve(); }

    /// Gives the LP a solution without omissions to start from.
    void addConnectionsOf(const Draft& draft) {
        for (int seat = 0; seat < draft.seatCount(); ++seat) {
            graph_.forEachCoarseColumn(draft.tripOf(seat), draft.tripOf(draft.link(seat).next),
                                       [this](const lp::CoarseColumn& column) { generation_.refine(column); });
        }
    }

    void addTrips() {
        for (const lp::Row& row : graph_.rows()) {
            programme_.addRow(row);
        }
        double dearest = 1;
        for (int trip = 0; trip < std::ssize(context_.scenario.trips); ++trip) {
            for (const int composition : context_.catalogue.menuOf(trip).compositions) {
                lp::FineColumn& column = tripColumns_.emplace_back(graph_.tripColumn(trip, composition));
                column.key = {trip, composition};
                programme_.addColumn({.cost = column.cost}, column.entries);
                dearest = std::max(dearest, column.cost + lanes_.trainOf(configurationOf(composition)).rates.perMinute *
                                                              context_.scenario.period);
            }
        }

        // A trip may be left out at a price, so that the LP has a solution from the start.
        omissionCost_ = omissionFactor * dearest;
        for (int trip = 0; trip < std::ssize(context_.scenario.trips); ++trip) {
            programme_.addColumn({.cost = omissionCost_}, std::array{lp::Entry{trip, 1}});
        }
    }

    void addAllConnections() {
        for (int trip = 0; trip < std::ssize(context_.scenario.trips) && !reporter_.shouldStop(); ++trip) {
            graph_.forEachCoarseColumn(trip, [this](const lp::CoarseColumn& column) { generation_.refine(column); });
            const int done = trip + 1;
            const std::size_t forecast = generation_.columns().size() / done * context_.scenario.trips.size();
            if (done >= leastTripsForForecast && forecast > mostColumns) {
                throw InputError(
                    msg("The whole model would have more than %1 hyperarcs. Choose another variant.", mostColumns));
            }
        }
    }

    [[nodiscard]] int configurationOf(int composition) const {
        return context_.catalogue.compositions()[composition].configuration;
    }

    /// Offers a plan from the cheapest flow for these ways, and returns that flow's draft.
    std::optional<Draft> finishWith(const std::vector<Lanes::Way>& ways) {
        const auto flow = flowFor(lanes_, ways);
        if (!flow) {
            return std::nullopt;
        }
        Draft draft = link(lanes_, flow->runs);
        finisher_.finish(draft, Finisher::firstEffort);
        return draft;
    }

    /// Each trip's most used configuration, coupled anew each time; the local search finds the trains that stay whole.
    [[nodiscard]] std::vector<Lanes::Way> roundedWays() const {
        std::vector<std::map<int, double>> shares(context_.scenario.trips.size());
        for (std::size_t index = 0; index < tripColumns_.size(); ++index) {
            shares[tripColumns_[index].key[0]][configurationOf(tripColumns_[index].key[1])] +=
                programme_.values()[index];
        }

        std::vector<Lanes::Way> ways;
        for (const std::map<int, double>& own : shares) {
            const int shape = std::max_element(own.begin(), own.end(), [](const auto& one, const auto& other) {
                                  return one.second < other.second;
                              })->first;
            ways.push_back(coupledAnew(lanes_, shape));
        }
        return ways;
    }

    /// Takes CBC's values: those of the trips' columns, and then those of the generated ones.
    [[nodiscard]] Draft draftOf(const std::vector<double>& values) const {
        std::vector<int> compositions;
        std::vector<int> firstSeats{0};
        for (std::size_t index = 0; index < tripColumns_.size(); ++index) {
            if (values[index] > 0.5) {
                compositions.push_back(tripColumns_[index].key[1]);
                firstSeats.push_back(firstSeats.back() + lanes_.sizeOf(configurationOf(compositions.back())));
            }
        }

        SWY_ASSERT(compositions.size() == context_.scenario.trips.size());
        std::vector<Draft::Link> links(firstSeats.back());
        std::size_t index = tripColumns_.size();
        for (const auto& entry : generation_.columns()) {
            const auto& key = entry.second.key;
            const int from = firstSeats[key[Hypergraph::FromTrip]];
            const int to = firstSeats[key[Hypergraph::ToTrip]];
            if (values[index++] < 0.5) {
                continue;
            }
            if (key[Hypergraph::IsWhole] == 0) {
                links[from + graph_.positionOf(key[Hypergraph::From])].next =
                    to + graph_.positionOf(key[Hypergraph::To]);
                continue;
            }
            const int size = firstSeats[key[Hypergraph::FromTrip] + 1] - from;
            for (int position = 0; position < size; ++position) {
                links[from + position].next = to + positionAfter(graph_.flips(entry.second), position, size);
            }
        }
        return {context_, Layer::Fine, compositions, links};
    }

    /// CBC on the columns that there are.
    void branch() {
        if (generation_.columns().size() > mostColumnsForCbc || reporter_.shouldStop()) {
            return;
        }

        lp::Mip mip{{}, graph_.rows()};
        const auto add = [&mip](const lp::FineColumn& column) {
            const int index = mip.add({0, 1, column.cost, true});
            for (const auto& [row, factor] : column.entries) {
                mip.rows[row].terms.push_back({index, factor});
            }
        };
        std::for_each(tripColumns_.begin(), tripColumns_.end(), add);
        for (const auto& entry : generation_.columns()) {
            add(entry.second);
        }

        // On generated columns, CBC's bounds hold for those columns only.
        const bool isWhole = variant_ == wholeModel;
        const lp::MipResult result = lp::solve(mip, {.shouldStop = [this] { return reporter_.shouldStop(); },
                                                     .onSolution =
                                                         [this](const std::vector<double>& values) {
                                                             finisher_.finish(draftOf(values), effortAfterCbc);
                                                         }});
        if (isWhole && result.status == lp::MipStatus::Optimal) {
            context_.raiseBound(result.objective, reporter_);
        }
    }

    const Context& context_;
    int variant_;
    RotationReporter& reporter_;
    Finisher finisher_;
    Lanes lanes_;
    Hypergraph graph_;
    lp::LinearProgram programme_;
    lp::CoarseToFine generation_;
    /// The programme's first columns, keyed by trip and composition.
    std::vector<lp::FineColumn> tripColumns_;
    double omissionCost_ = 0;
};

} // namespace

Fields coarseToFineOptions() {
    return {integerField("variant", msg("Variant"),
                         msg("1: pruning and selection by the coarse layers. 2: pruning only. 3: neither. 4: the whole "
                             "model at once."))
                .within(pruningAndSelection, wholeModel)
                .orElse(pruningAndSelection),
            booleanField("integer", msg("Integer"), msg("Go on from the LP to whole vehicles.")).orElse(true)};
}

void solveCoarseToFine(const Context& context, const SolveOptions& options, RotationReporter& reporter) {
    const Fields fields = coarseToFineOptions();
    const RecordReader reader(options.methodOptions, fields);
    CoarseToFineSolver(context, reader.integer("variant"), options.seed, reporter)
        .run(reader.value("integer").boolean());
}

} // namespace swy::rotation

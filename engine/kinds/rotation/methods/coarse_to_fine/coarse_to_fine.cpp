#include "engine/kinds/rotation/methods/coarse_to_fine/coarse_to_fine.h"

#include "engine/core/field_builder.h"
#include "engine/kinds/rotation/methods/coarse_to_fine/hypergraph.h"
#include "engine/kinds/rotation/methods/shared/finisher.h"
#include "engine/kinds/rotation/methods/shared/lane_flow.h"
#include "engine/kinds/rotation/methods/shared/linking.h"
#include "engine/kinds/rotation/methods/shared/obstacles.h"
#include "engine/lp/mip.h"

#include <cmath>

namespace swy::rotation {
namespace {

constexpr int wholeModel = 4;
constexpr std::size_t mostColumns = 12'000'000;

class CoarseToFineSolver {
public:
    CoarseToFineSolver(const Context& context, int variant, std::uint32_t seed, RotationReporter& reporter)
        : context_(context), variant_(variant), reporter_(reporter), finisher_(reporter, seed),
          lanes_(context, Layer::Coarse), graph_(context), programme_([&reporter] { return reporter.shouldStop(); }),
          generation_(programme_, graph_,
                      {variant <= 2, variant == 1, [&reporter] { return reporter.shouldStop(); },
                       [this](double bound) { raiseBound(bound); }}) {}

    void run(bool goesOnToIntegers) {
        const double start = reporter_.secondsElapsed();
        addTrips();
        const std::optional<Draft> first = finishWith(cheapestWays(lanes_));
        if (Diagnostics imbalance = first ? Diagnostics{} : findImbalance(context_); !imbalance.empty()) {
            reporter_.proveInfeasible(std::move(imbalance));
            return;
        }
        if (variant_ == wholeModel) {
            addAllConnections();
        }
        for (int seat = 0; first && seat < first->seatCount(); ++seat) {
            graph_.forEachCoarseColumn(first->tripOf(seat), first->tripOf(first->link(seat).next),
                                       [this](const lp::CoarseColumn& column) { generation_.refine(column); });
        }
        if (reporter_.shouldStop() ||
            (variant_ == wholeModel ? programme_.solve() : generation_.solve()) != lp::LpStatus::Optimal) {
            return;
        }
        raiseBound(programme_.objective());
        reporter_.remark(note(msg(
            "The LP has the value %1. It took %2 s, %3 pricing rounds, %4 hyperarcs looked at, and %5 kept.",
            std::round(programme_.objective() * 100) / 100, std::round((reporter_.secondsElapsed() - start) * 10) / 10,
            generation_.rounds(), generation_.enumerated(), generation_.columns().size())));
        if (goesOnToIntegers) {
            finishWith(roundedWays());
            branch();
        }
    }

private:
    void raiseBound(double bound) { context_.raiseBound(bound, reporter_); }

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
        for (int trip = 0; trip < std::ssize(context_.scenario.trips); ++trip) {
            programme_.addColumn({.cost = 20 * dearest}, std::array{lp::Entry{trip, 1}});
        }
    }

    void addAllConnections() {
        for (int trip = 0; trip < std::ssize(context_.scenario.trips) && !reporter_.shouldStop(); ++trip) {
            graph_.forEachCoarseColumn(trip, [this](const lp::CoarseColumn& column) { generation_.refine(column); });
            if (trip >= 3 && generation_.columns().size() / (trip + 1) * context_.scenario.trips.size() > mostColumns) {
                throw InputError(
                    msg("The whole model would have more than %1 hyperarcs. Choose another variant.", mostColumns));
            }
        }
    }

    [[nodiscard]] int configurationOf(int composition) const {
        return context_.catalogue.compositions()[composition].configuration;
    }

    std::optional<Draft> finishWith(const std::vector<Lanes::Way>& ways) {
        const auto flow = flowFor(lanes_, ways);
        std::optional<Draft> draft = flow ? std::optional(link(lanes_, flow->runs)) : std::nullopt;
        if (draft) {
            finisher_.finish(*draft, Finisher::firstEffort);
        }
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
            ways.push_back({shape, lanes_.sizeOf(shape) == 1, lanes_.sizeOf(shape) == 1});
        }
        return ways;
    }

    [[nodiscard]] Draft draftOf(const std::vector<double>& values) const {
        std::vector<int> compositions;
        std::vector<int> firstSeats{0};
        for (std::size_t index = 0; index < tripColumns_.size(); ++index) {
            if (values[index] > 0.5) {
                compositions.push_back(tripColumns_[index].key[1]);
                firstSeats.push_back(firstSeats.back() + lanes_.sizeOf(configurationOf(compositions.back())));
            }
        }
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
                links[from + position].next = to + (graph_.flips(entry.second) ? size - 1 - position : position);
            }
        }
        return {context_, Layer::Fine, compositions, links};
    }

    void branch() {
        constexpr std::size_t mostColumnsForCbc = 300'000;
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
        const lp::MipResult result =
            lp::solve(mip, {.shouldStop = [this] { return reporter_.shouldStop(); },
                            .onSolution =
                                [this](const std::vector<double>& values) {
                                    finisher_.finish(draftOf(values), 10 * Finisher::firstEffort);
                                }});
        if (isWhole && result.status == lp::MipStatus::Optimal) {
            raiseBound(result.objective);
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
};

} // namespace

Fields coarseToFineOptions() {
    return {integerField("variant", msg("Variant"),
                         msg("1: pruning and selection by the coarse layers. 2: pruning only. 3: neither. 4: the whole "
                             "model at once."))
                .within(1, wholeModel)
                .orElse(1),
            booleanField("integer", msg("Integer"), msg("Go on from the LP to whole vehicles.")).orElse(true)};
}

void solveCoarseToFine(const Context& context, const SolveOptions& options, RotationReporter& reporter) {
    const Fields fields = coarseToFineOptions();
    const RecordReader reader(options.methodOptions, fields);
    CoarseToFineSolver(context, reader.integer("variant"), options.seed, reporter)
        .run(reader.value("integer").boolean());
}

} // namespace swy::rotation

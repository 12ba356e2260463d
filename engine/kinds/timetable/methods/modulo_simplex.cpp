#include "engine/graph/disjoint_sets.h"
#include "engine/kinds/timetable/methods/shared/first_timetable.h"
#include "engine/kinds/timetable/methods/shared/spanning_forest.h"
#include "engine/kinds/timetable/methods/solvers.h"

#include <algorithm>

namespace swy::timetable {
namespace {

class ModuloSimplex {
public:
    explicit ModuloSimplex(const Context& context)
        : context_(context), network_(context.network), period_(network_.period()), times_(context.bestTimes()),
          arcsAt_(network_.incidentArcs()) {
        for (const Arc& arc : network_.arcs()) {
            noise_ += 1e-12 * arc.weight * period_;
        }
    }

    void run() {
        std::int64_t stepsLeft = context_.options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max());
        for (bool hasGained = true; hasGained && stepsLeft-- > 0 && !context_.reporter.shouldStop();) {
            tighten();
            hasGained = pivot() || cutSingleNodes() || cutWaitingEdges();
            context_.offer(times_);
        }
    }

private:
    /// What a delay of one side of a cut changes.
    struct Change {
        double cost = 0;
        int violations = 0;
    };

    [[nodiscard]] bool isTight(const Arc& arc) const {
        const int slack = network_.slack(arc, times_);
        return slack == 0 || slack == arc.span;
    }

    void delay(const std::vector<int>& nodes, int amount) {
        for (const int node : nodes) {
            times_[node] = wrap(times_[node] + amount, period_);
        }
    }

    /// Moves the set, the way that costs nothing, until an arc out of it is at a bound. Returns that arc, or -1.
    int slide(const std::vector<int>& nodes, graph::DisjointSets& sets) {
        double slope = 0;
        // Earlier and later.
        std::array<std::pair<int, int>, 2> room{{{period_, -1}, {period_, -1}}};
        for (const int node : nodes) {
            for (const int index : arcsAt_[node]) {
                const Arc& arc = network_.arcs()[index];
                if (const int grows = arc.to == node ? 1 : 0; sets.find(arc.from) != sets.find(arc.to)) {
                    slope += (2 * grows - 1) * arc.weight;
                    room[grows] = std::min(room[grows], {arc.span - network_.slack(arc, times_), index});
                    room[1 - grows] = std::min(room[1 - grows], {network_.slack(arc, times_), index});
                }
            }
        }
        const auto [distance, arc] = room[slope < 0 ? 1 : 0];
        delay(nodes, slope < 0 ? distance : -distance);
        return arc;
    }

    /// Makes the arcs at their bounds span the network.
    void tighten() {
        graph::DisjointSets sets(network_.nodeCount());
        for (const Arc& arc : network_.arcs()) {
            sets.join(arc.from, isTight(arc) ? arc.to : arc.from);
        }
        std::vector<std::vector<int>> members(network_.nodeCount());
        for (int node = 0; node < network_.nodeCount(); ++node) {
            members[sets.find(node)].push_back(node);
        }
        for (int set = 0; set < network_.nodeCount() && !context_.reporter.shouldStop(); ++set) {
            // It joins a later set, or an earlier one that had joined a later.
            if (const int arc = members[set].empty() ? -1 : slide(members[set], sets); arc >= 0) {
                const int from = sets.find(network_.arcs()[arc].from);
                const int other = from != set ? from : sets.find(network_.arcs()[arc].to);
                sets.join(set, other);
                members[other].insert(members[other].end(), members[set].begin(), members[set].end());
                members[set] = {};
            }
        }
    }

    /// `direction` is 1 if the arc's head is delayed, and -1 for its tail. With `sign` -1 it takes that back.
    void addArc(const Arc& arc, int direction, int sign, Change* changes) const {
        const int before = network_.slack(arc, times_);
        const int step = wrap(direction, period_);
        for (int amount = 0, slack = before; amount < period_;
             ++amount, slack += slack + step < period_ ? step : step - period_) {
            changes[amount].cost += sign * arc.weight * (slack - before);
            changes[amount].violations += slack > arc.span ? sign : 0;
        }
    }

    /// The change and the delay.
    [[nodiscard]] std::pair<double, int> bestOf(const Change* changes) const {
        std::pair best(-noise_, 0);
        for (int amount = 1; amount < period_; ++amount) {
            best = changes[amount].violations == 0 ? std::min(best, {changes[amount].cost, amount}) : best;
        }
        return best;
    }

    /// The best delay of all fundamental cuts. An arc counts from each of its ends up to where their paths meet.
    bool pivot() {
        std::vector<double> rank;
        for (const Arc& arc : network_.arcs()) {
            rank.push_back(isTight(arc) ? arc.span : 2.0 * period_);
        }
        const SpanningForest forest(network_, rank);
        table_.assign(static_cast<std::size_t>(network_.nodeCount()) * period_, {});
        const auto rowOf = [this](int node) { return &table_[static_cast<std::size_t>(node) * period_]; };
        for (const Arc& arc : network_.arcs()) {
            const int top = forest.commonAncestor(arc.from, arc.to);
            for (const auto& [node, direction] : {std::pair(arc.to, 1), std::pair(arc.from, -1)}) {
                if (node != top) {
                    addArc(arc, direction, 1, rowOf(node));
                    addArc(arc, direction, -1, rowOf(top));
                }
            }
        }
        std::tuple best(-noise_, 0, 0);
        for (auto node = forest.parentsFirst().rbegin(); node != forest.parentsFirst().rend(); ++node) {
            if (const int parent = forest.parentOf(*node); parent >= 0) {
                const auto [change, amount] = bestOf(rowOf(*node));
                best = std::min(best, {change, amount, *node});
                std::transform(rowOf(*node), rowOf(*node) + period_, rowOf(parent), rowOf(parent),
                               [](Change one, Change other) {
                                   return Change{one.cost + other.cost, one.violations + other.violations};
                               });
            }
        }
        const auto [change, amount, top] = best;
        std::vector<bool> isBelow(network_.nodeCount());
        for (const int node : forest.parentsFirst()) {
            isBelow[node] = node == top || (forest.parentOf(node) >= 0 && isBelow[forest.parentOf(node)]);
            times_[node] = wrap(times_[node] + (isBelow[node] ? amount : 0), period_);
        }
        return amount > 0;
    }

    bool cut(const std::vector<int>& nodes) {
        table_.assign(period_, {});
        for (const int node : nodes) {
            for (const int index : arcsAt_[node]) {
                const Arc& arc = network_.arcs()[index];
                if (std::find(nodes.begin(), nodes.end(), arc.from + arc.to - node) == nodes.end()) {
                    addArc(arc, arc.to == node ? 1 : -1, 1, table_.data());
                }
            }
        }
        const int amount = bestOf(table_.data()).second;
        delay(nodes, amount);
        return amount > 0;
    }

    bool cutSingleNodes() {
        bool hasGained = false;
        for (int node = 0; node < network_.nodeCount(); ++node) {
            hasGained = cut({node}) || hasGained;
        }
        return hasGained;
    }

    bool cutWaitingEdges() {
        bool hasGained = false;
        for (const Arc& arc : network_.arcs()) {
            hasGained = (2 * arc.span < period_ && cut({arc.from, arc.to})) || hasGained;
        }
        return hasGained;
    }

    const Context& context_;
    const Network& network_;
    int period_;
    Times times_;
    std::vector<std::vector<int>> arcsAt_;
    double noise_ = 0;
    std::vector<Change> table_;
};

} // namespace

void solveByModuloSimplex(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter) {
    constexpr double mostCells = 3e7;
    const Context context{scenario, options, reporter, Network(scenario, Reduction::Exact)};
    if (static_cast<double>(context.network.arcs().size()) * scenario.period > mostCells) {
        throw InputError(msg("The modulo simplex takes activities × period of up to %1. Choose “auto”.", mostCells));
    }
    if (findFirstTimetable(context)) {
        ModuloSimplex(context).run();
    }
}

} // namespace swy::timetable

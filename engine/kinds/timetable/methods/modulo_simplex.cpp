#include "engine/core/assertion.h"
#include "engine/graph/disjoint_sets.h"
#include "engine/kinds/timetable/methods/shared/first_timetable.h"
#include "engine/kinds/timetable/methods/shared/spanning_forest.h"
#include "engine/kinds/timetable/methods/solvers.h"

#include <algorithm>
#include <cmath>

// The modulo network simplex, a local search. Some best timetable has a spanning tree of tight arcs, which are at one
// of their bounds. Each step makes the tight arcs span the network, and then delays one side of the fundamental cut
// that gains most. Where none does, it tries single nodes, and then both ends of each narrow arc. The timetable stays
// valid, its cost never rises, and no bound is proven.
namespace swy::timetable {
namespace {

/// Arcs times period, which bounds the work of a pivot and the memory of its table.
constexpr double mostSimplexCells = 3e7;
/// As a share of the most that a timetable could cost. A smaller gain may be rounding.
constexpr double simplexNoise = 1e-12;
/// In units of that noise, how far a change may be from its recomputation.
constexpr double noisesTolerated = 1000;

class ModuloSimplex {
public:
    explicit ModuloSimplex(const Context& context)
        : context_(context), network_(context.network), period_(network_.period()), times_(context.bestTimes()),
          arcsAt_(network_.incidentArcs()) {
        for (const Arc& arc : network_.arcs()) {
            noise_ += simplexNoise * arc.weight * period_;
        }
    }

    void run() {
        std::int64_t stepsLeft = context_.options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max());
        bool hasGained = true;
        for (; hasGained && stepsLeft > 0 && !context_.reporter.shouldStop(); --stepsLeft) {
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

    /// Whether the timetable is valid, and the delay that `nodes` have just had changed its cost by `change`.
    [[nodiscard]] bool hasChangedBy(double change, const std::vector<int>& nodes, int amount) const {
        Times before = times_;
        for (const int node : nodes) {
            before[node] = wrap(before[node] - amount, period_);
        }
        const Evaluation now = network_.evaluate(times_);
        return now.violations == 0 &&
               std::abs(now.cost - network_.evaluate(before).cost - change) <= noisesTolerated * noise_;
    }

    /// Moves the set, the way that costs nothing, until an arc out of it is at a bound. Returns that arc, or -1.
    int slide(const std::vector<int>& nodes, graph::DisjointSets& sets) {
        double slope = 0;
        // How far the set can move earlier and later, and the arc that stops it.
        std::array<std::pair<int, int>, 2> room{{{period_, -1}, {period_, -1}}};
        for (const int node : nodes) {
            for (const int index : arcsAt_[node]) {
                const Arc& arc = network_.arcs()[index];
                if (sets.find(arc.from) == sets.find(arc.to)) {
                    continue;
                }
                // The way to move that gives this arc more slack.
                const int grows = arc.to == node ? 1 : 0;
                slope += (2 * grows - 1) * arc.weight;
                room[grows] = std::min(room[grows], {arc.span - network_.slack(arc, times_), index});
                room[1 - grows] = std::min(room[1 - grows], {network_.slack(arc, times_), index});
            }
        }

        if (slope < 0) {
            delay(nodes, room[1].first);
            return room[1].second;
        }
        delay(nodes, -room[0].first);
        return room[0].second;
    }

    /// Makes the arcs at their bounds span the network.
    void tighten() {
        graph::DisjointSets sets(network_.nodeCount());
        for (const Arc& arc : network_.arcs()) {
            if (isTight(arc)) {
                sets.join(arc.from, arc.to);
            }
        }
        std::vector<std::vector<int>> members(network_.nodeCount());
        for (int node = 0; node < network_.nodeCount(); ++node) {
            members[sets.find(node)].push_back(node);
        }

        for (int set = 0; set < network_.nodeCount() && !context_.reporter.shouldStop(); ++set) {
            if (members[set].empty()) {
                continue;
            }
            // It joins a later set, or an earlier one that had joined a later.
            if (const int arc = slide(members[set], sets); arc >= 0) {
                const int from = sets.find(network_.arcs()[arc].from);
                const int other = from != set ? from : sets.find(network_.arcs()[arc].to);
                sets.join(set, other);
                members[other].insert(members[other].end(), members[set].begin(), members[set].end());
                members[set] = {};
            }
        }
        SWY_ASSERT(network_.evaluate(times_).violations == 0);
    }

    /// Adds what each delay changes on the arc. `direction` is 1 if its head is delayed, and -1 for its tail. With
    /// `sign` -1 it takes that back.
    void addArc(const Arc& arc, int direction, int sign, Change* changes) const {
        const int before = network_.slack(arc, times_);
        const int step = wrap(direction, period_);
        int slack = before;
        for (int amount = 0; amount < period_; ++amount) {
            changes[amount].cost += sign * arc.weight * (slack - before);
            changes[amount].violations += slack > arc.span ? sign : 0;
            slack += step;
            if (slack >= period_) {
                slack -= period_;
            }
        }
    }

    /// The change and the delay that gains most without breaking a bound; the delay is 0 if none gains.
    [[nodiscard]] std::pair<double, int> bestOf(const Change* changes) const {
        std::pair best(-noise_, 0);
        for (int amount = 1; amount < period_; ++amount) {
            if (changes[amount].violations == 0) {
                best = std::min(best, {changes[amount].cost, amount});
            }
        }
        return best;
    }

    /// Tight arcs come first, and the narrow ones among them.
    [[nodiscard]] SpanningForest tightForest() const {
        std::vector<double> rank;
        for (const Arc& arc : network_.arcs()) {
            rank.push_back(isTight(arc) ? arc.span : 2.0 * period_);
        }
        return {network_, rank};
    }

    /// The subtree of `top`.
    [[nodiscard]] std::vector<int> nodesBelow(int top, const SpanningForest& forest) const {
        std::vector<bool> isBelow(network_.nodeCount());
        std::vector<int> nodes;
        for (const int node : forest.parentsFirst()) {
            const int parent = forest.parentOf(node);
            if (node == top || (parent >= 0 && isBelow[parent])) {
                isBelow[node] = true;
                nodes.push_back(node);
            }
        }
        return nodes;
    }

    /// Makes the best delay of all fundamental cuts, and says whether one gains.
    bool pivot() {
        const SpanningForest forest = tightForest();

        // An arc counts from each of its ends up to where their paths meet.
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

        // Summed from the leaves up, a node's row becomes that of the cut above it.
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
        return delayIfGaining(nodesBelow(top, forest), change, amount);
    }

    /// Takes a result of bestOf.
    bool delayIfGaining(const std::vector<int>& nodes, double change, int amount) {
        if (amount == 0) {
            return false;
        }
        delay(nodes, amount);
        SWY_ASSERT(hasChangedBy(change, nodes, amount));
        return true;
    }

    /// Makes the best delay of a few nodes, and says whether one gains.
    bool cut(const std::vector<int>& nodes) {
        table_.assign(period_, {});
        for (const int node : nodes) {
            for (const int index : arcsAt_[node]) {
                const Arc& arc = network_.arcs()[index];
                const int other = arc.from + arc.to - node;
                if (std::find(nodes.begin(), nodes.end(), other) == nodes.end()) {
                    addArc(arc, arc.to == node ? 1 : -1, 1, table_.data());
                }
            }
        }

        const auto [change, amount] = bestOf(table_.data());
        return delayIfGaining(nodes, change, amount);
    }

    bool cutSingleNodes() {
        bool hasGained = false;
        for (int node = 0; node < network_.nodeCount(); ++node) {
            if (cut({node})) {
                hasGained = true;
            }
        }
        return hasGained;
    }

    bool cutWaitingEdges() {
        bool hasGained = false;
        for (const Arc& arc : network_.arcs()) {
            const bool isNarrow = 2 * arc.span < period_;
            if (isNarrow && cut({arc.from, arc.to})) {
                hasGained = true;
            }
        }
        return hasGained;
    }

    const Context& context_;
    const Network& network_;
    int period_;
    Times times_;
    std::vector<std::vector<int>> arcsAt_;
    /// The least gain that counts.
    double noise_ = 0;
    /// Rows of a change for each delay. Kept to save allocations.
    std::vector<Change> table_;
};

} // namespace

void solveByModuloSimplex(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter) {
    const Context context{scenario, options, reporter, Network(scenario, Reduction::Exact)};
    if (static_cast<double>(context.network.arcs().size()) * scenario.period > mostSimplexCells) {
        throw InputError(
            msg("The modulo simplex takes activities × period of up to %1. Choose “auto”.", mostSimplexCells));
    }
    improveFirstTimetable(context, [&context] { ModuloSimplex(context).run(); });
}

} // namespace swy::timetable

#include "engine/kinds/timetable/methods/separator/bisection.h"

#include "engine/core/assertion.h"
#include "engine/core/random.h"
#include "engine/graph/partition.h"
#include "engine/lp/mip.h"

#include <cmath>
#include <numeric>
#include <span>

namespace swy::timetable {
namespace {

/// The annealing starts so often from the best cut. Each round is twice as hot as the last, for `heatLevels` in turn.
constexpr int bisectionRounds = 12;
constexpr int heatLevels = 4;
/// The first temperature of the mildest round, in units of the edge weight per block.
constexpr double mildestHeat = 0.16;
/// A round ends at this share of its first temperature.
constexpr double lastHeatShare = 0.02;
/// Sweeps times the size of the graph, so that rounds take about equally long on all graphs, within these limits.
constexpr int workInRound = 2'000'000;
constexpr int fewestRoundSweeps = 5;
constexpr int mostRoundSweeps = 600;
// The price of imbalance after a sweep that ends with some, or without. It keeps the search near the limit.
constexpr double priceRise = 1.1;
constexpr double priceFall = 0.93;
/// The excess of a cut with an empty side: worse than any imbalance.
constexpr double excessOfEmptySide = 1e12;
/// Differences below this may be rounding.
constexpr double bisectionNoise = 1e-9;
/// A cut's running weight gathers rounding over many flips; as a share of the weight of all edges.
constexpr double runningWeightTolerance = 1e-6;
/// METIS takes its seed as an int.
constexpr std::uint32_t metisSeeds = 1000;

graph::Graph graphOf(const Blocks& blocks) {
    std::vector<graph::Edge> edges;
    for (const Blocks::Edge& edge : blocks.edges) {
        edges.push_back({edge.from, edge.to, edge.weight});
    }
    return {static_cast<int>(blocks.blocks.size()), std::move(edges)};
}

/// A side's measure is a constant, plus a share for each block and each edge in it. For events, that is the blocks'
/// sizes. For cycles it is activities - events + 1, the cyclomatic number of a connected side.
class Bisector {
public:
    Bisector(const Blocks& blocks, const BisectionSettings& settings)
        : blocks_(blocks), settings_(settings), graph_(graphOf(blocks)), random_(settings.seed),
          constant_(settings.balance == Balance::Cycles ? 1 : 0) {
        std::vector<int> sizes;
        for (const Blocks::Block& block : blocks.blocks) {
            const int size = static_cast<int>(block.events.size());
            sizes.push_back(size);
            shares_.push_back(settings.balance == Balance::Cycles ? block.innerActivities - size : size);
        }
        for (const Blocks::Edge& edge : blocks.edges) {
            meanWeight_ += edge.weight / graph_.nodeCount();
        }

        std::vector<bool> sides =
            graph::bisect(graph_, sizes, settings.imbalance, static_cast<int>(settings.seed % metisSeeds));
        const bool hasEmptySide = std::count(sides.begin(), sides.end(), sides[0]) == std::ssize(sides);
        if (hasEmptySide) {
            sides[0].flip();
        }
        best_ = cutOf(sides);
    }

    Bisection run() {
        for (int round = 0; round < bisectionRounds; ++round) {
            anneal(mildestHeat * std::pow(2, round % heatLevels));
        }

        const bool isLightest = settings_.nodeLimit > 0 && solveExactly();
        if (best_.measures[0] > best_.measures[1]) {
            best_.sides.flip();
        }
        return {best_.sides, excessOf(best_) == 0, isLightest};
    }

private:
    /// The arrays are for the blocks whose side is false, and true.
    struct Cut {
        std::vector<bool> sides;
        std::array<double, 2> measures{};
        std::array<int, 2> counts{};
        double weight = 0;
    };

    [[nodiscard]] double shareOfEdge(int edge) const { return constant_ * blocks_.edges[edge].multiplicity; }

    /// How far the greater side is above what the balance allows.
    [[nodiscard]] double excessOf(const Cut& cut) const {
        if (cut.counts[0] == 0 || cut.counts[1] == 0) {
            return excessOfEmptySide;
        }
        const auto [lesser, greater] = std::minmax(cut.measures[0], cut.measures[1]);
        return std::max(0.0, greater - settings_.imbalance * lesser - bisectionNoise);
    }

    /// Moves the block to the other side.
    void flip(Cut& cut, int block) const {
        const int from = cut.sides[block] ? 1 : 0;
        for (const int edge : graph_.edgesAt(block)) {
            if (cut.sides[graph_.across(edge, block)] == cut.sides[block]) {
                cut.weight += blocks_.edges[edge].weight;
                cut.measures[from] -= shareOfEdge(edge);
            } else {
                cut.weight -= blocks_.edges[edge].weight;
                cut.measures[1 - from] += shareOfEdge(edge);
            }
        }

        cut.measures[from] -= shares_[block];
        cut.measures[1 - from] += shares_[block];
        --cut.counts[from];
        ++cut.counts[1 - from];
        cut.sides[block].flip();
    }

    [[nodiscard]] Cut cutOf(const std::vector<bool>& sides) const {
        Cut cut{std::vector<bool>(sides.size()),
                {std::accumulate(shares_.begin(), shares_.end(), constant_), constant_},
                {graph_.nodeCount(), 0}};
        for (int edge = 0; edge < std::ssize(blocks_.edges); ++edge) {
            cut.measures[0] += shareOfEdge(edge);
        }

        for (int block = 0; block < graph_.nodeCount(); ++block) {
            if (sides[block]) {
                flip(cut, block);
            }
        }
        return cut;
    }

    /// Whether the running totals of the cut are what its sides give.
    [[nodiscard]] bool isConsistent(const Cut& cut) const {
        double weight = 0;
        std::array measures{constant_, constant_};
        for (int block = 0; block < graph_.nodeCount(); ++block) {
            measures[static_cast<int>(cut.sides[block])] += shares_[block];
        }
        for (int index = 0; index < std::ssize(blocks_.edges); ++index) {
            const Blocks::Edge& edge = blocks_.edges[index];
            if (cut.sides[edge.from] == cut.sides[edge.to]) {
                measures[static_cast<int>(cut.sides[edge.from])] += shareOfEdge(index);
            } else {
                weight += edge.weight;
            }
        }
        return measures == cut.measures &&
               std::abs(weight - cut.weight) <= runningWeightTolerance * meanWeight_ * graph_.nodeCount();
    }

    /// Balance comes before weight.
    void keepIfBetter(const Cut& cut) {
        if (std::pair(excessOf(cut), cut.weight + bisectionNoise * meanWeight_) <
            std::pair(excessOf(best_), best_.weight)) {
            best_ = cut;
        }
    }

    /// Moves flip one block or two, by turns. Imbalance has a price, which rises while it lasts.
    void anneal(double heat) {
        const int size = graph_.nodeCount() + static_cast<int>(blocks_.edges.size());
        const int sweeps = std::clamp(workInRound / size, fewestRoundSweeps, mostRoundSweeps);
        double price = meanWeight_ * graph_.nodeCount() / (1 + std::abs(best_.measures[0] + best_.measures[1]));
        Cut cut = best_;

        for (int sweep = 0; sweep < sweeps && !settings_.shouldStop(); ++sweep) {
            const double temperature = meanWeight_ * heat * std::pow(lastHeatShare, 1.0 * sweep / sweeps);
            price *= excessOf(cut) > 0 ? priceRise : priceFall;
            for (int move = 0; move < graph_.nodeCount(); ++move) {
                const double limit = cut.weight + price * excessOf(cut) + temperature * random_.exponential();
                const std::array chosen{random_.below(cut.sides.size()), random_.below(cut.sides.size())};
                const std::span<const int> flipped(chosen.data(), 1 + move % 2);
                const auto flipAll = [&] {
                    std::for_each(flipped.begin(), flipped.end(), [&](int block) { flip(cut, block); });
                };
                flipAll();
                keepIfBetter(cut);
                if (cut.weight + price * excessOf(cut) > limit) {
                    flipAll();
                }
            }
            SWY_ASSERT(isConsistent(cut));
        }
    }

    /// The first columns say which blocks are on the left. For events, a column says whether an edge is cut (Lindner
    /// and Liebchen's Lemma 10); for cycles, two say whether it lies on the left or on the right (Lemma 12), and the
    /// weight that is not cut is made greatest. `start` gets the columns' values in the best cut.
    [[nodiscard]] lp::Mip model(std::vector<double>& start) const {
        lp::Mip mip;
        const auto add = [&](lp::Column column, bool value) {
            start.push_back(static_cast<double>(value));
            return mip.add(column);
        };
        const auto isLeft = [this](int block) {
            return best_.sides[block] == (best_.measures[1] >= best_.measures[0]);
        };

        // The left side is the greater, by no more than the imbalance, and neither is empty.
        const double total = std::accumulate(shares_.begin(), shares_.end(), 0.0);
        lp::Row greater{{}, total};
        lp::Row balanced{{}, -lp::infinity, settings_.imbalance * (total + constant_) - constant_};
        lp::Row bothUsed{{}, 1, graph_.nodeCount() - 1.0};
        for (int block = 0; block < graph_.nodeCount(); ++block) {
            greater.terms.push_back({add({0, 1, 0, true}, isLeft(block)), 2 * shares_[block]});
            balanced.terms.push_back({block, (1 + settings_.imbalance) * shares_[block]});
            bothUsed.terms.push_back({block, 1});
        }

        for (const auto& [from, to, weight, multiplicity] : blocks_.edges) {
            if (settings_.balance == Balance::Events) {
                const int cut = add({0, 1, weight / meanWeight_}, isLeft(from) != isLeft(to));
                mip.rows.insert(mip.rows.end(),
                                {{{{cut, 1}, {from, -1}, {to, 1}}, 0}, {{{cut, 1}, {from, 1}, {to, -1}}, 0}});
                continue;
            }

            const int left = add({0, 1, -weight / meanWeight_}, isLeft(from) && isLeft(to));
            const int right = add({0, 1, -weight / meanWeight_}, !isLeft(from) && !isLeft(to));
            mip.rows.insert(mip.rows.end(), {{{{from, 1}, {left, -1}}, 0},
                                             {{{to, 1}, {left, -1}}, 0},
                                             {{{right, 1}, {from, 1}, {to, 1}, {left, -1}}, 1, 1}});
            greater.terms.insert(greater.terms.end(), {{left, 1.0 * multiplicity}, {right, -1.0 * multiplicity}});
            balanced.terms.insert(balanced.terms.end(),
                                  {{left, 1.0 * multiplicity}, {right, -settings_.imbalance * multiplicity}});
        }

        mip.rows.insert(mip.rows.end(), {greater, balanced, bothUsed});
        return mip;
    }

    /// Returns whether CBC has proven the best cut the lightest.
    bool solveExactly() {
        // CBC asks at each step.
        std::int64_t steps = 0;
        const auto shouldStop = [&] { return ++steps > settings_.stepLimit || settings_.shouldStop(); };
        lp::MipSettings settings{.nodeLimit = settings_.nodeLimit, .shouldStop = shouldStop};
        const lp::Mip mip = model(settings.start);
        if (excessOf(best_) > 0) {
            // An unbalanced cut is no solution of the model.
            settings.start.clear();
        }

        settings.onSolution = [this](const std::vector<double>& values) {
            std::vector<bool> sides(graph_.nodeCount());
            std::transform(values.begin(), values.begin() + graph_.nodeCount(), sides.begin(),
                           [](double value) { return value > 0.5; });
            keepIfBetter(cutOf(sides));
        };
        return lp::solve(mip, settings).status == lp::MipStatus::Optimal;
    }

    const Blocks& blocks_;
    const BisectionSettings& settings_;
    graph::Graph graph_;
    Random random_;
    /// 1 for cycles and 0 for events; an activity between blocks counts as much.
    double constant_;
    /// For each block.
    std::vector<double> shares_;
    /// The weight of all edges, per block: the unit of temperatures and of CBC's costs. It is never 0.
    double meanWeight_ = bisectionNoise;
    Cut best_;
};

} // namespace

Bisection bisect(const Blocks& blocks, const BisectionSettings& settings) {
    return Bisector(blocks, settings).run();
}

} // namespace swy::timetable

#include "engine/kinds/timetable/methods/separator/bisection.h"

#include "engine/core/random.h"
#include "engine/graph/partition.h"
#include "engine/lp/mip.h"

#include <cmath>
#include <numeric>
#include <span>

namespace swy::timetable {
namespace {

graph::Graph graphOf(const Blocks& blocks) {
    std::vector<graph::Edge> edges;
    for (const Blocks::Edge& edge : blocks.edges) {
        edges.push_back({edge.from, edge.to, edge.weight});
    }
    return {static_cast<int>(blocks.blocks.size()), std::move(edges)};
}

/// A side's measure is a constant, plus a share for each block and each edge in it.
class Bisector {
public:
    Bisector(const Blocks& blocks, const BisectionSettings& settings)
        : blocks_(blocks), settings_(settings), graph_(graphOf(blocks)), random_(settings.seed),
          constant_(settings.balance == Balance::Cycles ? 1 : 0) {
        std::vector<int> sizes;
        for (const Blocks::Block& block : blocks.blocks) {
            const int size = sizes.emplace_back(static_cast<int>(block.events.size()));
            shares_.push_back(settings.balance == Balance::Cycles ? block.innerActivities - size : size);
        }
        for (const Blocks::Edge& edge : blocks.edges) {
            meanWeight_ += edge.weight / graph_.nodeCount();
        }
        std::vector<bool> sides =
            graph::bisect(graph_, sizes, settings.imbalance, static_cast<int>(settings.seed % 1000));
        sides[0] = !sides[0] && std::count(sides.begin(), sides.end(), true) == 0 ? true : sides[0];
        sides[0] = std::count(sides.begin(), sides.end(), false) == 0 ? false : sides[0];
        best_ = cutOf(sides);
    }

    Bisection run() {
        for (int round = 0; round < 12; ++round) {
            anneal(0.02 * std::pow(2, round % 4));
        }
        const bool isLightest = settings_.nodeLimit > 0 && solveExactly();
        if (best_.measures[0] > best_.measures[1]) {
            best_.sides.flip();
        }
        return {best_.sides, excessOf(best_) == 0, isLightest};
    }

private:
    struct Cut {
        std::vector<bool> sides;
        std::array<double, 2> measures{};
        std::array<int, 2> counts{};
        double weight = 0;
    };

    [[nodiscard]] double shareOfEdge(int edge) const { return constant_ * blocks_.edges[edge].multiplicity; }

    [[nodiscard]] double excessOf(const Cut& cut) const {
        const auto [lesser, greater] = std::minmax(cut.measures[0], cut.measures[1]);
        return cut.counts[0] == 0 || cut.counts[1] == 0 ? 1e12
                                                        : std::max(0.0, greater - settings_.imbalance * lesser - 1e-9);
    }

    void flip(Cut& cut, int block) const {
        const int from = cut.sides[block] ? 1 : 0;
        for (const int edge : graph_.edgesAt(block)) {
            const bool wasTogether = cut.sides[graph_.across(edge, block)] == cut.sides[block];
            cut.weight += wasTogether ? blocks_.edges[edge].weight : -blocks_.edges[edge].weight;
            cut.measures[wasTogether ? from : 1 - from] += wasTogether ? -shareOfEdge(edge) : shareOfEdge(edge);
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

    void keepIfBetter(const Cut& cut) {
        if (std::pair(excessOf(cut), cut.weight + 1e-9 * meanWeight_) < std::pair(excessOf(best_), best_.weight)) {
            best_ = cut;
        }
    }

    /// Imbalance has a price, which rises while it lasts.
    void anneal(double lastHeat) {
        const int sweeps =
            std::clamp(2'000'000 / (graph_.nodeCount() + static_cast<int>(blocks_.edges.size())), 5, 600);
        double price = meanWeight_ * graph_.nodeCount() / (1 + std::abs(best_.measures[0] + best_.measures[1]));
        Cut cut = best_;
        for (int sweep = 0; sweep < sweeps && !settings_.shouldStop(); ++sweep) {
            const double temperature = meanWeight_ * lastHeat * std::pow(0.02, 1.0 * sweep / sweeps) * 8;
            price *= excessOf(cut) > 0 ? 1.1 : 0.93;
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
        }
    }

    /// The first columns say which blocks are on the left. For events, a column says whether an edge is cut (Lemma 10);
    /// for cycles, two say whether it lies on the left or on the right (Lemma 12).
    [[nodiscard]] lp::Mip model(std::vector<double>& start) const {
        lp::Mip mip;
        const auto add = [&](lp::Column column, bool value) {
            start.push_back(value ? 1 : 0);
            return mip.add(column);
        };
        const auto isLeft = [this](int block) {
            return best_.sides[block] == (best_.measures[1] >= best_.measures[0]);
        };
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

    bool solveExactly() {
        lp::MipSettings settings{.nodeLimit = settings_.nodeLimit, .shouldStop = settings_.shouldStop};
        const lp::Mip mip = model(settings.start);
        settings.start.resize(excessOf(best_) == 0 ? settings.start.size() : 0);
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
    double constant_;
    std::vector<double> shares_;
    double meanWeight_ = 1e-9;
    Cut best_;
};

} // namespace

Bisection bisect(const Blocks& blocks, const BisectionSettings& settings) {
    return Bisector(blocks, settings).run();
}

} // namespace swy::timetable

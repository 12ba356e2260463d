#include "engine/core/parallel.h"
#include "engine/core/random.h"
#include "engine/lp/tree.h"

#include <atomic>
#include <cmath>
#include <gmock/gmock.h>

namespace swy::lp {
namespace {

constexpr int itemCount = 14;

/// Covers three demands with random items at the least cost.
struct Covering {
    explicit Covering(int seed) {
        Random random(seed);
        for (int item = 0; item < itemCount; ++item) {
            costs.push_back(20 + random.below(30));
            for (Row& row : rows) {
                row.terms.push_back({item, 1.0 + random.below(20)});
                row.lower = 60;
            }
        }
    }

    void load(LinearProgram& programme) const {
        for (const double cost : costs) {
            programme.addColumn({0, 1, cost});
        }
        for (const Row& row : rows) {
            programme.addRow(row);
        }
    }

    [[nodiscard]] double optimum() const {
        double best = infinity;
        for (unsigned set = 0; set < 1U << itemCount; ++set) {
            const auto sum = [set](const auto& valueOf) {
                double total = 0;
                for (int item = 0; item < itemCount; ++item) {
                    total += (set >> item & 1U) * valueOf(item);
                }
                return total;
            };
            if (std::all_of(rows.begin(), rows.end(), [&](const Row& row) {
                    return sum([&row](int item) { return row.terms[item].factor; }) >= row.lower;
                })) {
                best = std::min(best, sum([this](int item) { return costs[item]; }));
            }
        }
        return best;
    }

    std::vector<double> costs;
    std::array<Row, 3> rows;
};

class ItemSolver final : public NodeSolver {
public:
    ItemSolver(const Covering& covering, std::atomic<double>& best) : best_(best) { covering.load(programme_); }

    LinearProgram& programme() override { return programme_; }

    NodeOutcome solve(const Subproblem& node) override {
        for (int item = 0; item < itemCount; ++item) {
            programme_.setBounds(item, 0, 1);
        }
        for (const Branch& branch : node.branches) {
            programme_.setBounds(branch.key, branch.lower, branch.upper);
        }
        if (programme_.solve() != LpStatus::Optimal) {
            return {infinity};
        }
        for (int item = 0; item < itemCount; ++item) {
            if (const double value = programme_.values()[item]; std::abs(value - std::round(value)) > 1e-6) {
                return {programme_.objective(), {{{item, 1, 1}}, {{item, 0, 0}}}};
            }
        }
        const double cost = std::round(programme_.objective());
        for (double known = best_; cost < known && !best_.compare_exchange_weak(known, cost);) {
        }
        return {cost};
    }

private:
    LinearProgram programme_{[] { return false; }};
    std::atomic<double>& best_;
};

TEST(Tree, FindsTheOptimumWithAnyThreadsMemoryAndPausesAndNeverOverstatesIt) {
    for (int seed = 0; seed < 24; ++seed) {
        const Covering covering(seed);
        const double optimum = covering.optimum();
        std::atomic<double> best = infinity;
        double bound = -infinity;
        Tree tree({[&best] { return best.load(); }, [] { return false; },
                   [&bound](double value) { bound = std::max(bound, value); },
                   seed % 3 == 0 ? std::size_t{500} : std::size_t{1} << 30U});
        runInParallel(1 + seed % 2, [&](int /*worker*/) {
            ItemSolver solver(covering, best);
            while (tree.work(solver, 3)) {
            }
        });
        EXPECT_EQ(best, optimum) << seed;
        EXPECT_NEAR(bound, optimum, 1e-6) << seed;
    }
}

TEST(LinearProgram, TheProvenBoundMeetsTheOptimumAndHoldsForRoughDualsToo) {
    for (int seed = 0; seed < 10; ++seed) {
        LinearProgram programme([] { return false; });
        Covering(seed).load(programme);
        ASSERT_EQ(programme.solve(), LpStatus::Optimal);
        const double optimum = programme.objective();
        EXPECT_NEAR(programme.provenBound(1), optimum, 1e-9 * optimum);
        programme.solveRoughly(20);
        EXPECT_LT(programme.provenBound(1), optimum);
    }
}

TEST(FirstOrder, ApproachesTheSimplexOptimum) {
    for (int seed = 0; seed < 10; ++seed) {
        LinearProgram programme([] { return false; });
        Covering(seed).load(programme);
        ASSERT_EQ(programme.solve(), LpStatus::Optimal);
        const double optimum = programme.objective();
        const std::vector<double> duals(programme.duals().begin(), programme.duals().end());
        programme.solveRoughly(5000);
        EXPECT_NEAR(programme.objective(), optimum, 1e-3 * optimum);
        EXPECT_THAT(std::vector(programme.duals().begin(), programme.duals().end()),
                    testing::Pointwise(testing::DoubleNear(0.02), duals));
    }
}

} // namespace
} // namespace swy::lp

#pragma once

#include "engine/lp/linear_program.h"

#include <array>
#include <set>

// Column generation that prices in a coarse layer first (Borndörfer, Reuther and Schlechte, 2014, Section 2).
namespace swy::lp {

struct Interval {
    double least = 0;
    double most = 0;

    bool operator==(const Interval&) const = default;
};

struct CoarseEntry {
    int row = 0;
    Interval factor;

    bool operator==(const CoarseEntry&) const = default;
};

/// Stands for all fine columns that look alike once rows are merged.
struct CoarseColumn {
    /// The least of theirs.
    double cost = 0;
    std::vector<CoarseEntry> entries{};
    /// Means something to the model.
    std::array<int, 6> key{};
};

struct FineColumn {
    double cost = 0;
    /// The columns of one first row compete with each other in pricing.
    std::vector<Entry> entries{};
    std::array<int, 6> key{};
};

/// Merges rows into classes.
class Coarsening {
public:
    explicit Coarsening(std::vector<int> classOfRow);

    /// For each class, the least and the greatest factor, times the number of factors that are not 0. The paper counts
    /// zeros towards least and greatest; leaving them out keeps the lemma and prunes more.
    [[nodiscard]] std::vector<CoarseEntry> coarsen(std::span<const Entry> entries, bool countsZeros) const;
    /// For each class, the least and the greatest.
    [[nodiscard]] std::vector<Interval> coarsenDuals(std::span<const double> duals) const;

private:
    std::vector<int> classOfRow_;
    std::vector<int> classSizes_;
};

/// Never above the reduced cost of any of its fine columns.
[[nodiscard]] double reducedCost(const CoarseColumn& column, std::span<const Interval> duals);
[[nodiscard]] double reducedCost(const FineColumn& column, std::span<const double> duals);

/// Enumerates columns on demand, in blocks.
class LayeredModel {
public:
    virtual ~LayeredModel() = default;

    [[nodiscard]] virtual const Coarsening& coarsening() const = 0;
    /// For each block, the most that its columns can sum to in a solution.
    [[nodiscard]] virtual std::vector<double> blockCapacities() const = 0;
    virtual void forEachCoarseColumn(int block, const std::function<void(const CoarseColumn&)>& visit) const = 0;
    virtual void forEachFineColumn(const CoarseColumn& coarse,
                                   const std::function<void(const FineColumn&)>& visit) const = 0;

    /// Sees each coarse column of a pricing round.
    virtual void observe(const CoarseColumn& column, double reducedCost) = 0;
    /// At the round's end: coarse columns that go well together, whether or not each improves.
    [[nodiscard]] virtual std::vector<CoarseColumn> select() = 0;
};

class CoarseToFine {
public:
    struct Settings {
        bool prunes = true;
        bool selects = true;
        std::function<bool()> shouldStop = [] { return false; };
        std::function<void(double)> onBound = [](double) {};
    };

    /// `programme` has all rows, and columns enough to be feasible.
    CoarseToFine(LinearProgram& programme, LayeredModel& model, Settings settings);

    /// Adds the fine columns that are new.
    void refine(const CoarseColumn& coarse);
    /// Optimal once no column is left that would improve.
    LpStatus solve();

    /// With their indices in the programme.
    [[nodiscard]] const std::vector<std::pair<int, FineColumn>>& columns() const { return columns_; }
    [[nodiscard]] int rounds() const { return rounds_; }
    /// How many fine columns were looked at in pricing.
    [[nodiscard]] std::int64_t enumerated() const { return enumerated_; }

private:
    void add(const FineColumn& column);
    /// Returns the least reduced cost, or 0.
    double priceBlock(int block, std::span<const double> duals, std::span<const Interval> coarseDuals);

    LinearProgram& programme_;
    LayeredModel& model_;
    Settings settings_;
    std::vector<std::pair<int, FineColumn>> columns_;
    std::set<std::array<int, 6>> keys_;
    int rounds_ = 0;
    std::int64_t enumerated_ = 0;
};

} // namespace swy::lp

#pragma once

#include "engine/kinds/timetable/methods/shared/context.h"
#include "engine/kinds/timetable/methods/shared/cycles/certifier.h"

#include <memory>
#include <unordered_set>

namespace swy::timetable {

/// Cutting planes on the slacks alone. The linear programme is solved row by row in a proximal method, and any prices
/// for its rows give a true bound. The network has no symmetry.
class CycleBound {
public:
    /// Reports what the reduction alone proves. Each bound comes with a certificate, where the options ask for that.
    explicit CycleBound(const Context& context);

    /// A few milliseconds of work. It reports a bound at the end of each round.
    void step();
    [[nodiscard]] bool hasReported() const { return !bounds_.empty(); }
    [[nodiscard]] bool hasStalled() const;
    /// Those that have a price.
    [[nodiscard]] std::vector<CycleCut> cuts() const;

private:
    struct Column {
        /// Its slack, before that is held to its range.
        double level = 0;
        /// How far the level moves for each unit of load.
        float mobility = 0;
        float span = 0;
    };

    struct Row {
        CycleCut cut;
        /// The price that raises the row's sum by 1, if no slack is at the end of its range.
        double stiffness = 0;
        /// The largest that the right side and the terms can be together, which limits their rounding.
        double magnitude = 0;
        double price = 0;
    };

    /// Replaces the rows without a price by the deepest new cuts.
    void addCuts();
    /// Changes each row's price in turn towards the one at which it just holds.
    void sweep();
    /// Makes the present slacks the centre.
    void recentre();
    /// For each arc, what the rows charge it.
    [[nodiscard]] std::vector<double> loads() const;
    /// `excess` is each arc's load less its weight.
    void giveUpPrice(const CycleCut& cut, double& price, std::vector<double>& excess) const;
    /// Whether `excess` is what `prices` give, for an assertion.
    [[nodiscard]] bool isExcessOf(const std::vector<double>& prices, const std::vector<double>& excess) const;
    /// Reports the bound of the present prices, if it is the best so far.
    void endRound();
    /// `prices` has one for each row.
    void report(double bound, const std::vector<double>& prices) const;

    const Context& context_;
    const Network& network_;
    std::vector<Column> columns_;
    /// The centre of the proximal term.
    std::vector<double> slacks_;
    CycleSeparator separator_;
    std::vector<Row> rows_;
    /// The hashes of the rows' cuts.
    std::unordered_set<std::uint64_t> known_;
    Random random_;
    /// Null unless certificates are wanted.
    std::shared_ptr<const Certifier> certifier_;
    int stepCount_ = 0;
    /// The best so far, after each round.
    std::vector<double> bounds_;
};

} // namespace swy::timetable

#pragma once

#include "engine/lp/linear_program.h"
#include "engine/lp/wide.h"

#include <optional>

namespace swy::lp {

/// The primal simplex method in 31 digits, for small programmes whose limits or costs lie too far apart for Clp. It has
/// no absolute tolerance: a number counts as 0 only where it is what rounding has left of a cancellation. The factors
/// of the matrix should be of moderate size.
///
/// It minimises over columns from 0 to infinity. Columns may be added between solves, and each solve goes on from the
/// last basis. Memory, and the time for a pivot, grow with the square of the number of rows.
class PreciseSimplex {
public:
    enum class Sense { AtMost, Exactly };

    struct Limit {
        Sense sense = Sense::AtMost;
        /// Finite and not negative.
        Wide value;
    };

    /// With a row for each limit. Throws std::invalid_argument for one that is negative or not finite.
    explicit PreciseSimplex(std::vector<Limit> limits);

    /// Entries for the same row add up. Throws std::invalid_argument for an unknown row, or a number that is not
    /// finite.
    void addColumn(Wide cost, std::vector<Entry> entries);

    /// Unknown if it was stopped, or the programme is unbounded.
    LpStatus solve(const std::function<bool()>& shouldStop);

    /// For each column that was added.
    [[nodiscard]] std::vector<Wide> values() const;
    [[nodiscard]] Wide objective() const;
    /// After Infeasible, they are those of minimising what the equations lack, in which all columns are free. Only a
    /// column whose entries are worth more than 0 by them can then help.
    [[nodiscard]] const std::vector<Wide>& duals() const { return duals_; }

private:
    struct Variable {
        Wide cost;
        std::vector<Entry> entries;
        bool isBasic = false;
    };

    [[nodiscard]] int rowCount() const { return static_cast<int>(limits_.size()); }
    /// Whether the variable stands for what an equation lacks.
    [[nodiscard]] bool isArtificial(int variable) const;
    [[nodiscard]] Wide costOf(int variable) const;

    /// Sets the values, the phase and the duals from the basis, so that they gather no errors of their own.
    void evaluateBasis();
    /// The variable with the least reduced cost below 0, or with `takesFirst` the first such.
    [[nodiscard]] std::optional<int> entering(bool takesFirst) const;
    /// For each place in the basis, how fast its variable falls as this one rises.
    [[nodiscard]] std::vector<Wide> ratesFor(int variable) const;
    /// The place whose variable reaches 0 first.
    [[nodiscard]] std::optional<int> leaving(const std::vector<Wide>& rates) const;
    void pivot(int variable, int place, const std::vector<Wide>& rates);

    std::vector<Limit> limits_;
    /// A slack or an artificial for each row, and then the columns.
    std::vector<Variable> variables_;
    /// For each place in the basis: its variable, that one's value, and its row of the inverse.
    std::vector<int> basis_;
    std::vector<Wide> basicValues_;
    std::vector<std::vector<Wide>> inverse_;
    std::vector<Wide> duals_;
    bool isFeasible_ = false;
};

} // namespace swy::lp

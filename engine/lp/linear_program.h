#pragma once

#include "engine/lp/first_order.h"
#include "engine/lp/model.h"

#include <functional>
#include <map>
#include <memory>
#include <span>

namespace swy::lp {

struct Entry {
    int row = 0;
    double factor = 0;
};

/// Leaves out zeros.
[[nodiscard]] std::vector<Entry> entriesOf(const std::map<int, double>& factorsByRow);

/// It stays usable when columns and rows are added or removed later.
struct Basis {
    int columnCount = 0;
    /// How often the programme had lost columns and rows by then.
    int removalCount = 0;
    /// Of the columns, then of the rows.
    std::vector<unsigned char> statuses{};
};

enum class Workload {
    /// Perturbed from the start.
    Degenerate,
    /// With factors near 1. It is not scaled, and keeps its memory between solves.
    ManyShortSolves,
};

enum class LpStatus { Optimal, Infeasible, Unknown };

/// A linear programme on Clp, minimised, that grows between solves and restarts each from the last basis. Columns
/// are never integer here. Data on which Clp would abort is refused with std::invalid_argument.
class LinearProgram {
public:
    /// `shouldStop` is asked at every simplex iteration; a stopped solve is Unknown.
    explicit LinearProgram(std::function<bool()> shouldStop, Workload workload = Workload::Degenerate);
    ~LinearProgram();

    /// Each returns the new index.
    int addColumn(const Column& column, std::span<const Entry> entries = {});
    int addRow(Row row);

    [[nodiscard]] int columnCount() const;
    [[nodiscard]] int rowCount() const;

    void setBounds(int column, double lower, double upper);
    void setCost(int column, double cost);

    /// Whether the last solution would stand without it.
    [[nodiscard]] bool isColumnIdle(int column) const;
    [[nodiscard]] bool isRowIdle(int row) const;
    /// Both lists rise. Later columns and rows move up.
    void remove(const std::vector<int>& columns, const std::vector<int>& rows);

    LpStatus solve();
    /// The objective after at most `pivots` dual pivots with the column fixed. Bounds and basis are then as before.
    [[nodiscard]] double probe(int column, double value, int pivots);
    /// Grows about as the time spent in solves does, but is the same in every run.
    [[nodiscard]] double effort() const;
    /// Takes steps of the first-order method instead, from where its last call ended.
    void solveRoughly(int steps);
    [[nodiscard]] Iterate& iterate();

    [[nodiscard]] Basis basis() const;
    void setBasis(const Basis& basis);

    // After an optimal or a rough solve, until the next change.
    [[nodiscard]] double objective() const;
    [[nodiscard]] std::span<const double> values() const;
    [[nodiscard]] std::span<const double> duals() const;
    /// What the duals prove about the optimum, whatever tolerances the solve has used: unlike `objective`, it is never
    /// too high. Some optimal solution must have no value beyond ±`mostValue`, which stands in for infinite bounds of
    /// columns.
    [[nodiscard]] double provenBound(double mostValue) const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace swy::lp

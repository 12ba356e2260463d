#include "engine/lp/linear_program.h"

#include "engine/lp/coin.h"

#include <ClpSimplex.hpp>
#include <algorithm>

namespace swy::lp {

/// Clp copies its matrix at each addition, so additions wait here until they are needed.
struct LinearProgram::State {
    SilentMessages messages;
    ClpSimplex simplex;
    std::vector<Row> newRows;
    std::vector<Column> newColumns;
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> indices;
    std::vector<double> factors;
    /// Only columns have come since the last optimum, so its basis is still feasible.
    bool prefersPrimal = false;

    void flushColumns() {
        if (newColumns.empty()) {
            return;
        }
        const PackedColumns packed(newColumns);
        simplex.addColumns(static_cast<int>(newColumns.size()), packed.lower.data(), packed.upper.data(),
                           packed.costs.data(), starts.data(), indices.data(), factors.data());
        newColumns.clear();
        starts.resize(1);
        indices.clear();
        factors.clear();
    }

    void flushRows() {
        if (newRows.empty()) {
            return;
        }
        const PackedRows packed(newRows, simplex.numberColumns());
        simplex.addRows(static_cast<int>(newRows.size()), packed.lower.data(), packed.upper.data(),
                        packed.starts.data(), packed.indices.data(), packed.factors.data());
        newRows.clear();
        prefersPrimal = false;
    }
};

LinearProgram::LinearProgram(std::function<bool()> shouldStop) : state_(std::make_unique<State>()) {
    state_->simplex.passInMessageHandler(&state_->messages);
    const SimplexEvents events(std::move(shouldStop));
    state_->simplex.passInEventHandler(&events);
    // Perturbs from the start; the models here are highly degenerate.
    state_->simplex.setPerturbation(50);
}

LinearProgram::~LinearProgram() = default;

int LinearProgram::addColumn(const Column& column, std::span<const Entry> entries) {
    state_->flushRows();
    std::vector<Entry> sorted(entries.begin(), entries.end());
    std::sort(sorted.begin(), sorted.end(), [](const Entry& one, const Entry& other) { return one.row < other.row; });
    int lastRow = -1;
    for (const Entry& entry : sorted) {
        require(entry.row > lastRow && entry.row < rowCount(), "a column names an unknown row, or one twice");
        requireCoefficient(entry.factor);
        lastRow = entry.row;
    }
    for (const Entry& entry : sorted) {
        state_->indices.push_back(entry.row);
        state_->factors.push_back(entry.factor);
    }
    state_->starts.push_back(static_cast<CoinBigIndex>(state_->indices.size()));
    state_->newColumns.push_back(column);
    return columnCount() - 1;
}

int LinearProgram::addRow(Row row) {
    state_->flushColumns();
    state_->newRows.push_back(std::move(row));
    return rowCount() - 1;
}

int LinearProgram::columnCount() const {
    return state_->simplex.numberColumns() + static_cast<int>(state_->newColumns.size());
}

int LinearProgram::rowCount() const {
    return state_->simplex.numberRows() + static_cast<int>(state_->newRows.size());
}

LpStatus LinearProgram::solve() {
    state_->flushColumns();
    state_->flushRows();
    ClpSimplex& simplex = state_->simplex;
    state_->prefersPrimal ? simplex.primal() : simplex.dual();
    state_->prefersPrimal = simplex.isProvenOptimal();
    if (simplex.isProvenOptimal()) {
        return LpStatus::Optimal;
    }
    return simplex.isProvenPrimalInfeasible() ? LpStatus::Infeasible : LpStatus::Unknown;
}

double LinearProgram::objective() const {
    return state_->simplex.objectiveValue();
}

std::span<const double> LinearProgram::values() const {
    return {state_->simplex.primalColumnSolution(), static_cast<std::size_t>(state_->simplex.numberColumns())};
}

std::span<const double> LinearProgram::duals() const {
    return {state_->simplex.dualRowSolution(), static_cast<std::size_t>(state_->simplex.numberRows())};
}

} // namespace swy::lp

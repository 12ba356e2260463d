#include "engine/lp/linear_program.h"

#include "engine/lp/coin.h"

#include <ClpSimplex.hpp>
#include <algorithm>
#include <numeric>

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
    std::function<bool()> shouldStop;
    Iterate iterate;
    /// The last solve left its result in `iterate`.
    bool isRough = false;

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

std::vector<Entry> entriesOf(const std::map<int, double>& factorsByRow) {
    std::vector<Entry> entries;
    for (const auto& [row, factor] : factorsByRow) {
        if (factor != 0) {
            entries.push_back({row, factor});
        }
    }
    return entries;
}

LinearProgram::LinearProgram(std::function<bool()> shouldStop) : state_(std::make_unique<State>()) {
    state_->simplex.passInMessageHandler(&state_->messages);
    state_->shouldStop = shouldStop;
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

void LinearProgram::setBounds(int column, double lower, double upper) {
    requireBounds(lower, upper);
    state_->flushColumns();
    ClpSimplex& simplex = state_->simplex;
    if (simplex.columnLower()[column] != toCoin(lower) || simplex.columnUpper()[column] != toCoin(upper)) {
        simplex.setColumnBounds(column, toCoin(lower), toCoin(upper));
        state_->prefersPrimal = false;
    }
}

void LinearProgram::setCost(int column, double cost) {
    requireCoefficient(cost);
    state_->flushColumns();
    state_->simplex.setObjectiveCoefficient(column, cost);
}

Basis LinearProgram::basis() const {
    const ClpSimplex& simplex = state_->simplex;
    const unsigned char* statuses = simplex.statusArray();
    return statuses == nullptr
               ? Basis{}
               : Basis{simplex.numberColumns(), {statuses, statuses + simplex.numberColumns() + simplex.numberRows()}};
}

void LinearProgram::setBasis(const Basis& basis) {
    state_->flushColumns();
    state_->flushRows();
    ClpSimplex& simplex = state_->simplex;
    std::vector<unsigned char> statuses(basis.statuses.begin(), basis.statuses.begin() + basis.columnCount);
    statuses.resize(simplex.numberColumns(), ClpSimplex::atLowerBound);
    statuses.insert(statuses.end(), basis.statuses.begin() + basis.columnCount, basis.statuses.end());
    statuses.resize(simplex.numberColumns() + simplex.numberRows(), ClpSimplex::basic);
    simplex.copyinStatus(statuses.data());
    state_->prefersPrimal = false;
}

LpStatus LinearProgram::solve() {
    state_->flushColumns();
    state_->flushRows();
    ClpSimplex& simplex = state_->simplex;
    state_->isRough = false;
    state_->prefersPrimal ? simplex.primal() : simplex.dual();
    state_->prefersPrimal = simplex.isProvenOptimal();
    if (simplex.isProvenOptimal()) {
        return LpStatus::Optimal;
    }
    return simplex.isProvenPrimalInfeasible() ? LpStatus::Infeasible : LpStatus::Unknown;
}

void LinearProgram::solveRoughly(int steps) {
    state_->flushColumns();
    state_->flushRows();
    const ClpSimplex& simplex = state_->simplex;
    const auto columns = static_cast<std::size_t>(simplex.numberColumns());
    const auto rows = static_cast<std::size_t>(simplex.numberRows());
    ColumnWise programme{.costs = {simplex.objective(), columns},
                         .lower = {simplex.columnLower(), columns},
                         .upper = {simplex.columnUpper(), columns},
                         .rowLower = {simplex.rowLower(), rows},
                         .rowUpper = {simplex.rowUpper(), rows}};
    const CoinPackedMatrix& matrix = *simplex.matrix();
    for (int column = 0; column < simplex.numberColumns(); ++column) {
        const CoinBigIndex first = matrix.getVectorFirst(column);
        const CoinBigIndex end = matrix.getVectorLast(column);
        programme.rows.insert(programme.rows.end(), matrix.getIndices() + first, matrix.getIndices() + end);
        programme.factors.insert(programme.factors.end(), matrix.getElements() + first, matrix.getElements() + end);
        programme.starts.push_back(static_cast<int>(programme.rows.size()));
    }
    approach(programme, state_->iterate, steps, state_->shouldStop);
    state_->isRough = true;
}

Iterate& LinearProgram::iterate() {
    return state_->iterate;
}

double LinearProgram::objective() const {
    const std::vector<double>& rough = state_->iterate.values;
    return state_->isRough ? std::inner_product(rough.begin(), rough.end(), state_->simplex.objective(), 0.0)
                           : state_->simplex.objectiveValue();
}

std::span<const double> LinearProgram::values() const {
    const ClpSimplex& simplex = state_->simplex;
    return state_->isRough ? state_->iterate.values
                           : std::span<const double>(simplex.primalColumnSolution(), simplex.numberColumns());
}

std::span<const double> LinearProgram::duals() const {
    const ClpSimplex& simplex = state_->simplex;
    return state_->isRough ? state_->iterate.duals
                           : std::span<const double>(simplex.dualRowSolution(), simplex.numberRows());
}

} // namespace swy::lp

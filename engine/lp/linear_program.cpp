#include "engine/lp/linear_program.h"

#include "engine/core/tolerance.h"
#include "engine/lp/coin.h"

#include <ClpFactorization.hpp>
#include <ClpSimplex.hpp>
#include <algorithm>
#include <numeric>

namespace swy::lp {
namespace {

/// `places` rise, and may go beyond the end.
template <class Item>
void eraseAt(std::vector<Item>& items, const std::vector<int>& places) {
    auto place = places.begin();
    std::size_t kept = 0;
    for (int index = 0; index < std::ssize(items); ++index) {
        if (place != places.end() && *place == index) {
            ++place;
        } else {
            items[kept++] = items[index];
        }
    }
    items.resize(kept);
}

} // namespace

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
    /// The columns and the rows of each removal, by which older bases are brought up to date.
    std::vector<std::pair<std::vector<int>, std::vector<int>>> removals;
    double effort = 0;

    void countEffort() {
        effort += (10.0 + simplex.numberIterations()) * (50 + simplex.numberRows() + simplex.numberColumns());
    }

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

LinearProgram::LinearProgram(std::function<bool()> shouldStop, Workload workload) : state_(std::make_unique<State>()) {
    state_->simplex.passInMessageHandler(&state_->messages);
    state_->shouldStop = shouldStop;
    const SimplexEvents events(std::move(shouldStop));
    state_->simplex.passInEventHandler(&events);
    if (workload == Workload::Degenerate) {
        state_->simplex.setPerturbation(50);
    } else {
        state_->simplex.scaling(0);
        state_->simplex.factorization()->setPersistenceFlag(1);
    }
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
    return statuses == nullptr ? Basis{}
                               : Basis{simplex.numberColumns(),
                                       static_cast<int>(state_->removals.size()),
                                       {statuses, statuses + simplex.numberColumns() + simplex.numberRows()}};
}

void LinearProgram::setBasis(const Basis& basis) {
    state_->flushColumns();
    state_->flushRows();
    ClpSimplex& simplex = state_->simplex;
    std::vector<unsigned char> statuses(basis.statuses.begin(), basis.statuses.begin() + basis.columnCount);
    std::vector<unsigned char> rowStatuses(basis.statuses.begin() + basis.columnCount, basis.statuses.end());
    for (const auto& [columns, rows] : std::span(state_->removals).subspan(basis.removalCount)) {
        eraseAt(statuses, columns);
        eraseAt(rowStatuses, rows);
    }
    statuses.resize(simplex.numberColumns(), ClpSimplex::atLowerBound);
    statuses.insert(statuses.end(), rowStatuses.begin(), rowStatuses.end());
    statuses.resize(simplex.numberColumns() + simplex.numberRows(), ClpSimplex::basic);
    simplex.copyinStatus(statuses.data());
    state_->prefersPrimal = false;
}

bool LinearProgram::isColumnIdle(int column) const {
    if (state_->isRough) {
        return column < std::ssize(state_->iterate.values) && state_->iterate.values[column] == 0;
    }
    const ClpSimplex& simplex = state_->simplex;
    return column < simplex.numberColumns() && simplex.statusExists() &&
           simplex.getColumnStatus(column) == ClpSimplex::atLowerBound;
}

bool LinearProgram::isRowIdle(int row) const {
    if (state_->isRough) {
        return row < std::ssize(state_->iterate.duals) && std::abs(state_->iterate.duals[row]) < 1e-9;
    }
    const ClpSimplex& simplex = state_->simplex;
    return row < simplex.numberRows() && simplex.statusExists() && simplex.getRowStatus(row) == ClpSimplex::basic;
}

void LinearProgram::remove(const std::vector<int>& columns, const std::vector<int>& rows) {
    state_->flushColumns();
    state_->flushRows();
    state_->simplex.deleteColumns(static_cast<int>(columns.size()), columns.data());
    state_->simplex.deleteRows(static_cast<int>(rows.size()), rows.data());
    eraseAt(state_->iterate.values, columns);
    eraseAt(state_->iterate.duals, rows);
    state_->removals.emplace_back(columns, rows);
}

double LinearProgram::probe(int column, double value, int pivots) {
    ClpSimplex& simplex = state_->simplex;
    const Basis before = basis();
    const double lower = simplex.columnLower()[column];
    const double upper = simplex.columnUpper()[column];
    const int usualLimit = simplex.maximumIterations();
    simplex.setColumnBounds(column, value, value);
    simplex.setMaximumIterations(pivots);
    simplex.dual();
    state_->countEffort();
    const double objective = simplex.isProvenPrimalInfeasible() ? infinity : simplex.objectiveValue();
    simplex.setMaximumIterations(usualLimit);
    simplex.setColumnBounds(column, lower, upper);
    setBasis(before);
    return objective;
}

double LinearProgram::effort() const {
    return state_->effort;
}

LpStatus LinearProgram::solve() {
    state_->flushColumns();
    state_->flushRows();
    ClpSimplex& simplex = state_->simplex;
    state_->isRough = false;
    if (state_->prefersPrimal) {
        simplex.primal();
    } else {
        simplex.dual();
    }
    state_->countEffort();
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

// Weak duality: for any multipliers y of the right signs, no solution costs less than y·b plus, for each column, its
// reduced cost times the bound at which that is least.
double LinearProgram::provenBound(double mostValue) const {
    const ClpSimplex& simplex = state_->simplex;
    long double bound = 0;
    long double magnitude = 0;

    std::vector<double> multipliers(duals().begin(), duals().end());
    for (int row = 0; row < simplex.numberRows(); ++row) {
        const double side = multipliers[row] > 0 ? simplex.rowLower()[row] : simplex.rowUpper()[row];
        if (std::abs(side) >= toCoin(infinity)) {
            multipliers[row] = 0;
        } else {
            const long double term = static_cast<long double>(multipliers[row]) * side;
            bound += term;
            magnitude += std::abs(term);
        }
    }

    const CoinPackedMatrix& matrix = *simplex.matrix();
    for (int column = 0; column < simplex.numberColumns(); ++column) {
        long double reducedCost = simplex.objective()[column];
        long double size = std::abs(reducedCost);
        for (CoinBigIndex entry = matrix.getVectorFirst(column); entry < matrix.getVectorLast(column); ++entry) {
            const long double term =
                static_cast<long double>(multipliers[matrix.getIndices()[entry]]) * matrix.getElements()[entry];
            reducedCost -= term;
            size += std::abs(term);
        }
        const double value = reducedCost > 0 ? std::max(simplex.columnLower()[column], -mostValue)
                                             : std::min(simplex.columnUpper()[column], mostValue);
        bound += reducedCost * value;
        magnitude += size * std::abs(value);
    }

    // The sums were made with more digits than lessNoise assumes.
    constexpr long double gain = std::numeric_limits<long double>::epsilon() / std::numeric_limits<double>::epsilon();
    return lessNoise(static_cast<double>(bound), static_cast<double>(magnitude * gain));
}

} // namespace swy::lp

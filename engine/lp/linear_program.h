#pragma once

#include "engine/lp/model.h"

#include <functional>
#include <memory>
#include <span>

namespace swy::lp {

struct Entry {
    int row = 0;
    double factor = 0;
};

enum class LpStatus { Optimal, Infeasible, Unknown };

/// A linear programme on Clp, minimised, that grows between solves and restarts each from the last basis. Columns
/// are never integer here. Data on which Clp would abort is refused with std::invalid_argument.
class LinearProgram {
public:
    /// `shouldStop` is asked at every simplex iteration; a stopped solve is Unknown.
    explicit LinearProgram(std::function<bool()> shouldStop);
    ~LinearProgram();

    /// Each returns the new index.
    int addColumn(const Column& column, std::span<const Entry> entries = {});
    int addRow(Row row);

    [[nodiscard]] int columnCount() const;
    [[nodiscard]] int rowCount() const;

    LpStatus solve();

    // After an optimal solve, until the next change.
    [[nodiscard]] double objective() const;
    [[nodiscard]] std::span<const double> values() const;
    [[nodiscard]] std::span<const double> duals() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace swy::lp

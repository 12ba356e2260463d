#pragma once

#include "engine/lp/model.h"

#include <functional>
#include <limits>
#include <vector>

namespace swy::lp {

/// A mixed-integer programme, minimised.
struct Mip {
    std::vector<Column> columns;
    std::vector<Row> rows;

    int add(Column column) {
        columns.push_back(column);
        return static_cast<int>(columns.size()) - 1;
    }
};

struct MipSettings {
    /// A feasible solution, or empty.
    std::vector<double> start{};
    int nodeLimit = std::numeric_limits<int>::max();
    /// Asked at every simplex iteration; time limits go here.
    std::function<bool()> shouldStop = [] { return false; };
    std::function<void(const std::vector<double>&)> onSolution = [](const std::vector<double>&) {};
    std::function<void(double)> onBound = [](double) {};
};

enum class MipStatus { Optimal, Infeasible, Unknown };

struct MipResult {
    MipStatus status = MipStatus::Unknown;
    /// Set where the status is Optimal.
    double objective = 0;
};

/// Branch and cut by CBC on the calling thread; several solves may run at once. Prints nothing and leaves signals
/// alone. Costs may be of any size, and far apart where none is negative. A stopped solve is Unknown. A model on which
/// CBC would abort is refused with std::invalid_argument.
[[nodiscard]] MipResult solve(const Mip& mip, const MipSettings& settings);

} // namespace swy::lp

#pragma once

#include "engine/core/solve_control.h"
#include "engine/exchange/exchange.h"

namespace swy::test {

inline Plan solve(const Problem& problem, const std::string& method = "auto", const SolveOptions& options = {},
                  const Value& start = {}) {
    SolveControl control(options);
    return problem.solve(method, options, start, control);
}

/// The best plan, as a solve of `seconds` on 2 threads leaves it.
inline Plan solveFor(const Problem& problem, double seconds, const std::string& method = "auto",
                     const Value& methodOptions = Value::Record{}) {
    return solve(problem, method, {.timeLimit = seconds, .threads = 2, .methodOptions = methodOptions});
}

/// All messages, one on each line.
inline std::string textOf(const Diagnostics& diagnostics) {
    return InputError(diagnostics).what();
}

} // namespace swy::test

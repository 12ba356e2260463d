#pragma once

#include "engine/core/problem.h"
#include "engine/core/solve_options.h"

#include <functional>

namespace swy {

/// How a solve stood at some moment.
struct Sample {
    double seconds = 0;
    std::optional<double> objective{};
    std::optional<double> bound{};
};

/// One solve of several, whose failure must not end the others.
struct Attempt {
    Plan plan{};
    std::vector<Figure> figures{};
    /// Why the method does not apply, or the scenario is not valid.
    Diagnostics failure{};
    /// Whenever objective or bound had changed, and at the end.
    std::vector<Sample> samples{};
    bool wasStopped = false;
};

/// It asks `shouldStop` and calls `onProgress` on the calling thread, at intervals that grow from a millisecond.
[[nodiscard]] Attempt attempt(
    const Problem& problem, const std::string& method, const SolveOptions& options,
    const std::function<bool()>& shouldStop,
    const std::function<void(const Attempt&)>& onProgress = [](const Attempt& /*sofar*/) {});

} // namespace swy

#pragma once

#include "engine/kinds/flow/plan.h"
#include "engine/lp/precise_simplex.h"

#include <algorithm>
#include <cmath>

namespace swy::flow {

inline std::vector<Path> allPaths(const Scenario& scenario, int commodity) {
    std::vector<Path> found;
    const Commodity& wanted = scenario.commodities[commodity];
    for (std::vector<Path> stack{{commodity}}; !stack.empty();) {
        const Path path = stack.back();
        stack.pop_back();
        const int here = path.arcs.empty() ? wanted.from : scenario.arcs[path.arcs.back()].to;
        if (here == wanted.to) {
            found.push_back(path);
        }
        for (int arc = 0; arc < std::ssize(scenario.arcs) && here != wanted.to; ++arc) {
            Path longer = path;
            longer.arcs.push_back(arc);
            const auto returns = [&](int step) { return scenario.arcs[step].from == scenario.arcs[arc].to; };
            if (scenario.arcs[arc].from == here && std::none_of(longer.arcs.begin(), longer.arcs.end(), returns) &&
                timeOf(scenario, longer) <= wanted.maxTime) {
                stack.push_back(longer);
            }
        }
    }
    return found;
}

/// By an LP over the given paths. Amounts are counted in millionths, which must make them whole.
inline double leastFlowCost(const Scenario& scenario, const std::vector<Path>& paths, const std::vector<bool>& isOpen) {
    using Simplex = lp::PreciseSimplex;
    constexpr double million = 1e6;
    std::vector<Simplex::Limit> limits;
    for (const Arc& arc : scenario.arcs) {
        limits.push_back({Simplex::Sense::AtMost, std::round(arc.capacity * million)});
    }
    for (const Commodity& commodity : scenario.commodities) {
        limits.push_back({Simplex::Sense::Exactly, std::round(commodity.quantity * million)});
    }

    Simplex simplex(limits);
    for (const Path& path : paths) {
        if (std::all_of(path.arcs.begin(), path.arcs.end(), [&isOpen](int arc) { return isOpen[arc]; })) {
            lp::Wide cost;
            std::vector<lp::Entry> entries{{static_cast<int>(scenario.arcs.size()) + path.commodity, 1}};
            for (const int arc : path.arcs) {
                cost += scenario.arcs[arc].unitCost;
                entries.push_back({arc, 1});
            }
            simplex.addColumn(cost, entries);
        }
    }
    const bool hasFlow = simplex.solve([] { return false; }) == lp::LpStatus::Optimal;
    return hasFlow ? simplex.objective().rounded() / million : unlimited;
}

/// Tries every set of arcs, with an LP over all paths for each.
inline double bruteForce(const Scenario& scenario) {
    std::vector<Path> paths;
    for (int commodity = 0; commodity < std::ssize(scenario.commodities); ++commodity) {
        const std::vector<Path> own = allPaths(scenario, commodity);
        paths.insert(paths.end(), own.begin(), own.end());
    }

    double best = unlimited;
    for (unsigned set = 0; set < 1U << scenario.arcs.size(); ++set) {
        double cost = 0;
        std::vector<bool> isOpen;
        for (const Arc& arc : scenario.arcs) {
            isOpen.push_back(((set >> isOpen.size()) & 1U) != 0);
            if (arc.lock == (isOpen.back() ? Lock::Closed : Lock::Open)) {
                cost = unlimited;
            } else if (isOpen.back()) {
                cost += arc.fixedCost;
            }
        }
        if (cost < best) {
            best = std::min(best, cost + leastFlowCost(scenario, paths, isOpen));
        }
    }
    return best;
}

} // namespace swy::flow

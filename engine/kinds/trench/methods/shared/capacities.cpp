#include "engine/kinds/trench/methods/shared/capacities.h"

#include "engine/kinds/trench/scenario.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {
namespace {

/// A greater capacity is scaled down to this, and its demands rounded down to whole numbers, so that the solvers see no
/// near ties. That only relaxes the row.
constexpr double greatestRowCapacity = 65'536;

} // namespace

void Capacities::add(int site, double capacity, int column, double demand) {
    sites_.try_emplace(site, Site{capacity}).first->second.loads.push_back({column, demand});
}

void Capacities::addRows(lp::Mip& mip, std::span<const int> siteColumns) const {
    for (const auto& [index, site] : sites_) {
        const double unit = std::max(1.0, site.capacity / greatestRowCapacity);
        const bool isScaled = unit > 1;
        lp::Row row{{}, -lp::infinity, 0};
        for (const auto& [column, demand] : site.loads) {
            row.terms.push_back({column, isScaled ? std::floor(demand / unit) : demand});
        }

        const double room = isScaled ? greatestRowCapacity : site.capacity;
        if (siteColumns.empty()) {
            row.upper = room;
        } else {
            row.terms.push_back({siteColumns[index], -room});
        }
        mip.rows.push_back(std::move(row));
    }
}

std::vector<lp::Row> Capacities::cutsFor(std::span<const double> values) const {
    std::vector<lp::Row> cuts;
    for (const auto& [index, site] : sites_) {
        // Of the clients that it has now, at most all but one.
        lp::Row cut{{}, -lp::infinity, -1};
        double load = 0;
        for (const auto& [column, demand] : site.loads) {
            if (values[column] > 0.5) {
                load += demand;
                cut.terms.push_back({column, 1});
                ++cut.upper;
            }
        }
        if (load > site.capacity + tolerance) {
            cuts.push_back(std::move(cut));
        }
    }
    return cuts;
}

lp::MipResult Capacities::solve(lp::Mip mip, const lp::MipSettings& settings) const {
    std::vector<lp::Row> cuts;
    // A solution that overfills a site stops the solver.
    lp::MipSettings watched = settings;
    watched.shouldStop = [&] { return !cuts.empty() || settings.shouldStop(); };
    watched.onSolution = [&](const std::vector<double>& values) {
        if (std::vector<lp::Row> found = cutsFor(values); found.empty()) {
            settings.onSolution(values);
        } else {
            cuts = std::move(found);
        }
    };

    while (true) {
        const lp::MipResult result = lp::solve(mip, watched);
        if (cuts.empty()) {
            return result;
        }
        mip.rows.insert(mip.rows.end(), cuts.begin(), cuts.end());
        cuts.clear();
    }
}

} // namespace swy::trench

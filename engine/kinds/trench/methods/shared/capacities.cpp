#include "engine/kinds/trench/methods/shared/capacities.h"

#include "engine/kinds/trench/scenario.h"

#include <cmath>

namespace swy::trench {

void Capacities::add(int site, double capacity, int column, double demand) {
    sites_.try_emplace(site, Site{capacity}).first->second.loads.push_back({column, demand});
}

void Capacities::addRows(lp::Mip& mip, std::span<const int> siteColumns) const {
    for (const auto& [index, site] : sites_) {
        // Large factors are brought down, and so rounded that the solvers see no near ties. That only relaxes the row.
        constexpr double finest = 65'536;
        const double unit = std::max(1.0, site.capacity / finest);
        const auto scaled = [unit](double amount) { return unit > 1 ? std::floor(amount / unit) : amount; };
        const double room = unit > 1 ? finest : site.capacity;
        lp::Row& row = mip.rows.emplace_back(lp::Row{{}, -lp::infinity, siteColumns.empty() ? room : 0});
        for (const auto& [column, demand] : site.loads) {
            row.terms.push_back({column, scaled(demand)});
        }
        if (!siteColumns.empty()) {
            row.terms.push_back({siteColumns[index], -room});
        }
    }
}

std::vector<lp::Row> Capacities::cutsFor(std::span<const double> values) const {
    std::vector<lp::Row> cuts;
    for (const auto& [index, site] : sites_) {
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
    lp::MipSettings watched = settings;
    watched.shouldStop = [&] { return !cuts.empty() || settings.shouldStop(); };
    watched.onSolution = [&](const std::vector<double>& values) {
        if (std::vector<lp::Row> found = cutsFor(values); found.empty()) {
            settings.onSolution(values);
        } else {
            cuts = std::move(found);
        }
    };
    for (;;) {
        const lp::MipResult result = lp::solve(mip, watched);
        if (cuts.empty()) {
            return result;
        }
        mip.rows.insert(mip.rows.end(), cuts.begin(), cuts.end());
        cuts.clear();
    }
}

} // namespace swy::trench

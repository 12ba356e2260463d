#pragma once

#include "engine/lp/mip.h"

#include <map>
#include <span>

namespace swy::trench {

/// The capacity rows of a model whose columns assign clients to sites. The solvers' tolerances grow with the demands
/// and the checker's does not, so a whole solution of the rows may still overfill a site.
class Capacities {
public:
    /// The column says whether the site serves a client with that demand.
    void add(int site, double capacity, int column, double demand);

    /// A site has its capacity by the share that its column in `siteColumns` says; without those, in full.
    void addRows(lp::Mip& mip, std::span<const int> siteColumns = {}) const;
    /// For each site that the whole solution overfills, a row that rules out those clients together.
    [[nodiscard]] std::vector<lp::Row> cutsFor(std::span<const double> values) const;
    /// As lp::solve, but it passes on no solution that overfills a site, and solves again without it.
    [[nodiscard]] lp::MipResult solve(lp::Mip mip, const lp::MipSettings& settings) const;

private:
    struct Site {
        double capacity = 0;
        std::vector<lp::Term> loads{};
    };

    std::map<int, Site> sites_;
};

} // namespace swy::trench

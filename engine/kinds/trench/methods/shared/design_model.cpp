#include "engine/kinds/trench/methods/shared/design_model.h"

#include "engine/core/assertion.h"
#include "engine/lp/linear_program.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {
namespace {

/// An LP's count of servers that is above a whole number by less may be so by the solver's tolerance, and is not
/// rounded up.
constexpr double serverCountNoise = 1e-4;

} // namespace

DesignModel::DesignModel(const Network& network, const Remainder& remainder, const std::function<bool()>& shouldStop)
    : network_(network), arcColumns_(network.arcCount(), none), siteColumns_(network.nodeCount(), none) {
    addSites(remainder);
    addAssignments();
    addLeastServerCount(shouldStop);
    addArcs(remainder);
}

void DesignModel::addSites(const Remainder& remainder) {
    for (int node = 0; node < network_.nodeCount(); ++node) {
        if (remainder.hasSite[node] != 0) {
            siteColumns_[node] = mip.add({network_.site(node).isForced ? 1.0 : 0.0, 1, 0, true});
            SWY_ASSERT(siteColumn(node) == std::ssize(sites_));
            sites_.push_back(node);
        }
    }
}

void DesignModel::addAssignments() {
    for (const Network::Client& client : network_.clients()) {
        lp::Row cover{{}, 1};
        std::vector<Choice>& choices = choices_.emplace_back();
        for (const int site : client.sites) {
            if (siteColumn(site) == none) {
                continue;
            }

            // Where a site has room for all, its own column stands for the assignment.
            int column = siteColumn(site);
            if (network_.site(site).capacity < unlimited) {
                column = mip.add({0, 1, 0, true});
                capacities.add(site, network_.site(site).capacity, column, client.demand);
                mip.rows.push_back({{{column, 1}, {siteColumn(site), -1}}, -lp::infinity, 0});
            }
            cover.terms.push_back({column, 1});
            choices.push_back({site, column});
        }
        mip.rows.push_back(std::move(cover));
    }
    capacities.addRows(mip, siteColumns_);
}

// The rows so far are a covering problem. No plan has fewer servers than its LP needs, rounded up.
void DesignModel::addLeastServerCount(const std::function<bool()>& shouldStop) {
    if (mip.rows.empty() || sites_.empty()) {
        return;
    }

    lp::LinearProgram programme(shouldStop);
    for (const lp::Column& column : mip.columns) {
        const bool isSite = programme.columnCount() < std::ssize(sites_);
        programme.addColumn({column.lower, column.upper, isSite ? 1.0 : 0.0});
    }
    for (const lp::Row& row : mip.rows) {
        programme.addRow(row);
    }

    if (programme.solve() == lp::LpStatus::Optimal) {
        lp::Row& count = mip.rows.emplace_back(lp::Row{{}, std::ceil(programme.objective() - serverCountNoise)});
        for (const int site : sites_) {
            count.terms.push_back({siteColumn(site), 1});
        }
    }
}

void DesignModel::addArcs(const Remainder& remainder) {
    lp::Row primaries{{}, 1.0 * network_.primaries(), 1.0 * network_.primaries()};
    for (int node = 0; node < network_.nodeCount(); ++node) {
        lp::Row feeds{{}, network_.site(node).isForced ? 1 : -lp::infinity, 1};
        for (int arc = network_.firstInto(node); arc < network_.firstInto(node + 1); ++arc) {
            if (remainder.hasArc[arc] != 0) {
                arcs_.push_back(arc);
                arcColumns_[arc] = mip.add({0, 1, network_.arcs()[arc].trench, true});
                feeds.terms.push_back({arcColumn(arc), 1});
            }
        }

        const int rootColumn = network_.rootArc(node) != none ? arcColumn(network_.rootArc(node)) : none;
        if (rootColumn != none) {
            primaries.terms.push_back({rootColumn, 1});
        }

        // A server needs a feed, and a primary is a server. At a forced site the limits say so already.
        if (siteColumn(node) != none && !network_.site(node).isForced) {
            mip.rows.emplace_back(lp::Row{feeds.terms, 0}).terms.push_back({siteColumn(node), -1});
            if (rootColumn != none) {
                mip.rows.push_back({{{siteColumn(node), 1}, {rootColumn, -1}}, 0});
            }
        }
        mip.rows.push_back(std::move(feeds));
    }
    mip.rows.push_back(std::move(primaries));
}

Sketch DesignModel::sketchOf(std::span<const double> values) const {
    Sketch sketch{std::vector<int>(network_.nodeCount(), none)};
    for (const int arc : arcs_) {
        if (values[arcColumn(arc)] > 0.5) {
            sketch.feeds[network_.arcs()[arc].to] = arc;
        }
    }

    const auto isLessChosen = [&values](const Choice& one, const Choice& other) {
        return values[one.column] < values[other.column];
    };
    for (const std::vector<Choice>& choices : choices_) {
        SWY_ASSERT(!choices.empty());
        sketch.servers.push_back(std::max_element(choices.begin(), choices.end(), isLessChosen)->site);
    }
    return sketch;
}

std::vector<double> DesignModel::openingsOf(std::span<const double> values) const {
    std::vector<double> openings(network_.arcCount());
    for (const int arc : arcs_) {
        openings[arc] = values[arcColumn(arc)];
    }
    return openings;
}

} // namespace swy::trench

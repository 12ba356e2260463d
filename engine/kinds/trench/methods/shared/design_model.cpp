#include "engine/kinds/trench/methods/shared/design_model.h"

#include "engine/lp/linear_program.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {

DesignModel::DesignModel(const Network& network, const Remainder& remainder, const std::function<bool()>& shouldStop)
    : network_(network), arcColumns_(network.arcCount(), none), siteColumns_(network.nodeCount(), none) {
    addSitesAndAssignments(remainder);
    addLeastServerCount(shouldStop);
    addArcs(remainder);
}

// Where a site has room for all, its own column stands for the assignment.
void DesignModel::addSitesAndAssignments(const Remainder& remainder) {
    for (int node = 0; node < network_.nodeCount(); ++node) {
        if (remainder.hasSite[node] != 0) {
            siteColumns_[sites_.emplace_back(node)] = mip.add({network_.site(node).isForced ? 1.0 : 0.0, 1, 0, true});
        }
    }
    for (const Network::Client& client : network_.clients()) {
        lp::Row cover{{}, 1};
        std::vector<std::pair<int, int>>& choices = choices_.emplace_back();
        for (const int site : client.sites) {
            int column = siteColumn(site);
            if (column != none && network_.site(site).capacity < unlimited) {
                column = mip.add({0, 1, 0, true});
                capacities.add(site, network_.site(site).capacity, column, client.demand);
                mip.rows.push_back({{{column, 1}, {siteColumn(site), -1}}, -lp::infinity, 0});
            }
            if (column != none) {
                cover.terms.push_back({column, 1});
                choices.emplace_back(site, column);
            }
        }
        mip.rows.push_back(std::move(cover));
    }
    capacities.addRows(mip, siteColumns_);
}

void DesignModel::addLeastServerCount(const std::function<bool()>& shouldStop) {
    if (mip.rows.empty() || sites_.empty()) {
        return;
    }
    lp::LinearProgram programme(shouldStop);
    for (const lp::Column& column : mip.columns) {
        programme.addColumn({column.lower, column.upper, programme.columnCount() < std::ssize(sites_) ? 1.0 : 0.0});
    }
    for (const lp::Row& row : mip.rows) {
        programme.addRow(row);
    }
    if (programme.solve() == lp::LpStatus::Optimal) {
        lp::Row& count = mip.rows.emplace_back(lp::Row{{}, std::ceil(programme.objective() - 1e-4)});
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
                feeds.terms.push_back(
                    {arcColumns_[arcs_.emplace_back(arc)] = mip.add({0, 1, network_.arcs()[arc].trench, true}), 1});
            }
        }
        const int rootColumn = network_.rootArc(node) != none ? arcColumn(network_.rootArc(node)) : none;
        if (rootColumn != none) {
            primaries.terms.push_back({rootColumn, 1});
        }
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
    for (const auto& choices : choices_) {
        sketch.servers.push_back(
            std::max_element(choices.begin(), choices.end(), [&values](const auto& one, const auto& other) {
                return values[one.second] < values[other.second];
            })->first);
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

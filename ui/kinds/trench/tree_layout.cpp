#include "ui/kinds/trench/tree_layout.h"

#include <cmath>
#include <numbers>

namespace swy::ui {
namespace {

using trench::none;

struct Branch {
    int parent = none;
    int primary = none;
    int depth = 0;
    /// In leaves, around its tree.
    double width = 0;
    double start = 0;
    double taken = 0;
    /// For a primary.
    int height = 1;
    int size = 0;
};

/// Fills `order` with the nodes of all trees, parents first.
std::vector<Branch> branchesOf(const ShownLayout& shown, std::vector<int>& order) {
    const auto& nodes = shown.assessment.nodes;
    std::vector<Branch> branches(nodes.size());
    order = shown.assessment.order;
    for (int node = 0; node < std::ssize(nodes); ++node) {
        if (const int server = shown.layout.servers[node]; nodes[node].primary != none) {
            branches[node].parent = nodes[node].feed != none ? shown.layout.trenches[nodes[node].feed].from : none;
        } else if (server != none && nodes[server].primary != none) {
            branches[order.emplace_back(node)].parent = server;
        }
    }

    for (auto node = order.rbegin(); node != order.rend(); ++node) {
        Branch& own = branches[*node];
        own.width = std::max(1.0, own.width);
        if (own.parent != none) {
            branches[own.parent].width += own.width;
        }
    }

    for (const int node : order) {
        Branch& own = branches[node];
        own.primary = node;
        if (own.parent != none) {
            Branch& parent = branches[own.parent];
            own.primary = parent.primary;
            own.depth = parent.depth + 1;
            own.start = parent.start + std::exchange(parent.taken, parent.taken + own.width);
        }
        branches[own.primary].height = std::max(branches[own.primary].height, own.depth);
        ++branches[own.primary].size;
    }
    return branches;
}

} // namespace

std::vector<QPointF> treePositions(const ShownLayout& shown) {
    std::vector<int> order;
    const std::vector<Branch> branches = branchesOf(shown, order);
    const auto radiusOf = [&](int primary) { return std::sqrt(branches[primary].size); };
    std::vector<int> primaries = order;
    std::erase_if(primaries, [&](int node) { return branches[node].parent != none; });
    std::stable_sort(primaries.begin(), primaries.end(),
                     [&](int one, int other) { return radiusOf(one) > radiusOf(other); });

    const double width = 3.6 * std::sqrt(order.size() + 1);
    std::vector<QPointF> positions(branches.size());
    QPointF corner;
    double bottom = 0;
    const auto place = [&](int node, double reach) {
        if (corner.x() + 2 * reach > width) {
            corner = QPointF(0, bottom);
        }
        positions[node] = corner + QPointF(reach, reach);
        corner.rx() += 2 * reach;
        bottom = std::max(bottom, corner.y() + 2 * reach);
    };
    for (const int primary : primaries) {
        place(primary, radiusOf(primary) + 0.4);
    }

    corner = {0, bottom};
    for (int node = 0; node < std::ssize(branches); ++node) {
        if (const Branch& own = branches[node]; own.primary == none) {
            place(node, 0.5);
        } else if (own.parent != none) {
            const Branch& top = branches[own.primary];
            const double angle = 2 * std::numbers::pi * (own.start + own.width / 2) / top.width;
            const double distance = radiusOf(own.primary) * std::pow(1.0 * own.depth / top.height, 0.7);
            positions[node] = positions[own.primary] + distance * QPointF(std::cos(angle), std::sin(angle));
        }
    }
    return positions;
}

} // namespace swy::ui

#include "engine/kinds/timetable/methods/cycle_mip/cycle_cuts.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swy::timetable {

void CycleSeparator::Sums::add(const Sums& other, int sign, bool isReversed) {
    for (const int side : {0, 1}) {
        slack[side] += sign * other.slack[isReversed ? 1 - side : side];
        mobility[side] += sign * other.mobility[isReversed ? 1 - side : side];
    }
    duration += (isReversed ? -sign : sign) * other.duration;
}

CycleSeparator::CycleSeparator(const Network& network, std::vector<double> mobility, std::uint64_t seed)
    : network_(network), mobility_(std::move(mobility)), random_(seed), arcsAt_(network.incidentArcs()),
      isFlipped_(network.arcs().size()), lengths_(network.arcs().size()), finds_(network.arcs().size()) {}

CycleSeparator::Sums CycleSeparator::sumsOf(Step step) const {
    const Arc& arc = network_.arcs()[step.arc];
    const int side = (step.direction > 0) != step.isFlipped ? 0 : 1;
    Sums sums{.duration = std::int64_t{step.direction} * (arc.lower + (step.isFlipped ? arc.span : 0))};
    sums.slack[side] = step.isFlipped ? arc.span - slacks_[step.arc] : slacks_[step.arc];
    sums.mobility[side] = mobility_[step.arc];
    return sums;
}

double CycleSeparator::depthOf(const Sums& sums) const {
    const double forwards = wrap(-sums.duration, network_.period());
    const double backwards = network_.period() - forwards;
    const double lack = forwards * backwards * (1 - 1e-3) - backwards * sums.slack[0] - forwards * sums.slack[1];
    return forwards > 0 && lack > 0 ? lack * lack /
                                          (1e-30 + backwards * backwards * std::abs(sums.mobility[0]) +
                                           forwards * forwards * std::abs(sums.mobility[1]))
                                    : 0;
}

// With a reach of 1 it is a tree of shortest paths, and with 0 a minimum spanning tree.
void CycleSeparator::growTree(int root, double reach) {
    branches_[root].jump = root;
    for (frontier_.emplace(keys_[root] = 0, root); !frontier_.empty();) {
        const auto [key, node] = frontier_.top();
        frontier_.pop();
        if (keys_[node] < 0) {
            continue;
        }
        keys_[node] = -1;
        if (Branch& own = branches_[node]; own.parent >= 0) {
            const Branch& parent = branches_[own.parent];
            const Branch& far = branches_[parent.jump];
            own.depth = parent.depth + 1;
            own.jump = parent.depth - far.depth == far.depth - branches_[far.jump].depth ? far.jump : own.parent;
            own.sums = parent.sums;
            own.sums.add(sumsOf(stepOf(own.arc, network_.arcs()[own.arc].to == node ? 1 : -1)), 1, false);
        }
        for (const int arc : arcsAt_[node]) {
            if (const int other = network_.arcs()[arc].from + network_.arcs()[arc].to - node;
                reach * key + lengths_[arc] < keys_[other]) {
                frontier_.emplace(keys_[other] = reach * key + lengths_[arc], other);
                branches_[other].parent = node;
                branches_[other].arc = arc;
            }
        }
    }
}

int CycleSeparator::commonAncestor(int one, int other) const {
    if (branches_[one].depth < branches_[other].depth) {
        std::swap(one, other);
    }
    while (branches_[one].depth > branches_[other].depth) {
        one = branches_[branches_[one].jump].depth >= branches_[other].depth ? branches_[one].jump
                                                                             : branches_[one].parent;
    }
    while (one != other) {
        const bool jumps = branches_[one].jump != branches_[other].jump;
        one = jumps ? branches_[one].jump : branches_[one].parent;
        other = jumps ? branches_[other].jump : branches_[other].parent;
    }
    return one;
}

void CycleSeparator::consider(int chord) {
    const Arc& arc = network_.arcs()[chord];
    const int top = commonAncestor(arc.from, arc.to);
    Sums sums = sumsOf(stepOf(chord, 1));
    for (const auto& [end, isReversed] : {std::pair(arc.from, false), std::pair(arc.to, true)}) {
        sums.add(branches_[end].sums, 1, isReversed);
        sums.add(branches_[top].sums, -1, isReversed);
    }
    Find& find = finds_[chord];
    if (depthOf(sums) <= find.depth) {
        return;
    }
    find = {depthOf(sums), {stepOf(chord, 1)}};
    for (const auto& [end, sign] : {std::pair(arc.from, 1), std::pair(arc.to, -1)}) {
        for (int node = end; node != top; node = branches_[node].parent) {
            find.steps.push_back(
                stepOf(branches_[node].arc, network_.arcs()[branches_[node].arc].to == node ? sign : -sign));
        }
    }
    for (Step& step : find.steps) {
        if (slacks_[step.arc] > 0 && 2 * network_.arcs()[step.arc].span < network_.period()) {
            const Step flipped{step.arc, step.direction, !step.isFlipped};
            Sums trial = sums;
            trial.add(sumsOf(step), -1, false);
            trial.add(sumsOf(flipped), 1, false);
            if (const double depth = depthOf(trial); depth > find.depth) {
                find.depth = depth;
                sums = trial;
                step = flipped;
            }
        }
    }
}

void CycleSeparator::search(std::span<const double> slacks) {
    slacks_ = slacks;
    // A toll on each arc favours short cycles, and those whose slack is dear.
    const double toll = 0.3 * network_.period() * random_.fraction();
    const double meanMobility =
        std::accumulate(mobility_.begin(), mobility_.end(), 0.0) / static_cast<double>(mobility_.size());
    for (std::size_t arc = 0; arc < lengths_.size(); ++arc) {
        const double span = network_.arcs()[arc].span;
        isFlipped_[arc] = slacks[arc] > span * (0.3 + 0.4 * random_.fraction()) ? 1 : 0;
        const double distance = isFlipped_[arc] != 0 ? span - slacks[arc] : slacks[arc];
        lengths_[arc] = (distance + toll * (0.02 + 0.2 * span / network_.period() + mobility_[arc] / meanMobility)) *
                        (1 + 0.5 * random_.fraction());
    }
    branches_.assign(network_.nodeCount(), {});
    keys_.assign(network_.nodeCount(), std::numeric_limits<double>::infinity());
    const double reach = 1 - 0.03 * random_.fraction();
    const int first = random_.below(network_.nodeCount());
    for (int count = 0; count < network_.nodeCount(); ++count) {
        if (const int root = (first + count) % network_.nodeCount(); keys_[root] >= 0) {
            growTree(root, reach);
        }
    }
    for (int index = 0; index < std::ssize(lengths_); ++index) {
        if (const Arc& arc = network_.arcs()[index];
            branches_[arc.from].arc != index && branches_[arc.to].arc != index) {
            consider(index);
        }
    }
}

CycleCut CycleSeparator::cutOf(const std::vector<Step>& steps) const {
    std::int64_t duration = 0;
    for (const Step& step : steps) {
        const Arc& arc = network_.arcs()[step.arc];
        duration += std::int64_t{step.direction} * (arc.lower + (step.isFlipped ? arc.span : 0));
    }
    const int forwards = wrap(-duration, network_.period());
    CycleCut cut{.least = 1.0 * forwards * (network_.period() - forwards)};
    for (const Step& step : steps) {
        const int factor = (step.direction > 0) != step.isFlipped ? network_.period() - forwards : forwards;
        cut.terms.push_back({step.arc, static_cast<float>(step.isFlipped ? -factor : factor)});
        cut.least -= step.isFlipped ? 1.0 * factor * network_.arcs()[step.arc].span : 0;
        cut.hash +=
            Random((static_cast<std::uint64_t>(step.arc) << 20U) + 2U * factor + (step.isFlipped ? 1 : 0)).next();
    }
    return cut;
}

std::vector<CycleCut> CycleSeparator::take(std::size_t most) {
    std::vector<std::pair<double, int>> order;
    for (int chord = 0; chord < std::ssize(finds_); ++chord) {
        if (const double depth = std::exchange(finds_[chord].depth, 0); depth > 0) {
            order.emplace_back(-depth, chord);
        }
    }
    std::sort(order.begin(), order.end());
    order.resize(std::min(most, order.size()));
    std::vector<CycleCut> cuts;
    cuts.reserve(order.size());
    for (const auto& [depth, chord] : order) {
        cuts.push_back(cutOf(finds_[chord].steps));
    }
    return cuts;
}

} // namespace swy::timetable

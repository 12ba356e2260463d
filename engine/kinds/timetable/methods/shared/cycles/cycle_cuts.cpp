#include "engine/kinds/timetable/methods/shared/cycles/cycle_cuts.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <cmath>
#include <numeric>

// Around a cycle, the signed durations add up to whole periods. Measure each arc from its lower bound, or from its
// upper one if it is flipped, and let f be what the bounds so chosen lack to a whole period T. Then the distances that
// count forwards must reach f, or those that count backwards T - f, and so every timetable keeps
//
//     (T - f) × forward distances + f × backward distances ≥ f × (T - f).
namespace swy::timetable {
namespace {

/// A cut that is broken by less than this share of its right side is not worth a row.
constexpr double leastViolation = 1e-3;
/// Keeps a depth finite where no arc of the cycle can give way.
constexpr double leastGive = 1e-30;

// Each tree is drawn with other lengths, so that it closes other cycles. A toll on each arc, of up to this share of the
// period, favours short cycles, and those whose slack is dear.
constexpr double mostTollShare = 0.3;
// An arc pays this part of the toll in any case, this part for a whole period of span, and all for a mean mobility.
constexpr double baseToll = 0.02;
constexpr double spanToll = 0.2;
/// Lengths are stretched at random by up to this share.
constexpr double mostStretch = 0.5;
/// An arc is flipped if its slack is above a share of its span that is drawn from this range about one half.
constexpr double leastFlipShare = 0.3;
constexpr double flipShareRange = 0.4;
/// How far the reach of a tree may be below 1.
constexpr double mostReachLoss = 0.03;

/// The key of a node that is in the tree.
constexpr double settledKey = -1;
/// A term's hash has its arc above so many bits, which hold twice its factor and whether it is flipped.
constexpr unsigned factorBits = 20;

} // namespace

void CycleSeparator::Sums::add(const Sums& other, int sign, bool isReversed) {
    for (const int side : {0, 1}) {
        const int otherSide = isReversed ? 1 - side : side;
        slack[side] += sign * other.slack[otherSide];
        mobility[side] += sign * other.mobility[otherSide];
    }
    duration += (isReversed ? -sign : sign) * other.duration;
}

CycleSeparator::CycleSeparator(const Network& network, std::vector<double> mobility, std::uint64_t seed)
    : network_(network), mobility_(std::move(mobility)), random_(seed), arcsAt_(network.incidentArcs()),
      isFlipped_(network.arcs().size()), lengths_(network.arcs().size()), finds_(network.arcs().size()) {
    SWY_ASSERT(!network.isSymmetric() && mobility_.size() == network.arcs().size());
}

std::int64_t CycleSeparator::durationOf(Step step) const {
    const Arc& arc = network_.arcs()[step.arc];
    return std::int64_t{step.direction} * (arc.lower + (step.isFlipped ? arc.span : 0));
}

std::int64_t CycleSeparator::durationOf(const std::vector<Step>& steps) const {
    std::int64_t duration = 0;
    for (const Step& step : steps) {
        duration += durationOf(step);
    }
    return duration;
}

CycleSeparator::Step CycleSeparator::stepDownTo(int node) const {
    const int arc = branches_[node].arc;
    return stepOf(arc, network_.arcs()[arc].to == node ? 1 : -1);
}

CycleSeparator::Sums CycleSeparator::sumsOf(Step step) const {
    const Arc& arc = network_.arcs()[step.arc];
    const int side = step.countsForwards() ? 0 : 1;
    Sums sums{.duration = durationOf(step)};
    sums.slack[side] = step.isFlipped ? arc.span - slacks_[step.arc] : slacks_[step.arc];
    sums.mobility[side] = mobility_[step.arc];
    return sums;
}

double CycleSeparator::depthOf(const Sums& sums) const {
    const double forwards = wrap(-sums.duration, network_.period());
    const double backwards = network_.period() - forwards;
    const double lack =
        forwards * backwards * (1 - leastViolation) - backwards * sums.slack[0] - forwards * sums.slack[1];
    if (forwards == 0 || lack <= 0) {
        return 0;
    }

    const double give = leastGive + backwards * backwards * std::abs(sums.mobility[0]) +
                        forwards * forwards * std::abs(sums.mobility[1]);
    return lack * lack / give;
}

void CycleSeparator::attach(int node) {
    Branch& own = branches_[node];
    const Branch& parent = branches_[own.parent];
    own.depth = parent.depth + 1;
    own.sums = parent.sums;
    own.sums.add(sumsOf(stepDownTo(node)), 1, false);

    // Two jumps of equal length merge into one, as the digits of a skew-binary number do.
    const Branch& far = branches_[parent.jump];
    const bool jumpsAreEqual = parent.depth - far.depth == far.depth - branches_[far.jump].depth;
    own.jump = jumpsAreEqual ? far.jump : own.parent;
}

// With a reach of 1 it is a tree of shortest paths, and with 0 a minimum spanning tree. Below 1 a child's key may be
// less than its parent's, so settled nodes have to be closed, which graph::ShortestPaths does not do.
void CycleSeparator::growTree(int root, double reach) {
    branches_[root].jump = root;
    keys_[root] = 0;
    frontier_.emplace(0, root);
    while (!frontier_.empty()) {
        const auto [key, node] = frontier_.top();
        frontier_.pop();
        if (keys_[node] == settledKey) {
            continue;
        }
        keys_[node] = settledKey;
        if (node != root) {
            attach(node);
        }

        for (const int arc : arcsAt_[node]) {
            const int other = network_.arcs()[arc].from + network_.arcs()[arc].to - node;
            const double otherKey = reach * key + lengths_[arc];
            if (otherKey < keys_[other]) {
                keys_[other] = otherKey;
                frontier_.emplace(otherKey, other);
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
        const Branch& branch = branches_[one];
        one = branches_[branch.jump].depth >= branches_[other].depth ? branch.jump : branch.parent;
    }

    while (one != other) {
        if (branches_[one].jump != branches_[other].jump) {
            one = branches_[one].jump;
            other = branches_[other].jump;
        } else {
            one = branches_[one].parent;
            other = branches_[other].parent;
        }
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
            Step step = stepDownTo(node);
            step.direction *= sign;
            find.steps.push_back(step);
        }
    }
    flipNarrowArcs(find, sums);
}

void CycleSeparator::flipNarrowArcs(Find& find, Sums sums) const {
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
    SWY_ASSERT(sums.duration == durationOf(find.steps));
}

void CycleSeparator::drawLengths() {
    const double toll = mostTollShare * network_.period() * random_.fraction();
    const double meanMobility =
        std::accumulate(mobility_.begin(), mobility_.end(), 0.0) / static_cast<double>(mobility_.size());
    for (std::size_t arc = 0; arc < lengths_.size(); ++arc) {
        const double span = network_.arcs()[arc].span;
        const bool isFlipped = slacks_[arc] > span * (leastFlipShare + flipShareRange * random_.fraction());
        isFlipped_[arc] = static_cast<char>(isFlipped);
        const double distance = isFlipped ? span - slacks_[arc] : slacks_[arc];
        const double tollShare = baseToll + spanToll * span / network_.period() + mobility_[arc] / meanMobility;
        lengths_[arc] = (distance + toll * tollShare) * (1 + mostStretch * random_.fraction());
    }
}

void CycleSeparator::search(std::span<const double> slacks) {
    slacks_ = slacks;
    drawLengths();

    branches_.assign(network_.nodeCount(), {});
    keys_.assign(network_.nodeCount(), std::numeric_limits<double>::infinity());
    const double reach = 1 - mostReachLoss * random_.fraction();
    const int first = random_.below(network_.nodeCount());
    for (int count = 0; count < network_.nodeCount(); ++count) {
        if (const int root = (first + count) % network_.nodeCount(); keys_[root] != settledKey) {
            growTree(root, reach);
        }
    }

    for (int index = 0; index < std::ssize(lengths_); ++index) {
        const Arc& arc = network_.arcs()[index];
        const bool isChord = branches_[arc.from].arc != index && branches_[arc.to].arc != index;
        if (isChord) {
            consider(index);
        }
    }
}

CycleCut CycleSeparator::cutOf(const std::vector<Step>& steps) const {
    const int forwards = wrap(-durationOf(steps), network_.period());
    CycleCut cut{.least = 1.0 * forwards * (network_.period() - forwards)};

    for (const Step& step : steps) {
        const int factor = step.countsForwards() ? network_.period() - forwards : forwards;
        cut.isForward.push_back(step.direction > 0);
        if (step.isFlipped) {
            // Its distance is the span less the slack.
            cut.terms.push_back({step.arc, static_cast<float>(-factor)});
            cut.least -= 1.0 * factor * network_.arcs()[step.arc].span;
        } else {
            cut.terms.push_back({step.arc, static_cast<float>(factor)});
        }

        // A sum, so that the order of the steps does not matter.
        const std::uint64_t arcBits = static_cast<std::uint64_t>(step.arc) << factorBits;
        cut.hash += Random(arcBits + 2U * factor + static_cast<unsigned>(step.isFlipped)).next();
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

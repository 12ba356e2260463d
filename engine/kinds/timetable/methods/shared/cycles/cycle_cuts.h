#pragma once

#include "engine/core/random.h"
#include "engine/graph/frontier.h"
#include "engine/kinds/timetable/methods/shared/network.h"

#include <span>

namespace swy::timetable {

/// A least sum of slacks that every timetable keeps.
struct CycleCut {
    struct Term {
        int arc = 0;
        /// A whole number, negative for a flipped arc.
        float factor = 0;
    };

    std::vector<Term> terms{};
    /// For each term, whether the cycle runs along its arc or against it.
    std::vector<bool> isForward{};
    double least = 0;
    /// The same for equal cuts.
    std::uint64_t hash = 0;
};

/// Finds flip inequalities: change-cycle inequalities in which some arcs count from their upper bounds. With none
/// flipped they are the plain ones, and with all of one direction the cycle inequalities.
class CycleSeparator {
public:
    /// The network has no symmetry. `mobility` says for each arc how easily its slack gives way.
    CycleSeparator(const Network& network, std::vector<double> mobility, std::uint64_t seed);

    /// Looks at the fundamental cycles of one more random tree of arcs near their bounds.
    void search(std::span<const double> slacks);
    /// The deepest cuts since the last call, the deepest first; at most one for each chord.
    [[nodiscard]] std::vector<CycleCut> take(std::size_t most);

private:
    /// Sums along a path, for the arcs whose slack counts forwards and backwards.
    struct Sums {
        std::array<double, 2> slack{};
        std::array<double, 2> mobility{};
        /// Of the bounds that the arcs are measured from, with their signs.
        std::int64_t duration = 0;

        /// Adds or, with `sign` -1, takes away a path; `isReversed` if that is walked the other way.
        void add(const Sums& other, int sign, bool isReversed);
    };

    struct Branch {
        int parent = -1;
        int arc = -1;
        int depth = 0;
        /// An ancestor, for finding common ones in logarithmic time.
        int jump = 0;
        /// From the root down to the node.
        Sums sums{};
    };

    struct Step {
        int arc = 0;
        int direction = 1;
        bool isFlipped = false;

        [[nodiscard]] bool countsForwards() const { return (direction > 0) != isFlipped; }
    };

    /// The deepest cycle that a chord has closed.
    struct Find {
        double depth = 0;
        std::vector<Step> steps{};
    };

    [[nodiscard]] Step stepOf(int arc, int direction) const { return {arc, direction, isFlipped_[arc] != 0}; }
    /// From the node's parent.
    [[nodiscard]] Step stepDownTo(int node) const;
    [[nodiscard]] std::int64_t durationOf(Step step) const;
    [[nodiscard]] std::int64_t durationOf(const std::vector<Step>& steps) const;
    [[nodiscard]] Sums sumsOf(Step step) const;
    /// What the cut would add to the bound, up to a factor.
    [[nodiscard]] double depthOf(const Sums& sums) const;
    /// Chooses the bound that each arc is measured from, and its length for the next tree.
    void drawLengths();
    /// Completes the branch of a node whose parent is settled.
    void attach(int node);
    void growTree(int root, double reach);
    [[nodiscard]] int commonAncestor(int one, int other) const;
    /// Keeps the chord's cycle if it is the deepest for that chord.
    void consider(int chord);
    /// Flips each narrow arc with slack in turn, where that deepens the cut. `sums` are those of the cycle.
    void flipNarrowArcs(Find& find, Sums sums) const;
    [[nodiscard]] CycleCut cutOf(const std::vector<Step>& steps) const;

    const Network& network_;
    std::vector<double> mobility_;
    Random random_;
    std::vector<std::vector<int>> arcsAt_;
    // For each arc, in the present search.
    std::span<const double> slacks_;
    std::vector<char> isFlipped_;
    std::vector<double> lengths_;
    // For each node.
    std::vector<double> keys_;
    std::vector<Branch> branches_;
    graph::Frontier frontier_;
    /// For each arc.
    std::vector<Find> finds_;
};

} // namespace swy::timetable

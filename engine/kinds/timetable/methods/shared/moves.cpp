#include "engine/kinds/timetable/methods/shared/moves.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <numeric>

namespace swy::timetable {
namespace {

/// Parallel arcs need a cost table, whose work grows with its length and not with the logarithm of it.
constexpr int longestTable = 128;
/// Bounds nodes times period in one tree, and so the memory of a move.
constexpr int mostCells = 1 << 20;
/// Trees across transfers move several lines at once, but take as long as all those lines do.
constexpr double shareOfWideTrees = 0.04;
/// How many links a wide tree takes beyond the narrow ones; more make it stronger and slower.
constexpr int mostCrossings = 8;
/// Lets a link without weight be crossed when there is no other.
constexpr double leastCrossingWeight = 1e-9;

} // namespace

/// The state of growing one tree after another.
class MoveBuilder::Growth {
public:
    Growth(const MoveBuilder& builder, Random& random)
        : builder_(builder), random_(random), isInTree_(builder.links_.size()), treeNeighbours_(isInTree_.size()),
          isCovered_(isInTree_.size()) {}

    [[nodiscard]] bool isCovered(int node) const { return isCovered_[node] != 0; }

    /// A tree without crossings keeps off the nodes of earlier ones.
    Tree grow(int root, int crossings) {
        const bool mayOverlap = crossings > 0;
        add({.node = root});

        for (std::size_t next = 0; next < tree_.steps.size(); ++next) {
            for (const Link& link : builder_.links_[tree_.steps[next].node]) {
                if (link.isNarrow && mayAdd(link) && (mayOverlap || !isCovered(link.other))) {
                    branch(static_cast<int>(next), link);
                }
            }

            const bool hasRunOut = next + 1 == tree_.steps.size();
            if (hasRunOut && crossings > 0) {
                --crossings;
                cross();
            }
        }
        return finish(!mayOverlap);
    }

private:
    /// A node with a second neighbour in the tree would close a cycle.
    [[nodiscard]] bool mayAdd(const Link& link) const {
        return link.mayBranch && isInTree_[link.other] == 0 && treeNeighbours_[link.other] == 1 &&
               std::ssize(tree_.steps) < mostCells / builder_.period_;
    }

    void add(const Tree::Step& step) {
        SWY_ASSERT(isInTree_[step.node] == 0 && step.node != builder_.pinnedNode_);
        tree_.steps.push_back(step);
        isInTree_[step.node] = 1;
        for (const Link& link : builder_.links_[step.node]) {
            ++treeNeighbours_[link.other];
        }
    }

    /// Adds a node across one more link, drawn in proportion to its weight.
    void cross() {
        const Link* chosen = nullptr;
        int parent = 0;
        double total = 0;
        for (int index = 0; index < std::ssize(tree_.steps); ++index) {
            for (const Link& link : builder_.links_[tree_.steps[index].node]) {
                const double weight = mayAdd(link) ? builder_.pulls_[link.firstPull].weight + leastCrossingWeight : 0;
                total += weight;
                if (random_.fraction() * total < weight) {
                    chosen = &link;
                    parent = index;
                }
            }
        }

        if (chosen != nullptr) {
            branch(parent, *chosen);
        }
    }

    /// Adds the node across `link`. Its choices are the distances from the parent that the narrowest arc allows.
    void branch(int parent, const Link& link) {
        const int period = builder_.period_;
        const Pull& narrowest = builder_.pulls_[link.firstPull];
        const int span = static_cast<int>(narrowest.span);
        const int earliest = -narrowest.offset - (narrowest.isRising ? span : 0);
        Tree::Step step{.node = link.other,
                        .parent = parent,
                        .frame = wrap(tree_.steps[parent].frame + earliest, period),
                        .choices = span + 1,
                        .slope = narrowest.isRising ? -narrowest.weight : narrowest.weight};

        if (link.endPull - link.firstPull > 1) {
            step.table = static_cast<int>(tree_.tables.size());
            for (int choice = 0; choice < step.choices; ++choice) {
                tree_.tables.push_back(costAtDistance(link, earliest + choice));
            }
        }
        add(step);
    }

    /// Of all the link's arcs, with the other node `distance` later than this one.
    [[nodiscard]] float costAtDistance(const Link& link, int distance) const {
        float cost = 0;
        for (int index = link.firstPull; index < link.endPull; ++index) {
            const Pull& pull = builder_.pulls_[index];
            const int lead = distance + pull.offset;
            const auto slack = static_cast<float>(wrap(pull.isRising ? -lead : lead, builder_.period_));
            cost += slack > pull.span ? forbidden : pull.weight * slack;
        }
        return cost;
    }

    /// Collects the arcs that leave the tree, and clears the marks for the next one.
    Tree finish(bool covers) {
        for (Tree::Step& step : tree_.steps) {
            step.firstPull = static_cast<int>(tree_.pulls.size());
            for (const Link& link : builder_.links_[step.node]) {
                treeNeighbours_[link.other] = 0;
                if (isInTree_[link.other] == 0) {
                    addPulls(link, step.frame);
                }
            }
            step.endPull = static_cast<int>(tree_.pulls.size());

            for (const DoubledArc& sum : builder_.sumsAt_[step.node]) {
                if (sum.arc.to == step.node) {
                    tree_.loops.emplace_back(static_cast<int>(&step - tree_.steps.data()), sum);
                }
            }
        }

        for (const Tree::Step& step : tree_.steps) {
            isInTree_[step.node] = 0;
            if (covers) {
                isCovered_[step.node] = 1;
            }
        }
        return std::exchange(tree_, {});
    }

    void addPulls(const Link& link, int frame) {
        for (int index = link.firstPull; index < link.endPull; ++index) {
            Pull& pull = tree_.pulls.emplace_back(builder_.pulls_[index]);
            pull.offset = wrap(pull.offset - frame, builder_.period_);
        }
    }

    const MoveBuilder& builder_;
    Random& random_;
    Tree tree_;
    // For each node.
    std::vector<int> isInTree_;
    std::vector<int> treeNeighbours_;
    std::vector<int> isCovered_;
};

MoveBuilder::MoveBuilder(const Network& network)
    : period_(network.period()), pinnedNode_(network.pinnedNode()), sumsAt_(network.nodeCount()),
      links_(network.nodeCount()) {
    for (const Arc& arc : network.arcs()) {
        heaviestWeight_ = std::max(heaviestWeight_, arc.weight);
    }
    if (heaviestWeight_ == 0) {
        heaviestWeight_ = 1;
    }

    std::vector<std::vector<Pull>> pullsAt(network.nodeCount());
    for (const Arc& arc : network.arcs()) {
        const auto weight = static_cast<float>(arc.weight / heaviestWeight_);
        const auto span = static_cast<float>(arc.span);
        if (arc.isSum()) {
            sumsAt_[arc.from].push_back({arc, weight});
        }
        if (arc.from != arc.to) {
            pullsAt[arc.to].push_back(
                {arc.from, wrap(arc.toSign * arc.lower, period_), weight, span, arc.toSign > 0, arc.isSum()});
            pullsAt[arc.from].push_back(
                {arc.to, wrap(-arc.fromSign * arc.lower, period_), weight, span, arc.fromSign < 0, arc.isSum()});
        }
    }

    for (int node = 0; node < network.nodeCount(); ++node) {
        addLinks(node, std::move(pullsAt[node]));
    }
    findClusters();
}

void MoveBuilder::addLinks(int node, std::vector<Pull> pulls) {
    // Sum arcs come last in a link, so that one of them is enough to keep it out of the trees.
    std::stable_sort(pulls.begin(), pulls.end(), [](const Pull& first, const Pull& second) {
        return std::tie(first.other, first.isSum, first.span) < std::tie(second.other, second.isSum, second.span);
    });

    for (const Pull& pull : pulls) {
        const int index = static_cast<int>(pulls_.size());
        const bool mayMoveTogether = !pull.isSum && pull.other != pinnedNode_;
        pulls_.push_back(pull);
        if (links_[node].empty() || links_[node].back().other != pull.other) {
            const bool isNarrow = mayMoveTogether && 2 * static_cast<int>(pull.span) < period_;
            links_[node].push_back({pull.other, index, index + 1, isNarrow, mayMoveTogether});
        } else {
            Link& link = links_[node].back();
            link.endPull = index + 1;
            link.mayBranch = mayMoveTogether && pulls_[link.firstPull].span < longestTable;
        }
    }
}

Cluster MoveBuilder::growCluster(int root, std::vector<int>& rootOf) const {
    Cluster cluster{{root}, {}};
    rootOf[root] = root;
    for (std::size_t next = 0; next < cluster.nodes.size(); ++next) {
        for (const Link& link : links_[cluster.nodes[next]]) {
            if (link.isNarrow && rootOf[link.other] < 0) {
                rootOf[link.other] = root;
                cluster.nodes.push_back(link.other);
            }
        }
    }
    return cluster;
}

int MoveBuilder::collectArcs(Cluster& cluster, const std::vector<int>& rootOf) const {
    const int root = cluster.nodes.front();
    int innerEnds = 0;
    for (const int node : cluster.nodes) {
        for (const Link& link : links_[node]) {
            if (rootOf[link.other] == root) {
                innerEnds += link.endPull - link.firstPull;
                continue;
            }
            for (int index = link.firstPull; index < link.endPull; ++index) {
                cluster.pulls.emplace_back(node, pulls_[index]);
            }
        }
        std::copy_if(sumsAt_[node].begin(), sumsAt_[node].end(), std::back_inserter(cluster.innerSums),
                     [&](const DoubledArc& sum) { return rootOf[sum.arc.to] == root; });
    }
    SWY_ASSERT(innerEnds % 2 == 0);
    return innerEnds / 2;
}

void MoveBuilder::findClusters() {
    std::vector<int> rootOf(links_.size(), -1);
    for (int root = 0; root < std::ssize(links_); ++root) {
        if (rootOf[root] >= 0 || root == pinnedNode_) {
            continue;
        }

        Cluster cluster = growCluster(root, rootOf);
        const int innerArcs = collectArcs(cluster, rootOf);
        const auto size = std::ssize(cluster.nodes);
        const bool fitsOneTree = innerArcs < size && size < mostCells / period_;
        const bool shiftMatters = !cluster.pulls.empty() || !cluster.innerSums.empty();
        if (!fitsOneTree && shiftMatters) {
            clusters_.push_back(std::move(cluster));
        }
    }
}

std::vector<Tree> MoveBuilder::cover(Random& random) const {
    std::vector<int> roots(links_.size());
    std::iota(roots.begin(), roots.end(), 0);
    random.shuffle(roots);

    Growth growth(*this, random);
    std::vector<Tree> trees;
    for (const int root : roots) {
        if (!growth.isCovered(root) && root != pinnedNode_) {
            trees.push_back(growth.grow(root, 0));
            if (random.fraction() < shareOfWideTrees) {
                trees.push_back(growth.grow(root, 1 + random.below(mostCrossings)));
            }
        }
    }
    return trees;
}

} // namespace swy::timetable

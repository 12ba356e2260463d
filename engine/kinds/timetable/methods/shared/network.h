#pragma once

#include "engine/kinds/timetable/plan.h"

namespace swy::timetable {

/// A time for each node of a Network.
using Times = std::vector<int>;

/// An activity between nodes; `lower` and `span` are below the period. Its duration is
/// toSign × times[to] - fromSign × times[from]; the signs are 1 unless they differ, which only symmetry brings about.
struct Arc {
    int from = 0;
    int to = 0;
    int lower = 0;
    int span = 0;
    double weight = 0;
    int fromSign = 1;
    int toSign = 1;
    /// The activity that it stands for, in a network without symmetry. For one departure of a next train, that is the
    /// tie whose slack falls as the arc's rises.
    int activity = -1;

    /// Only such an arc may be a loop.
    [[nodiscard]] bool isSum() const { return fromSign != toSign; }
};

struct Evaluation {
    /// With the arcs that break their bounds.
    double cost = 0;
    int violations = 0;
};

enum class Reduction {
    None,
    Exact,
    /// The exact reduction of the scenario without its symmetry: a relaxation with no sum arcs, for bounds.
    WithoutSymmetry,
};

/// A scenario as the methods see it: fixed times become rigid ties to one origin, and mirrored events share a node.
/// Without symmetry, all times may be shifted together. The exact reduction also merges rigidly tied events into one
/// node, replaces the helper events of waits by parallel arcs, and drops arcs that restrict and cost nothing, and nodes
/// that hang on one arc.
class Network {
public:
    /// `scenario` must outlive the network.
    Network(const Scenario& scenario, Reduction reduction);

    [[nodiscard]] int period() const { return period_; }
    [[nodiscard]] int nodeCount() const { return static_cast<int>(eventOfNode_.size()); }
    [[nodiscard]] const std::vector<Arc>& arcs() const { return arcs_; }
    /// For each node.
    [[nodiscard]] std::vector<std::vector<int>> incidentArcs() const;
    [[nodiscard]] bool isSymmetric() const { return isSymmetric_; }
    /// The node that must stay at time 0 in a symmetric network; else -1.
    [[nodiscard]] int pinnedNode() const { return pinnedNode_; }
    /// What the cost of every timetable has beyond that of the arcs; it may be negative.
    [[nodiscard]] double constantCost() const { return costOfLoops_ - cancelledCost_; }
    /// What the arcs for next trains cost beyond the waits that they stand for. The constant cost takes it back.
    [[nodiscard]] double cancelledCost() const { return cancelledCost_; }
    /// The arcs whose ends are tied, and which add to the constant cost.
    [[nodiscard]] const std::vector<Arc>& loops() const { return loops_; }
    /// Those whose helper has given way to parallel arcs.
    [[nodiscard]] const std::vector<NextTrain>& replacedWaits() const { return replacedWaits_; }
    /// Whether fixed times, mirrors and rigid activities alone rule out any timetable; the network then means nothing.
    [[nodiscard]] bool isContradictory() const { return isContradictory_; }

    [[nodiscard]] int slack(const Arc& arc, const Times& times) const {
        if (arc.isSum()) {
            return wrap(arc.toSign * (times[arc.to] + times[arc.from]) - arc.lower, period_);
        }

        // Times and `lower` are below the period, so two additions do the work of a division.
        int excess = times[arc.to] - times[arc.from] - arc.lower;
        excess += excess < 0 ? period_ : 0;
        return excess + (excess < 0 ? period_ : 0);
    }

    /// Without the constant cost.
    [[nodiscard]] Evaluation evaluate(const Times& times) const;
    /// The times of all events. Those that were dropped get no slack.
    [[nodiscard]] Timetable lift(const Times& times) const;
    /// The times of the nodes' events.
    [[nodiscard]] Times project(const Timetable& timetable) const;

private:
    /// An event that always lies at `sign` × the time of `leader` + `offset`.
    struct Tie {
        int event = 0;
        int leader = 0;
        int offset = 0;
        int sign = 1;
    };

    /// Adds an arc for each departure.
    void replaceWait(const NextTrain& next, std::vector<Arc>& arcs);
    /// The activities and mirrors as arcs between events.
    std::vector<Arc> arcsBetweenEvents();
    /// For each event and the origin, its tie to the leader of its rigid group.
    std::vector<Tie> mergeRigid(const std::vector<Arc>& arcs);
    /// Adds an arc between events as one between their leaders.
    void addArc(Arc arc, const Tie& from, const Tie& to);
    void mergeEqualArcs();
    void dropPendants();
    void numberNodes();

    const Scenario* scenario_;
    int period_;
    bool isReduced_;
    bool isSymmetric_;
    /// The index after the last event, for the origin at time 0.
    int origin_;
    int pinnedNode_ = -1;
    std::vector<Arc> arcs_;
    std::vector<Arc> loops_;
    std::vector<NextTrain> replacedWaits_;
    std::vector<int> eventOfNode_;
    /// In order of removal, so that a leader is restored before those that follow it.
    std::vector<Tie> ties_;
    double costOfLoops_ = 0;
    double cancelledCost_ = 0;
    bool isContradictory_ = false;
};

} // namespace swy::timetable

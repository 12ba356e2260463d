#pragma once

#include "engine/timetable/plan.h"

namespace swy::timetable {

/// A time for each node of a Network.
using Times = std::vector<int>;

[[nodiscard]] inline int wrap(std::int64_t time, int period) {
    const auto rest = static_cast<int>(time % period);
    return rest < 0 ? rest + period : rest;
}

/// An activity between nodes; `lower` and `span` are below the period.
struct Arc {
    int from = 0;
    int to = 0;
    int lower = 0;
    int span = 0;
    double weight = 0;
};

struct Evaluation {
    double cost = 0;
    int violations = 0;
};

enum class Reduction { None, Exact };

/// A scenario as the methods see it: no loops, and no fixed times, which become rigid ties to one origin. So all times
/// may be shifted together. The exact reduction also merges rigidly tied events into one node, and drops arcs that
/// restrict and cost nothing, and nodes that hang on one arc.
class Network {
public:
    Network(const Scenario& scenario, Reduction reduction);

    [[nodiscard]] int period() const { return period_; }
    [[nodiscard]] int nodeCount() const { return static_cast<int>(eventOfNode_.size()); }
    [[nodiscard]] const std::vector<Arc>& arcs() const { return arcs_; }
    /// The cost that every timetable has.
    [[nodiscard]] double constantCost() const { return constantCost_; }
    /// An activity that fixed times and rigid activities make impossible; the network then means nothing.
    [[nodiscard]] std::optional<int> contradiction() const { return contradiction_; }

    [[nodiscard]] int slack(const Arc& arc, const Times& times) const {
        int excess = times[arc.to] - times[arc.from] - arc.lower;
        excess += excess < 0 ? period_ : 0;
        return excess + (excess < 0 ? period_ : 0);
    }

    /// Without the constant cost.
    [[nodiscard]] Evaluation evaluate(const Times& times) const;
    [[nodiscard]] Timetable lift(const Times& times) const;
    [[nodiscard]] Times project(const Timetable& timetable) const;

private:
    /// An event that always lies `offset` after `leader`.
    struct Tie {
        int event = 0;
        int leader = 0;
        int offset = 0;
    };

    std::vector<Tie> mergeRigid(const Scenario& scenario, Reduction reduction);
    void dropPendants();
    void numberNodes();

    int period_;
    /// The index after the last event, for the origin at time 0.
    int origin_;
    std::vector<Arc> arcs_;
    std::vector<int> eventOfNode_;
    /// In order of removal, so that a leader is restored before those that follow it.
    std::vector<Tie> ties_;
    double constantCost_ = 0;
    std::optional<int> contradiction_;
};

} // namespace swy::timetable

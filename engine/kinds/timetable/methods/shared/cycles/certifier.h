#pragma once

#include "engine/kinds/timetable/methods/shared/cycles/cycle_cuts.h"

namespace swy::timetable {

struct PricedCut {
    CycleCut cut;
    double price = 0;
};

/// Restates the cuts on a reduced network in the scenario's own activities, as docs/certificates.md describes them.
class Certifier {
public:
    /// `network` is a reduction of `scenario` without symmetry. Neither has to outlive the certifier.
    Certifier(const Scenario& scenario, const Network& network);

    /// Proves the network's constant cost plus what the prices prove for its arcs, but for rounding.
    [[nodiscard]] Value certificate(const std::vector<PricedCut>& cuts) const;

private:
    struct Step {
        int activity = 0;
        bool isForward = true;
        bool isFlipped = false;
    };

    /// An event's place in a forest of rigid activities. Every fixed event is a root.
    struct Link {
        /// Towards the root; -1 for a root.
        int activity = -1;
        int depth = -1;
    };

    void growRigidForest(const Scenario& scenario);
    /// Adds the one or two steps along activities that a step along `arc` stands for.
    void addSteps(const Arc& arc, bool isForward, bool isFlipped, std::vector<Step>& steps) const;
    /// Adds the rigid activities that join steps which meet in a node, but not in an event.
    void close(std::vector<Step>& steps) const;
    [[nodiscard]] Value cycleOf(std::vector<Step> steps, double multiplier) const;
    [[nodiscard]] Value bundleOf(const NextTrain& next, double multiplier) const;

    // The prices that are the same in every certificate.
    [[nodiscard]] double priceOf(const Arc& loop) const;
    [[nodiscard]] double priceOf(const NextTrain& next) const;
    /// The most binary places that leave every multiplier exact in a double.
    [[nodiscard]] int precisionFor(const std::vector<PricedCut>& cuts) const;

    int period_;
    std::vector<Activity> activities_;
    std::vector<Arc> arcs_;
    std::vector<Arc> loops_;
    std::vector<NextTrain> nextTrains_;
    /// For each event that the network has replaced, the activity of its wait; else -1.
    std::vector<int> waitOfEvent_;
    /// For each event.
    std::vector<Link> links_;
};

} // namespace swy::timetable

#pragma once

#include "engine/kinds/rotation/methods/shared/draft.h"

namespace swy::rotation {

/// Builds one change of a draft from several small ones, each of which sees those before it.
class Rewiring {
public:
    explicit Rewiring(const Draft& draft) : draft_(draft) {}

    [[nodiscard]] const Draft::Change& change() const { return change_; }
    [[nodiscard]] bool isEmpty() const { return change_.links.empty() && change_.compositions.empty(); }
    void clear();

    /// `seat` goes on to `target`, and the one that did so takes its place. Workshops stay with the seats, or else with
    /// where they go.
    void exchange(int seat, int target, bool movesWorkshops = false);
    /// The same for all seats of two trips of one configuration; `prefersMirror` decides where both orders fit.
    void handOver(int from, int to, bool prefersMirror, bool movesWorkshops = false);

    void setService(int seat, Draft::Service service) { edit(seat).service = service; }
    void setFlip(int seat, Draft::Flip flip) { edit(seat).flip = flip; }
    /// The vehicle at each position moves to `positions` of that, and keeps its connections.
    void recompose(int trip, int composition, const std::vector<int>& positions);

    /// As it will be after the change.
    [[nodiscard]] Draft::Link linkOf(int seat) const;

private:
    [[nodiscard]] int previous(int seat) const;
    /// The seat's link in the change, which begins as a copy of the draft's.
    Draft::Link& edit(int seat);

    const Draft& draft_;
    Draft::Change change_;
};

/// For each vehicle of `from`, a position of its fleet in `to`, with its orientation where that can be.
[[nodiscard]] std::vector<int> matchVehicles(const Composition& from, const Composition& to);

} // namespace swy::rotation

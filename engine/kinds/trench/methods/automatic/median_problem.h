#pragma once

#include "engine/kinds/trench/methods/shared/context.h"

namespace swy::trench {

/// A network without trench costs and choices as a p-median problem, with the means to find plans for it. *Candidates*
/// are the primary sites and *customers* the forced servers, each numbered from 0. A plan chooses as many candidates
/// as there are primaries, and each customer pays for the cheapest cable from one of them.
class MedianProblem {
public:
    /// `shouldStop` gets the effort so far.
    MedianProblem(Context& context, const std::function<bool(double)>& shouldStop);

    /// Comes before all else. Returns false if it was stopped.
    [[nodiscard]] bool findCosts();

    [[nodiscard]] int candidateCount() const { return static_cast<int>(candidates_.size()); }
    [[nodiscard]] std::size_t customerCount() const { return customers_.size(); }
    [[nodiscard]] bool isLocked(int candidate) const { return network_.isLockedPrimary(candidates_[candidate]); }
    /// For each customer.
    [[nodiscard]] const std::vector<double>& costsFrom(int candidate) const { return costs_[candidate]; }

    /// Reports the plan with these candidates if it is the best so far.
    void offer(std::span<const int> chosen);
    /// Swaps one candidate in and the best one out, for as long as that gains, and offers the result.
    void improve(std::span<const int> start);

    /// Adds the effort of looking at so many pairs of a candidate and a customer.
    void countPairs(std::ptrdiff_t count) { effort_ += effortPerPair * static_cast<double>(count); }
    [[nodiscard]] bool shouldStop() const { return shouldStop_(effort_); }

private:
    /// Only sets the scale of the effort, and with it how much work an iteration limit allows.
    static constexpr double effortPerPair = 10;

    /// What a customer pays at its nearest two among the chosen candidates.
    struct Service {
        double first = unlimited;
        double second = unlimited;
        /// Of the nearest, in the list of the chosen.
        int place = 0;
    };

    [[nodiscard]] std::vector<Service> servicesOf(std::span<const int> chosen) const;
    [[nodiscard]] static double costOf(const std::vector<Service>& services);

    Context& context_;
    const Network& network_;
    const std::function<bool(double)>& shouldStop_;
    // Their nodes.
    std::vector<int> candidates_;
    std::vector<int> customers_;
    /// For each candidate and customer.
    std::vector<std::vector<double>> costs_;
    double effort_ = 0;
};

} // namespace swy::trench

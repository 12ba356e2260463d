#include "engine/kinds/basestation/methods/shared/heaviest_round.h"

#include <algorithm>
#include <cmath>

namespace swy::basestation {
namespace {

/// Trades the time spent on the clock against the delay after a stop.
constexpr int nodesBetweenStopTests = 64;

/// A maximum-weight independent set. Its bound covers the options with cliques, over which their weights are split.
class Enumeration {
public:
    Enumeration(const Group& group, const std::vector<Weight>& weights, Weight threshold, std::int64_t& work,
                const StopTest& shouldStop)
        : threshold_(threshold), work_(work), shouldStop_(shouldStop) {
        // Among the members of positive weight, more options are needless.
        std::vector<std::vector<int>> kept(weights.size());
        for (Group::Option option : group.options) {
            const int member = option.transmission.user;
            std::erase_if(option.disk, [&weights](int other) { return weights[other] == 0; });
            const auto liesWithin = [&](int other) {
                return std::includes(option.disk.begin(), option.disk.end(), options_[other].disk.begin(),
                                     options_[other].disk.end());
            };
            if (weights[member] > 0 && std::none_of(kept[member].begin(), kept[member].end(), liesWithin)) {
                kept[member].push_back(static_cast<int>(options_.size()));
                options_.push_back(std::move(option));
                weights_.push_back(weights[member]);
            }
        }
        conflicts_ = conflictsOf(options_, weights.size());
    }

    RoundProof run() {
        BitSet all(options_.size());
        for (int option = 0; option < std::ssize(options_); ++option) {
            all.insert(option);
        }
        uncovered_.resize(options_.size());
        const bool isComplete = extend(all, 0);
        return {std::move(best_), isComplete};
    }

private:
    struct Branch {
        int option = 0;
        /// For a round of this option and those before it.
        Weight bound = 0;
    };

    /// Leaves out the options that cannot add up to more than `room`.
    std::vector<Branch> branchesOf(const BitSet& candidates, Weight room) {
        for (int option = candidates.next(0); option >= 0; option = candidates.next(option + 1)) {
            uncovered_[option] = weights_[option];
        }

        std::vector<Branch> branches;
        left_ = candidates;
        for (Weight bound = 0; left_.next(0) >= 0;) {
            // A round holds one option of a clique at most, so the clique adds to the bound only once.
            clique_.clear();
            fitting_ = left_;
            Weight share = std::numeric_limits<Weight>::max();
            for (int option = fitting_.next(0); option >= 0; option = fitting_.next(option + 1)) {
                clique_.push_back(option);
                share = std::min(share, uncovered_[option]);
                fitting_ &= conflicts_[option];
            }

            bound += share;
            work_ -= std::ssize(clique_);
            for (const int option : clique_) {
                uncovered_[option] -= share;
                if (uncovered_[option] == 0) {
                    left_.erase(option);
                    if (bound > room) {
                        branches.push_back({option, bound});
                    }
                }
            }
        }
        return branches;
    }

    /// Searches the rounds that add some of `candidates` to `chosen_`. False if that was cut short.
    bool extend(BitSet candidates, Weight weight) {
        if (weight > threshold_) {
            threshold_ = weight;
            best_ = {chosen_, weight};
        }
        ++nodes_;
        if (work_ <= 0 || (nodes_ % nodesBetweenStopTests == 0 && shouldStop_())) {
            return false;
        }

        const std::vector<Branch> branches = branchesOf(candidates, threshold_ - weight);
        for (auto branch = branches.rbegin(); branch != branches.rend(); ++branch) {
            if (weight + branch->bound <= threshold_) {
                break;
            }
            candidates.erase(branch->option);
            BitSet rest = candidates;
            rest -= conflicts_[branch->option];
            chosen_.push_back(options_[branch->option].transmission.user);
            if (!extend(std::move(rest), weight + weights_[branch->option])) {
                return false;
            }
            chosen_.pop_back();
        }
        return true;
    }

    /// The weight to beat.
    Weight threshold_;
    std::int64_t& work_;
    const StopTest& shouldStop_;
    std::vector<Group::Option> options_;
    /// For each option.
    std::vector<Weight> weights_;
    std::vector<BitSet> conflicts_;
    std::int64_t nodes_ = 0;
    /// The members of the round that is being built.
    std::vector<int> chosen_;
    WeighedRound best_;

    // Scratch space of `branchesOf`.
    std::vector<Weight> uncovered_;
    std::vector<int> clique_;
    BitSet left_;
    BitSet fitting_;
};

} // namespace

RoundProof findHeaviestRound(const Group& group, const std::vector<Weight>& weights, Weight threshold,
                             std::int64_t& work, const StopTest& shouldStop) {
    return Enumeration(group, weights, threshold, work, shouldStop).run();
}

} // namespace swy::basestation

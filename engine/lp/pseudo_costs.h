#pragma once

#include "engine/lp/tree.h"

#include <array>

namespace swy::lp {

/// What branching on each of some columns between 0 and 1 has added to the bound. Safe to share between threads.
class PseudoCosts {
public:
    struct Candidate {
        int key = 0;
        double value = 0;
        /// The gain for a whole step that is assumed until one has been seen.
        double guess = 1;
    };

    explicit PseudoCosts(int keyCount) : histories_(keyCount) {}

    /// The finite limit of `branch` is the value that it cut off.
    void record(const Branch& branch, double gain);

    /// The key whose two branches promise the most. Up to `mostProbes` candidates with little history are first tried
    /// out by `gainOf`, which takes a key and whether it goes up.
    [[nodiscard]] int choose(const std::vector<Candidate>& candidates, int mostProbes,
                             const std::function<double(int, bool)>& gainOf);

private:
    struct History {
        double sum = 0;
        int count = 0;
    };

    [[nodiscard]] double scoreOf(const Candidate& candidate) const;
    [[nodiscard]] bool isReliable(int key) const;

    mutable std::mutex mutex_;
    /// Down, then up.
    std::vector<std::array<History, 2>> histories_;
};

} // namespace swy::lp

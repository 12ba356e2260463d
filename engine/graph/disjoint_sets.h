#pragma once

#include <numeric>
#include <vector>

namespace swy::graph {

/// A partition of the numbers below a count, at first each by itself.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : parents_(count) { std::iota(parents_.begin(), parents_.end(), 0); }

    /// The member that stands for its set.
    [[nodiscard]] int find(int member) {
        while (parents_[member] != member) {
            member = parents_[member] = parents_[parents_[member]];
        }
        return member;
    }

    /// False if they were together before. The set of `other` keeps its name.
    bool join(int one, int other) {
        const int first = find(one);
        return (parents_[first] = find(other)) != first;
    }

private:
    std::vector<int> parents_;
};

} // namespace swy::graph

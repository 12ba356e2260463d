#include "engine/kinds/basestation/methods/automatic/bottleneck_hunt.h"

#include "engine/graph/point_index.h"
#include "engine/kinds/basestation/methods/automatic/clique_bound.h"
#include "engine/kinds/basestation/methods/automatic/sat.h"

#include <algorithm>
#include <cmath>

namespace swy::basestation {
namespace {

constexpr double largestGroup = 1200;

} // namespace

int BottleneckHunt::drawUser(const std::vector<int>& displacements) {
    int drawn = 0;
    double total = 0;
    for (int user = 0; user < std::ssize(displacements); ++user) {
        const double weight = 1e-3 + std::pow(displacements[user], 3);
        total += weight;
        drawn = random_.fraction() * total < weight ? user : drawn;
    }
    return drawn;
}

std::vector<int> BottleneckHunt::usersAround(const std::vector<int>& core, int count,
                                             const std::vector<int>& displacements) const {
    const graph::PointIndex index(positionsOf(restrictedTo(scenario_, core).users));
    std::vector<std::pair<double, int>> ranked;
    for (int user = 0; user < std::ssize(scenario_.users); ++user) {
        // Users that the search finds hard to place count as nearer.
        ranked.emplace_back(index.nearest(scenario_.users[user].position, 1).front().squaredDistance /
                                std::sqrt(1 + displacements[user]),
                            user);
    }
    std::partial_sort(ranked.begin(), ranked.begin() + count, ranked.end());
    std::vector<int> users;
    std::transform(ranked.begin(), ranked.begin() + count, std::back_inserter(users),
                   [](const auto& entry) { return entry.second; });
    return users;
}

void BottleneckHunt::step(const std::vector<int>& displacements) {
    const double largest = std::min(largestGroup, static_cast<double>(scenario_.users.size()));
    // Each size is tried at a new place and around the best core; the whole scenario needs no second try.
    const bool growsCore = triesCoreNext_ && !best_.core.empty();
    if (!growsCore) {
        cycles_ += size_ >= largest ? 1 : 0;
        const double smallest = 2 * reporter_.bestObjective().value_or(0) + 8;
        size_ = std::min(largest, size_ >= largest ? smallest : std::max(smallest, size_ * (2 + random_.fraction())));
    }
    triesCoreNext_ = !growsCore && size_ < static_cast<double>(scenario_.users.size());
    const auto group = Group::of(scenario_,
                                 usersAround(growsCore ? best_.core : std::vector{drawUser(displacements)},
                                             static_cast<int>(size_), displacements),
                                 stopTestOf(reporter_));
    if (group) {
        examine(*group);
    }
}

void BottleneckHunt::examine(const Group& group) {
    const auto keep = [this](GroupValue value) {
        if (value.rounds > best_.rounds) {
            best_ = std::move(value);
        }
    };
    keep(boundByCliques(scenario_, group, random_, reporter_));
    // The exact steps get more room each time that the sizes start over.
    const int effort = 1 << std::min(cycles_, 10);
    if (std::ssize(group.options) <= 400 + 150 * cycles_ && !reporter_.shouldStop()) {
        keep(boundByGroup(scenario_, group, std::int64_t{5'000'000} * effort, random_, reporter_));
        if (group.users.size() == scenario_.users.size() || cycles_ > 0) {
            settleBySat(scenario_, group, 2000 * effort, reporter_);
        }
    }
}

} // namespace swy::basestation

#include "engine/kinds/basestation/methods/automatic/bottleneck_hunt.h"

#include "engine/graph/point_index.h"
#include "engine/kinds/basestation/methods/automatic/clique_bound.h"
#include "engine/kinds/basestation/methods/automatic/sat.h"

#include <algorithm>
#include <cmath>

namespace swy::basestation {
namespace {

/// In users. A larger group can prove more, but its table of conflicts grows with the square of its options.
constexpr double largestGroup = 1200;
/// A group with no more users than the best schedule has rounds proves little, so sizes start well above that.
constexpr double fewestUsersPerRound = 2;
constexpr double extraUsers = 8;
/// Each size is this many times the one before, or up to once more.
constexpr double leastGrowth = 2;

/// A group's centre is drawn by a power of the displacements, which favours the hardest users. All have some chance.
constexpr int displacementPower = 3;
constexpr double leastChance = 1e-3;

// The exact steps are for small groups. They get more room each time that the sizes start over.
constexpr int mostOptionsAtFirst = 400;
constexpr int moreOptionsPerCycle = 150;
/// These two double with each cycle, though not without end.
constexpr std::int64_t firstPricingWork = 5'000'000;
constexpr int firstConflictLimit = 2000;
constexpr int mostDoublings = 10;

} // namespace

int BottleneckHunt::drawUser(const std::vector<int>& displacements) {
    // In one pass: each user replaces the one drawn so far with its share of the total so far.
    int drawn = 0;
    double total = 0;
    for (int user = 0; user < std::ssize(displacements); ++user) {
        const double weight = leastChance + std::pow(displacements[user], displacementPower);
        total += weight;
        if (random_.fraction() * total < weight) {
            drawn = user;
        }
    }
    return drawn;
}

std::vector<int> BottleneckHunt::usersAround(const std::vector<int>& core, int count,
                                             const std::vector<int>& displacements) const {
    const graph::PointIndex index(positionsOf(restrictedTo(scenario_, core).users));
    std::vector<std::pair<double, int>> ranked;
    for (int user = 0; user < std::ssize(scenario_.users); ++user) {
        // Users that the search finds hard to place count as nearer.
        const double squared = index.nearest(scenario_.users[user].position, 1).front().squaredDistance;
        ranked.emplace_back(squared / std::sqrt(1 + displacements[user]), user);
    }

    std::partial_sort(ranked.begin(), ranked.begin() + count, ranked.end());
    std::vector<int> users;
    std::transform(ranked.begin(), ranked.begin() + count, std::back_inserter(users),
                   [](const auto& entry) { return entry.second; });
    return users;
}

void BottleneckHunt::takeNextSize() {
    const double largest = std::min(largestGroup, static_cast<double>(scenario_.users.size()));
    const double smallest = fewestUsersPerRound * reporter_.bestObjective().value_or(0) + extraUsers;
    if (size_ >= largest) {
        ++cycles_;
        size_ = smallest;
    } else {
        size_ = std::max(smallest, size_ * (leastGrowth + random_.fraction()));
    }
    size_ = std::min(largest, size_);
}

void BottleneckHunt::step(const std::vector<int>& displacements) {
    // Each size is tried at a new place and around the best core; the whole scenario needs no second try.
    const bool growsCore = triesCoreNext_ && !best_.core.empty();
    if (!growsCore) {
        takeNextSize();
    }
    triesCoreNext_ = !growsCore && size_ < static_cast<double>(scenario_.users.size());

    const std::vector<int> core = growsCore ? best_.core : std::vector{drawUser(displacements)};
    std::vector<int> users = usersAround(core, static_cast<int>(size_), displacements);
    if (const auto group = Group::of(scenario_, std::move(users), stopTestOf(reporter_))) {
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
    const bool isSmall = std::ssize(group.options) <= mostOptionsAtFirst + moreOptionsPerCycle * cycles_;
    if (!isSmall || reporter_.shouldStop()) {
        return;
    }

    const int effort = 1 << std::min(cycles_, mostDoublings);
    keep(boundByGroup(scenario_, group, firstPricingWork * effort, random_, reporter_));
    if (group.users.size() == scenario_.users.size() || cycles_ > 0) {
        settleBySat(scenario_, group, firstConflictLimit * effort, reporter_);
    }
}

} // namespace swy::basestation

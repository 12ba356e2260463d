#include "engine/kinds/basestation/methods/line/line.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <queue>

namespace swy::basestation {
namespace {

template <class Site>
std::vector<int> fromLeftToRight(const std::vector<Site>& sites) {
    std::vector<int> order(sites.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&sites](int one, int other) { return sites[one].position.x < sites[other].position.x; });
    return order;
}

} // namespace

Line::Line(const Scenario& whole)
    : scenario(whole), users(fromLeftToRight(whole.users)), stations(fromLeftToRight(whole.stations)) {
    if (!scenario.isOnLine()) {
        throw InputError(msg("This method is for a line: all stations and users must have the same y."));
    }

    stations.erase(std::unique(stations.begin(), stations.end(),
                               [this](int one, int other) { return xOfStation(one) == xOfStation(other); }),
                   stations.end());

    for (int user = 0; user < std::ssize(users); ++user) {
        const auto right = std::partition_point(stations.begin(), stations.end(),
                                                [&](int station) { return xOfStation(station) < xOfUser(user); });
        const bool isAtStation = right != stations.end() && xOfStation(*right) == xOfUser(user);
        const auto first = right == stations.begin() || isAtStation ? right : right - 1;
        const auto end = right == stations.end() ? right : right + 1;
        std::vector<int> candidates(first, end);

        if (const int locked = scenario.users[users[user]].lockedStation; locked != none) {
            candidates = {locked};
        }
        std::vector<Arrow>& own = arrows.emplace_back();
        for (const int station : candidates) {
            if (squaredLength(scenario, station, users[user]) <= squaredRange(scenario)) {
                own.push_back(arrowOf(station, user));
            }
        }
    }
}

Arrow Line::arrowOf(int station, int user) const {
    const double reach = squaredReach(scenario, squaredLength(scenario, station, users[user]));
    const auto isInside = [&](int other) { return squaredLength(scenario, station, other) <= reach; };
    const auto head = users.begin() + user;
    const auto first = std::partition_point(users.begin(), head, [&](int other) { return !isInside(other); });
    const auto end = std::partition_point(head, users.end(), isInside);
    return {station, user, static_cast<int>(first - users.begin()), static_cast<int>(end - users.begin()) - 1};
}

Schedule Line::scheduleOf(std::vector<Arrow> chosen) const {
    const std::vector<int> colours = colour(chosen);
    std::vector<Slot> slots(users.size());
    for (std::size_t index = 0; index < chosen.size(); ++index) {
        slots[users[chosen[index].head]] = {chosen[index].station, colours[index]};
    }
    return basestation::scheduleOf(slots);
}

std::vector<int> colour(std::vector<Arrow>& arrows) {
    std::sort(arrows.begin(), arrows.end(), [](const Arrow& one, const Arrow& other) {
        return std::pair(one.first, one.head) < std::pair(other.first, other.head);
    });

    // A sweep over the left ends. An arrow can follow one whose head lies before its own left end, and whose right end
    // lies before its own head. Taking the one that ends last keeps the others for arrows that need them. The latest
    // arrow of each colour: by its head while the sweep has not passed that, and then by its right end.
    std::priority_queue<std::pair<int, int>, std::vector<std::pair<int, int>>, std::greater<>> ahead;
    std::multimap<int, int> passed;
    std::vector<int> colours;
    int count = 0;
    for (const Arrow& arrow : arrows) {
        for (; !ahead.empty() && ahead.top().first < arrow.first; ahead.pop()) {
            passed.emplace(arrows[ahead.top().second].last, colours[ahead.top().second]);
        }

        ahead.emplace(arrow.head, static_cast<int>(colours.size()));
        if (auto tightest = passed.lower_bound(arrow.head); tightest != passed.begin()) {
            --tightest;
            colours.push_back(tightest->second);
            passed.erase(tightest);
        } else {
            colours.push_back(count++);
        }
    }
    return colours;
}

int colourCount(std::vector<Arrow> arrows) {
    const std::vector<int> colours = colour(arrows);
    return colours.empty() ? 0 : *std::max_element(colours.begin(), colours.end()) + 1;
}

void requireNoRoundLocks(const Scenario& scenario) {
    for (const User& user : scenario.users) {
        if (user.lockedRound != none) {
            throw InputError(
                msg("This method numbers the rounds itself, so it cannot keep a lock to one. Choose auto."),
                {.entity = entityOf(user), .field = "round"});
        }
    }
}

void requireNoLocksOrMargin(const Scenario& scenario) {
    requireNoRoundLocks(scenario);
    for (const User& user : scenario.users) {
        if (user.lockedStation != none) {
            throw InputError(
                msg("This method exchanges users between stations, so it cannot keep a lock. Choose auto."),
                {.entity = entityOf(user), .field = "station"});
        }
    }
    if (scenario.margin > 0) {
        throw InputError(msg("This method relies on interference ending at the user, which a margin undoes. Choose "
                             "clique-ilp or auto."),
                         {.field = "margin"});
    }
}

} // namespace swy::basestation

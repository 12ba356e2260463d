#include "engine/kinds/basestation/methods/shared/round_table.h"

#include "engine/core/assertion.h"

#include <algorithm>

namespace swy::basestation {

Weight weightOf(const std::vector<int>& users, const std::vector<Weight>& weights) {
    Weight sum = 0;
    for (const int user : users) {
        sum += weights[user];
    }
    return sum;
}

RoundTable::RoundTable(const Coverage& coverage, int roundCount)
    : coverage_(coverage), roundCount_(roundCount), cells_(coverage.stations.size() * roundCount),
      rounds_(coverage.watchers.size(), none), servers_(rounds_.size()) {}

std::vector<int> RoundTable::usersIn(int round) const {
    std::vector<int> users;
    for (int user = 0; user < std::ssize(rounds_); ++user) {
        if (rounds_[user] == round) {
            users.push_back(user);
        }
    }
    return users;
}

void RoundTable::settle(Cell& changed, int station) {
    if (changed.served != none) {
        --servers_[changed.served];
    }
    changed.served = none;
    changed.covered = 0;

    if (!changed.ranks.empty()) {
        const auto [user, covered] = coverage_.rankings[station][changed.ranks.front()];
        if (covered > 0 && (changed.ranks.size() == 1 || changed.ranks[1] >= covered)) {
            changed.served = user;
            changed.covered = covered;
            ++servers_[user];
        }
    }
}

void RoundTable::put(int user, int round) {
    SWY_ASSERT(rounds_[user] == none);
    rounds_[user] = round;
    for (const Coverage::Watcher& watcher : coverage_.watchers[user]) {
        Cell& changed = cell(watcher.station, round);
        const auto place = changed.ranks.insert(
            std::lower_bound(changed.ranks.begin(), changed.ranks.end(), watcher.rank), watcher.rank);
        // Only the two nearest users decide whom a station serves.
        if (place - changed.ranks.begin() < 2) {
            settle(changed, watcher.station);
        }
    }
}

void RoundTable::remove(int user) {
    for (const Coverage::Watcher& watcher : coverage_.watchers[user]) {
        Cell& changed = cell(watcher.station, rounds_[user]);
        const auto place = changed.ranks.erase(std::find(changed.ranks.begin(), changed.ranks.end(), watcher.rank));
        if (place - changed.ranks.begin() < 2) {
            settle(changed, watcher.station);
        }
    }
    SWY_ASSERT(servers_[user] == 0);
    rounds_[user] = none;
}

RoundTable::Entry RoundTable::cheapestEntry(int user, int round, const std::vector<Weight>& weights, Weight limit) {
    const std::vector<Coverage::Watcher>& watchers = coverage_.watchers[user];

    // The counts of servers are lowered for the moment, so that those who lose their last one stand out below.
    Weight disturbed = 0;
    touched_.clear();
    for (const Coverage::Watcher& watcher : watchers) {
        if (disturbed >= limit) {
            break;
        }
        if (const Cell& seen = cell(watcher.station, round); watcher.rank < seen.covered) {
            touched_.push_back(seen.served);
            --servers_[seen.served];
            disturbed += servers_[seen.served] == 0 ? weights[seen.served] : 0;
        }
    }

    // Those count whichever station serves the user. Each station adds the others in its disk.
    Entry best{limit};
    for (int index = 0; index < std::ssize(watchers); ++index) {
        if (best.cost <= disturbed) {
            break;
        }
        const Coverage::Watcher& watcher = watchers[index];
        if (watcher.covered == 0) {
            continue;
        }

        Weight cost = disturbed;
        for (const int rank : cell(watcher.station, round).ranks) {
            if (rank >= watcher.covered || cost >= best.cost) {
                break;
            }
            const int blocker = coverage_.rankings[watcher.station][rank].user;
            cost += servers_[blocker] > 0 ? weights[blocker] : 0;
        }
        if (cost < best.cost) {
            best = {cost, index};
        }
    }

    for (const int other : touched_) {
        ++servers_[other];
    }
    return best;
}

void RoundTable::enter(int user, int round, int watcher, std::vector<int>& displaced) {
    const auto displace = [&](int other) {
        displaced.push_back(other);
        remove(other);
    };

    // First go the users in its own disk,
    const Coverage::Watcher& own = coverage_.watchers[user][watcher];
    const std::vector<int>& ranks = cell(own.station, round).ranks;
    while (!ranks.empty() && ranks.front() < own.covered) {
        displace(coverage_.rankings[own.station][ranks.front()].user);
    }

    // and then those that no station can serve without disturbing it.
    touched_.clear();
    for (const Coverage::Watcher& other : coverage_.watchers[user]) {
        if (const Cell& seen = cell(other.station, round); other.rank < seen.covered) {
            touched_.push_back(seen.served);
        }
    }
    put(user, round);
    for (const int other : touched_) {
        if (rounds_[other] != none && servers_[other] == 0) {
            displace(other);
        }
    }
    SWY_ASSERT(servers_[user] > 0);
}

int RoundTable::stationOf(const Scenario& scenario, int user) const {
    int best = none;
    for (const Coverage::Watcher& watcher : coverage_.watchers[user]) {
        const int station = coverage_.stations[watcher.station];
        const bool serves = cells_[watcher.station * roundCount_ + rounds_[user]].served == user;
        if (serves && (best == none || squaredLength(scenario, station, user) < squaredLength(scenario, best, user))) {
            best = station;
        }
    }
    SWY_ASSERT(best != none);
    return best;
}

} // namespace swy::basestation

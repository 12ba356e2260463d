#include "engine/kinds/basestation/methods/automatic/round_search.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace swy::basestation {
namespace {

constexpr std::size_t mostCells = 8'000'000;
/// How many users a station may serve, for each round. Far users can matter, but make every move slower.
constexpr std::array depths{10, 25, 6, 60};
constexpr std::int64_t movesPerUserAndLoad = 300;
constexpr Weight lightest = 16;

} // namespace

RoundSearch::RoundSearch(const Scenario& scenario, ScheduleReporter& reporter, std::uint64_t seed)
    : scenario_(scenario), reporter_(reporter), random_(seed), weights_(scenario.users.size()),
      displacements_(weights_.size()) {}

bool RoundSearch::load(const Schedule& schedule) {
    loadedRoundCount_ = static_cast<int>(schedule.size());
    table_.reset();
    coverage_.reset();
    coverage_ = Coverage::of(scenario_, depths[stalls_ % depths.size()] * loadedRoundCount_ + 8, schedule,
                             stopTestOf(reporter_));
    if (!coverage_ || coverage_->stations.size() * schedule.size() > mostCells) {
        return false;
    }
    movesToReload_ = movesPerUserAndLoad * std::ssize(weights_) * (stalls_ + 1);
    RoundTable& table = table_.emplace(*coverage_, loadedRoundCount_);
    rounds_.resize(schedule.size());
    std::iota(rounds_.begin(), rounds_.end(), 0);
    queue_.clear();
    for (const int round : rounds_) {
        for (const Transmission& transmission : schedule[round]) {
            table.put(transmission.user, round);
        }
    }
    return dropRound();
}

bool RoundSearch::dropRound() {
    const int firstFree = std::max(1, scenario_.lockedRoundCount());
    if (std::ssize(rounds_) <= firstFree) {
        return false;
    }
    std::vector<int> sizes(loadedRoundCount_);
    for (int user = 0; user < std::ssize(weights_); ++user) {
        if (table_->roundOf(user) != none) {
            ++sizes[table_->roundOf(user)];
        }
    }
    const auto smallest = std::min_element(rounds_.begin() + firstFree, rounds_.end(),
                                           [&sizes](int one, int other) { return sizes[one] < sizes[other]; });
    for (int user = 0; user < std::ssize(weights_); ++user) {
        if (table_->roundOf(user) == *smallest) {
            table_->remove(user);
            queue_.push_back(user);
        }
    }
    rounds_.erase(smallest);
    std::fill(displacements_.begin(), displacements_.end(), 0);
    std::fill(weights_.begin(), weights_.end(), lightest);
    return true;
}

void RoundSearch::enqueue(int user) {
    queue_.push_back(user);
    weights_[user] = lightest + static_cast<Weight>(lightest * std::pow(++displacements_[user], 1.2));
}

void RoundSearch::move() {
    const int user = queue_.front();
    queue_.pop_front();
    const int locked = scenario_.users[user].lockedRound;
    const int count = static_cast<int>(rounds_.size());
    const int first = locked != none ? locked : random_.below(count);
    RoundTable::Entry best{std::numeric_limits<Weight>::max()};
    int bestRound = none;
    for (int step = 0; step < (locked != none ? 1 : count) && best.cost > 0; ++step) {
        const int round = rounds_[first + step - (first + step < count ? 0 : count)];
        if (const auto entry = table_->cheapestEntry(user, round, weights_, best.cost); entry.watcher != none) {
            best = entry;
            bestRound = round;
        }
    }
    displaced_.clear();
    table_->enter(user, bestRound, best.watcher, displaced_);
    for (const int other : displaced_) {
        enqueue(other);
    }
}

Schedule RoundSearch::schedule() const {
    std::vector<Slot> slots;
    for (int user = 0; user < std::ssize(weights_); ++user) {
        const auto round = std::lower_bound(rounds_.begin(), rounds_.end(), table_->roundOf(user));
        slots.push_back({table_->stationOf(scenario_, user), static_cast<int>(round - rounds_.begin())});
    }
    return scheduleOf(slots);
}

bool RoundSearch::run(std::int64_t moves) {
    constexpr int movesBetweenLooks = 256;
    for (std::int64_t done = 0; done < moves; ++done, --movesToReload_) {
        if (done % movesBetweenLooks == 0) {
            if (reporter_.shouldStop()) {
                return true;
            }
            const auto best = reporter_.best();
            const bool isBehind = best->size() < rounds_.size() || (best->size() == rounds_.size() && done == 0);
            stalls_ += table_ && movesToReload_ <= 0 ? 1 : 0;
            if ((!table_ || isBehind || movesToReload_ <= 0) && !load(*best)) {
                return false;
            }
        }
        if (!queue_.empty()) {
            move();
            continue;
        }
        reporter_.offer(schedule());
        if (!dropRound()) {
            return false;
        }
    }
    return true;
}

} // namespace swy::basestation

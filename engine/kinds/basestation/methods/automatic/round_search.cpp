#include "engine/kinds/basestation/methods/automatic/round_search.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace swy::basestation {
namespace {

/// Limits the memory of the table, which has a cell for each station and round.
constexpr std::size_t mostCells = 8'000'000;
/// How many users a station may serve, for each round. Far users can matter, but make every move slower.
constexpr std::array depths{10, 25, 6, 60};
/// Keeps some choice where there are few rounds.
constexpr int extraDepth = 8;
/// After so many moves for each user, the search starts afresh with the next depth. Each stall adds as many again.
constexpr std::int64_t movesPerUserAndLoad = 300;
/// The weight of a user that was never displaced; large enough that whole numbers follow the growth closely.
constexpr Weight lightest = 16;
/// Weights grow with this power of the displacements. A higher one settles hard users sooner, and more rigidly.
constexpr double weightGrowth = 1.2;
/// Trades the time spent on the reporter against the delay after a stop or another worker's better schedule.
constexpr int movesBetweenLooks = 256;

} // namespace

RoundSearch::RoundSearch(const Scenario& scenario, ScheduleReporter& reporter, std::uint64_t seed)
    : scenario_(scenario), reporter_(reporter), random_(seed), weights_(scenario.users.size()),
      displacements_(weights_.size()) {}

bool RoundSearch::load(const Schedule& schedule) {
    loadedRoundCount_ = static_cast<int>(schedule.size());
    table_.reset();
    coverage_.reset();
    const int depth = depths[stalls_ % depths.size()] * loadedRoundCount_ + extraDepth;
    coverage_ = Coverage::of(scenario_, depth, schedule, stopTestOf(reporter_));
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
    // Rounds up to the last that a lock names must keep their numbers.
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
    ++displacements_[user];
    weights_[user] = lightest + static_cast<Weight>(lightest * std::pow(displacements_[user], weightGrowth));
}

void RoundSearch::move() {
    const int user = queue_.front();
    queue_.pop_front();

    // A locked user has one round to try. Any other tries all, from a random one on, until one is free.
    const int locked = scenario_.users[user].lockedRound;
    const int count = static_cast<int>(rounds_.size());
    const int first = locked != none ? locked : random_.below(count);
    const int end = locked != none ? first + 1 : first + count;
    RoundTable::Entry best{std::numeric_limits<Weight>::max()};
    int bestRound = none;
    for (int place = first; place < end; ++place) {
        const int round = rounds_[place < count ? place : place - count];
        if (const auto entry = table_->cheapestEntry(user, round, weights_, best.cost); entry.watcher != none) {
            best = entry;
            bestRound = round;
        }
        if (best.cost == 0) {
            break;
        }
    }
    SWY_ASSERT(bestRound != none);

    displaced_.clear();
    table_->enter(user, bestRound, best.watcher, displaced_);
    SWY_ASSERT(weightOf(displaced_, weights_) <= best.cost);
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

bool RoundSearch::reloadIfDue(bool isStartOfRun) {
    const auto best = reporter_.best();
    const bool isBehind = best->size() < rounds_.size() || (best->size() == rounds_.size() && isStartOfRun);
    const bool isStalled = table_ && movesToReload_ <= 0;
    if (isStalled) {
        ++stalls_;
    }
    if (!table_ || isBehind || isStalled) {
        return load(*best);
    }
    return true;
}

bool RoundSearch::run(std::int64_t moves) {
    for (std::int64_t done = 0; done < moves; ++done, --movesToReload_) {
        if (done % movesBetweenLooks == 0) {
            if (reporter_.shouldStop()) {
                return true;
            }
            if (!reloadIfDue(done == 0)) {
                return false;
            }
        }

        if (!queue_.empty()) {
            move();
            continue;
        }

        // Every user has a place again, in one round less.
        reporter_.offer(schedule());
        if (!dropRound()) {
            return false;
        }
    }
    return true;
}

} // namespace swy::basestation

#include "engine/kinds/ovsf/methods/offline/rerouting.h"

#include <algorithm>
#include <cmath>

namespace swy::ovsf {
namespace {

// In moves.
constexpr double evictionCost = 1.5;
constexpr double rewardForBusySibling = 0.3;
/// Ties are broken at random, and a little towards the left.
constexpr double noise = 0.02;
constexpr double leftwardPull = 0.05;
/// A change for the worse by one move is kept about once in a million.
constexpr double temperature = 0.07;

// In evictions, when a change picks its first place.
constexpr float weightOfLargerCall = 5;
constexpr double boldness = 20;

} // namespace

Rerouting::Rerouting(const Lifetimes& lifetimes, Routes routes, std::uint64_t seed)
    : lives_(lifetimes.calls), height_(lifetimes.height), routes_(routes.size()), random_(seed),
      moverPositions_(routes.size(), -1) {
    std::int64_t total = 0;
    for (const Lifetime& life : lives_) {
        total += life.to - life.from;
    }
    bucketLength_ =
        static_cast<int>(std::max<std::int64_t>(4, total / std::max<std::int64_t>(1, std::ssize(lives_)) / 2));
    buckets_.resize(lifetimes.inserted.size() / bucketLength_ + 1);
    for (int call = 0; call < std::ssize(lives_); ++call) {
        for (int bucket = lives_[call].from / bucketLength_; bucket * bucketLength_ < lives_[call].to; ++bucket) {
            buckets_[bucket].push_back(call);
        }
        setRoute(call, std::move(routes[call]));
    }
    undo_.clear();
}

int Rerouting::movesOf(int call) const {
    const std::vector<Stay>& stays = routes_[call];
    const int start = lives_[call].startIndex;
    return stays.empty() ? 0 : static_cast<int>(stays.size()) - (start >= 0 && stays.front().index != start ? 0 : 1);
}

void Rerouting::setRoute(int call, std::vector<Stay> stays) {
    moves_ -= movesOf(call);
    undo_.emplace_back(call, std::exchange(routes_[call], std::move(stays)));
    moves_ += movesOf(call);
    if (int& position = moverPositions_[call]; position < 0 && movesOf(call) > 0) {
        position = static_cast<int>(movers_.size());
        movers_.push_back(call);
    } else if (position >= 0 && movesOf(call) == 0) {
        moverPositions_[movers_[position] = movers_.back()] = position;
        movers_.pop_back();
        position = -1;
    }
}

void Rerouting::evict(int call) {
    if (!routes_[call].empty()) {
        setRoute(call, {});
        evicted_.push({lives_[call].level, -lives_[call].from, call});
    }
}

void Rerouting::findObstacles(int call, int from, bool mayEvictAll) {
    const Lifetime& life = lives_[call];
    obstacles_.clear();
    for (int bucket = from / bucketLength_; bucket * bucketLength_ < life.to; ++bucket) {
        const bool isFirst = bucket == from / bucketLength_;
        for (const int other : buckets_[bucket]) {
            const Lifetime& theirs = lives_[other];
            if ((!isFirst && theirs.from < bucket * bucketLength_) || theirs.to <= from || theirs.from >= life.to) {
                continue;
            }
            const bool isFirm = theirs.pinnedIndex >= 0 || (!mayEvictAll && theirs.level >= life.level);
            const std::vector<Stay>& stays = routes_[other];
            for (std::size_t stay = 0; stay < stays.size(); ++stay) {
                const int begin = std::max(from, stays[stay].from);
                const int end = std::min(life.to, stay + 1 < stays.size() ? stays[stay + 1].from : theirs.to);
                const Code code{theirs.level, stays[stay].index};
                if (begin < end) {
                    obstacles_.push_back({other, begin, end, code.firstLeaf() >> life.level,
                                          (code.firstLeaf() + code.width() - 1) >> life.level, isFirm});
                }
            }
        }
    }
}

void Rerouting::survey(int call, int from) {
    const Lifetime& life = lives_[call];
    outlooks_.assign(1 << (height_ - life.level), {life.to, life.to});
    for (const Obstacle& obstacle : obstacles_) {
        const auto use = static_cast<float>(obstacle.to - std::max(from, obstacle.from)) *
                         static_cast<float>(1 << std::min(life.level, lives_[obstacle.call].level));
        for (int position = obstacle.first; position <= obstacle.last && obstacle.to > from; ++position) {
            Outlook& outlook = outlooks_[position];
            outlook.blockedAt = std::min(outlook.blockedAt, obstacle.from);
            outlook.firmAt = obstacle.isFirm ? std::min(outlook.firmAt, obstacle.from) : outlook.firmAt;
            outlook.use += use;
        }
    }
    for (const Obstacle& obstacle : obstacles_) {
        const float weight = lives_[obstacle.call].level > life.level ? weightOfLargerCall : 1;
        for (int position = obstacle.first; position <= obstacle.last && obstacle.to > from && !obstacle.isFirm;
             ++position) {
            outlooks_[position].evictions += obstacle.from < outlooks_[position].firmAt ? weight : 0;
        }
    }
}

/// Below a move's worth: a place beside a busy sibling leaves larger subtrees free.
double Rerouting::tieBreak(int position, double volume) {
    const double sibling = outlooks_.size() > 1 ? outlooks_[position ^ 1].use / volume : 0;
    return rewardForBusySibling * (1 - sibling) + noise * random_.fraction() +
           leftwardPull * position / static_cast<double>(outlooks_.size());
}

void Rerouting::evictFrom(int position, int until) {
    for (const Obstacle& obstacle : obstacles_) {
        if (obstacle.first <= position && position <= obstacle.last && obstacle.from < until) {
            evict(obstacle.call);
        }
    }
}

void Rerouting::route(int call) {
    const Lifetime& life = lives_[call];
    std::vector<Stay> stays;
    for (int from = life.from; from < life.to;) {
        findObstacles(call, from, false);
        survey(call, from);
        const int present = stays.empty() ? life.startIndex : stays.back().index;
        const double left = life.to - from;
        // Score, position and the end of the stay.
        std::tuple<double, int, int> best{std::numeric_limits<double>::infinity(), -1, 0};
        for (int position = 0; position < std::ssize(outlooks_); ++position) {
            const Outlook& outlook = outlooks_[position];
            if (outlook.firmAt <= from) {
                continue;
            }
            const double base =
                (present >= 0 && position != present ? 1 : 0) + tieBreak(position, left * (1 << life.level));
            const auto endingAt = [&](int until) { return until < life.to ? 1 + 0.5 * (life.to - until) / left : 0; };
            best = std::min(
                best, {base + endingAt(outlook.firmAt) + evictionCost * outlook.evictions, position, outlook.firmAt});
            if (outlook.blockedAt > from) {
                best = std::min(best, {base + endingAt(outlook.blockedAt), position, outlook.blockedAt});
            }
        }
        const auto [score, position, until] = best;
        evictFrom(position, until);
        if (stays.empty() || stays.back().index != position) {
            stays.push_back({from, position});
        }
        from = until;
    }
    setRoute(call, std::move(stays));
}

void Rerouting::settleChange(bool isKept) {
    for (auto count = isKept ? 0 : std::ssize(undo_); count > 0; --count) {
        setRoute(undo_[count - 1].first, std::move(undo_[count - 1].second));
    }
    undo_.clear();
}

int Rerouting::pickCall() {
    const int mover = movers_[random_.below(movers_.size())];
    const int epoch = routes_[mover][random_.below(routes_[mover].size())].from;
    const std::vector<int>& near = buckets_[epoch / bucketLength_];
    const int other = near[random_.below(near.size())];
    return random_.below(2) == 0 || routes_[other].empty() || lives_[other].pinnedIndex >= 0 ? mover : other;
}

void Rerouting::perturb() {
    const int call = pickCall();
    const Lifetime& life = lives_[call];
    const int before = moves_;
    const int present = movesOf(call) == 0 ? routes_[call].front().index : -1;
    const double tolerated = temperature * random_.exponential();
    setRoute(call, {});
    findObstacles(call, life.from, true);
    survey(call, life.from);
    std::pair<double, int> best{std::numeric_limits<double>::infinity(), -1};
    for (int position = 0; position < std::ssize(outlooks_); ++position) {
        if (outlooks_[position].firmAt == life.to && position != present) {
            const double toll = life.startIndex >= 0 && position != life.startIndex ? 1 : 0;
            best = std::min(best, {toll + outlooks_[position].evictions + boldness * random_.fraction(), position});
        }
    }
    if (best.second < 0) {
        route(call);
    } else {
        evictFrom(best.second, life.to);
        setRoute(call, {{life.from, best.second}});
    }
    // Routing the rest can only add moves, apart from the few that further evictions take back.
    while (!evicted_.empty() && moves_ <= before + tolerated + 1) {
        const int next = evicted_.top()[2];
        evicted_.pop();
        route(next);
    }
    settleChange(evicted_.empty() && moves_ <= before + tolerated);
    evicted_ = {};
}

} // namespace swy::ovsf

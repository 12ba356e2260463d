#include "engine/kinds/ovsf/methods/offline/rerouting.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <cmath>

namespace swy::ovsf {
namespace {

// The scores of a place on a route, in moves.
/// An evicted call may have to move, and may evict others.
constexpr double evictionCost = 1.5;
/// A stay that ends early costs a move, and this much more for all of the life that it leaves.
constexpr double costOfLifeLeft = 0.5;
/// A place beside a busy sibling leaves larger subtrees free.
constexpr double rewardForBusySibling = 0.3;
/// Ties are broken at random, and a little towards the left.
constexpr double noise = 0.02;
constexpr double leftwardPull = 0.05;

/// A change for the worse by one move is kept about once in a million.
constexpr double temperature = 0.07;

// In evictions, when a change picks its first place.
/// A larger call is harder to place again.
constexpr float weightOfLargerCall = 5;
/// The range of a random term. More of it tries more places, of which more fail.
constexpr double boldness = 20;

/// In epochs. Shorter buckets list each call more often; longer ones hold more calls that do not meet.
constexpr std::int64_t shortestBucket = 4;

} // namespace

Rerouting::Rerouting(const Lifetimes& lifetimes, Routes routes, std::uint64_t seed)
    : lives_(lifetimes.calls), height_(lifetimes.height), routes_(routes.size()), random_(seed),
      moverPositions_(routes.size(), -1) {
    std::int64_t total = 0;
    for (const Lifetime& life : lives_) {
        total += life.to - life.from;
    }
    const std::int64_t meanLife = total / std::max<std::int64_t>(1, std::ssize(lives_));
    bucketLength_ = static_cast<int>(std::max(shortestBucket, meanLife / 2));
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
    if (stays.empty()) {
        return 0;
    }
    const bool leavesStart = lives_[call].isStarting() && stays.front().index != lives_[call].startIndex;
    const int changes = static_cast<int>(stays.size()) - 1;
    return leavesStart ? changes + 1 : changes;
}

bool Rerouting::isCountedRight() const {
    int moves = 0;
    int movers = 0;
    for (int call = 0; call < std::ssize(lives_); ++call) {
        moves += movesOf(call);
        if (movesOf(call) > 0) {
            ++movers;
        }
    }
    return moves == moves_ && movers == std::ssize(movers_);
}

void Rerouting::setRoute(int call, std::vector<Stay> stays) {
    moves_ -= movesOf(call);
    undo_.emplace_back(call, std::exchange(routes_[call], std::move(stays)));
    moves_ += movesOf(call);

    if (int& position = moverPositions_[call]; position < 0 && movesOf(call) > 0) {
        position = static_cast<int>(movers_.size());
        movers_.push_back(call);
    } else if (position >= 0 && movesOf(call) == 0) {
        movers_[position] = movers_.back();
        moverPositions_[movers_.back()] = position;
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
            // A call that began before this bucket was met in an earlier one.
            const bool wasMet = !isFirst && theirs.from < bucket * bucketLength_;
            if (wasMet || theirs.to <= from || theirs.from >= life.to) {
                continue;
            }

            const bool isFirm = theirs.isPinned() || (!mayEvictAll && theirs.level >= life.level);
            const std::vector<Stay>& stays = routes_[other];
            for (std::size_t stay = 0; stay < stays.size(); ++stay) {
                const int begin = std::max(from, stays[stay].from);
                const int stayEnd = stay + 1 < stays.size() ? stays[stay + 1].from : theirs.to;
                const int end = std::min(life.to, stayEnd);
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
        SWY_ASSERT(from <= obstacle.from && obstacle.from < obstacle.to);
        const auto use = static_cast<float>(obstacle.to - obstacle.from) *
                         static_cast<float>(1 << std::min(life.level, lives_[obstacle.call].level));
        for (int position = obstacle.first; position <= obstacle.last; ++position) {
            Outlook& outlook = outlooks_[position];
            outlook.blockedAt = std::min(outlook.blockedAt, obstacle.from);
            if (obstacle.isFirm) {
                outlook.firmAt = std::min(outlook.firmAt, obstacle.from);
            }
            outlook.use += use;
        }
    }

    // A stay ends at the first firm obstacle, so only what comes before that would be evicted.
    for (const Obstacle& obstacle : obstacles_) {
        if (obstacle.isFirm) {
            continue;
        }
        const float weight = lives_[obstacle.call].level > life.level ? weightOfLargerCall : 1;
        for (int position = obstacle.first; position <= obstacle.last; ++position) {
            Outlook& outlook = outlooks_[position];
            outlook.evictions += obstacle.from < outlook.firmAt ? weight : 0;
        }
    }
}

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

Rerouting::NextStay Rerouting::bestStay(const Lifetime& life, int from, int present) {
    const double left = life.to - from;
    const auto costOfEndingAt = [&](int until) {
        return until < life.to ? 1 + costOfLifeLeft * (life.to - until) / left : 0;
    };

    NextStay best{std::numeric_limits<double>::infinity(), -1, 0};
    for (int position = 0; position < std::ssize(outlooks_); ++position) {
        const Outlook& outlook = outlooks_[position];
        if (outlook.firmAt <= from) {
            continue;
        }
        const bool isMove = present >= 0 && position != present;
        const double base = (isMove ? 1 : 0) + tieBreak(position, left * (1 << life.level));

        // It may stay until a firm obstacle and evict the others, or leave at the first of any.
        best = std::min(
            best, {base + costOfEndingAt(outlook.firmAt) + evictionCost * outlook.evictions, position, outlook.firmAt});
        if (outlook.blockedAt > from) {
            best = std::min(best, {base + costOfEndingAt(outlook.blockedAt), position, outlook.blockedAt});
        }
    }
    return best;
}

void Rerouting::route(int call) {
    const Lifetime& life = lives_[call];
    std::vector<Stay> stays;
    for (int from = life.from; from < life.to;) {
        findObstacles(call, from, false);
        survey(call, from);
        const int present = stays.empty() ? life.startIndex : stays.back().index;
        const auto [score, position, until] = bestStay(life, from, present);
        SWY_ASSERT(position >= 0 && until > from);

        evictFrom(position, until);
        if (stays.empty() || stays.back().index != position) {
            stays.push_back({from, position});
        }
        from = until;
    }
    setRoute(call, std::move(stays));
}

void Rerouting::undoChange() {
    // By index, since setRoute appends to the list.
    for (auto count = std::ssize(undo_); count > 0; --count) {
        setRoute(undo_[count - 1].first, std::move(undo_[count - 1].second));
    }
}

int Rerouting::pickCall() {
    const int mover = movers_[random_.below(movers_.size())];
    const int epoch = routes_[mover][random_.below(routes_[mover].size())].from;
    const std::vector<int>& near = buckets_[epoch / bucketLength_];
    const int other = near[random_.below(near.size())];

    const bool takesMover = random_.below(2) == 0 || routes_[other].empty() || lives_[other].isPinned();
    return takesMover ? mover : other;
}

int Rerouting::placeForLife(const Lifetime& life, int excluded) {
    std::pair<double, int> best{std::numeric_limits<double>::infinity(), -1};
    for (int position = 0; position < std::ssize(outlooks_); ++position) {
        if (outlooks_[position].firmAt == life.to && position != excluded) {
            const double toll = life.isStarting() && position != life.startIndex ? 1 : 0;
            best = std::min(best, {toll + outlooks_[position].evictions + boldness * random_.fraction(), position});
        }
    }
    return best.second;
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
    if (const int position = placeForLife(life, present); position < 0) {
        route(call);
    } else {
        evictFrom(position, life.to);
        setRoute(call, {{life.from, position}});
    }

    // Routing the rest can only add moves, apart from the few that further evictions take back.
    while (!evicted_.empty() && moves_ <= before + tolerated + 1) {
        const auto [level, earliness, next] = evicted_.top();
        evicted_.pop();
        route(next);
    }

    const bool isKept = evicted_.empty() && moves_ <= before + tolerated;
    if (!isKept) {
        undoChange();
    }
    SWY_ASSERT(isKept || moves_ == before);
    SWY_ASSERT(moves_ == before || isCountedRight());
    undo_.clear();
    evicted_ = {};
}

} // namespace swy::ovsf

#include "engine/kinds/basestation/methods/line/heaviest_cliques.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <cmath>

namespace swy::basestation {
namespace {

/// Of cliques as heavy, the one with more arrows makes the stronger constraint.
constexpr double bonusPerArrow = 1e-11;
/// One clique is taken from each stretch of so many users, since neighbours' cliques are much alike.
constexpr int usersPerClique = 8;
/// More in one batch of cliques would make an LP that is too slow to load.
constexpr std::size_t mostMembers = 500'000;
/// How far a path's length, with its bonuses, may lie from its clique's weight, relative to that.
constexpr double pathTolerance = 1e-4;

double shareOf(const Line& line, int user, int arrow, std::span<const double> shares) {
    if (line.arrows[user].size() == 1) {
        return 1;
    }
    return arrow == 1 ? shares[user] : 1 - shares[user];
}

} // namespace

HeaviestCliques::HeaviestCliques(const Line& line) : line_(line), ends_(line.users.size()) {
    for (const std::vector<Arrow>& own : line.arrows) {
        for (const Arrow& arrow : own) {
            ends_[arrow.first] = std::max(ends_[arrow.first], arrow.last);
        }
    }

    for (int left = 0; left < std::ssize(ends_); ++left) {
        if (left > 0) {
            ends_[left] = std::max(ends_[left], ends_[left - 1]);
        }
        rowStarts_.push_back(rowStarts_.back() + ends_[left] - left + 1);
    }
}

std::vector<double> HeaviestCliques::longestPaths(std::span<const double> shares) {
    const int count = static_cast<int>(ends_.size());
    // A user that leaves an interval brings those of its arrows that reach the other end.
    const auto gain = [&](int user, int otherEnd) {
        double sum = 0;
        for (int arrow = 0; arrow < std::ssize(line_.arrows[user]); ++arrow) {
            sum += line_.arrows[user][arrow].covers(otherEnd) ? shareOf(line_, user, arrow, shares) + bonusPerArrow : 0;
        }
        return sum;
    };

    comesFromLeft_.resize(rowStarts_.back());
    // By right end, for the present left end or the one before.
    std::vector<double> best(count);
    std::vector<double> centred;
    for (int left = 0; left < count; ++left) {
        for (int right = ends_[left]; right >= left; --right) {
            const bool isCoveredFromLeft = left > 0 && right <= ends_[left - 1];
            const double fromLeft = isCoveredFromLeft ? best[right] + gain(left - 1, right) : -1;
            const double fromRight = right < ends_[left] ? best[right + 1] + gain(right + 1, left) : 0;
            comesFromLeft_[rowStarts_[left] + right - left] = fromLeft > fromRight;
            best[right] = std::max(fromLeft, fromRight);
        }
        centred.push_back(best[left] + gain(left, left));
    }
    return centred;
}

std::vector<ArrowClique> HeaviestCliques::above(double threshold, std::span<const double> shares) {
    const int count = static_cast<int>(ends_.size());
    const std::vector<double> centred = longestPaths(shares);
    std::vector<std::pair<double, int>> peaks;
    for (int first = 0; first < count; first += usersPerClique) {
        const auto peak =
            std::max_element(centred.begin() + first, centred.begin() + std::min(count, first + usersPerClique));
        if (*peak > threshold) {
            peaks.emplace_back(*peak, static_cast<int>(peak - centred.begin()));
        }
    }
    std::sort(peaks.rbegin(), peaks.rend());

    std::vector<ArrowClique> cliques;
    std::size_t members = 0;
    for (const auto& [length, user] : peaks) {
        if (members >= mostMembers) {
            break;
        }
        cliques.push_back(trace(user, shares));
        members += cliques.back().members.size();
        SWY_ASSERT(std::abs(cliques.back().weight - length) <= pathTolerance * std::max(1.0, length));
    }

    std::sort(cliques.begin(), cliques.end(), [](const ArrowClique& one, const ArrowClique& other) {
        return std::tie(one.weight, one.members) > std::tie(other.weight, other.members);
    });
    cliques.erase(std::unique(cliques.begin(), cliques.end(),
                              [](const auto& one, const auto& other) { return one.members == other.members; }),
                  cliques.end());
    return cliques;
}

ArrowClique HeaviestCliques::trace(int user, std::span<const double> shares) const {
    ArrowClique clique;
    int left = user;
    int right = user;
    int added = user;
    while (added != none) {
        for (int arrow = 0; arrow < std::ssize(line_.arrows[added]); ++arrow) {
            if (line_.arrows[added][arrow].covers(left) && line_.arrows[added][arrow].covers(right)) {
                clique.members.emplace_back(added, arrow);
            }
        }

        if (comesFromLeft_[rowStarts_[left] + right - left]) {
            --left;
            added = left;
        } else if (right < ends_[left]) {
            ++right;
            added = right;
        } else {
            added = none;
        }
    }

    std::sort(clique.members.begin(), clique.members.end());
    for (const auto& [member, arrow] : clique.members) {
        clique.weight += shareOf(line_, member, arrow, shares);
    }
    return clique;
}

} // namespace swy::basestation

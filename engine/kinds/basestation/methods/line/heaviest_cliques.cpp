#include "engine/kinds/basestation/methods/line/heaviest_cliques.h"

#include <algorithm>

namespace swy::basestation {
namespace {

/// Of cliques as heavy, the one with more arrows makes the stronger constraint.
constexpr double bonusPerArrow = 1e-11;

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
        ends_[left] = std::max(ends_[left], left > 0 ? ends_[left - 1] : 0);
        rowStarts_.push_back(rowStarts_.back() + ends_[left] - left + 1);
    }
}

std::vector<ArrowClique> HeaviestCliques::above(double threshold, std::span<const double> shares) {
    const int count = static_cast<int>(ends_.size());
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
            const double fromLeft = left > 0 && right <= ends_[left - 1] ? best[right] + gain(left - 1, right) : -1;
            const double fromRight = right < ends_[left] ? best[right + 1] + gain(right + 1, left) : 0;
            comesFromLeft_[rowStarts_[left] + right - left] = fromLeft > fromRight;
            best[right] = std::max(fromLeft, fromRight);
        }
        centred.push_back(best[left] + gain(left, left));
    }
    std::vector<std::pair<double, int>> peaks;
    constexpr int stretch = 8;
    for (int first = 0; first < count; first += stretch) {
        const auto peak = std::max_element(centred.begin() + first, centred.begin() + std::min(count, first + stretch));
        if (*peak > threshold) {
            peaks.emplace_back(*peak, static_cast<int>(peak - centred.begin()));
        }
    }
    std::sort(peaks.rbegin(), peaks.rend());
    // More would make an LP that is too slow to load.
    constexpr std::size_t mostMembers = 500'000;
    std::vector<ArrowClique> cliques;
    for (std::size_t members = 0; cliques.size() < peaks.size() && members < mostMembers;) {
        members += cliques.emplace_back(trace(peaks[cliques.size()].second, shares)).members.size();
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
    for (int left = user, right = user, added = user; added != none;) {
        for (int arrow = 0; arrow < std::ssize(line_.arrows[added]); ++arrow) {
            if (line_.arrows[added][arrow].covers(left) && line_.arrows[added][arrow].covers(right)) {
                clique.members.emplace_back(added, arrow);
            }
        }
        if (comesFromLeft_[rowStarts_[left] + right - left]) {
            added = --left;
        } else {
            added = right < ends_[left] ? ++right : none;
        }
    }
    std::sort(clique.members.begin(), clique.members.end());
    for (const auto& [member, arrow] : clique.members) {
        clique.weight += shareOf(line_, member, arrow, shares);
    }
    return clique;
}

} // namespace swy::basestation

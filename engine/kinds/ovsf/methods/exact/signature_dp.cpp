#include "engine/kinds/ovsf/methods/exact/signature_dp.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <numeric>

namespace swy::ovsf {
namespace {

/// Level l is at l - 1; leaves need no count, since the load decides them.
using Signature = std::array<std::int16_t, 16>;

/// The sum of two counts must fit a Signature's 16 bits.
constexpr int greatestDemand = 16'000;
/// Keeps rounding errors from ruling out a clearing that just meets the moves allowed.
constexpr double tolerance = 1e-6;
/// The work charged for a pair of entries, where a comparison of two signatures is 1.
constexpr int workPerPair = 10;
/// Combining fewer pairs than this is over too soon to be worth a look at the clock.
constexpr std::size_t mostPairsUnwatched = 1000;

/// One way to empty nodes of a subtree.
struct Entry {
    Signature signature{};
    int moves = 0;
    /// Into SignatureDp::origins_; -1 where nothing is emptied.
    int origin = -1;
    /// By how much it raises the priced bound.
    double excess = 0;
};

/// By rising excess.
using Table = std::vector<Entry>;

/// Whether `one` has at least as many empty nodes on every level. It has no early exit, so that it can be vectorised.
bool covers(const Signature& one, const Signature& other) {
    int shortfalls = 0;
    for (std::size_t level = 0; level < one.size(); ++level) {
        shortfalls += one[level] < other[level] ? 1 : 0;
    }
    return shortfalls == 0;
}

/// At any prices, a clearing's moves are at least the priced bound plus the excesses of its parts. So a part whose
/// excess is more than the room between that bound and the moves allowed belongs to no solution.
class SignatureDp {
public:
    SignatureDp(const ClearingProblem& problem, const Pricing& pricing, int mostMoves, std::int64_t mostWork,
                const std::function<bool()>& shouldStop)
        : problem_(problem), pricing_(pricing), mostMoves_(mostMoves), workLeft_(mostWork), shouldStop_(shouldStop) {
        for (int level = 1; level <= problem.top; ++level) {
            demands_[level - 1] = static_cast<std::int16_t>(problem.demands[level]);
        }

        for (const ClearingProblem::Node& node : problem.nodes) {
            Signature whole{};
            for (int level = node.level; level >= std::max(1, node.lowestSuppliedLevel()); --level) {
                whole[level - 1] =
                    static_cast<std::int16_t>(std::min(1 << (node.level - level), problem.demands[level]));
            }
            for (const int child : node.children) {
                if (child >= 0) {
                    whole = sum(whole, whenCleared_[child]);
                }
            }
            whenCleared_.push_back(whole);
        }
    }

    SignatureResult run() {
        const double room = mostMoves_ - pricing_.bound + tolerance;
        Table table{{}};
        double least = 0;
        for (const int root : problem_.roots) {
            least += pricing_.best(root);
            table = combined(table, tableOf(root, room), least, room);
        }

        if (workLeft_ < 0) {
            return {};
        }

        // Of those that meet the demands, only the best is left.
        const auto found = std::find_if(table.begin(), table.end(),
                                        [this](const Entry& entry) { return entry.signature == demands_; });
        if (found == table.end()) {
            return {.isComplete = true};
        }
        return {true, traceBack(*found)};
    }

private:
    /// An emptied node, or two further origins.
    struct Origin {
        int node = -1;
        int first = -1;
        int second = -1;
    };

    /// Counts beyond the demand are of no use, so they are cut off.
    [[nodiscard]] Signature sum(const Signature& one, const Signature& other) const {
        Signature result{};
        for (std::size_t level = 0; level < result.size(); ++level) {
            result[level] = std::min(static_cast<std::int16_t>(one[level] + other[level]), demands_[level]);
        }
        return result;
    }

    [[nodiscard]] double pricedCost(const Signature& signature, int moves) const {
        double cost = moves;
        for (int level = 1; level <= problem_.top; ++level) {
            cost -= pricing_.prices[level] * signature[level - 1];
        }
        return cost;
    }

    /// Entries whose excess over the subtree's best is at most `room`.
    Table tableOf(int index, double room) {
        if (index < 0) {
            return {{}};
        }
        const ClearingProblem::Node& node = problem_.nodes[index];
        const double best = pricing_.best(index);

        // Either the node stays in use, and its children decide for themselves,
        Table table;
        if (const double roomBelow = room - (pricing_.ifKept[index] - best); node.codes > 0 && roomBelow >= 0) {
            table = combined(tableOf(node.children[0], roomBelow), tableOf(node.children[1], roomBelow),
                             pricing_.ifKept[index], roomBelow);
            for (Entry& entry : table) {
                entry.excess += pricing_.ifKept[index] - best;
            }
        }

        // or it is emptied whole.
        const double excess = pricedCost(whenCleared_[index], node.codes) - best;
        if (node.isClearable && node.codes <= mostMoves_ && excess <= room) {
            origins_.push_back({index});
            const int origin = node.isGap() ? -1 : static_cast<int>(origins_.size()) - 1;
            const auto place = std::partition_point(table.begin(), table.end(),
                                                    [excess](const Entry& entry) { return entry.excess < excess; });
            table.insert(place, {whenCleared_[index], node.codes, origin, excess});
        }
        return table;
    }

    /// `least` is what the two tables' excesses are counted from, together.
    Table combined(const Table& one, const Table& other, double least, double room) {
        if (workLeft_ < 0 || (one.size() * other.size() > mostPairsUnwatched && shouldStop_())) {
            workLeft_ = -1;
            return {};
        }

        std::vector<std::pair<Entry, Origin>> candidates;
        for (const Entry& first : one) {
            if (workLeft_ < 0) {
                break;
            }
            for (const Entry& second : other) {
                if (first.excess + second.excess > room) {
                    break;
                }

                Entry entry{sum(first.signature, second.signature), first.moves + second.moves};
                entry.excess = pricedCost(entry.signature, entry.moves) - least;
                if (entry.moves <= mostMoves_ && entry.excess <= room) {
                    candidates.emplace_back(entry, Origin{-1, first.origin, second.origin});
                }
                workLeft_ -= workPerPair;
            }
        }
        return undominated(std::move(candidates));
    }

    /// The number of an origin that joins two others. Where one of them empties nothing, the other stands for both.
    int numberOf(const Origin& joined) {
        if (joined.first < 0 || joined.second < 0) {
            return std::max(joined.first, joined.second);
        }
        origins_.push_back(joined);
        return static_cast<int>(origins_.size()) - 1;
    }

    Table undominated(std::vector<std::pair<Entry, Origin>> candidates) {
        // What beats an entry has no more moves and no less of any level, and so comes before it.
        std::sort(candidates.begin(), candidates.end(), [](const auto& one, const auto& other) {
            if (one.first.moves != other.first.moves) {
                return one.first.moves < other.first.moves;
            }
            return other.first.signature < one.first.signature;
        });

        Table table;
        for (auto& [entry, origin] : candidates) {
            const Signature& signature = entry.signature;
            const auto better = std::find_if(table.rbegin(), table.rend(), [&signature](const Entry& kept) {
                return covers(kept.signature, signature);
            });
            workLeft_ -= better - table.rbegin();
            if (workLeft_ < 0) {
                return {};
            }
            if (better == table.rend()) {
                entry.origin = numberOf(origin);
                table.push_back(entry);
            }
        }

        std::sort(table.begin(), table.end(),
                  [](const Entry& one, const Entry& other) { return one.excess < other.excess; });
        return table;
    }

    [[nodiscard]] Clearing traceBack(const Entry& entry) const {
        Clearing clearing{{}, entry.moves};
        for (std::vector<int> pending{entry.origin}; !pending.empty();) {
            const int index = pending.back();
            pending.pop_back();
            if (index < 0) {
                continue;
            }
            if (origins_[index].node >= 0) {
                clearing.nodes.push_back(origins_[index].node);
            } else {
                pending.insert(pending.end(), {origins_[index].first, origins_[index].second});
            }
        }

        SWY_ASSERT(clearing.moves == problem_.codesIn(clearing.nodes));
        return clearing;
    }

    const ClearingProblem& problem_;
    const Pricing& pricing_;
    int mostMoves_;
    /// Below 0 once the search has been given up.
    std::int64_t workLeft_;
    const std::function<bool()>& shouldStop_;
    Signature demands_{};
    /// For each node, what emptying it gives.
    std::vector<Signature> whenCleared_;
    /// What entries were made of, to trace the best one back.
    std::vector<Origin> origins_;
};

} // namespace

SignatureResult solveBySignatures(const ClearingProblem& problem, const Pricing& pricing, int mostMoves,
                                  std::int64_t mostWork, const std::function<bool()>& shouldStop) {
    // Level 1 has the greatest demand of those that a signature counts.
    const bool fitsSignature =
        problem.top <= std::ssize(Signature{}) && problem.demands[std::min(1, problem.top)] <= greatestDemand;
    if (!fitsSignature) {
        return {};
    }
    return SignatureDp(problem, pricing, mostMoves, mostWork, shouldStop).run();
}

} // namespace swy::ovsf

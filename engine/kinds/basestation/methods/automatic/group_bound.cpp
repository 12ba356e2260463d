#include "engine/kinds/basestation/methods/automatic/group_bound.h"

#include "engine/kinds/basestation/methods/shared/bottleneck.h"
#include "engine/kinds/basestation/methods/shared/heaviest_round.h"
#include "engine/lp/linear_program.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swy::basestation {
namespace {

/// The weight of a dual value of 1.
constexpr Weight unit = 1'000'000;
/// A value no further than this above the bound proves nothing more, in rounds and in weight.
constexpr double valueTolerance = 1e-4;
constexpr Weight weightTolerance = 100;
/// A column with a smaller value is not in use.
constexpr double leastUse = 1e-6;

/// The last few per cent take most of the iterations, and seldom decide a whole round.
constexpr Weight worthAdding = unit + unit / 100;
/// Short annealing runs between two solves of the LP. More of them save solves, and add more columns of no use.
constexpr int fewestQuickAttempts = 2;
constexpr int membersPerQuickAttempt = 12;
constexpr int quickSweeps = 12;
/// If those find nothing, longer runs are tried before the exact search, which takes longer still.
constexpr int thoroughAttempts = 10;
constexpr int thoroughSweeps = 60;

/// The LP has a column of cost 1 for each known round, and a row for each member, which must be covered once. It begins
/// with the rounds of the best schedule.
class FractionalRounds {
public:
    FractionalRounds(const Scenario& scenario, const Group& group, std::int64_t work, Random& random,
                     ScheduleReporter& reporter)
        : scenario_(scenario), group_(group), work_(work), random_(random), reporter_(reporter),
          programme_(stopTestOf(reporter)), members_(group.users.size()), weights_(members_.size()) {
        std::iota(members_.begin(), members_.end(), 0);

        const std::shared_ptr<const Schedule> best = reporter.best();
        const std::vector<Slot> slots = slotsOf(scenario, *best);
        std::vector<std::vector<int>> rounds(best->size());
        for (const int member : members_) {
            programme_.addRow({{}, 1, lp::infinity});
            rounds[slots[group.users[member]].round].push_back(member);
        }
        for (const std::vector<int>& round : rounds) {
            add(round);
        }
    }

    GroupValue run() {
        GroupValue value;
        while (programme_.solve() == lp::LpStatus::Optimal && !reporter_.shouldStop()) {
            value = {programme_.objective(), weighMembers()};
            if (value.rounds <= reporter_.bound() + valueTolerance) {
                break;
            }
            const bool hasNewRound = addHeavyRounds() || proveOrAdd(value.core);
            if (!hasNewRound) {
                break;
            }
        }
        return value;
    }

private:
    /// Fills the round up first, since a column that covers more is never worse.
    void add(const std::vector<int>& round) {
        random_.shuffle(members_);
        rounds_.push_back(filledUp(group_.coverage, round, members_));

        std::vector<lp::Entry> entries;
        for (const int member : rounds_.back()) {
            entries.push_back({member, 1});
        }
        programme_.addColumn({.cost = 1}, entries);
    }

    /// Returns the users of positive weight.
    std::vector<int> weighMembers() {
        std::vector<int> core;
        total_ = 0;
        for (std::size_t member = 0; member < weights_.size(); ++member) {
            weights_[member] = std::max<Weight>(0, std::llround(programme_.duals()[member] * unit));
            total_ += weights_[member];
            if (weights_[member] > 0) {
                core.push_back(group_.users[member]);
            }
        }
        return core;
    }

    /// Anneals from rounds that the LP uses. True if that gave a column worth adding.
    bool addHeavyRounds() {
        std::vector<int> used;
        for (int column = 0; column < programme_.columnCount(); ++column) {
            if (programme_.values()[column] > leastUse) {
                used.push_back(column);
            }
        }

        bool hasAdded = false;
        const auto anneal = [&](int sweeps) {
            const std::vector<int>& start = rounds_[used[random_.below(used.size())]];
            const WeighedRound round = findHeavyRound(group_.coverage, weights_, start, sweeps, random_);
            if (round.weight > worthAdding) {
                add(round.users);
                hasAdded = true;
            }
        };

        const int quickAttempts = fewestQuickAttempts + static_cast<int>(members_.size()) / membersPerQuickAttempt;
        for (int attempt = 0; attempt < quickAttempts; ++attempt) {
            anneal(quickSweeps);
        }
        for (int attempt = 0; attempt < thoroughAttempts && !hasAdded; ++attempt) {
            anneal(thoroughSweeps);
        }
        return hasAdded;
    }

    /// Raises the bound as far as the weights allow. True if a round turned up that the programme lacks.
    bool proveOrAdd(const std::vector<int>& core) {
        for (auto known = static_cast<Weight>(reporter_.bound()); known * (unit + weightTolerance) < total_; ++known) {
            // If no round weighs more than this, `known` of them fall short of the total.
            const RoundProof proof =
                findHeaviestRound(group_, weights_, (total_ - 1) / known, work_, stopTestOf(reporter_));
            if (!proof.round.users.empty()) {
                add(proof.round.users);
                return true;
            }
            if (!proof.isComplete) {
                break;
            }
            reportBottleneck(scenario_, core, static_cast<int>(known) + 1, reporter_);
        }
        return false;
    }

    const Scenario& scenario_;
    const Group& group_;
    /// What is left for the exact searches.
    std::int64_t work_;
    Random& random_;
    ScheduleReporter& reporter_;
    lp::LinearProgram programme_;
    /// In any order.
    std::vector<int> members_;
    /// For each column.
    std::vector<std::vector<int>> rounds_;
    /// For each member, its dual value; and their sum.
    std::vector<Weight> weights_;
    Weight total_ = 0;
};

} // namespace

GroupValue boundByGroup(const Scenario& scenario, const Group& group, std::int64_t work, Random& random,
                        ScheduleReporter& reporter) {
    return FractionalRounds(scenario, group, work, random, reporter).run();
}

} // namespace swy::basestation

#include "engine/kinds/basestation/methods/shared/group_bound.h"

#include "engine/kinds/basestation/methods/shared/heaviest_round.h"
#include "engine/lp/linear_program.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swy::basestation {
namespace {

/// The weight of a dual value of 1.
constexpr Weight unit = 1'000'000;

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
            if (value.rounds <= reporter_.bound() + 1e-4 || (!addHeavyRounds() && !proveOrAdd(value.core))) {
                break;
            }
        }
        return value;
    }

private:
    void add(const std::vector<int>& round) {
        random_.shuffle(members_);
        std::vector<lp::Entry> entries;
        for (const int member : rounds_.emplace_back(filledUp(group_.coverage, round, members_))) {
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

    bool addHeavyRounds() {
        std::vector<int> used;
        for (int column = 0; column < programme_.columnCount(); ++column) {
            if (programme_.values()[column] > 1e-6) {
                used.push_back(column);
            }
        }
        // The last few per cent take most of the iterations, and seldom decide a whole round.
        constexpr Weight worthAdding = unit + unit / 100;
        int added = 0;
        const int wanted = 2 + static_cast<int>(members_.size()) / 12;
        for (int attempt = 0; attempt < wanted + (added == 0 ? 10 : 0); ++attempt) {
            const WeighedRound round =
                findHeavyRound(group_.coverage, weights_, rounds_[used[random_.below(used.size())]],
                               attempt < wanted ? 12 : 60, random_);
            if (round.weight > worthAdding) {
                add(round.users);
                ++added;
            }
        }
        return added > 0;
    }

    /// Raises the bound as far as the weights allow. True if a round turned up that the programme lacks.
    bool proveOrAdd(const std::vector<int>& core) {
        for (auto known = static_cast<Weight>(reporter_.bound()); known * (unit + 100) < total_; ++known) {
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
    std::int64_t work_;
    Random& random_;
    ScheduleReporter& reporter_;
    lp::LinearProgram programme_;
    /// In any order.
    std::vector<int> members_;
    /// For each column.
    std::vector<std::vector<int>> rounds_;
    std::vector<Weight> weights_;
    Weight total_ = 0;
};

} // namespace

void reportBottleneck(const Scenario& scenario, const std::vector<int>& users, int rounds, ScheduleReporter& reporter) {
    if (rounds < 2) {
        return;
    }
    Diagnostic cause =
        note(msg("A group of %1 users alone needs %2 rounds. To get below that, add a station near them.", users.size(),
                 rounds));
    for (const int user : users) {
        cause.related.push_back(entityOf(scenario.users[user]));
    }
    reporter.raiseBound(rounds, std::move(cause));
}

GroupValue boundByGroup(const Scenario& scenario, const Group& group, std::int64_t work, Random& random,
                        ScheduleReporter& reporter) {
    return FractionalRounds(scenario, group, work, random, reporter).run();
}

} // namespace swy::basestation

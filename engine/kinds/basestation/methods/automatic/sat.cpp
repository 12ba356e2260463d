#include "engine/kinds/basestation/methods/automatic/sat.h"

#include "engine/kinds/basestation/methods/shared/bottleneck.h"

#include <cadical.hpp>

namespace swy::basestation {
namespace {

/// Larger formulas take memory and time that the other bounds can use.
constexpr double mostClauses = 400'000;

// CaDiCaL's answers.
constexpr int undecided = 0;
constexpr int satisfiable = 10;

/// A variable for each member and round, and one for each option and round. A member is served in some round, and uses
/// one of its options there; an option in use forbids the round to all other members in its disk.
class Formula final : CaDiCaL::Terminator {
public:
    Formula(const Scenario& scenario, const Group& group, int rounds, const ScheduleReporter& reporter)
        : group_(group), rounds_(rounds), reporter_(reporter), optionsOf_(group.users.size()) {
        solver_.set("quiet", 1);
        solver_.connect_terminator(this);
        for (int option = 0; option < std::ssize(group.options); ++option) {
            optionsOf_[group.options[option].transmission.user].push_back(option);
            forbidInterference(option);
        }

        for (int member = 0; member < std::ssize(group.users); ++member) {
            const int locked = scenario.users[group.users[member]].lockedRound;
            if (locked != none) {
                requireService(member, locked, locked + 1);
            } else {
                // Rounds without locks are alike, so they can be numbered in the order of their first members.
                requireService(member, 0, std::min(rounds, scenario.lockedRoundCount() + member + 1));
            }
        }
    }

    ~Formula() override { solver_.disconnect_terminator(); }

    /// None where the limit or a stop came first.
    std::optional<bool> isSatisfiable(int conflictLimit) {
        solver_.limit("conflicts", conflictLimit);
        const int answer = solver_.solve();
        if (answer == undecided) {
            return std::nullopt;
        }
        return answer == satisfiable;
    }

    /// After a yes for a group of all users. A member that is served several times keeps the first.
    Schedule schedule() {
        std::vector<Slot> slots(group_.users.size());
        for (const auto& [member, round] : choices_) {
            for (const int option : optionsOf_[member]) {
                Slot& slot = slots[group_.users[member]];
                if (slot.round == none && solver_.val(served(member, round)) > 0 &&
                    solver_.val(used(option, round)) > 0) {
                    slot = {group_.options[option].transmission.station, round};
                }
            }
        }
        return scheduleOf(slots);
    }

private:
    bool terminate() override { return reporter_.shouldStop(); }

    [[nodiscard]] int served(int member, int round) const { return 1 + member * rounds_ + round; }
    [[nodiscard]] int used(int option, int round) const {
        return served(static_cast<int>(group_.users.size()) + option, round);
    }

    void forbidInterference(int option) {
        for (const int member : group_.options[option].disk) {
            if (member == group_.options[option].transmission.user) {
                continue;
            }
            for (int round = 0; round < rounds_; ++round) {
                for (const int literal : {-used(option, round), -served(member, round), 0}) {
                    solver_.add(literal);
                }
            }
        }
    }

    void requireService(int member, int firstRound, int endRound) {
        for (int round = firstRound; round < endRound; ++round) {
            choices_.emplace_back(member, round);
            solver_.add(-served(member, round));
            for (const int option : optionsOf_[member]) {
                solver_.add(used(option, round));
            }
            solver_.add(0);
        }

        for (int round = firstRound; round < endRound; ++round) {
            solver_.add(served(member, round));
        }
        solver_.add(0);
    }

    const Group& group_;
    int rounds_;
    const ScheduleReporter& reporter_;
    std::vector<std::vector<int>> optionsOf_;
    /// Members, and the rounds that are open to them.
    std::vector<std::pair<int, int>> choices_;
    CaDiCaL::Solver solver_;
};

} // namespace

void settleBySat(const Scenario& scenario, const Group& group, int conflictLimit, ScheduleReporter& reporter) {
    double clausesPerRound = 0;
    for (const Group::Option& option : group.options) {
        clausesPerRound += static_cast<double>(option.disk.size());
    }

    while (!reporter.shouldStop() && clausesPerRound * reporter.bound() <= mostClauses) {
        const int rounds = static_cast<int>(reporter.bound());
        Formula formula(scenario, group, rounds, reporter);
        const std::optional<bool> fits = formula.isSatisfiable(conflictLimit);
        if (!fits.has_value()) {
            return;
        }
        if (*fits) {
            if (group.users.size() == scenario.users.size()) {
                reporter.offer(formula.schedule());
            }
            return;
        }
        reportBottleneck(scenario, group.users, rounds + 1, reporter);
    }
}

} // namespace swy::basestation

#pragma once

#include "engine/kinds/basestation/methods/line/heaviest_cliques.h"
#include "engine/lp/linear_program.h"
#include "engine/lp/mip.h"

#include <set>

namespace swy::basestation {

/// Arrows can be coloured with as many colours as their largest clique has members. So the task is to choose arrows
/// with small cliques: a variable for each user, and a row for each clique that turns out to matter.
class CliqueProgramme {
public:
    /// With locks to rounds it gives bounds only.
    CliqueProgramme(const Line& line, ScheduleReporter& reporter);

    [[nodiscard]] bool isAffordable() const { return cliques_.isAffordable(); }

    /// Solves the LP and offers its rounding, which takes at most twice the LP's value.
    void relax();
    /// Decides with CBC whether the reporter's bound can be met, for up to so many sets of new cliques. False once
    /// there is nothing left for it to do.
    bool branch(int attempts);

private:
    /// False for one that is known.
    bool add(const ArrowClique& clique);
    /// Rounds each user's share to an arrow, and offers their colouring.
    void offer(std::span<const double> shares);
    void reportBound(double rounds);
    /// The integer programme, with column u counting the second arrows of the users before u. Cliques consist of runs
    /// of users, so rows get short, and a branch on such a count rules out all choices that differ by an exchange.
    [[nodiscard]] lp::Mip runningSums(double rounds) const;

    const Line& line_;
    ScheduleReporter& reporter_;
    HeaviestCliques cliques_;
    /// A column for each user, and the last for the rounds.
    lp::LinearProgram relaxation_;
    /// The cliques so far: their members, their rows, and their users. Those that `branch` finds are not in the LP.
    std::set<std::vector<std::pair<int, int>>> known_;
    std::vector<lp::Row> rows_;
    std::vector<std::vector<int>> usersOfRows_;
};

} // namespace swy::basestation

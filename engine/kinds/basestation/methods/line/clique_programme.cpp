#include "engine/kinds/basestation/methods/line/clique_programme.h"

#include "engine/core/tolerance.h"
#include "engine/kinds/basestation/methods/shared/bottleneck.h"

#include <algorithm>
#include <cmath>

namespace swy::basestation {
namespace {

/// Keeps the LP's rounding errors from counting as a violated clique.
constexpr double tolerance = 1e-5;
/// How far from the best point towards the LP's solution cliques are sought. Less is steadier, and gains less a step.
constexpr double stepTowardsSolution = 0.3;

/// The upper limit of a user's variable, which is the share of its second arrow.
double mostShareOf(const std::vector<Arrow>& own) {
    return own.size() == 2 ? 1 : 0;
}

/// How many more users the second arrow disturbs than the first.
double extraDisturbance(const std::vector<Arrow>& own) {
    return (own.back().last - own.back().first) - (own.front().last - own.front().first);
}

} // namespace

CliqueProgramme::CliqueProgramme(const Line& line, ScheduleReporter& reporter)
    : line_(line), reporter_(reporter), cliques_(line), relaxation_(stopTestOf(reporter)) {
    for (const std::vector<Arrow>& own : line.arrows) {
        relaxation_.addColumn({.upper = mostShareOf(own)});
    }
    relaxation_.addColumn({.cost = 1});
}

bool CliqueProgramme::add(const ArrowClique& clique) {
    if (!known_.insert(clique.members).second) {
        return false;
    }

    // With x as the user's variable, a first arrow counts 1 - x and a second x. Both together count 1.
    lp::Row row{{}, -lp::infinity, 0};
    std::vector<int>& users = usersOfRows_.emplace_back();
    for (const auto& [user, arrow] : clique.members) {
        if (arrow == 0) {
            row.upper -= 1;
        }
        if (!users.empty() && users.back() == user) {
            row.terms.pop_back();
        } else {
            row.terms.push_back({user, arrow == 0 ? -1.0 : 1.0});
            users.push_back(user);
        }
    }

    row.terms.push_back({static_cast<int>(line_.users.size()), -1});
    rows_.push_back(std::move(row));
    return true;
}

void CliqueProgramme::offer(std::span<const double> shares) {
    std::vector<Arrow> chosen;
    for (const std::vector<Arrow>& own : line_.arrows) {
        chosen.push_back(shares[chosen.size()] > 0.5 ? own.back() : own.front());
    }
    if (line_.scenario.lockedRoundCount() == 0) {
        reporter_.offer(line_.scheduleOf(std::move(chosen)));
    }
}

void CliqueProgramme::reportBound(double rounds) {
    if (rounds <= reporter_.bound()) {
        return;
    }

    // The bound rests on the rows with a dual value.
    std::set<int> users;
    for (int row = 0; row < relaxation_.rowCount(); ++row) {
        if (relaxation_.duals()[row] == 0) {
            continue;
        }
        for (const int user : usersOfRows_[row]) {
            users.insert(line_.users[user]);
        }
    }
    reportBottleneck(line_.scenario, {users.begin(), users.end()}, static_cast<int>(rounds), reporter_);
}

lp::Mip CliqueProgramme::runningSums(double rounds) const {
    const int count = static_cast<int>(line_.users.size());
    lp::Mip mip;
    mip.add({0, 0});
    for (int user = 0; user < count; ++user) {
        // Any solution will do, but those with short arrows run into fewer new cliques.
        mip.columns.back().cost -= extraDisturbance(line_.arrows[user]);
        mip.add({0, user + 1.0, extraDisturbance(line_.arrows[user]), true});
        mip.rows.push_back({{{user, -1}, {user + 1, 1}}, 0, mostShareOf(line_.arrows[user])});
    }

    // A user's variable is the difference of two sums, so the inner terms of a run cancel.
    for (const lp::Row& row : rows_) {
        lp::Row& summed = mip.rows.emplace_back(lp::Row{{}, -lp::infinity, row.upper + rounds});
        for (const auto& [user, factor] : std::span(row.terms).first(row.terms.size() - 1)) {
            if (summed.terms.empty() || summed.terms.back().column != user) {
                summed.terms.push_back({user, 0});
            }
            summed.terms.back().factor -= factor;
            summed.terms.push_back({user + 1, factor});
        }
        std::erase_if(summed.terms, [](const lp::Term& term) { return term.factor == 0; });
    }
    return mip;
}

void CliqueProgramme::relax() {
    // The LP's own solutions jump about, so cliques are sought on the way from the best point known towards them.
    std::vector<double> inner;
    for (const std::vector<Arrow>& own : line_.arrows) {
        inner.push_back(extraDisturbance(own) < 0 ? 1 : 0);
    }

    std::vector<double> point = inner;
    double innerLoad = lp::infinity;
    double rounds = 0;
    while (!reporter_.shouldStop()) {
        const std::vector<ArrowClique> violated = cliques_.above(rounds + tolerance, point);
        if (const double load = violated.empty() ? rounds : violated.front().weight; load < innerLoad) {
            innerLoad = load;
            inner = point;
            offer(inner);
        }
        if (violated.empty()) {
            return;
        }

        for (const ArrowClique& clique : violated) {
            if (add(clique)) {
                relaxation_.addRow(rows_.back());
            }
        }
        if (relaxation_.solve() != lp::LpStatus::Optimal) {
            return;
        }

        rounds = relaxation_.objective();
        reportBound(roundedUpToStep(rounds));
        if (roundedUpToStep(innerLoad) <= roundedUpToStep(rounds)) {
            return;
        }

        for (std::size_t user = 0; user < point.size(); ++user) {
            point[user] = inner[user] + stepTowardsSolution * (relaxation_.values()[user] - inner[user]);
        }
    }
}

bool CliqueProgramme::branch(int attempts) {
    for (; attempts > 0 && !reporter_.shouldStop(); --attempts) {
        const double rounds = reporter_.bound();
        std::vector<double> found;
        const lp::MipResult result = lp::solve(
            runningSums(rounds), {.shouldStop = [&] { return !found.empty() || reporter_.shouldStop(); },
                                  .onSolution = [&found](const std::vector<double>& values) { found = values; }});
        if (found.empty()) {
            if (result.status != lp::MipStatus::Infeasible) {
                return false;
            }
            // Some of the cliques are already too much for so few rounds.
            reporter_.raiseBound(rounds + 1);
            continue;
        }

        // Back from sums to choices, which may overload cliques that the programme lacks.
        std::transform(found.begin() + 1, found.end(), found.begin(), found.begin(),
                       [](double sum, double before) { return std::round(sum - before); });
        offer(found);
        const std::vector<ArrowClique> violated = cliques_.above(rounds + 0.5, found);
        if (violated.empty()) {
            return false;
        }
        for (const ArrowClique& clique : violated) {
            add(clique);
        }
    }
    return true;
}

} // namespace swy::basestation

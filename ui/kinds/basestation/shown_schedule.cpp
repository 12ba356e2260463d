#include "ui/kinds/basestation/shown_schedule.h"

#include "engine/core/editing.h"
#include "engine/kinds/basestation/kind.h"
#include "engine/kinds/basestation/summary.h"
#include "ui/reading/wording.h"

namespace swy::ui {

using namespace basestation;

ShownSchedule::Pointer ShownSchedule::of(const ShownDocument& document, Pointer last) {
    const Plan nothing;
    const Plan& plan = document.plan() != nullptr ? *document.plan() : nothing;
    if (last && last->stored_ == document.scenario() && last->solution_ == plan.solution &&
        last->remarks_ == plan.remarks) {
        return last;
    }
    auto shown = std::make_shared<ShownSchedule>();
    shown->stored_ = document.scenario();
    shown->problem_ = document.problem();
    for (const auto& [list, sites] : {std::pair("stations", &shown->stations_), std::pair("users", &shown->users_)}) {
        const CheckedRows rows = document.rows(list);
        for (std::string& id : rows.ids()) {
            const CheckedRecord row = rows[sites->size()];
            const QString title = QString::fromStdString(row["name"].text().empty() ? id : row["name"].text());
            const bool isUser = sites == &shown->users_;
            const bool isLocked = isUser && (!row["station"].isNull() || !row["round"].isNull());
            sites->push_back({{list, std::move(id)}, title, {}, isLocked});
        }
    }
    shown->readPlan(plan);
    return shown;
}

void ShownSchedule::readPlan(const Plan& plan) {
    solution_ = plan.solution;
    remarks_ = plan.remarks;
    if (!problem_) {
        return;
    }
    schedule_ = adapt(*scenario(), solution_);
    std::set<EntityRef> broken;
    for (const Diagnostic& finding : plan.findings) {
        if (finding.severity == Severity::Error) {
            broken.insert(finding.place.entity);
            broken.insert(finding.related.begin(), finding.related.end());
        }
    }
    std::set<EntityRef> forcing;
    for (const Diagnostic& remark : plan.remarks) {
        forcing.insert(remark.related.begin(), remark.related.end());
    }
    const std::vector<Slot> places = slotsOf(*scenario(), schedule_);
    for (std::size_t user = 0; user < users_.size(); ++user) {
        users_[user].slot = places[user];
        users_[user].breaksRule = broken.contains(users_[user].entity);
        users_[user].forcesBound = forcing.contains(users_[user].entity);
    }
}

PlayerBar::Style ShownSchedule::playerStyle() {
    return {tr("All rounds"), tr("Round %1 of %2"), tr("To the next round with a conflict"),
            std::chrono::milliseconds(900)};
}

const Scenario* ShownSchedule::scenario() const {
    return problem_ ? &scenarioOf(*problem_) : nullptr;
}

std::vector<int> ShownSchedule::roundsWithConflicts() const {
    std::set<int> rounds;
    for (const Site& user : users_) {
        if (user.breaksRule && user.slot.round != none) {
            rounds.insert(user.slot.round + 1);
        }
    }
    return {rounds.begin(), rounds.end()};
}

Value ShownSchedule::solutionWith(int user, Slot slot) const {
    std::vector<Slot> places = slotsOf(*scenario(), schedule_);
    places[user] = slot;
    return encode(*scenario(), scheduleOf(places));
}

QString ShownSchedule::describeStation(int station) const {
    const auto served = std::count_if(users_.begin(), users_.end(),
                                      [station](const Site& user) { return user.slot.station == station; });
    const QString& title = stations_[station].title;
    return hasPlan() ? tr("Station %1\nsends in %2 of %3 rounds").arg(title).arg(served).arg(roundCount())
                     : tr("Station %1").arg(title);
}

QString ShownSchedule::describeUser(int user) const {
    const Site& site = users_[user];
    QStringList lines{tr("User %1").arg(site.title)};
    if (site.slot.round != none) {
        lines.append(tr("round %1, from %2, %3 %4 away")
                         .arg(QString::number(site.slot.round + 1), stations_[site.slot.station].title,
                              Wording::of(shownLength(*scenario(), {site.slot.station, user})),
                              QString::fromStdString(scenario()->unit))
                         .simplified());
    }
    if (site.forcesBound) {
        lines.append(tr("one of the users that need this many rounds"));
    }
    return lines.join('\n');
}

} // namespace swy::ui

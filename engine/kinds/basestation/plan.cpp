#include "engine/kinds/basestation/plan.h"

#include "engine/core/field_builder.h"
#include "engine/core/plan_reading.h"

#include <algorithm>

namespace swy::basestation {
namespace {

/// Transmissions that name an unknown station or user are left out, and added to `faults`.
Schedule readKnown(const Scenario& scenario, const Value& solution, Diagnostics& faults) {
    const IdIndex stations(scenario.stations);
    const IdIndex users(scenario.users);
    Schedule schedule;
    for (const Value& stored : solution["rounds"].list()) {
        Round& round = schedule.emplace_back();
        for (const Value& row : stored.list()) {
            const Transmission found{stations.find(row["station"].text()), users.find(row["user"].text())};
            if (found.station != none && found.user != none) {
                round.push_back(found);
            } else {
                faults.push_back(error(msg("Round %1 names “%2”, which the scenario does not have.", schedule.size(),
                                           row[found.user == none ? "user" : "station"].text())));
            }
        }
    }
    return schedule;
}

} // namespace

const Fields& solutionFields() {
    static const Fields fields{
        FieldBuilder(FieldType::Tables, "rounds", msg("Rounds"), msg("For each round, its transmissions."))
            .rows(msg("Transmission"), {},
                  {textField("station", msg("Station"), msg("The id of the station that sends.")).required(),
                   textField("user", msg("User"), msg("The id of the user that it serves.")).required()})
            .required(),
    };
    return fields;
}

Schedule decode(const Scenario& scenario, const Value& solution) {
    return readWhole(scenario, solution, solutionFields(), readKnown);
}

Value encode(const Scenario& scenario, const Schedule& schedule) {
    Value::List rounds;
    for (const Round& round : schedule) {
        Value::List rows;
        for (const auto& [station, user] : round) {
            rows.emplace_back(
                Value::Record{{"station", scenario.stations[station].id}, {"user", scenario.users[user].id}});
        }
        rounds.emplace_back(std::move(rows));
    }
    return Value::Record{{"rounds", std::move(rounds)}};
}

Schedule adapt(const Scenario& scenario, const Value& solution) {
    Diagnostics ignored;
    Schedule schedule = readKnown(scenario, solution, ignored);
    while (!schedule.empty() && schedule.back().empty()) {
        schedule.pop_back();
    }
    return schedule;
}

std::vector<Slot> slotsOf(const Scenario& scenario, const Schedule& schedule) {
    std::vector<Slot> slots(scenario.users.size());
    for (int round = 0; round < std::ssize(schedule); ++round) {
        for (const auto& [station, user] : schedule[round]) {
            slots[user] = {station, round};
        }
    }
    return slots;
}

Schedule scheduleOf(const std::vector<Slot>& slots) {
    Schedule schedule;
    for (int user = 0; user < std::ssize(slots); ++user) {
        if (const auto [station, round] = slots[user]; round != none) {
            schedule.resize(std::max<std::size_t>(schedule.size(), round + 1));
            schedule[round].push_back({station, user});
        }
    }
    return schedule;
}

} // namespace swy::basestation

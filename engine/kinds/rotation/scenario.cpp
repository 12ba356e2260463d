#include "engine/kinds/rotation/scenario.h"

#include "engine/core/editing.h"
#include "engine/core/id_index.h"
#include "engine/kinds/rotation/fields.h"
#include "engine/kinds/rotation/plan.h"

#include <algorithm>
#include <map>

namespace swy::rotation {
namespace {

/// The methods keep paths for each pair of stations.
constexpr std::size_t mostStations = 2000;
// The methods list each order and orientation of a train.
constexpr std::size_t longestTrain = 16;
constexpr double mostArrangements = 5000;

/// The rules that the fields' descriptions cannot state.
class RuleChecker {
public:
    explicit RuleChecker(const Value& scenario) : scenario_(scenario) {
        for (const Value& fleet : scenario["fleets"].list()) {
            isOriented_[fleet["id"].text()] = fleet["oriented"].boolean();
        }
    }

    Diagnostics run() {
        if (scenario_["stations"].list().size() > mostStations) {
            found_.push_back(error(msg("There may be %1 stations at most.", mostStations), {.field = "stations"}));
        }
        checkOrientations(scenario_["forbiddenCompositions"], {.field = "forbiddenCompositions"});
        forEachRow("fleets",
                   [this](const Value& row, const EntityRef& entity) { checkMaintenance(row["maintenance"], entity); });
        forEachRow("trips", [this](const Value& row, const EntityRef& entity) {
            checkOrientations(row["compositions"], {.entity = entity, .field = "compositions"});
            for (const Value& configuration : row["configurations"].list()) {
                checkSize(configuration.list(), entity);
            }
        });
        return std::move(found_);
    }

private:
    void forEachRow(const char* list, const std::function<void(const Value&, const EntityRef&)>& check) {
        const std::vector<std::string> ids = rowIds(scenario_[list].list());
        for (std::size_t index = 0; index < ids.size(); ++index) {
            check(scenario_[list].list()[index], {list, ids[index]});
        }
    }

    void checkMaintenance(const Value& rule, const EntityRef& fleet) {
        for (const std::string part : {"everyKm", "minutes", "cost", "stations"}) {
            if (!rule.isNull() && rule[part].isNull()) {
                found_.push_back(error(msg("A fleet with maintenance needs this too."),
                                       {.entity = fleet, .field = "maintenance." + part}));
            }
        }
    }

    void checkOrientations(const Value& compositions, const Place& place) {
        for (const Value& composition : compositions.list()) {
            for (const Value& vehicle : composition.list()) {
                const auto fleet = isOriented_.find(vehicle["fleet"].text());
                if (fleet != isOriented_.end() && fleet->second == vehicle["orientation"].isNull()) {
                    found_.push_back(warning(
                        fleet->second
                            ? msg("“%1” is oriented, so a composition without its tick or tack matches no train.",
                                  fleet->first)
                            : msg("“%1” is not oriented, so a composition with its tick or tack matches no train.",
                                  fleet->first),
                        place));
                    return;
                }
            }
        }
    }

    void checkSize(const Value::List& configuration, const EntityRef& trip) {
        std::map<std::string, int> counts;
        double arrangements = 1;
        int size = 0;
        for (const Value& fleet : configuration) {
            // The multinomial coefficient, factor by factor, and two ways round for an oriented vehicle.
            ++size;
            const int alike = ++counts[fleet.text()];
            arrangements *= (isOriented_[fleet.text()] ? 2.0 : 1.0) * size / alike;
        }
        if (configuration.size() > longestTrain || arrangements > mostArrangements) {
            found_.push_back(
                error(msg("A train may have %1 vehicles and %2 orders and orientations at most. Make a fixed "
                          "set of cars one vehicle.",
                          longestTrain, mostArrangements),
                      {.entity = trip, .field = "configurations"}));
        }
    }

    const Value& scenario_;
    std::map<std::string, bool> isOriented_;
    Diagnostics found_;
};

Movement readMovement(const RecordReader& row, const char* minutes, const IdIndex& stations) {
    const auto side = [&row](const char* name) { return row.text(name) == "a" ? Side::A : Side::B; };
    return {row.text("id"),
            stations.find(row.text("from")),
            stations.find(row.text("to")),
            row.integer(minutes),
            row.number("km"),
            side("fromSide"),
            side("toSide"),
            row.value("reverses").boolean()};
}

Fleet readFleet(const RecordReader& row, const IdIndex& stations) {
    Fleet fleet{row.text("id"),
                row.title(),
                row.number("vehicleCost"),
                row.number("kmCost"),
                row.number("emptyKmCost"),
                row.value("oriented").boolean(),
                row.optionalInteger("available")};
    if (const auto everyKm = row.optionalNumber("maintenance.everyKm")) {
        Maintenance& rule = fleet.maintenance.emplace(
            Maintenance{*everyKm, row.integer("maintenance.minutes"), row.number("maintenance.cost")});
        for (const Value& station : row.value("maintenance.stations").list()) {
            rule.stations.push_back(stations.find(station.text()));
        }
    }
    return fleet;
}

std::vector<Composition> readCompositions(const Value& stored, const IdIndex& fleets) {
    std::vector<Composition> compositions;
    for (const Value& composition : stored.list()) {
        compositions.push_back(readComposition(composition, fleets));
    }
    return compositions;
}

void readTrips(const RecordReader& reader, const IdIndex& stations, const IdIndex& fleets, Scenario& scenario) {
    std::unordered_map<std::string, int> trains;
    for (const RecordReader& row : reader.rows("trips")) {
        const auto [train, isNew] =
            trains.emplace(row.text(row.value("train").isText() ? "train" : "id"), static_cast<int>(trains.size()));
        if (isNew) {
            scenario.trains.push_back(train->first);
        }

        Trip trip{readMovement(row, "duration", stations), train->second, row.integer("departure") % scenario.period};
        for (const Value& stored : row.value("configurations").list()) {
            Configuration& configuration = trip.configurations.emplace_back();
            for (const Value& fleet : stored.list()) {
                configuration.push_back(fleets.find(fleet.text()));
            }
            std::sort(configuration.begin(), configuration.end());
        }
        if (row.value("compositions").isList()) {
            trip.compositions = readCompositions(row.value("compositions"), fleets);
        }
        scenario.trips.push_back(std::move(trip));
    }
}

} // namespace

bool Scenario::hasMaintenance() const {
    return std::any_of(fleets.begin(), fleets.end(), [](const Fleet& fleet) { return fleet.maintenance.has_value(); });
}

Diagnostics checkScenarioRules(const Value& scenario) {
    return RuleChecker(scenario).run();
}

Scenario readScenario(const Value& scenario) {
    const RecordReader reader(scenario, scenarioFields());
    Scenario result{reader.integer("period"), reader.integer("couplingMinutes"), reader.number("couplingCost"),
                    reader.number("patternCost")};
    result.source = scenario;

    for (const RecordReader& row : reader.rows("stations")) {
        result.stations.push_back({row.text("id"), row.title(), row.integer("turnMinutes"),
                                   row.optionalInteger("turnaroundMinutes"), row.number("turnaroundCost")});
    }
    const IdIndex stations(result.stations);

    for (const RecordReader& row : reader.rows("fleets")) {
        result.fleets.push_back(readFleet(row, stations));
    }
    const IdIndex fleets(result.fleets);
    result.forbiddenCompositions = readCompositions(reader.value("forbiddenCompositions"), fleets);

    readTrips(reader, stations, fleets, result);
    for (const RecordReader& row : reader.rows("emptyRuns")) {
        result.emptyRuns.push_back(readMovement(row, "minutes", stations));
    }

    const IdIndex trips(result.trips);
    for (const RecordReader& row : reader.rows("turns")) {
        result.turnLocks.push_back(
            {row.text("id"), trips.find(row.text("from")), trips.find(row.text("to")), row.text("rule") == "force"});
    }
    return result;
}

EntityRef entityOf(const Trip& trip) {
    return {"trips", trip.id};
}

Configuration configurationOf(const Composition& composition) {
    Configuration configuration;
    for (const Vehicle& vehicle : composition) {
        configuration.push_back(vehicle.fleet);
    }
    std::sort(configuration.begin(), configuration.end());
    return configuration;
}

Composition flipped(Composition composition) {
    std::reverse(composition.begin(), composition.end());
    for (Vehicle& vehicle : composition) {
        if (vehicle.orientation != Orientation::Neither) {
            vehicle.orientation = vehicle.orientation == Orientation::Tick ? Orientation::Tack : Orientation::Tick;
        }
    }
    return composition;
}

} // namespace swy::rotation

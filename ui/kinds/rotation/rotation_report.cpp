#include "ui/kinds/rotation/roster_scene.h"
#include "ui/kinds/rotation/views.h"

#include <cmath>

namespace swy::ui {
namespace {

using namespace rotation;

class RotationReport {
    Q_DECLARE_TR_FUNCTIONS(RotationReport)

public:
    explicit RotationReport(const ShownRotations& shown)
        : shown_(shown), scenario_(shown.scenario()), assessment_(shown.assessment()) {}

    [[nodiscard]] Report::Table fleets() const {
        std::vector<Report::Row> rows;
        for (std::size_t index = 0; index < scenario_.fleets.size(); ++index) {
            const Fleet& fleet = scenario_.fleets[index];
            const Assessment::FleetUse& use = assessment_.fleets[index];
            rows.push_back({QString::fromStdString(fleet.name), use.vehicles,
                            fleet.available ? Report::Cell(*fleet.available) : Report::Cell(), std::round(use.tripKm),
                            std::round(use.emptyKm), std::round((use.tripKm + use.emptyKm) / std::max(1, use.vehicles)),
                            use.maintenances});
        }
        return {"fleets",
                tr("Fleets"),
                {tr("Fleet"), tr("Vehicles"), tr("Available"), tr("Trip km"), tr("Empty km"), tr("km per vehicle"),
                 tr("Maintenances")},
                {{{}, rows}}};
    }

    [[nodiscard]] Report::Table costs() const {
        std::vector<std::pair<QString, double>> parts{
            {tr("Vehicles"), assessment_.vehicleCost},       {tr("Trips"), assessment_.tripCost},
            {tr("Empty runs"), assessment_.emptyCost},       {tr("Couplings"), assessment_.couplingCost},
            {tr("Turnarounds"), assessment_.turnaroundCost}, {tr("Maintenance"), assessment_.maintenanceCost},
            {tr("Turn patterns"), assessment_.patternCost}};
        std::erase_if(parts, [](const auto& part) { return part.second == 0; });
        return costTable(parts);
    }

    [[nodiscard]] Report::Table vehicleSheets() const {
        Report::Table table{"vehicles",
                            tr("Vehicles"),
                            {tr("Leaves"), tr("From"), tr("Arrives"), tr("To"), tr("Train"), tr("km"), tr("Remark")},
                            {},
                            tr("Vehicle")};
        for (int duty = 0; duty < std::ssize(shown_.duties()); ++duty) {
            table.groups.push_back(
                {tr("%1, then %2").arg(shown_.dutyName(duty), shown_.dutyName(shown_.duties()[duty].next))});
            for (const Roster::Activity& activity : shown_.duties()[duty].activities) {
                table.groups.back().rows.push_back(
                    {shown_.timeText(activity.start), shown_.stationName(activity.from),
                     QString::fromStdString(formatTimeOfDay(activity.start + activity.minutes)),
                     shown_.stationName(activity.to), shown_.title(activity), std::round(activity.km),
                     remarkOn(activity)});
            }
        }
        return table;
    }

    [[nodiscard]] Report::Table turnLists() const {
        const std::vector<Connection>& connections = shown_.rotations().connections;
        std::map<std::pair<QString, int>, std::multimap<int, int>> byStation;
        for (int index = 0; index < std::ssize(connections); ++index) {
            const Trip& trip = scenario_.trips[connections[index].from];
            byStation[{shown_.stationName(trip.to), trip.to}].emplace(trip.arrival() % scenario_.period, index);
        }
        Report::Table table{
            "turns",
            tr("Turns"),
            {tr("Arrives"), tr("Train"), tr("Vehicle"), tr("Leaves"), tr("As train"), tr("Minutes"), tr("In between")},
            {},
            tr("Station")};
        for (const auto& [station, turns] : byStation) {
            table.groups.push_back({station.first});
            for (const auto& [time, index] : turns) {
                const Trip& next = scenario_.trips[connections[index].to];
                table.groups.back().rows.push_back(
                    {shown_.timeText(time), shown_.trainName(scenario_.trips[connections[index].from]),
                     shown_.dutyName(shown_.dutyOf(index)), shown_.timeText(next.departure), shown_.trainName(next),
                     assessment_.turns[index].minutes, shown_.stepsText(index)});
            }
        }
        return table;
    }

private:
    [[nodiscard]] QString remarkOn(const Roster::Activity& activity) const {
        if (activity.type != Roster::Activity::Type::Trip) {
            return {};
        }
        const Connection& connection = shown_.connectionOf(activity);
        const Composition& composition = shown_.rotations().compositions[connection.from];
        const Orientation orientation = composition[connection.fromPosition].orientation;

        QStringList parts;
        if (composition.size() > 1) {
            parts << tr("%1 of %2").arg(connection.fromPosition + 1).arg(composition.size());
        }
        if (orientation != Orientation::Neither) {
            parts << (orientation == Orientation::Tick ? tr("tick") : tr("tack"));
        }
        if (!assessment_.turns[activity.connection].isUnit) {
            parts << tr("coupling");
        }
        return parts.join(", ");
    }

    const ShownRotations& shown_;
    const Scenario& scenario_;
    const Assessment& assessment_;
};

} // namespace

void addRotationsToReport(const ShownDocument& document, Report& report) {
    const auto shown = ShownRotations::of(document);
    if (shown) {
        report.parts.insert(report.parts.end(), {RotationReport(*shown).fleets(), RotationReport(*shown).costs()});
    }
    report.parts.emplace_back(Report::Picture{RotationReport::tr("Network"), stationMapScene(document)});
    if (!shown) {
        return;
    }
    constexpr std::size_t mostVehiclesByDay = 25;
    report.parts.emplace_back(Report::Picture{RotationReport::tr("Rotations"),
                                              rosterScene({shown, shown->duties().size() <= mostVehiclesByDay})});
    report.parts.emplace_back(Report::Picture{RotationReport::tr("Vehicles at the stations"), stockScene(*shown)});
    if (const ScenePointer mileage = mileageScene(*shown)) {
        report.parts.emplace_back(Report::Picture{RotationReport::tr("km since maintenance"), mileage});
    }
    report.parts.insert(report.parts.end(),
                        {RotationReport(*shown).vehicleSheets(), RotationReport(*shown).turnLists()});
}

} // namespace swy::ui

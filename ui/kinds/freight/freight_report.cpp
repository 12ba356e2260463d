#include "engine/kinds/freight/shunting.h"
#include "ui/kinds/freight/views.h"

#include <cmath>

namespace swy::ui {
namespace {

using namespace freight;

class FreightReport {
    Q_DECLARE_TR_FUNCTIONS(FreightReport)

public:
    explicit FreightReport(const ShownTrains& shown)
        : shown_(shown), scenario_(shown.scenario()), assessment_(shown.assessment()), trains_(shown.trains()) {}

    [[nodiscard]] Report::Table costs() const {
        const std::vector<Report::Row> rows{
            {tr("Engines"), assessment_.engines, assessment_.engines * scenario_.engineCost},
            {tr("Train km"), std::round(assessment_.km * 10) / 10,
             std::round(assessment_.km * scenario_.kmCost * 100) / 100}};
        return {"costs", tr("Costs"), {tr("Part"), tr("Amount"), tr("Cost")}, {{{}, rows}}};
    }

    [[nodiscard]] Report::Table runningSheets() const {
        std::vector<int> engines(trains_.size());
        for (int engine = 0; const std::vector<int>& duty : engineDuties(scenario_, trains_)) {
            ++engine;
            for (const int train : duty) {
                engines[train] = engine;
            }
        }

        Report::Table table{"trains",
                            tr("Running sheets"),
                            {tr("Stop"), tr("Arrives"), tr("Leaves"), tr("Cars on"), tr("Cars off"), tr("Shipments")},
                            {},
                            tr("Train")};
        for (int index = 0; index < std::ssize(trains_); ++index) {
            const Train& train = trains_[index];
            table.groups.push_back({tr("%1 %2, engine %3, %4 km")
                                        .arg(typeName(train.type), shown_.trainName(index))
                                        .arg(engines[index])
                                        .arg(std::round(assessment_.trainKm[index]))});
            for (std::size_t place = 0; place < train.stops.size(); ++place) {
                const Stop& stop = train.stops[place];
                const bool isYard = train.isYardStop(place);
                const std::vector<int>& handled = stop.load.empty() ? stop.unload : stop.load;
                table.groups.back().rows.push_back(
                    {shown_.nodeName(stop.node), isYard && place == 0 ? QString() : clockOf(stop.arrive),
                     isYard && place > 0 ? QString() : clockOf(stop.depart), carsOf(stop.load), carsOf(stop.unload),
                     isYard && train.type != TrainType::Transfer ? tr("all") : idsOf(handled)});
            }
        }
        return table;
    }

    [[nodiscard]] Report::Table yardPlans() const {
        // By hub, time, whether it arrives, and train: the cars for or from each other train.
        std::map<std::tuple<int, int, bool, int>, std::map<int, int>> events;
        for (int index = 0; index < std::ssize(trains_); ++index) {
            const Working working = workingOf(scenario_, trains_[index]);
            events[{working.from, trains_[index].stops.front().depart, false, index}];
            events[{working.to, trains_[index].stops.back().arrive, true, index}];
        }
        for (int hub = 0; hub < std::ssize(scenario_.hubs); ++hub) {
            for (const auto& [pair, cars] : feedsAt(scenario_, trains_, assessment_, hub)) {
                const auto [in, out] = pair;
                events[{hub, trains_[in].stops.back().arrive, true, in}][out] = cars;
                events[{hub, trains_[out].stops.front().depart, false, out}][in] = cars;
            }
        }

        Report::Table table{"yards",
                            tr("Yard plans"),
                            {tr("Time"), tr("Train"), tr("Event"), tr("Cars for or from"), tr("Then in the yard")},
                            {},
                            tr("Hub")};
        std::vector<int> levels(scenario_.hubs.size());
        for (const Hub& hub : scenario_.hubs) {
            table.groups.push_back({shown_.nodeName(hub.node)});
        }

        for (auto event = events.lower_bound({0, std::numeric_limits<int>::min(), false, 0}); event != events.end();
             ++event) {
            const auto [hub, time, arrives, train] = event->first;
            QStringList partners;
            for (const auto& [other, cars] : event->second) {
                partners << tr("%1: %2").arg(shown_.trainName(other)).arg(cars);
                levels[hub] += arrives ? cars : -cars;
            }
            table.groups[hub].rows.push_back({clockOf(time), shown_.trainName(train),
                                              arrives ? tr("arrives") : tr("leaves"), partners.join(", "),
                                              levels[hub]});
        }
        return table;
    }

    [[nodiscard]] Report::Table bestOrders() const {
        std::vector<Report::Row> rows;
        for (int hub = 0; hub < std::ssize(scenario_.hubs); ++hub) {
            const Feeds feeds = feedsAt(scenario_, trains_, assessment_, hub);
            const ArrivalOrder order = bestOrder(feeds, feeds.size() <= 150 ? 1000 : 1);
            rows.push_back({shown_.nodeName(scenario_.hubs[hub].node), assessment_.yards[hub].peak, order.peak,
                            order.isProven ? tr("yes") : tr("no"), namesOf(order.trains)});
        }
        return {"orders",
                tr("Best order of arrivals"),
                {tr("Hub"), tr("Most cars now"), tr("In this order"), tr("Proven least"), tr("Order")},
                {{{}, rows}},
                {},
                tr("If trains could come at any time, and each left as soon as it is complete.")};
    }

    [[nodiscard]] Report::Table phases() const {
        Report::Table table{"phases",
                            tr("Shunting phases"),
                            {tr("From"), tr("To"), tr("Cars"), tr("Trains")},
                            {},
                            tr("Hub"),
                            tr("For the planned arrivals, if the yard works on one group of trains at a time and is to "
                               "finish soonest.")};
        for (int hub = 0; hub < std::ssize(scenario_.hubs); ++hub) {
            table.groups.push_back({shown_.nodeName(scenario_.hubs[hub].node)});
            for (const Phase& phase :
                 shuntingPhases(scenario_.hubs[hub], trains_, feedsAt(scenario_, trains_, assessment_, hub))) {
                table.groups.back().rows.push_back({clockOf(qRound(std::min(phase.start, 1e9))),
                                                    clockOf(qRound(std::min(phase.end, 1e9))), phase.cars,
                                                    namesOf(phase.trains)});
            }
        }
        return table;
    }

    [[nodiscard]] Report::Table itineraries() const {
        std::vector<Report::Row> rows;
        for (std::size_t index = 0; index < scenario_.shipments.size(); ++index) {
            const Shipment& shipment = scenario_.shipments[index];
            const std::vector<Leg>& legs = assessment_.legs[index];
            QStringList steps;
            for (const Leg& leg : legs) {
                const Stop& stop = trains_[leg.train].stops[leg.boards];
                steps << tr("%1 from %2 at %3")
                             .arg(shown_.trainName(leg.train), shown_.nodeName(stop.node), clockOf(stop.depart));
            }
            rows.push_back({QString::fromStdString(shipment.id), shown_.nodeName(shipment.to), shipment.cars,
                            steps.join("; "),
                            legs.empty() ? QString() : clockOf(deliveryTime(scenario_, trains_, legs.back())),
                            clockOf(shipment.due)});
        }
        return {"shipments",
                tr("Itineraries"),
                {tr("Shipment"), tr("To"), tr("Cars"), tr("Trains"), tr("Delivered"), tr("Due")},
                {{{}, rows}}};
    }

private:
    [[nodiscard]] Report::Cell carsOf(const std::vector<int>& shipments) const {
        int cars = 0;
        for (const int shipment : shipments) {
            cars += scenario_.shipments[shipment].cars;
        }
        return cars > 0 ? Report::Cell(cars) : Report::Cell();
    }

    [[nodiscard]] QString namesOf(const std::vector<int>& trains) const {
        QStringList names;
        for (const int train : trains) {
            names << shown_.trainName(train);
        }
        return names.join(", ");
    }

    [[nodiscard]] QString idsOf(const std::vector<int>& shipments) const {
        QStringList ids;
        for (const int shipment : shipments) {
            ids << QString::fromStdString(scenario_.shipments[shipment].id);
        }
        return ids.join(", ");
    }

    const ShownTrains& shown_;
    const Scenario& scenario_;
    const Assessment& assessment_;
    const Trains& trains_;
};

} // namespace

void addTrainsToReport(const ShownDocument& document, Report& report) {
    const auto shown = ShownTrains::of(document);
    if (shown) {
        report.parts.emplace_back(FreightReport(*shown).costs());
    }
    report.parts.emplace_back(Report::Picture{FreightReport::tr("Network"), trackMapScene(document)});
    if (!shown) {
        return;
    }
    const FreightReport tables(*shown);
    report.parts.insert(report.parts.end(),
                        {Report::Picture{FreightReport::tr("Engines"), enginesScene(shown)}, tables.runningSheets()});
    if (!shown->scenario().hubs.empty()) {
        report.parts.insert(report.parts.end(), {Report::Picture{FreightReport::tr("Yards"), yardsScene(*shown)},
                                                 tables.yardPlans(), tables.bestOrders(), tables.phases()});
    }
    report.parts.emplace_back(tables.itineraries());
}

} // namespace swy::ui

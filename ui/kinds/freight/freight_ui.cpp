#include "ui/kinds/freight/freight_ui.h"

#include "engine/kinds/freight/kind.h"
#include "ui/kinds/freight/views.h"

namespace swy::ui {
namespace {

class FreightUi {
    Q_DECLARE_TR_FUNCTIONS(FreightUi)

public:
    static KindUi describe() {
        return {
            .kind = &freight::kind(),
            .picture = ":/icons/freight.svg",
            .examples = {{tr("Valley night"), tr("Twelve shipments through one yard."), ":/examples/valley-night.swy"},
                         {tr("Two yards"), tr("Small yards, and transfers between them."), ":/examples/two-yards.swy"}},
            .views = {{"network", tr("Network"), createTrackMapView},
                      {"matrix", tr("Shipments"),
                       [](Session& session) { return createDemandView(session, shipmentLists, completeShipment); }},
                      {"engines", tr("Engines"), createEnginesView},
                      {"journeys", tr("Journeys"), createJourneysView},
                      {"yards", tr("Yards"), createYardsView},
                      {"feeds", tr("Connections"), createFeedsView}},
            .commands = freightCommands(),
            .resultColumns = resultColumns,
            .addToReport = addTrainsToReport};
    }

private:
    static std::vector<ResultColumn> shipmentColumns(const ShownTrains& shown) {
        std::vector<ResultColumn> columns{{tr("Trains")}, {tr("Minutes to spare")}};
        for (std::size_t shipment = 0; shipment < shown.scenario().shipments.size(); ++shipment) {
            const std::vector<freight::Leg>& legs = shown.assessment().legs[shipment];
            QStringList names;
            for (const freight::Leg& leg : legs) {
                names << shown.trainName(leg.train);
            }
            columns[0].values.emplace_back(names.join(", ").toStdString());
            columns[1].values.push_back(legs.empty()
                                            ? Value()
                                            : Value(shown.scenario().shipments[shipment].due -
                                                    deliveryTime(shown.scenario(), shown.trains(), legs.back())));
        }
        return columns;
    }

    static std::vector<ResultColumn> resultColumns(const ShownDocument& document, const std::string& list) {
        const auto shown = list == "shipments" || list == "hubs" ? ShownTrains::of(document) : nullptr;
        if (!shown) {
            return {};
        }
        if (list == "shipments") {
            return shipmentColumns(*shown);
        }

        std::vector<ResultColumn> columns{{tr("Most cars")}, {tr("Engines of its own")}};
        for (const freight::Assessment::Yard& yard : shown->assessment().yards) {
            columns[0].values.emplace_back(yard.peak);
            columns[1].values.emplace_back(yard.extraEngines);
        }
        return columns;
    }
};

} // namespace

KindUi freightUi() {
    return FreightUi::describe();
}

} // namespace swy::ui

#include "ui/document/commands.h"
#include "engine/core/editing.h"
#include "engine/kinds/freight/adjust.h"
#include "engine/kinds/freight/timing.h"
#include "ui/kinds/freight/views.h"

namespace swy::ui {
namespace {

using namespace freight;

class FreightCommands {
    Q_DECLARE_TR_FUNCTIONS(FreightCommands)

public:
    static std::vector<Command> all() {
        return {
            {tr("&Move the shipment to the train"), ":/icons/transfer.svg", Qt::CTRL | Qt::Key_M,
             [](const Session& session) {
                 return session.selectedIds("shipments").size() == 1 && session.selectedIds("trains").size() == 1;
             },
             move},
            lockCommand(tr("&Lock the train"), hasTrains, lock),
            unlockCommand(tr("&Unlock the train"), hasTrains, unlock),
            {tr("Re&time for emptier yards"),
             {},
             {},
             [](const Session& session) {
                 return !session.isSolving() && session.shownPlan() != nullptr && session.shownPlan()->isValid();
             },
             retime},
            {tr("&Forbid or allow the track"),
             {},
             Qt::CTRL | Qt::Key_T,
             [](const Session& session) { return session.selects("tracks"); },
             switchTracks},
            {tr("S&plit the shipment"),
             {},
             {},
             [](const Session& session) { return session.selects("shipments"); },
             [](Session& session) {
                 session.setScenario(tr("Split"),
                                     withShipmentsSplit(session.scenario(), session.selectedIds("shipments")));
             }},
        };
    }

private:
    static bool hasTrains(const Session& session) { return session.selects("trains"); }

    static void move(Session& session) {
        const auto shown = ShownTrains::of(session.shown());
        const std::vector<int> trains = shown ? shown->selectedTrains(session.selection()) : std::vector<int>{};
        if (trains.empty()) {
            return;
        }
        const int shipment = shown->selectedShipments(session.selection()).at(0);
        session.attempt([&] {
            session.editPlan(tr("Move shipment"),
                             encode(shown->scenario(),
                                    withShipmentOn(shown->scenario(), shown->trains(), shipment, trains.front())));
            session.select({entityOf(shown->scenario().shipments[shipment])});
        });
    }

    static void lock(Session& session) {
        const auto shown = ShownTrains::of(session.shown());
        IdSource ids(session.scenario(), session.fields());
        Value::List rows;
        for (const int index : shown ? shown->selectedTrains(session.selection()) : std::vector<int>{}) {
            const Scenario& scenario = shown->scenario();
            const Train& train = shown->trains()[index];
            Value::List shipments;
            for (const int shipment : workingOf(scenario, train).shipments) {
                shipments.emplace_back(scenario.shipments[shipment].id);
            }
            Value row = Value::Record{{"id", ids.next("lockedTrains")},
                                      {"type", trainTypes()[static_cast<std::size_t>(train.type)].value},
                                      {"shipments", std::move(shipments)}};
            if (train.beginsAtYard()) {
                row = row.with("from", scenario.nodes[train.stops.front().node].id);
            }
            if (train.endsAtYard()) {
                row = row.with("to", scenario.nodes[train.stops.back().node].id);
            }
            if (shown->lockOf(index) == none) {
                rows.push_back(std::move(row));
            }
        }
        if (!rows.empty()) {
            session.setScenario(tr("Lock"), withRows(session.scenario(), "lockedTrains", rows));
        }
    }

    static void unlock(Session& session) {
        const auto shown = ShownTrains::of(session.shown());
        std::vector<EntityRef> locks;
        for (const int train : shown ? shown->selectedTrains(session.selection()) : std::vector<int>{}) {
            if (const int found = shown->lockOf(train); found != none) {
                locks.push_back({"lockedTrains", shown->scenario().lockedTrains[found].id});
            }
        }
        if (!locks.empty()) {
            session.setScenario(tr("Unlock"), withoutEntities(session.scenario(), session.fields(), locks));
        }
    }

    static void retime(Session& session) {
        if (const auto shown = ShownTrains::of(session.shown())) {
            const int moves = 10'000'000 / static_cast<int>(100 + shown->trains().size());
            session.editPlan(tr("Retime"),
                             encode(shown->scenario(), retimed(shown->scenario(), shown->trains(), moves)));
        }
    }

    static void switchTracks(Session& session) {
        toggleInSelection(session, tr("Forbid or allow"), "tracks", "forbidden");
    }
};

} // namespace

std::vector<Command> freightCommands() {
    return FreightCommands::all();
}

} // namespace swy::ui

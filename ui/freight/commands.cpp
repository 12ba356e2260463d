#include "engine/core/editing.h"
#include "engine/freight/adjust.h"
#include "engine/freight/timing.h"
#include "ui/freight/views.h"
#include "ui/shell/wording.h"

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
                 return idsOf(session, "shipments").size() == 1 && idsOf(session, "trains").size() == 1;
             },
             move},
            {tr("&Lock the train"), ":/icons/lock.svg", Qt::CTRL | Qt::Key_L, hasTrains, lock},
            {tr("&Unlock the train"), ":/icons/unlock.svg", Qt::CTRL | Qt::SHIFT | Qt::Key_L, hasTrains, unlock},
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
             [](const Session& session) { return !idsOf(session, "tracks").empty(); },
             switchTracks},
            {tr("S&plit the shipment"),
             {},
             {},
             [](const Session& session) { return !idsOf(session, "shipments").empty(); },
             [](Session& session) {
                 session.setScenario(tr("Split"), withShipmentsSplit(session.scenario(), idsOf(session, "shipments")));
             }},
        };
    }

private:
    static std::vector<std::string> idsOf(const Session& session, std::string_view list) {
        std::vector<std::string> ids;
        for (const EntityRef& entity : session.selection()) {
            if (entity.list == list) {
                ids.push_back(entity.id);
            }
        }
        return ids;
    }

    static bool hasTrains(const Session& session) { return !idsOf(session, "trains").empty(); }

    static void move(Session& session) {
        const auto shown = ShownTrains::of(session);
        const std::vector<int> trains = shown ? shown->selectedTrains(session.selection()) : std::vector<int>{};
        if (trains.empty()) {
            return;
        }
        const int shipment = shown->selectedShipments(session.selection()).at(0);
        try {
            session.editPlan(tr("Move shipment"),
                             encode(shown->scenario(),
                                    withShipmentOn(shown->scenario(), shown->trains(), shipment, trains.front())));
            session.select({entityOf(shown->scenario().shipments[shipment])});
        } catch (const InputError& refusal) {
            emit session.refused(Wording::of(refusal.diagnostics().front().message));
        }
    }

    static void lock(Session& session) {
        const auto shown = ShownTrains::of(session);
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
            row = train.beginsAtYard() ? row.with("from", scenario.nodes[train.stops.front().node].id) : row;
            row = train.endsAtYard() ? row.with("to", scenario.nodes[train.stops.back().node].id) : row;
            if (shown->lockOf(index) == none) {
                rows.push_back(std::move(row));
            }
        }
        if (!rows.empty()) {
            session.setScenario(tr("Lock"), withRows(session.scenario(), "lockedTrains", rows));
        }
    }

    static void unlock(Session& session) {
        const auto shown = ShownTrains::of(session);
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
        if (const auto shown = ShownTrains::of(session)) {
            const int moves = 10'000'000 / static_cast<int>(100 + shown->trains().size());
            session.editPlan(tr("Retime"),
                             encode(shown->scenario(), retimed(shown->scenario(), shown->trains(), moves)));
        }
    }

    static void switchTracks(Session& session) {
        Edits edits;
        for (const std::string& id : idsOf(session, "tracks")) {
            edits.push_back(
                {{"tracks", id},
                 "forbidden",
                 findRow(session.scenario(), {"tracks", id})["forbidden"].boolean() ? Value() : Value(true)});
        }
        session.edit(tr("Forbid or allow"), edits);
    }
};

} // namespace

std::vector<Command> freightCommands() {
    return FreightCommands::all();
}

} // namespace swy::ui

#include "engine/kinds/freight/adjust.h"

#include "engine/core/editing.h"
#include "engine/kinds/freight/methods/shared/inserter.h"
#include "engine/kinds/freight/methods/shared/outcome.h"

#include <algorithm>
#include <cmath>

namespace swy::freight {

Trains withShipmentOn(const Scenario& scenario, const Trains& trains, int shipment, int train) {
    const Train& target = trains[train];
    if (target.beginsAtYard() == target.endsAtYard()) {
        throw InputError(msg("Choose a pickup or a delivery; transfers follow from those."));
    }
    const int side = target.type == TrainType::Pickup ? inbound : outbound;
    Draft draft(scenario);
    draft.adopt(trains);
    const int tour = draft.journey(workingOf(scenario, target).shipments.front()).tours[side];
    Random random(0);
    Inserter inserter(random);
    const Prices prices{.standing = 1e-6, .overflow = 1};
    bool isMoved = false;
    for (const int freed : {side, 1 - side}) {
        if (!isMoved && tour >= 0) {
            draft.unplace(shipment, freed);
            draft.schedule();
            isMoved = !draft.journey(shipment).isPlaced && draft.journey(shipment).tours[side] == none &&
                      inserter.insert(draft, shipment, prices, {.chosenSide = side, .chosenTour = tour});
        }
    }
    if (!isMoved) {
        throw InputError(
            msg("Train %1 cannot take it: a train is locked, or would be too long or too late.", target.id));
    }
    for (int other = 0; other < std::ssize(scenario.shipments); ++other) {
        if (!draft.journey(other).isPlaced && !inserter.insert(draft, other, prices, {})) {
            throw InputError(msg("The plan has no way for “%1”. Solve again first.", scenario.shipments[other].id));
        }
    }
    return trainsOf(draft);
}

Value withShipmentsSplit(const Value& scenario, const std::vector<std::string>& ids) {
    IdSource newIds(scenario, scenarioFields());
    Value::List rows;
    for (const Value& row : scenario["shipments"].list()) {
        double cars = row["cars"].number();
        const bool isSplit = cars >= 2 && std::count(ids.begin(), ids.end(), row["id"].text()) > 0;
        const int count = isSplit ? static_cast<int>(std::clamp(
                                        std::ceil(cars / std::max(1.0, scenario["maxCars"].number())), 2.0, 1000.0))
                                  : 1;
        for (int part = 0; part < count; ++part) {
            const double share = std::ceil(cars / (count - part));
            cars -= share;
            const Value piece = isSplit ? row.with("cars", share) : row;
            rows.push_back(part == 0 ? piece : piece.with("id", newIds.like("shipments", row["id"].text())));
        }
    }
    return scenario.with("shipments", std::move(rows));
}

} // namespace swy::freight

#include "engine/kinds/rotation/methods/shared/linking.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <numeric>

namespace swy::rotation {
namespace {

/// A vehicle of a trip, or the whole train.
struct Party {
    int trip = 0;
    int position = none;
    /// From the trip to the lane, or from the lane to the trip.
    bool flips = false;
};

/// All that join one lane and all that leave it, with their times within the period.
struct Traffic {
    std::vector<Party> coming;
    std::vector<int> comingTimes;
    std::vector<Party> leaving;
    std::vector<int> leavingTimes;
};

/// For the configuration layer, any of those that the trip admits.
int compositionOf(const Lanes& lanes, int trip, int shape) {
    const Catalogue& catalogue = lanes.context().catalogue;
    const std::vector<int>& admitted = catalogue.menuOf(trip).compositions;
    if (lanes.layer() == Layer::Fine) {
        return shape;
    }
    return *std::find_if(admitted.begin(), admitted.end(),
                         [&](int composition) { return catalogue.compositions()[composition].configuration == shape; });
}

/// The positions of a composition in the order in which its shape lists the vehicles.
std::vector<int> positionsOf(const Lanes& lanes, int composition) {
    const Composition& vehicles = lanes.context().catalogue.compositions()[composition].vehicles;
    std::vector<int> positions(vehicles.size());
    std::iota(positions.begin(), positions.end(), 0);
    if (lanes.layer() == Layer::Coarse) {
        std::stable_sort(positions.begin(), positions.end(),
                         [&](int one, int other) { return vehicles[one].fleet < vehicles[other].fleet; });
    }
    return positions;
}

/// `seats` has each trip's seats in the order of its shape.
void linkLane(const Lanes& lanes, int lane, const Traffic& traffic, const std::vector<std::vector<int>>& seats,
              std::vector<Draft::Link>& links) {
    SWY_ASSERT(traffic.coming.size() == traffic.leaving.size());
    const auto size = static_cast<int>(lanes.groupOf(lane).fleets.size());
    const bool isCoarse = lanes.layer() == Layer::Coarse;
    const std::vector<int> partners = matchInQueue(traffic.comingTimes, traffic.leavingTimes);
    for (std::size_t index = 0; index < partners.size(); ++index) {
        const Party& from = traffic.coming[index];
        const Party& to = traffic.leaving[partners[index]];
        const bool flips = from.flips != to.flips;
        for (int member = 0; member < size; ++member) {
            Draft::Link& link = links[seats[from.trip][from.position + member]];
            link.next = seats[to.trip][to.position + positionAfter(flips && !isCoarse, member, size)];
            if (isCoarse) {
                // A path that is dearer than need be was chosen for its flip.
                link.flip = flips ? Draft::Flip::Yes : Draft::Flip::No;
            }
        }
    }
}

} // namespace

Draft link(const Lanes& lanes, const std::vector<Lanes::Run>& runs) {
    const Scenario& scenario = lanes.context().scenario;
    std::vector<int> compositions;
    std::vector<std::vector<int>> seats;
    std::vector<Traffic> traffic(lanes.lanes().size());
    int seatCount = 0;
    for (int index = 0; index < std::ssize(runs); ++index) {
        const Trip& trip = scenario.trips[index];
        const Lanes::Run& run = runs[index];
        compositions.push_back(compositionOf(lanes, index, run.way.shape));
        for (int& seat : seats.emplace_back(positionsOf(lanes, compositions.back()))) {
            seat += seatCount;
        }
        seatCount += static_cast<int>(seats.back().size());

        for (int slot = 0; slot < std::ssize(run.moves); ++slot) {
            const Lanes::Move& move = run.moves[slot];
            traffic[move.lane].coming.push_back({index, slot, flipsOnArrival(trip) != move.path->flips});
            traffic[move.lane].comingTimes.push_back(move.time % scenario.period);
        }

        int slot = 0;
        for (const int lane : lanes.lanesBefore(index, run.way)) {
            traffic[lane].leaving.push_back({index, slot++, flipsOnDeparture(trip)});
            traffic[lane].leavingTimes.push_back(trip.departure);
        }
    }

    std::vector<Draft::Link> links(seatCount);
    for (int lane = 0; lane < std::ssize(traffic); ++lane) {
        linkLane(lanes, lane, traffic[lane], seats, links);
    }
    Draft draft(lanes.context(), lanes.layer(), std::move(compositions), links);
    return draft;
}

} // namespace swy::rotation

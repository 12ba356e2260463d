#pragma once

#include "engine/kinds/timetable/railway/railway.h"

// What ties the derived events and activities to the line level. Indices refer to the lists of Scenario.
namespace swy::timetable {

/// A train at one station. An index is -1 where the trip begins or ends and so has no such thing.
struct Call {
    /// Into Line::stops.
    int stop = 0;
    int station = 0;
    bool passes = false;
    int arrival = -1;
    int departure = -1;
    int dwell = -1;
    /// These three lead to the call from the one before it.
    int section = -1;
    int run = -1;
    /// The stop that states the run's times.
    int runStop = -1;
};

/// One train of a line in one direction. The line's other trains follow it at intervals of Line::every.
struct Trip {
    int line = 0;
    Direction direction = Out;
    /// "IC 1 → Bern".
    std::string name;
    std::vector<Call> calls{};
};

struct CallRef {
    int trip = -1;
    int call = 0;
};

/// One requirement in the planner's terms, which any number of activities may express.
struct Rule {
    enum class Type { Run, Dwell, Turn, Transfer, Headway, SingleTrack, Arrival, Departure, Symmetry };

    Type type = Type::Run;
    /// Made of ids, so that it stays the same when times change. The ids of its activities begin with it.
    std::string key;
    /// For a run, and two trains on a section, the calls at which the runs end.
    CallRef first{};
    CallRef second{};
    int transfer = -1;
};

/// A helper event: that one of the departures `to`, `to` + `step`, … which comes first after `from` + `least`.
struct NextTrain {
    int event = 0;
    int from = 0;
    int to = 0;
    int least = 0;
    int step = 1;
    /// The activity from `from` to the helper.
    int wait = 0;

    /// The activities from `to` to the helper follow the wait, one for each departure. A step of 1 needs none.
    [[nodiscard]] int firstTie() const { return wait + 1; }
};

/// A helper event on a run, `part` of `parts` along it, at which trains keep their headways too.
struct Waypoint {
    int event = 0;
    int run = 0;
    int part = 0;
    int parts = 1;
    /// The two directions of a section round opposite ways, so that symmetric trains have symmetric waypoints.
    bool roundsUp = false;
};

/// Two events whose times add up to Railway::symmetrySum. No activity can say that.
struct Mirror {
    int out = 0;
    int back = 0;
    int rule = 0;
};

struct Derivation {
    std::vector<Trip> trips{};
    /// For each line, by Direction; -1 where no train runs.
    std::vector<std::array<int, 2>> tripsOfLine{};
    std::vector<Rule> rules{};
    /// For each transfer, its rule.
    std::vector<int> transferRules{};
    std::vector<NextTrain> nextTrains{};
    std::vector<Waypoint> waypoints{};
    std::vector<Mirror> mirrors{};

    [[nodiscard]] const Call& call(CallRef ref) const { return trips[ref.trip].calls[ref.call]; }
};

} // namespace swy::timetable

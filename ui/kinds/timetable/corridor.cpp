#include "ui/kinds/timetable/corridor.h"

#include "engine/graph/graph.h"
#include "engine/kinds/timetable/railway/figures.h"
#include "engine/kinds/timetable/railway/separation.h"

namespace swy::ui {
namespace {

using namespace timetable;

class DiagramBuilder {
    Q_DECLARE_TR_FUNCTIONS(DiagramBuilder)

public:
    DiagramBuilder(const Shown& shown, const Corridor& corridor)
        : shown_(shown), railway_(shown.railway()), corridor_(corridor) {}

    PathDiagram build() {
        diagram_.shadedLabel = tr("Single track");
        diagram_.brokenLabel = tr("Breaks a rule");
        const std::vector<std::vector<CallRef>> runs = runsBySection(shown_.scenario());
        addPlaces(runs);
        findBrokenRuns();
        // For each trip, the calls that end a run on the corridor, with the band of that run.
        std::map<int, std::multimap<int, int>> bandsOfTrip;
        std::vector<int> lines;
        for (int band = 0; band < std::ssize(corridor_.sections); ++band) {
            for (const CallRef run : runs[corridor_.sections[band]]) {
                bandsOfTrip[run.trip].emplace(run.call, band);
                lines.push_back(shown_.derived().trips[run.trip].line);
            }
        }
        // Short cycles are shown several times, so that whole trips can be seen.
        const int cycle = shown_.cycleOf(lines);
        length_ = cycle * std::max(1, std::min(60 * railway_.stepsPerMinute, 3 * shown_.scenario().period) / cycle);
        diagram_.axis = {railway_.minutes(length_), tr("min")};
        for (const auto& [trip, bands] : bandsOfTrip) {
            addTrip(trip, bands);
        }
        diagram_.describe = [shown = shown_](const Hit& hit) { return describe(shown, hit); };
        return std::move(diagram_);
    }

private:
    static QString describe(const Shown& shown, const Hit& hit) {
        const Trip& trip = shown.derived().trips[hit.key];
        const int every = shown.railway().lines[trip.line].every;
        const Call& from = trip.calls[hit.part];
        const Call& to = trip.calls[hit.part + 1];
        return tr("%1\nleaves %2 at %3\nreaches %4 at %5")
            .arg(QString::fromStdString(trip.name), shown.stationName(from.station),
                 shown.minuteText(shown.timetable().times[from.departure], every), shown.stationName(to.station),
                 shown.minuteText(shown.timetable().times[to.arrival], every));
    }

    /// Distances are the quickest runs, so that trains at full speed are straight lines.
    void addPlaces(const std::vector<std::vector<CallRef>>& runs) {
        double position = 0;
        double total = 0;
        for (const int section : corridor_.sections) {
            total += railway_.sections[section].run;
        }
        // A very short section still leaves room for the names at its ends.
        const double shortest = 0.45 * total / static_cast<double>(corridor_.sections.size());
        for (std::size_t index = 0; index < corridor_.stations.size(); ++index) {
            const int station = corridor_.stations[index];
            diagram_.places.push_back(
                {shown_.stationName(station), position, {"stations", railway_.stations[station].id}});
            if (index < corridor_.sections.size()) {
                const Section& section = railway_.sections[corridor_.sections[index]];
                std::optional<int> quickest;
                for (const CallRef run : runs[corridor_.sections[index]]) {
                    const int least = shown_.scenario().activities[shown_.derived().call(run).run].lower;
                    quickest = std::min(quickest.value_or(least), least);
                }
                position += std::max({1.0, shortest, static_cast<double>(quickest.value_or(section.run))});
                diagram_.bands.push_back({{"sections", section.id}, section.tracks == Tracks::Single});
            }
        }
    }

    void findBrokenRuns() {
        const Scenario& scenario = shown_.scenario();
        for (const Activity& activity : scenario.activities) {
            if (activity.rule < 0 ||
                activity.lower + slackOf(activity, shown_.timetable(), scenario.period) <= activity.upper) {
                continue;
            }
            const Rule& rule = scenario.derived.rules[activity.rule];
            if (rule.type == Rule::Type::Headway || rule.type == Rule::Type::SingleTrack) {
                broken_.insert({scenario.derived.call(rule.first).run, scenario.derived.call(rule.second).run});
            } else if (rule.type == Rule::Type::Run) {
                broken_.insert(scenario.derived.call(rule.first).run);
            } else if (rule.type == Rule::Type::Dwell) {
                broken_.insert(scenario.derived.call(rule.first).dwell);
            }
        }
    }

    void addTrip(int index, const std::multimap<int, int>& bands) {
        const Trip& trip = shown_.derived().trips[index];
        const std::vector<CallTimes> times = timesOf(trip, shown_.scenario(), shown_.timetable());
        std::vector<Stretch> piece;
        for (const auto& [call, band] : bands) {
            const bool isDown = trip.calls[call].station == corridor_.stations[band + 1];
            const Stretch stretch{call, band + (isDown ? 0 : 1), band + (isDown ? 1 : 0)};
            if (!piece.empty() && (piece.back().call != call - 1 || piece.back().toPlace != stretch.fromPlace)) {
                addTrains(index, std::exchange(piece, {}), times);
            }
            piece.push_back(stretch);
        }
        addTrains(index, piece, times);
    }

    struct Stretch {
        /// Where it ends.
        int call = 0;
        int fromPlace = 0;
        int toPlace = 0;
    };

    void addTrains(int index, const std::vector<Stretch>& piece, const std::vector<CallTimes>& times) {
        const Trip& trip = shown_.derived().trips[index];
        const Line& line = railway_.lines[trip.line];
        const int hour = 60 * railway_.stepsPerMinute;
        const int firstShift = -times[piece.back().call].arrival / line.every * line.every;
        for (int shift = firstShift; times[piece.front().call - 1].departure + shift < length_; shift += line.every) {
            PathDiagram::Path path{shown_.entityOfLine(trip.line), index, QString::fromStdString(line.name),
                                   shown_.colourOf(trip.line), line.isLocked()};
            const auto add = [&](int time, int place, const Call& call, int part, int activity) {
                path.points.push_back({railway_.minutes(time + shift), diagram_.places[place].position,
                                       call.passes ? QString() : shown_.minuteText(time + shift, hour), part,
                                       broken_.contains(activity)});
            };
            for (const auto& [call, fromPlace, toPlace] : piece) {
                add(times[call - 1].departure, fromPlace, trip.calls[call - 1], call - 1, trip.calls[call].run);
                add(times[call].arrival, toPlace, trip.calls[call], call, trip.calls[call].dwell);
            }
            diagram_.paths.push_back(std::move(path));
        }
    }

    const Shown& shown_;
    const Railway& railway_;
    const Corridor& corridor_;
    PathDiagram diagram_;
    int length_ = 0;
    /// Run and dwell activities.
    std::set<int> broken_;
};

} // namespace

Corridor corridorAlong(const Line& line) {
    Corridor corridor;
    for (const Stop& stop : line.stops) {
        corridor.stations.push_back(stop.station);
        if (stop.section >= 0) {
            corridor.sections.push_back(stop.section);
        }
    }
    return corridor;
}

Corridor corridorBetween(const Railway& railway, int from, int to) {
    std::vector<graph::Edge> edges;
    for (const Section& section : railway.sections) {
        edges.push_back({section.from, section.to, section.run + 0.5});
    }
    const graph::Graph graph(static_cast<int>(railway.stations.size()), edges);
    Corridor corridor{graph.shortestPath(from, to)};
    for (std::size_t index = 1; index < corridor.stations.size(); ++index) {
        const int station = corridor.stations[index];
        corridor.sections.push_back(
            *std::find_if(graph.edgesAt(station).begin(), graph.edgesAt(station).end(),
                          [&](int edge) { return graph.across(edge, station) == corridor.stations[index - 1]; }));
    }
    return corridor;
}

std::vector<int> coveringLines(const Scenario& scenario) {
    std::vector<std::size_t> gainOfSection;
    for (const std::vector<CallRef>& runs : runsBySection(scenario)) {
        gainOfSection.push_back(runs.size());
    }
    std::vector<int> chosen;
    for (;;) {
        std::vector<std::size_t> gains;
        for (const Line& line : scenario.railway.lines) {
            gains.push_back(0);
            for (const Stop& stop : line.stops) {
                gains.back() += stop.section >= 0 ? gainOfSection[stop.section] : 0;
            }
        }
        const auto best = std::max_element(gains.begin(), gains.end());
        if (best == gains.end() || *best == 0) {
            return chosen;
        }
        chosen.push_back(static_cast<int>(best - gains.begin()));
        for (const int section : corridorAlong(scenario.railway.lines[chosen.back()]).sections) {
            gainOfSection[section] = 0;
        }
    }
}

PathDiagram timeDistanceDiagram(const Shown& shown, const Corridor& corridor) {
    return DiagramBuilder(shown, corridor).build();
}

} // namespace swy::ui

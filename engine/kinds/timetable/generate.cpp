#include "engine/kinds/timetable/generate.h"

#include "engine/core/field_builder.h"
#include "engine/core/random.h"
#include "engine/kinds/timetable/railway/likely_transfers.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace swy::timetable {
namespace {

constexpr int period = 60;
// The grid, in the units of the drawing.
constexpr double columnWidth = 320;
constexpr double rowHeight = 240;
/// East, south, west and north; a heading counts modulo this.
constexpr int headings = 4;

// The rest only shapes the railways. "One in n" is a chance.
/// More lines make it less likely that a timetable exists.
constexpr int mostLinesOnSection = 3;
constexpr int stationsForLine = 4;
/// A route ends where it finds no way on in so many tries.
constexpr int mostTriesForStep = 12;
/// How often a route may turn although the way ahead has not been tried.
constexpr int turnsOneIn = 4;
/// A route aims at this many sections or more, and at up to `lengthChoices` - 1 beyond that.
constexpr int leastRouteLength = 5;
constexpr int lengthChoices = 3;
// Runs take whole minutes from the shortest on. On single track they are short, so that trains can cross.
constexpr int shortestRun = 4;
constexpr int singleTrackRunChoices = 4;
constexpr int doubleTrackRunChoices = 9;
/// Every so many lines, one is an express.
constexpr int linesForExpress = 4;
/// Of the other lines, those that run twice in a period.
constexpr int frequentOneIn = 3;
/// Of an express's stations, those that it passes.
constexpr int passesOneIn = 3;
// The passengers of a line, in steps from the fewest.
constexpr int fewestOnBoard = 60;
constexpr int onBoardStep = 20;
constexpr int localLoadChoices = 8;
constexpr int expressLoadChoices = 16;
// Those of a transfer are drawn below a limit that is drawn itself, so that most transfers are light.
constexpr int fewestChanging = 2;
constexpr int changingChoices = 60;

/// Column and row.
using Cell = std::pair<int, int>;
using Route = std::vector<int>;

/// Draws the lines as random walks on a grid, each from a station that exists, and adds stations as they go.
class Generator {
public:
    Generator(const RecordReader& options, std::uint32_t seed)
        : options_(options), random_(seed), stationCount_(options.integer("stations")),
          lineCount_(options.optionalInteger("lines").value_or(std::max(1, stationCount_ / stationsForLine))) {}

    Value run() {
        addStation({0, 0});
        for (int line = 0; line < lineCount_; ++line) {
            // How many stations there may be after this line.
            const int quota = std::max(2, (line + 1) * stationCount_ / lineCount_);
            routes_.push_back(drawRoute(quota));
        }

        // Stations that no line found room for lie on spurs without trains.
        while (std::ssize(cells_) < stationCount_) {
            const int from = random_.below(cells_.size());
            if (const Cell cell = neighbour(cells_[from], random_.below(headings)); !stationAt_.contains(cell)) {
                const int spur = addStation(cell);
                linesOn_.emplace(std::minmax(from, spur), 0);
            }
        }
        return write();
    }

private:
    static Cell neighbour(Cell cell, int heading) {
        constexpr std::array<Cell, headings> steps{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
        const Cell step = steps[heading % headings];
        return {cell.first + step.first, cell.second + step.second};
    }

    static std::string idOf(int station) { return "S" + std::to_string(station + 1); }

    int addStation(Cell cell) {
        const int station = static_cast<int>(cells_.size());
        cells_.push_back(cell);
        stationAt_[cell] = station;
        return station;
    }

    [[nodiscard]] bool mayEnter(const Route& route, Cell cell, int quota) const {
        const auto known = stationAt_.find(cell);
        if (known == stationAt_.end()) {
            return std::ssize(cells_) < quota;
        }
        const auto load = linesOn_.find(std::minmax(route.back(), known->second));
        return std::find(route.begin(), route.end(), known->second) == route.end() &&
               (load == linesOn_.end() || load->second < mostLinesOnSection);
    }

    /// Adds one station: mostly straight on, else to either side. False if no way was found.
    bool advance(Route& route, int heading, int quota) {
        for (int tries = 0; tries < mostTriesForStep; ++tries) {
            const bool goesStraight = tries == 0 && random_.below(turnsOneIn) > 0;
            const int turned = goesStraight ? heading : heading + headings - 1 + random_.below(3);
            if (const Cell cell = neighbour(cells_[route.back()], turned); mayEnter(route, cell, quota)) {
                const int station = stationAt_.contains(cell) ? stationAt_[cell] : addStation(cell);
                ++linesOn_[std::minmax(route.back(), station)];
                route.push_back(station);
                return true;
            }
        }
        return false;
    }

    void extend(Route& route, int heading, int steps, int quota) {
        for (int step = 0; step < steps; ++step) {
            if (!advance(route, heading, quota)) {
                return;
            }
        }
    }

    Route drawRoute(int quota) {
        // Later stations tend to lie at the rim, where there is room to grow.
        Route route{std::max(random_.below(cells_.size()), random_.below(cells_.size()))};
        const int heading = random_.below(headings);
        const int length = std::max(leastRouteLength, 2 * stationCount_ / lineCount_) + random_.below(lengthChoices);

        // Half of it one way, and the rest the opposite way from the same start.
        extend(route, heading, length / 2, quota);
        std::reverse(route.begin(), route.end());
        extend(route, heading + 2, length + 1 - static_cast<int>(route.size()), quota);
        return route;
    }

    std::string inventName() {
        constexpr std::array firstParts{"Ald", "Bren", "Cal", "Dun",   "El",  "Far", "Glen", "Har",   "Ise", "Kel",
                                        "Lor", "Mar",  "Nor", "Oster", "Pen", "Ros", "Sel",  "Thorn", "Ull", "Wen"};
        constexpr std::array lastParts{"berg", "bridge", "brook", "by",    "dale", "field", "ford", "haven",
                                       "holm", "mere",   "moor",  "stead", "ton",  "vale",  "wick"};
        std::string name = firstParts[random_.below(firstParts.size())];
        name += lastParts[random_.below(lastParts.size())];
        const int uses = ++usesOfName_[name];
        return uses == 1 ? name : name + " " + std::to_string(uses);
    }

    Value write() {
        Value::List stations;
        for (int station = 0; station < std::ssize(cells_); ++station) {
            stations.emplace_back(Value::Record{{"id", idOf(station)},
                                                {"name", inventName()},
                                                {"x", cells_[station].first * columnWidth},
                                                {"y", cells_[station].second * rowHeight}});
        }

        Value::List sections;
        for (const auto& [ends, lines] : linesOn_) {
            const bool isSingle = lines <= 1 && random_.fraction() < options_.number("single-track");
            const int run = shortestRun + random_.below(isSingle ? singleTrackRunChoices : doubleTrackRunChoices);
            sections.emplace_back(Value::Record{{"id", "T" + std::to_string(sections.size() + 1)},
                                                {"from", idOf(ends.first)},
                                                {"to", idOf(ends.second)},
                                                {"tracks", isSingle ? "single" : "double"},
                                                {"run", run}});
        }

        Value::List lines;
        Value::List stops;
        for (const Route& route : routes_) {
            if (route.size() >= 2) {
                writeLine(route, lines, stops);
            }
        }

        Value scenario = Value::Record{
            {"period", period}, {"stations", stations}, {"sections", sections}, {"lines", lines}, {"stops", stops}};
        if (options_.value("symmetric").boolean()) {
            scenario = scenario.with("symmetry", 0);
        }

        Diagnostics found;
        scenario = withAllLikelyTransfers(readScenario(scenario, found));
        Value::List transfers = scenario["transfers"].list();
        for (Value& transfer : transfers) {
            const int choices = 1 + random_.below(changingChoices);
            transfer = transfer.with("passengers", fewestChanging + random_.below(choices));
        }
        return scenario.with("transfers", transfers);
    }

    void writeLine(const Route& route, Value::List& lines, Value::List& stops) {
        const std::string number = std::to_string(lines.size() + 1);
        const bool isExpress = lines.size() % linesForExpress == 1;
        const bool isFrequent = !isExpress && random_.below(frequentOneIn) == 0;
        const int load = random_.below(isExpress ? expressLoadChoices : localLoadChoices);
        std::string prefix = "R ";
        if (isExpress) {
            prefix = "IR ";
        } else if (isFrequent) {
            prefix = "S ";
        }
        lines.emplace_back(Value::Record{{"id", "L" + number},
                                         {"name", prefix + number},
                                         {"every", isFrequent ? period / 2 : period},
                                         {"passengers", fewestOnBoard + onBoardStep * load}});

        for (const int station : route) {
            const Value stop = Value::Record{
                {"id", "L" + number + "-" + idOf(station)}, {"line", "L" + number}, {"station", idOf(station)}};
            const bool isEnd = station == route.front() || station == route.back();
            const bool passes = isExpress && !isEnd && random_.below(passesOneIn) == 0;
            stops.push_back(passes ? stop.with("passes", true) : stop);
        }
    }

    RecordReader options_;
    Random random_;
    int stationCount_;
    int lineCount_;
    /// For each station.
    std::vector<Cell> cells_;
    std::map<Cell, int> stationAt_;
    /// The sections, by their stations, with the number of lines on each.
    std::map<std::pair<int, int>, int> linesOn_;
    std::vector<Route> routes_;
    std::map<std::string, int> usesOfName_;
};

} // namespace

Fields generatorOptions() {
    return {
        integerField("stations", msg("Stations"), msg("How many stations there are.")).within(2, 20'000).orElse(24),
        integerField("lines", msg("Lines"), msg("How many lines at most; one for four stations unless set."))
            .within(1, 5'000),
        numberField("single-track", msg("Single track"), msg("The share of the sections with one line that have it."))
            .within(0, 1)
            .orElse(0.3),
        booleanField("symmetric", msg("Symmetric"), msg("Whether the symmetry minute is set, to 0.")).orElse(false),
    };
}

Value generate(const Value& options, std::uint32_t seed) {
    const Fields fields = generatorOptions();
    return Generator(RecordReader(options, fields), seed).run();
}

} // namespace swy::timetable

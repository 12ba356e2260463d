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
constexpr int mostLinesOnSection = 3;
constexpr double columnWidth = 320;
constexpr double rowHeight = 240;

/// Column and row.
using Cell = std::pair<int, int>;
using Route = std::vector<int>;

class Generator {
public:
    Generator(const RecordReader& options, std::uint32_t seed)
        : options_(options), random_(seed), stationCount_(options.integer("stations")),
          lineCount_(options.optionalInteger("lines").value_or(std::max(1, stationCount_ / 4))) {}

    Value run() {
        addStation({0, 0});
        for (int line = 0; line < lineCount_; ++line) {
            const int quota = std::max(2, (line + 1) * stationCount_ / lineCount_);
            routes_.push_back(drawRoute(quota));
        }
        // Stations that no line found room for lie on spurs without trains.
        while (std::ssize(cells_) < stationCount_) {
            const int from = random_.below(cells_.size());
            if (const Cell cell = neighbour(cells_[from], random_.below(4)); !stationAt_.contains(cell)) {
                linesOn_[std::minmax({from, addStation(cell)})];
            }
        }
        return write();
    }

private:
    static Cell neighbour(Cell cell, int heading) {
        constexpr std::array<Cell, 4> steps{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
        return {cell.first + steps[heading % 4].first, cell.second + steps[heading % 4].second};
    }

    static std::string idOf(int station) { return "S" + std::to_string(station + 1); }

    int addStation(Cell cell) {
        cells_.push_back(cell);
        return stationAt_[cell] = static_cast<int>(cells_.size()) - 1;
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

    void extend(Route& route, int heading, int steps, int quota) {
        for (int tries = 0; steps > 0 && tries < 12; ++tries) {
            const int turned = tries == 0 && random_.below(4) > 0 ? heading : heading + 3 + random_.below(3);
            if (const Cell cell = neighbour(cells_[route.back()], turned); mayEnter(route, cell, quota)) {
                const int station = stationAt_.contains(cell) ? stationAt_[cell] : addStation(cell);
                ++linesOn_[std::minmax(route.back(), station)];
                route.push_back(station);
                tries = -1;
                --steps;
            }
        }
    }

    Route drawRoute(int quota) {
        // Later stations tend to lie at the rim, where there is room to grow.
        Route route{std::max(random_.below(cells_.size()), random_.below(cells_.size()))};
        const int heading = random_.below(4);
        const int length = std::max(5, 2 * stationCount_ / lineCount_) + random_.below(3);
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
            sections.emplace_back(Value::Record{{"id", "T" + std::to_string(sections.size() + 1)},
                                                {"from", idOf(ends.first)},
                                                {"to", idOf(ends.second)},
                                                {"tracks", isSingle ? "single" : "double"},
                                                {"run", 4 + random_.below(isSingle ? 4 : 9)}});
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
            transfer = transfer.with("passengers", 2 + random_.below(1 + random_.below(60)));
        }
        return scenario.with("transfers", transfers);
    }

    void writeLine(const Route& route, Value::List& lines, Value::List& stops) {
        const std::string number = std::to_string(lines.size() + 1);
        const bool isExpress = lines.size() % 4 == 1;
        const bool isFrequent = !isExpress && random_.below(3) == 0;
        lines.emplace_back(Value::Record{{"id", "L" + number},
                                         {"name", (isExpress    ? "IR "
                                                   : isFrequent ? "S "
                                                                : "R ") +
                                                      number},
                                         {"every", isFrequent ? period / 2 : period},
                                         {"passengers", 60 + 20 * random_.below(isExpress ? 16 : 8)}});
        for (const int station : route) {
            const Value stop = Value::Record{
                {"id", "L" + number + "-" + idOf(station)}, {"line", "L" + number}, {"station", idOf(station)}};
            const bool isEnd = station == route.front() || station == route.back();
            stops.push_back(isExpress && !isEnd && random_.below(3) == 0 ? stop.with("passes", true) : stop);
        }
    }

    RecordReader options_;
    Random random_;
    int stationCount_;
    int lineCount_;
    std::vector<Cell> cells_;
    std::map<Cell, int> stationAt_;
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

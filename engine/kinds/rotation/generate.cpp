#include "engine/kinds/rotation/generate.h"

#include "engine/core/clock.h"
#include "engine/core/field_builder.h"
#include "engine/core/random.h"
#include "engine/graph/point.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swy::rotation {
namespace {

using Record = Value::Record;

// The figures are invented, to look like a regional network.

// Stations lie on a grid that is wider than high, each moved by up to a share of a cell.
constexpr double gridKm = 90;
constexpr double gridAspect = 1.5;
constexpr double gridJitter = 0.6;
/// One in so many stations has a workshop and a loop.
constexpr int stationsPerWorks = 3;
constexpr std::size_t emptyRunNeighbours = 3;

// A run is longer than the straight line, and takes a few minutes to start and stop. Speeds are in km/h.
constexpr double trackDetour = 1.2;
constexpr double startingMinutes = 5;
constexpr double tripSpeed = 100;
constexpr double emptyRunSpeed = 90;

// Each further fleet costs more for a day, and less for a km, so that none is always best.
constexpr int firstDailyCost = 3000;
constexpr int dailyCostStep = 400;
constexpr double firstKmCost = 3.5;
constexpr double firstEmptyKmCost = 5;
constexpr double kmCostStep = 0.25;

/// One in so many lines changes direction on its way.
constexpr int reversingOdds = 4;
// Minutes of the day. Trains up to the last of these rest at the weekend.
constexpr int serviceBegin = 5 * 60;
constexpr int serviceEnd = 22 * 60;
constexpr int lastEarlyDeparture = 7 * 60;
constexpr int workingDays = 5;

class Generator {
public:
    Generator(const RecordReader& options, std::uint32_t seed) : options_(options), random_(seed) {}

    Value run() {
        const int count = options_.integer("stations");
        const int columns = static_cast<int>(std::ceil(std::sqrt(count * gridAspect)));
        for (int index = 0; index < count; ++index) {
            const int row = index / columns;
            places_.push_back({std::round(gridKm * (index % columns + gridJitter * random_.fraction())),
                               std::round(gridKm * (row + gridJitter * random_.fraction()))});
        }

        for (int line = 0; line < options_.integer("lines"); ++line) {
            addLine(line);
        }

        return Record{{"period", options_.integer("days") * minutesPerDay},
                      {"couplingMinutes", 10},
                      {"couplingCost", 60},
                      {"patternCost", options_.number("pattern-cost")},
                      {"stations", stations()},
                      {"fleets", fleets()},
                      {"trips", trips_},
                      {"emptyRuns", emptyRuns()}};
    }

private:
    static std::string stationId(int station) { return "S" + std::to_string(station + 1); }
    static std::string fleetId(int fleet) { return {static_cast<char>('A' + fleet)}; }
    static bool hasWorks(int station) { return station % stationsPerWorks == 0; }

    [[nodiscard]] Record course(int from, int to, const char* minutesName, double speed) const {
        const double km = std::round(trackDetour * std::sqrt(graph::squaredDistance(places_[from], places_[to])));
        const bool goesEast = places_[from].x < places_[to].x;
        return {{"from", stationId(from)},
                {"to", stationId(to)},
                {minutesName, std::round(startingMinutes + 60 * km / speed)},
                {"km", km},
                {"fromSide", goesEast ? "b" : "a"},
                {"toSide", goesEast ? "a" : "b"}};
    }

    [[nodiscard]] Value stations() const {
        Value::List rows;
        for (int index = 0; index < std::ssize(places_); ++index) {
            const Value row =
                Record{{"id", stationId(index)}, {"x", places_[index].x}, {"y", places_[index].y}, {"turnMinutes", 10}};
            rows.push_back(hasWorks(index) ? row.with("turnaroundMinutes", 30).with("turnaroundCost", 100) : row);
        }
        return rows;
    }

    [[nodiscard]] Value fleets() const {
        Value::List workshops;
        for (int station = 0; station < std::ssize(places_); ++station) {
            if (hasWorks(station)) {
                workshops.emplace_back(stationId(station));
            }
        }
        Value::List rows;
        for (int fleet = 0; fleet < options_.integer("fleets"); ++fleet) {
            Value row = Record{{"id", fleetId(fleet)},
                               {"vehicleCost", options_.integer("days") * (firstDailyCost + dailyCostStep * fleet)},
                               {"kmCost", firstKmCost - kmCostStep * fleet},
                               {"emptyKmCost", firstEmptyKmCost - kmCostStep * fleet},
                               {"oriented", options_.value("oriented")}};
            if (const double everyKm = options_.number("maintenance-km"); everyKm > 0) {
                row = row.with("maintenance",
                               Record{{"everyKm", everyKm}, {"minutes", 150}, {"cost", 500}, {"stations", workshops}});
            }
            rows.push_back(std::move(row));
        }
        return rows;
    }

    /// To the nearest stations and to the one before, and back.
    [[nodiscard]] Value emptyRuns() const {
        std::vector<std::pair<int, int>> pairs;
        for (int from = 0; from < std::ssize(places_); ++from) {
            std::vector<int> others(places_.size());
            std::iota(others.begin(), others.end(), 0);
            std::stable_sort(others.begin(), others.end(), [&](int one, int other) {
                return graph::squaredDistance(places_[from], places_[one]) <
                       graph::squaredDistance(places_[from], places_[other]);
            });
            others.resize(std::min(emptyRunNeighbours + 1, others.size()));
            others.push_back(std::max(0, from - 1));
            for (const int to : others) {
                pairs.insert(pairs.end(), {{from, to}, {to, from}});
            }
        }

        std::sort(pairs.begin(), pairs.end());
        pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());

        Value::List rows;
        for (const auto& [from, to] : pairs) {
            if (Record row = course(from, to, "minutes", emptyRunSpeed); from != to) {
                row.insert(row.begin(), {"id", stationId(from) + "-" + stationId(to)});
                rows.emplace_back(std::move(row));
            }
        }
        return rows;
    }

    [[nodiscard]] Value configurations(int line, bool isDouble) const {
        const int fleets = options_.integer("fleets");
        const Value own = fleetId(line % fleets);
        const Value other = fleetId((line + 1) % fleets);
        Value::List choices{Value(isDouble ? Value::List{own, own} : Value::List{own})};
        if (other != own) {
            choices.emplace_back(isDouble ? Value::List{own, other} : Value::List{other});
        }
        return choices;
    }

    void addLine(int line) {
        const int one = line % static_cast<int>(places_.size());
        const int other = (one + 1 + random_.below(places_.size() - 1)) % static_cast<int>(places_.size());
        const bool reverses = random_.below(reversingOdds) == 0;
        for (const auto& [from, to] : {std::pair(one, other), std::pair(other, one)}) {
            int number = 1000 * (line + 1) + (from == one ? 1 : 2);
            for (int time = serviceBegin + random_.below(60); time < serviceEnd;
                 time += options_.integer("interval"), number += 2) {
                const bool isDouble = random_.fraction() < options_.number("doubles");
                const int dayCount = time > lastEarlyDeparture ? options_.integer("days")
                                                               : std::min(options_.integer("days"), workingDays);
                for (int day = 0; day < dayCount; ++day) {
                    Record row{{"id", std::to_string(number) + "/" + dayName(day).english()},
                               {"train", std::to_string(number)},
                               {"departure", day * minutesPerDay + time}};
                    const Record rest = course(from, to, "duration", tripSpeed);
                    row.insert(row.end(), rest.begin(), rest.end());
                    row.insert(row.end(), {{"reverses", reverses}, {"configurations", configurations(line, isDouble)}});
                    trips_.emplace_back(std::move(row));
                }
            }
        }
    }

    const RecordReader& options_;
    Random random_;
    std::vector<graph::Point> places_;
    Value::List trips_;
};

} // namespace

const Fields& generatorOptions() {
    static const Fields fields{
        integerField("stations", msg("Stations"), msg("About 90 km apart.")).within(2, 500).orElse(5),
        integerField("lines", msg("Lines"), msg("Each runs both ways between two of them.")).within(1, 500).orElse(3),
        integerField("interval", msg("Interval"), msg("Between the trains of a line, from 05:00 to 22:00."))
            .in(Unit::Minutes)
            .within(10, 1020)
            .orElse(240),
        integerField("days", msg("Days"), msg("In the period.")).within(1, 7).orElse(7),
        integerField("fleets", msg("Fleets"), msg("Each line admits two of them.")).within(1, 8).orElse(2),
        numberField("doubles", msg("Double trains"), msg("The share of trains with two vehicles."))
            .within(0, 1)
            .orElse(0.3),
        booleanField("oriented", msg("Oriented"), msg("The fleets have their first class at one end.")).orElse(true),
        numberField("maintenance-km", msg("Maintenance every km"), msg("0 for none.")).within(0, 1e6).orElse(0),
        numberField("pattern-cost", msg("Pattern cost"), msg("For each different pair of a train and the next."))
            .within(0, 1e6)
            .orElse(0),
    };
    return fields;
}

Value generate(const Value& options, std::uint32_t seed) {
    const RecordReader reader(options, generatorOptions());
    return Generator(reader, seed).run();
}

} // namespace swy::rotation

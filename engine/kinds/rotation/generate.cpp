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

class Generator {
public:
    Generator(const RecordReader& options, std::uint32_t seed) : options_(options), random_(seed) {}

    Value run() {
        const int count = options_.integer("stations");
        const int columns = static_cast<int>(std::ceil(std::sqrt(count * 1.5)));
        for (int index = 0; index < count; ++index) {
            const int row = index / columns;
            places_.push_back({std::round(90 * (index % columns + 0.6 * random_.fraction())),
                               std::round(90 * (row + 0.6 * random_.fraction()))});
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
    static bool hasWorks(int station) { return station % 3 == 0; }

    [[nodiscard]] Record course(int from, int to, const char* minutesName, double speed) const {
        const double km = std::round(1.2 * std::sqrt(graph::squaredDistance(places_[from], places_[to])));
        const bool goesEast = places_[from].x < places_[to].x;
        return {{"from", stationId(from)},
                {"to", stationId(to)},
                {minutesName, std::round(5 + 60 * km / speed)},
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
            const Value row = Record{{"id", fleetId(fleet)},
                                     {"vehicleCost", options_.integer("days") * (3000 + 400 * fleet)},
                                     {"kmCost", 3.5 - 0.25 * fleet},
                                     {"emptyKmCost", 5 - 0.25 * fleet},
                                     {"oriented", options_.value("oriented")}};
            const double everyKm = options_.number("maintenance-km");
            rows.push_back(
                everyKm > 0
                    ? row.with("maintenance",
                               Record{{"everyKm", everyKm}, {"minutes", 150}, {"cost", 500}, {"stations", workshops}})
                    : row);
        }
        return rows;
    }

    /// To the three nearest stations and to the one before, and back.
    [[nodiscard]] Value emptyRuns() const {
        std::vector<std::pair<int, int>> pairs;
        for (int from = 0; from < std::ssize(places_); ++from) {
            std::vector<int> others(places_.size());
            std::iota(others.begin(), others.end(), 0);
            std::stable_sort(others.begin(), others.end(), [&](int one, int other) {
                return graph::squaredDistance(places_[from], places_[one]) <
                       graph::squaredDistance(places_[from], places_[other]);
            });
            others.resize(std::min<std::size_t>(4, others.size()));
            others.push_back(std::max(0, from - 1));
            for (const int to : others) {
                pairs.insert(pairs.end(), {{from, to}, {to, from}});
            }
        }
        std::sort(pairs.begin(), pairs.end());
        pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
        Value::List rows;
        for (const auto& [from, to] : pairs) {
            if (Record row = course(from, to, "minutes", 90); from != to) {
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
        const bool reverses = random_.below(4) == 0;
        for (const auto& [from, to] : {std::pair(one, other), std::pair(other, one)}) {
            int number = 1000 * (line + 1) + (from == one ? 1 : 2);
            for (int time = 5 * 60 + random_.below(60); time < 22 * 60;
                 time += options_.integer("interval"), number += 2) {
                const bool isDouble = random_.fraction() < options_.number("doubles");
                // Early trains rest at the weekend.
                for (int day = 0; day < options_.integer("days") && (day < 5 || time > 7 * 60); ++day) {
                    Record row{{"id", std::to_string(number) + "/" + dayName(day).english()},
                               {"train", std::to_string(number)},
                               {"departure", day * minutesPerDay + time}};
                    const Record rest = course(from, to, "duration", 100);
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

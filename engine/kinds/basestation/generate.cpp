#include "engine/kinds/basestation/generate.h"

#include "engine/core/field_builder.h"
#include "engine/core/random.h"
#include "engine/kinds/basestation/scenario.h"

#include <algorithm>
#include <cmath>

namespace swy::basestation {
namespace {

/// The grid has about so many columns for each row, which makes it wider than tall.
constexpr double columnsPerRow = 1.3;
constexpr int stationsPerHotSpot = 12;
constexpr int fewestHotSpots = 2;
/// A user's offset from its hot spot is a sum of even draws, which is close to a normal one. Each spans this share of
/// the spacing.
constexpr int drawsPerOffset = 4;
constexpr double spanOfDraw = 0.7;

double roundedToTenths(double metres) {
    return std::round(metres * 10) / 10;
}

class Generator {
public:
    Generator(const RecordReader& options, std::uint32_t seed)
        : options_(options), random_(seed), isRoad_(options.text("layout") == "road"),
          spacing_(options.number("spacing")) {}

    Value run() {
        placeStations();
        placeUsers();

        Value::Record scenario{{"unit", "m"}};
        for (const char* name : {"range", "margin"}) {
            if (options_.number(name) > 0) {
                scenario.emplace_back(name, options_.number(name));
            }
        }
        scenario.emplace_back("stations", rowsOf(stations_, "b"));
        scenario.emplace_back("users", rowsOf(users_, "u"));
        return scenario;
    }

private:
    [[nodiscard]] Value::List rowsOf(const std::vector<Point>& points, const char* prefix) const {
        Value::List rows;
        for (const Point& point : points) {
            const Value row =
                Value::Record{{"id", prefix + std::to_string(rows.size() + 1)}, {"x", roundedToTenths(point.x)}};
            rows.push_back(isRoad_ ? row : row.with("y", roundedToTenths(point.y)));
        }
        return rows;
    }

    /// Evenly within a square, or an interval on a road.
    Point around(Point centre, double side) {
        const double x = centre.x + side * (random_.fraction() - 0.5);
        return {x, isRoad_ ? 0 : centre.y + side * (random_.fraction() - 0.5)};
    }

    void placeStations() {
        const int count = options_.integer("stations");
        const int columns = isRoad_ ? count : static_cast<int>(std::ceil(std::sqrt(count * columnsPerRow)));
        for (int index = 0; index < count; ++index) {
            const int row = index / columns;
            // Every other row is shifted by half a spacing, so that neighbours form equilateral triangles.
            cells_.push_back({(index % columns + row % 2 * 0.5) * spacing_, row * spacing_ * std::sqrt(0.75)});
            stations_.push_back(around(cells_.back(), options_.number("jitter") * spacing_));
        }
    }

    void placeUsers() {
        const bool isCrowded = options_.text("layout") == "hot-spots";
        const int usualSpots =
            isCrowded ? std::max(fewestHotSpots, static_cast<int>(cells_.size()) / stationsPerHotSpot) : 0;
        std::vector<Point> spots(options_.optionalInteger("hot-spots").value_or(usualSpots));
        std::generate(spots.begin(), spots.end(), [this] { return anywhere(); });

        while (std::ssize(users_) < options_.integer("users")) {
            if (spots.empty() || random_.fraction() >= options_.number("hot-share")) {
                users_.push_back(anywhere());
                continue;
            }
            Point point = spots[random_.below(spots.size())];
            for (int draw = 0; draw < drawsPerOffset; ++draw) {
                point = around(point, spanOfDraw * spacing_);
            }
            users_.push_back(point);
        }
    }

    Point anywhere() { return around(cells_[random_.below(cells_.size())], spacing_); }

    const RecordReader& options_;
    Random random_;
    bool isRoad_;
    double spacing_;
    /// The points of the grid, from which the stations are displaced.
    std::vector<Point> cells_;
    std::vector<Point> stations_;
    std::vector<Point> users_;
};

} // namespace

const Fields& generatorOptions() {
    static const Fields fields{
        choiceField("layout", msg("Layout"), msg("Where the stations stand, and how the users spread."))
            .of({{"hexagonal", msg("Hexagonal grid")},
                 {"road", msg("Road")},
                 {"hot-spots", msg("Grid with hot spots")}})
            .orElse("hexagonal"),
        integerField("stations", msg("Stations"), msg("How many.")).within(1, 1e5).orElse(20),
        integerField("users", msg("Users"), msg("How many.")).within(0, 1e6).orElse(120),
        numberField("spacing", msg("Spacing"), msg("Metres between neighbouring stations.")).within(1, 1e4).orElse(500),
        numberField("jitter", msg("Jitter"), msg("The share of the spacing within which a station is displaced."))
            .within(0, 10)
            .orElse(0),
        integerField("hot-spots", msg("Hot spots"), msg("Crowds of users; with that layout, one for 12 stations."))
            .within(0, 1e4),
        numberField("hot-share", msg("Share in hot spots"), msg("Of the users, where there are hot spots."))
            .within(0, 1)
            .orElse(0.5),
        numberField("range", msg("Range"), msg("In metres; 0 for none.")).within(0, 1e9).orElse(0),
        numberField("margin", msg("Margin"), msg("How far interference reaches beyond the user."))
            .within(0, 1000)
            .orElse(0),
    };
    return fields;
}

Value generate(const Value& options, std::uint32_t seed) {
    const RecordReader reader(options, generatorOptions());
    return Generator(reader, seed).run();
}

} // namespace swy::basestation

#pragma once

#include "engine/core/field.h"

#include <span>
#include <utility>

namespace swy {

/// In degrees.
struct GeoPoint {
    double longitude = 0;
    double latitude = 0;

    [[nodiscard]] bool isOnEarth() const;
};

/// Their mean on the sphere, to four decimals.
[[nodiscard]] GeoPoint centreOf(std::span<const GeoPoint> points);

/// Kilometres east and north of `origin`, in the azimuthal equidistant projection of a sphere.
[[nodiscard]] std::pair<double, double> project(GeoPoint point, GeoPoint origin);
[[nodiscard]] GeoPoint unproject(double east, double north, GeoPoint origin);
[[nodiscard]] double kilometresBetween(GeoPoint one, GeoPoint other);

// A scenario keeps its origin, so that files imported later fit.
[[nodiscard]] Field originLongitudeField();
[[nodiscard]] Field originLatitudeField();
[[nodiscard]] std::optional<GeoPoint> originOf(const Value& scenario);
[[nodiscard]] Value withOrigin(const Value& scenario, GeoPoint origin);

} // namespace swy

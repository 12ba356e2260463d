#pragma once

#include "engine/core/format.h"
#include "engine/io/geography.h"

namespace swy {

struct GeoFeature {
    /// Its own, or else its property "id"; may be empty.
    std::string id;
    Value properties;
    /// Of its Point and MultiPoint geometries.
    std::vector<GeoPoint> points{};
    /// Of its LineString and MultiLineString geometries; each has two points or more.
    std::vector<std::vector<GeoPoint>> lines{};

    /// The first of `names` that it has, in any letter case, as text; else empty.
    [[nodiscard]] std::string property(std::initializer_list<const char*> names) const;
};

/// Takes a feature collection, a feature or a geometry. Throws InputError.
[[nodiscard]] std::vector<GeoFeature> readGeoJson(const SourceFile& file);

} // namespace swy

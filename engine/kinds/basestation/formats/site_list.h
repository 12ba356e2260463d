#pragma once

#include "engine/core/format.h"
#include "engine/kinds/basestation/scenario.h"

namespace swy::basestation {

enum class Role { Unknown, Station, User };

/// What a word such as "Cell tower" or a name such as "users-2024.csv" speaks of.
[[nodiscard]] Role roleIn(std::string_view words);

/// The points of one file, whatever its format.
struct SiteList {
    struct Site {
        /// Longitude and latitude if the list is in degrees.
        Point position;
        std::string id{};
        std::string name{};
        Role role = Role::Unknown;
        int line = 0;
    };

    std::vector<Site> sites{};
    bool isInDegrees = false;
    /// What the headings suggest for sites without a role.
    Role likelyRole = Role::Unknown;
};

[[nodiscard]] Fields siteImportOptions();

/// Adds the sites to the document's scenario, and returns remarks. Throws InputError.
Diagnostics addSites(const SiteList& list, const SourceFile& file, const Value& options, Document& document);

} // namespace swy::basestation

#include "engine/core/text.h"
#include "engine/io/headed_table.h"
#include "engine/kinds/basestation/formats/site_list.h"
#include "engine/kinds/basestation/formats/sites.h"

#include <algorithm>
#include <array>

namespace swy::basestation {
namespace {

enum Column { X, Y, Longitude, Latitude, Id, StationId, UserId, Name, Type, Network };

constexpr std::string_view openCellIdHeadings = "radio,mcc,net,area,cell,unit,lon,lat\n";
constexpr std::size_t openCellIdColumns = 8;

/// OpenCellID's files for single countries have no headings; each row begins with the radio standard.
bool isBareOpenCellId(std::string_view text) {
    constexpr std::array standards{"gsm", "umts", "lte", "nr", "cdma"};
    const std::vector<Row> rows = splitCsv(text, 1);
    return !rows.empty() && rows.front().cells.size() >= openCellIdColumns &&
           std::count(standards.begin(), standards.end(), lowerCase(rows.front().cells.front())) > 0;
}

/// `text` with the headings that such a file lacks, in its own separator.
std::string withOpenCellIdHeadings(std::string_view text) {
    std::string headings(openCellIdHeadings);
    std::replace(headings.begin(), headings.end(), ',', text[text.find_first_of(",;\t")]);
    return headings.append(text);
}

std::optional<HeadedTable> tableOf(std::string_view text, std::size_t mostRows) {
    // The headings of each Column.
    return HeadedTable::find(text,
                             {{"x", "easting", "east", "position", "xcoordinate", "posx", "xm", "xkm"},
                              {"y", "northing", "north", "ycoordinate", "posy", "ym", "ykm"},
                              {"longitude", "lon", "lng", "long"},
                              {"latitude", "lat"},
                              {"id"},
                              {"siteid", "site", "stationid", "station", "cellid", "cell"},
                              {"userid", "user"},
                              {"name", "label", "sitename"},
                              {"type", "role", "kind"},
                              {"mcc"}},
                             mostRows, [](const HeadedTable& table) {
                                 return table.has(X) || (table.has(Longitude) && table.has(Latitude));
                             });
}

Role roleOfHeadings(const HeadedTable& table) {
    if (table.has(UserId)) {
        return Role::User;
    }
    const bool isOfStations = table.has(Network) || (table.has(StationId) && !table.has(Id));
    return isOfStations ? Role::Station : Role::Unknown;
}

Column idColumnOf(const HeadedTable& table) {
    if (table.has(Id)) {
        return Id;
    }
    return table.has(UserId) ? UserId : StationId;
}

/// `addedLines` were put before the file's own, and do not count in its line numbers.
SiteList sitesOf(const HeadedTable& table, int addedLines, Diagnostics& found) {
    SiteList list{.isInDegrees = table.has(Longitude) && table.has(Latitude), .likelyRole = roleOfHeadings(table)};
    const Column idColumn = idColumnOf(table);
    for (const Row& row : table.rows()) {
        const int line = row.line - addedLines;
        const auto coordinate = [&](Column column) {
            const std::optional<double> number = table.number(row, column);
            // Sites on a line need no y.
            const bool mayBeMissing = column == Y && table.cell(row, Y).empty();
            if (!number && !mayBeMissing) {
                found.push_back(error(
                    msg("“%1” must be a number, but is “%2”.", table.heading(column), excerpt(table.cell(row, column))),
                    {.line = line}));
            }
            return number.value_or(0);
        };

        list.sites.push_back(
            {{coordinate(list.isInDegrees ? Longitude : X), coordinate(list.isInDegrees ? Latitude : Y)},
             std::string(table.cell(row, idColumn)),
             unquoted(table.cell(row, Name)),
             roleIn(table.cell(row, Type)),
             line});
    }
    return list;
}

Diagnostics readSiteTable(const SourceFile& file, const Value& options, Document& document) {
    const bool isBare = isBareOpenCellId(file.text);
    const std::string text = isBare ? withOpenCellIdHeadings(file.text) : file.text;
    const std::optional<HeadedTable> table = tableOf(text, std::numeric_limits<std::size_t>::max());
    if (!table) {
        throw InputError(msg("A table of sites needs a row of headings with “x”, or with “longitude” and “latitude”."));
    }

    Diagnostics found;
    const SiteList list = sitesOf(*table, isBare ? 1 : 0, found);
    throwIfErrors(found);
    if (const auto& doubt = table->doubt(); doubt && !list.isInDegrees) {
        found.push_back(*doubt);
    }

    if (!list.isInDegrees && document.scenario["stations"].list().empty() &&
        document.scenario["users"].list().empty()) {
        // The file does not say what its positions are measured in.
        document.scenario = document.scenario.without("unit");
    }
    append(found, addSites(list, file, options, document));
    return found;
}

} // namespace

Format siteTableFormat() {
    return {.name = "sites",
            .label = msg("Table of stations or users"),
            .content = Format::Content::ScenarioPart,
            .extension = "csv",
            .importOptions = siteImportOptions(),
            .recognises =
                [](std::string_view text) {
                    return isBareOpenCellId(text) || tableOf(text, HeadedTable::mostRowsAboveData).has_value();
                },
            .read = readSiteTable};
}

} // namespace swy::basestation

#include "engine/kinds/timetable/formats/demand_table.h"

#include "engine/io/entity_table.h"
#include "engine/kinds/timetable/scenario.h"

namespace swy::timetable {
namespace {

const TableLayouts& layouts() {
    static const TableLayouts all{{"demands",
                                   {"from", "to", "passengers"},
                                   {{"from", {"origin", "leftstopid"}},
                                    {"to", {"destination", "rightstopid"}},
                                    {"passengers", {"customers", "travellers"}}}}};
    return all;
}

} // namespace

Format demandTableFormat() {
    return {.name = "demand-table",
            .label = msg("Table of passengers between stations"),
            .content = Format::Content::ScenarioPart,
            .extension = "csv",
            .recognises = [](std::string_view text) { return isEntityTable(text, scenarioFields(), layouts()); },
            .read =
                [](const SourceFile& file, const Value& /*options*/, Document& document) {
                    return addEntityTable(file.text, scenarioFields(), layouts(), document.scenario);
                }};
}

} // namespace swy::timetable

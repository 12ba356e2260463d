#include "engine/core/text.h"
#include "engine/io/archive.h"
#include "engine/io/json.h"
#include "engine/kinds/registry.h"
#include "tests/support/places.h"

#include <gmock/gmock.h>

namespace swy {
namespace {

std::string referenceRows(const Fields& fields, const std::string& prefix) {
    std::string rows;
    for (const Field& field : fields) {
        const std::string fallback = field.fallback.isNull() ? "none" : std::string(trim(writeJson(field.fallback)));
        const std::string name = prefix + field.name;
        rows += join({"| `" + name + "`", describeType(field).english(), field.required ? "required" : fallback,
                      field.help.english() + " |\n"},
                     " | ");
        rows += referenceRows(field.columns, name + "[].");
    }
    return rows;
}

TEST(Reference, EachKindsPageListsItsFieldsAsTheyAreDescribed) {
    for (const Kind* kind : kinds()) {
        const std::string table =
            referenceRows(kind->scenarioFields, "") + referenceRows(kind->solutionFields, "solution.");
        const std::string page = readSource(test::inDocs(kind->name + ".md")).text;
        EXPECT_TRUE(page.find(table) != std::string::npos) << "The table of fields must read:\n" << table;
    }
}

} // namespace
} // namespace swy

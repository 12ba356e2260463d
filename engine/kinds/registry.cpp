#include "engine/kinds/registry.h"

#include "engine/core/text.h"
#include "engine/kinds/basestation/kind.h"
#include "engine/kinds/flow/kind.h"
#include "engine/kinds/freight/kind.h"
#include "engine/kinds/ovsf/kind.h"
#include "engine/kinds/packing/kind.h"
#include "engine/kinds/rotation/kind.h"
#include "engine/kinds/timetable/kind.h"
#include "engine/kinds/trench/kind.h"

namespace swy {

const std::vector<const Kind*>& kinds() {
    // A file goes to the first kind that recognises it, and lines or links with a trench cost are no tracks.
    static const std::vector<const Kind*> all{
        &timetable::kind(), &rotation::kind(), &trench::kind(),      &freight::kind(),
        &flow::kind(),      &ovsf::kind(),     &basestation::kind(), &packing::kind(),
    };
    return all;
}

const Kind& kindNamed(std::string_view name) {
    std::vector<std::string> names;
    for (const Kind* kind : kinds()) {
        if (kind->name == name) {
            return *kind;
        }
        names.push_back(kind->name);
    }
    throw InputError(msg("This version has no kind of scenario “%1”. It has: %2.", excerpt(name), join(names)));
}

} // namespace swy

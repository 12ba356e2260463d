#include "engine/kinds/packing/methods/enumerate.h"

#include "engine/kinds/packing/methods/shared/enumeration.h"

#include <limits>

namespace swy::packing {

void enumerateAll(const Context& context) {
    Enumeration enumeration(context);
    Amounts bin = context.sequence.least();

    bool isWhole = false;
    if (context.sequence.slot() == 1) {
        isWhole = enumeration.inSlotsAbove(bin, std::numeric_limits<std::int64_t>::max());
    } else {
        // Whole slots would skip amounts.
        isWhole = enumeration.inTotals(bin, 0);
    }
    if (isWhole) {
        context.raiseBound(enumeration.best());
    }
}

} // namespace swy::packing

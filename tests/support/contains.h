#pragma once

#include "engine/core/value.h"

#include <algorithm>

namespace swy::test {

/// Whether `whole` has all that `part` has.
inline bool contains(const Value& whole, const Value& part) {
    if (part.isRecord()) {
        return std::all_of(part.record().begin(), part.record().end(),
                           [&whole](const auto& member) { return contains(whole[member.first], member.second); });
    }
    if (part.isList()) {
        return std::equal(whole.list().begin(), whole.list().end(), part.list().begin(), part.list().end(), contains);
    }
    return whole == part;
}

} // namespace swy::test

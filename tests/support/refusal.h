#pragma once

#include "engine/core/diagnostic.h"

namespace swy::test {

/// The text of the InputError that `action` throws.
template <class Action>
std::string refusalOf(const Action& action) {
    try {
        static_cast<void>(action());
    } catch (const InputError& refusal) {
        return refusal.what();
    }
    return "accepted";
}

} // namespace swy::test

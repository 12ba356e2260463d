#pragma once

#include "engine/core/text.h"

#include <algorithm>

namespace swy::timetable {

/// Whether `id` is a number as PESPlib writes them: positive and without leading zeros.
[[nodiscard]] inline bool isPesplibNumber(std::string_view id) {
    return !id.empty() && id.size() < 10 && id.front() != '0' &&
           id.find_first_not_of("0123456789") == std::string_view::npos;
}

/// What PESPlib files call `entities`: their ids if all are numbers, else their positions from 1.
template <class Entity>
[[nodiscard]] std::vector<std::string> pesplibIds(const std::vector<Entity>& entities) {
    const bool keepsIds =
        std::all_of(entities.begin(), entities.end(), [](const Entity& entity) { return isPesplibNumber(entity.id); });
    std::vector<std::string> ids;
    for (const Entity& entity : entities) {
        ids.push_back(keepsIds ? entity.id : std::to_string(ids.size() + 1));
    }
    return ids;
}

} // namespace swy::timetable

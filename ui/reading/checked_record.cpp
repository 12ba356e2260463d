#include "ui/reading/checked_record.h"

#include "engine/core/editing.h"

#include <stdexcept>

namespace swy::ui {

const Field& CheckedRecord::field(std::string_view name) const {
    const Field* found = findField(*fields_, name);
    if (found == nullptr) {
        throw std::logic_error("no field is described as " + std::string(name));
    }
    return *found;
}

const Value& CheckedRecord::operator[](std::string_view name) const {
    return valueOf(record_, field(name).name);
}

CheckedRows CheckedRecord::rows(std::string_view list) const {
    const Field& table = field(list);
    return {valueOf(record_, list), table.columns};
}

CheckedRecord CheckedRecord::row(const EntityRef& entity) const {
    const Field& table = field(entity.list);
    return {findRow(record_, entity), table.columns};
}

std::vector<std::string> CheckedRows::ids() const {
    return rowIds(values());
}

} // namespace swy::ui

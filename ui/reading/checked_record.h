#pragma once

#include "engine/core/diagnostic.h"
#include "engine/core/field.h"

#include <iterator>

namespace swy::ui {

class CheckedRows;

/// A scenario or one of its rows, read by the names of its fields. A name that the descriptions lack is a programming
/// error and throws std::logic_error. Unlike a RecordReader, it takes unfinished and invalid records, and fills in no
/// defaults.
class CheckedRecord {
public:
    /// `fields` must outlive it.
    CheckedRecord(Value record, const Fields& fields) : record_(std::move(record)), fields_(&fields) {}

    /// Null where the record leaves the field out.
    [[nodiscard]] const Value& operator[](std::string_view name) const;
    [[nodiscard]] CheckedRows rows(std::string_view list) const;
    /// All its fields are null where there is no such row.
    [[nodiscard]] CheckedRecord row(const EntityRef& entity) const;

    [[nodiscard]] const Value& value() const { return record_; }
    [[nodiscard]] const Fields& fields() const { return *fields_; }

private:
    [[nodiscard]] const Field& field(std::string_view name) const;

    Value record_;
    const Fields* fields_;
};

/// The rows of one table, each a CheckedRecord. Making or copying it copies no row.
class CheckedRows {
public:
    class Iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using difference_type = std::ptrdiff_t;
        using value_type = CheckedRecord;
        using reference = CheckedRecord;
        using pointer = void;

        Iterator(Value::List::const_iterator row, const Fields& columns) : row_(row), columns_(&columns) {}

        CheckedRecord operator*() const { return {*row_, *columns_}; }
        Iterator& operator++() {
            ++row_;
            return *this;
        }
        bool operator==(const Iterator& other) const { return row_ == other.row_; }

    private:
        Value::List::const_iterator row_;
        const Fields* columns_;
    };

    CheckedRows(Value list, const Fields& columns) : list_(std::move(list)), columns_(&columns) {}

    [[nodiscard]] std::size_t size() const { return values().size(); }
    [[nodiscard]] bool empty() const { return values().empty(); }
    [[nodiscard]] CheckedRecord operator[](std::size_t index) const { return read(values()[index]); }
    [[nodiscard]] CheckedRecord back() const { return read(values().back()); }
    [[nodiscard]] Iterator begin() const { return {values().begin(), *columns_}; }
    [[nodiscard]] Iterator end() const { return {values().end(), *columns_}; }

    /// As rowIds gives them.
    [[nodiscard]] std::vector<std::string> ids() const;
    [[nodiscard]] const Value::List& values() const { return list_.list(); }
    /// For a row of this table that is new or being changed.
    [[nodiscard]] CheckedRecord read(Value row) const { return {std::move(row), *columns_}; }

private:
    Value list_;
    const Fields* columns_;
};

} // namespace swy::ui

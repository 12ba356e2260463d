#pragma once

#include "engine/core/titles.h"

#include <QCoreApplication>

namespace swy::ui {

/// The values of fields as people read and type them.
class FieldText {
    Q_DECLARE_TR_FUNCTIONS(FieldText)

public:
    /// With its unit.
    [[nodiscard]] static QString label(const Field& field);
    /// References show their titles. A value of the wrong type shows as it is.
    [[nodiscard]] static QString shown(const Value& value, const Field& field, const Titles& titles);
    /// What `parse` reads back, for editors and the clipboard.
    [[nodiscard]] static QString typed(const Value& value, const Field& field);

    /// Null for an empty text. A reference may be given by its title. Throws InputError.
    [[nodiscard]] static Value parse(const QString& text, const Field& field, const Value& scenario = {},
                                     const Fields& fields = {});
};

} // namespace swy::ui

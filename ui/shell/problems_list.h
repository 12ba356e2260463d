#pragma once

#include "engine/core/diagnostic.h"

#include <QTreeWidget>

namespace swy::ui {

class Session;

/// Errors, warnings and clashing requirements. Selecting one shows its entity.
class ProblemsList final : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProblemsList(Session& session);

    void refresh();

signals:
    void countChanged(int count);

private:
    Session& session_;
    Diagnostics shown_;
};

} // namespace swy::ui

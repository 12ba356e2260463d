#pragma once

#include <QComboBox>

namespace swy::ui {

class Session;

/// A list of the rows of one table by title, for a view's tool bar.
class EntityChooser final : public QComboBox {
    Q_OBJECT

public:
    EntityChooser(const Session& session, std::string list, const QString& label);

    /// Shows the row with this id, or none.
    void showId(const std::string& id);

signals:
    void chosen(const std::string& id);

private:
    const Session& session_;
    std::string list_;
    std::vector<std::pair<QString, std::string>> entries_;
};

} // namespace swy::ui

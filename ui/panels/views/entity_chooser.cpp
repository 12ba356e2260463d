#include "ui/panels/views/entity_chooser.h"

#include "engine/core/editing.h"
#include "ui/document/session.h"

#include <QAbstractItemView>

namespace swy::ui {

EntityChooser::EntityChooser(const Session& session, std::string list, const QString& label)
    : session_(session), list_(std::move(list)) {
    setToolTip(label);
    setAccessibleName(label);
    setPlaceholderText(label);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(6);
    connect(this, &QComboBox::activated, this,
            [this](int index) { emit chosen(std::string(entries_.at(index).second)); });
}

void EntityChooser::showId(const std::string& id) {
    std::vector<std::pair<QString, std::string>> entries;
    for (const std::string& candidate : session_.rows(list_).ids()) {
        entries.emplace_back(QString::fromStdString(session_.titles().of({list_, candidate})), candidate);
    }
    std::sort(entries.begin(), entries.end());
    if (entries != entries_) {
        entries_ = std::move(entries);
        clear();
        for (const auto& entry : entries_) {
            addItem(entry.first);
        }
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 30);
    }
    const auto found =
        std::find_if(entries_.begin(), entries_.end(), [&id](const auto& entry) { return entry.second == id; });
    setCurrentIndex(found != entries_.end() ? static_cast<int>(found - entries_.begin()) : -1);
}

} // namespace swy::ui

#include "ui/panels/entity_tree.h"

#include "engine/core/editing.h"
#include "ui/document/session.h"
#include "ui/reading/wording.h"

#include <QLineEdit>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTreeView>
#include <QVBoxLayout>

namespace swy::ui {

/// An entity's index carries the number of its list plus one; a list's carries 0.
class EntityTree::Model final : public QAbstractItemModel {
public:
    struct List {
        std::string name;
        QString label;
        /// Id and title.
        std::vector<std::pair<std::string, QString>> entries{};

        bool operator==(const List&) const = default;
    };

    using QAbstractItemModel::QAbstractItemModel;

    [[nodiscard]] const std::vector<List>& lists() const { return lists_; }

    void setLists(std::vector<List> lists) {
        beginResetModel();
        lists_ = std::move(lists);
        endResetModel();
    }

    /// Empty for a list.
    [[nodiscard]] EntityRef entityAt(const QModelIndex& index) const {
        if (index.internalId() == 0) {
            return {};
        }
        const List& list = lists_[index.internalId() - 1];
        return {list.name, list.entries[index.row()].first};
    }

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent) const override {
        return hasIndex(row, column, parent) ? createIndex(row, column, parent.row() + 1) : QModelIndex();
    }

    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override {
        return child.internalId() == 0 ? QModelIndex() : createIndex(static_cast<int>(child.internalId()) - 1, 0);
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        if (!parent.isValid()) {
            return static_cast<int>(lists_.size());
        }
        return parent.internalId() == 0 ? static_cast<int>(lists_[parent.row()].entries.size()) : 0;
    }

    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return 1; }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractItemModel::flags(index).setFlag(Qt::ItemIsSelectable, index.internalId() != 0);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role != Qt::DisplayRole || !index.isValid()) {
            return {};
        }
        return index.internalId() == 0 ? QString("%1 (%2)").arg(lists_[index.row()].label).arg(rowCount(index))
                                       : lists_[index.internalId() - 1].entries[index.row()].second;
    }

private:
    std::vector<List> lists_;
};

EntityTree::EntityTree(Session& session)
    : session_(session), model_(new Model(this)), search_(new QLineEdit), tree_(new QTreeView) {
    search_->setObjectName("search");
    search_->setPlaceholderText(tr("Search"));
    search_->setClearButtonEnabled(true);

    tree_->setObjectName("entities");
    tree_->setAccessibleName(tr("Entities"));
    tree_->setModel(model_);
    tree_->setHeaderHidden(true);
    tree_->setUniformRowHeights(true);
    tree_->setIndentation(14);
    tree_->setSelectionMode(QAbstractItemView::ExtendedSelection);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(search_);
    layout->addWidget(tree_);

    connect(search_, &QLineEdit::textChanged, this, &EntityTree::refresh);
    connect(search_, &QLineEdit::returnPressed, this, [this] {
        if (const QModelIndex list = model_->index(0, 0, {}); list.isValid()) {
            tree_->setCurrentIndex(model_->index(0, 0, list));
            tree_->setFocus();
        }
    });
    connect(tree_, &QTreeView::clicked, this, [this](const QModelIndex& index) {
        if (!index.parent().isValid()) {
            emit tableRequested(model_->lists()[index.row()].name);
        }
    });
    connect(tree_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &EntityTree::takeSelection);
    connect(&session, &Session::scenarioChanged, this, &EntityTree::refresh);
    connect(&session, &Session::selectionChanged, this, &EntityTree::showSelection);
    refresh();
}

void EntityTree::startSearch() {
    search_->setFocus(Qt::ShortcutFocusReason);
    search_->selectAll();
}

void EntityTree::refresh() {
    const QString sought = search_->text().trimmed();
    std::vector<Model::List> lists;
    for (const Field& table : session_.fields()) {
        Model::List list{table.name, Wording::of(table.label)};
        for (std::string& id : rowIds(session_.scenario()[table.name].list())) {
            const QString title = QString::fromStdString(session_.titles().of({table.name, id}));
            if (title.contains(sought, Qt::CaseInsensitive) || sought.toStdString() == id) {
                list.entries.emplace_back(std::move(id), title);
            }
        }
        if (table.type == FieldType::Table && (sought.isEmpty() || !list.entries.empty())) {
            lists.push_back(std::move(list));
        }
    }
    if (lists == model_->lists()) {
        return;
    }

    std::set<std::string> expanded;
    for (int row = 0; row < model_->rowCount({}); ++row) {
        if (tree_->isExpanded(model_->index(row, 0, {})) && model_->lists().size() == lists.size()) {
            expanded.insert(model_->lists()[row].name);
        }
    }
    const int scrolled = tree_->verticalScrollBar()->value();

    model_->setLists(std::move(lists));
    for (int row = 0; row < model_->rowCount({}); ++row) {
        tree_->setExpanded(model_->index(row, 0, {}),
                           !sought.isEmpty() || expanded.contains(model_->lists()[row].name));
    }
    tree_->doItemsLayout();
    tree_->verticalScrollBar()->setValue(scrolled);
    showSelection();
}

void EntityTree::showSelection() {
    if (isFollowing_) {
        return;
    }
    const QScopedValueRollback following(isFollowing_, true);
    const std::set<EntityRef> chosen(session_.selection().begin(), session_.selection().end());
    QItemSelection selection;
    for (int number = 0; number < model_->rowCount({}) && !chosen.empty(); ++number) {
        const QModelIndex list = model_->index(number, 0, {});
        for (int row = 0; row < model_->rowCount(list); ++row) {
            if (const QModelIndex index = model_->index(row, 0, list); chosen.contains(model_->entityAt(index))) {
                const bool continues =
                    !selection.isEmpty() && selection.back().bottomRight() == index.siblingAtRow(row - 1);
                selection.append({continues ? QModelIndex(selection.takeLast().topLeft()) : index, index});
            }
        }
    }
    tree_->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    if (!selection.isEmpty() && tree_->isExpanded(selection.front().parent())) {
        tree_->scrollTo(selection.front().topLeft());
    }
}

void EntityTree::takeSelection() {
    if (isFollowing_) {
        return;
    }
    const QScopedValueRollback following(isFollowing_, true);
    Selection entities;
    for (const QModelIndex& index : tree_->selectionModel()->selectedIndexes()) {
        entities.push_back(model_->entityAt(index));
    }
    session_.reveal(entities);
}

} // namespace swy::ui

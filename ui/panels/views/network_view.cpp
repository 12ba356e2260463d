#include "ui/panels/views/network_view.h"

#include "engine/core/editing.h"
#include "ui/document/session.h"
#include "ui/editors/canvas/hint_scene.h"
#include "ui/editors/canvas/tools.h"
#include "ui/reading/wording.h"

namespace swy::ui {

/// Moves the selected nodes in a copy of the picture, and in the scenario only at the end.
class NetworkView::NodeDrag final : public Drag {
public:
    NodeDrag(NetworkView& view, const Pointer& start)
        : view_(view), start_(start.inScene), network_(view.decorated(view.bare_)) {
        for (int index = 0; index < std::ssize(network_.nodes); ++index) {
            const Network::Node& node = network_.nodes[index];
            if (view.canvas().look().isSelected(node.entity)) {
                origins_.emplace_back(index, node.position);
            }
            if (start.hit && node.entity == start.hit->entity) {
                grabbed_ = node.position;
            }
        }
    }

    void moveTo(QPointF point) override {
        const QPointF shift = snappedToGrid(grabbed_ + point - start_) - grabbed_;
        for (const auto& [index, origin] : origins_) {
            network_.nodes[index].position = origin + shift;
        }
        view_.canvas().setScene(networkScene(network_));
    }

    void finish() override {
        Session& session = view_.session();
        session.setScenario(NetworkView::tr("Move"), withPositions(session.checked(), view_.lists_, network_));
    }

    void cancel() override { view_.refresh(); }

private:
    NetworkView& view_;
    QPointF start_;
    QPointF grabbed_;
    Network network_;
    std::vector<std::pair<int, QPointF>> origins_;
};

NetworkView::NetworkView(Session& session, NetworkLists lists, QString emptyHint)
    : View(session), lists_(std::move(lists)), emptyHint_(std::move(emptyHint)) {
    setSelectHint(tr("Drag to move or to select several. Double-click to edit. The wheel zooms."));
    addTool({"node", Wording::of(findField(session.fields(), lists_.nodes)->itemLabel), Qt::Key_N,
             tr("Click to add one. Escape ends.")},
            placeTool([this](const Pointer& pointer) { addNode(pointer); }));
    addTool({"link", Wording::of(findField(session.fields(), lists_.links)->itemLabel), Qt::Key_C,
             tr("Drag from one box to another, or click both.")},
            connectTool([this](const Hit& hit) { return hit.entity.list == lists_.nodes; },
                        [this](const Hit& from, const Hit& to) { addLink(from, to); }));
    addButton("layout", tr("Lay out automatically"), [this] { layOut(); });
}

ScenePointer NetworkView::buildScene() {
    const CheckedRecord scenario = session().checked();
    if (const std::pair lists(scenario[lists_.nodes], scenario[lists_.links]); lists != readFrom_) {
        readFrom_ = lists;
        bare_ = readNetwork(scenario, lists_, session().titles());
    }
    return bare_.nodes.empty() ? hintScene(emptyHint_) : networkScene(decorated(bare_));
}

std::unique_ptr<Drag> NetworkView::startDrag(const Pointer& start) {
    return start.hit && start.hit->entity.list == lists_.nodes ? std::make_unique<NodeDrag>(*this, start) : nullptr;
}

void NetworkView::addNode(const Pointer& pointer) {
    if (pointer.hit && pointer.hit->entity.list == lists_.nodes) {
        session().select({pointer.hit->entity});
        return;
    }
    const Value scenario = withPositions(session().checked(), lists_, bare_);
    const Field& table = *findField(session().fields(), lists_.nodes);
    const QPointF position = snappedToGrid(pointer.inScene);
    const Value row = newRow(scenario, session().fields(), table, {}).with("x", position.x()).with("y", position.y());
    session().setScenario(tr("Add %1").arg(Wording::of(table.itemLabel)), withRows(scenario, lists_.nodes, {row}));
    session().select({{lists_.nodes, CheckedRecord(row, table.columns)["id"].text()}});
}

void NetworkView::addLink(const Hit& from, const Hit& to) {
    const Value scenario = withPositions(session().checked(), lists_, bare_);
    const Field& table = *findField(session().fields(), lists_.links);
    const Value row = newRow(scenario, session().fields(), table, {from.entity, to.entity});
    session().setScenario(tr("Add %1").arg(Wording::of(table.itemLabel)), withRows(scenario, lists_.links, {row}));
    session().select({{lists_.links, CheckedRecord(row, table.columns)["id"].text()}});
}

void NetworkView::layOut() {
    const CheckedRecord loose(withoutPositions(session().checked(), lists_), session().fields());
    session().setScenario(tr("Lay out"),
                          withPositions(session().checked(), lists_, readNetwork(loose, lists_, session().titles())));
    canvas().fit();
}

} // namespace swy::ui

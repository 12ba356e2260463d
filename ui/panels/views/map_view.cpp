#include "ui/panels/views/map_view.h"

#include "engine/core/editing.h"
#include "engine/graph/layout.h"
#include "ui/editors/canvas/tools.h"
#include "ui/panels/views/point_edits.h"
#include "ui/panels/views/scenario_drag.h"
#include "ui/reading/wording.h"

#include <cmath>

namespace swy::ui {
namespace {

/// What graph::layOut is made for, and what a link gets in a scenario without positions.
constexpr double layoutLength = 340;
constexpr double usualLength = 100;

bool isPlaced(const Value& row) {
    return row["x"].isNumber() && row["y"].isNumber();
}

} // namespace

Value withAllPlaced(const Value& scenario, const MapLists& lists) {
    Value::List rows = scenario[lists.nodes].list();
    if (std::all_of(rows.begin(), rows.end(), isPlaced)) {
        return scenario;
    }
    std::unordered_map<std::string, int> indexOf;
    for (std::string& id : rowIds(rows)) {
        indexOf.emplace(std::move(id), static_cast<int>(indexOf.size()));
    }
    std::set<std::pair<int, int>> pairs;
    for (const std::string& list : lists.links) {
        for (const Value& link : scenario[list].list()) {
            const auto from = indexOf.find(link["from"].text());
            const auto to = indexOf.find(link["to"].text());
            if (from != indexOf.end() && to != indexOf.end() && from != to) {
                pairs.insert(std::minmax(from->second, to->second));
            }
        }
    }
    std::vector<graph::Edge> edges;
    std::vector<double> lengths;
    for (const auto& [from, to] : pairs) {
        edges.push_back({from, to, layoutLength});
        if (const double length = QLineF(scenePositionOf(rows[from]), scenePositionOf(rows[to])).length();
            isPlaced(rows[from]) && isPlaced(rows[to]) && length > 0) {
            lengths.push_back(length);
        }
    }
    std::sort(lengths.begin(), lengths.end());
    const double scale = (lengths.empty() ? usualLength : lengths[lengths.size() / 2]) / layoutLength;
    std::vector<std::optional<graph::Point>> given;
    for (const Value& row : rows) {
        const QPointF position = scenePositionOf(row) / scale;
        given.push_back(isPlaced(row) ? std::optional(graph::Point{position.x(), position.y()}) : std::nullopt);
    }
    const std::vector<graph::Point> points = graph::layOut({static_cast<int>(rows.size()), edges}, given);
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (!given[index]) {
            rows[index] = rows[index]
                              .with("x", roundedToPixel(points[index].x * scale, scale))
                              .with("y", roundedToPixel(-points[index].y * scale, scale));
        }
    }
    return scenario.with(lists.nodes, std::move(rows));
}

NodeMap::NodeMap(const ShownDocument& document, const Value& placed, const std::string& nodes) {
    const Value::List& rows = placed[nodes].list();
    for (std::string& id : rowIds(rows)) {
        const EntityRef entity{nodes, id};
        map.marks.push_back(
            {entity, scenePositionOf(rows[map.marks.size()]), 0, QString::fromStdString(document.titles().of(entity))});
        markOf.emplace(std::move(id), static_cast<int>(markOf.size()));
    }
}

std::optional<Map::Line> NodeMap::lineOf(const Value& row, EntityRef entity) const {
    const auto from = markOf.find(row["from"].text());
    const auto to = markOf.find(row["to"].text());
    if (from == markOf.end() || to == markOf.end()) {
        return std::nullopt;
    }
    return Map::Line{.from = from->second, .to = to->second, .entity = std::move(entity)};
}

MapView::MapView(Session& session, MapLists lists) : View(session), lists_(std::move(lists)) {
    setSelectHint(tr("Drag to move or to select several. Double-click to edit. The wheel zooms."));
    addTool({"node", Wording::of(findField(session.fields(), lists_.nodes)->itemLabel), Qt::Key_N,
             tr("Click to add one. Escape ends.")},
            placeTool([this](const Pointer& pointer) {
                if (pointer.hit && pointer.hit->entity.list == lists_.nodes) {
                    this->session().select({pointer.hit->entity});
                    return;
                }
                addPoint(this->session(), placed(), lists_.nodes,
                         {{"x", roundedToPixel(pointer.inScene.x(), pixel())},
                          {"y", roundedToPixel(-pointer.inScene.y(), pixel())}});
            }));
    addButton("layout", tr("Lay out automatically"), [this] { layOut(); });
}

void MapView::addLinkTool(const ToolInfo& info, const std::string& list,
                          std::function<Value::List(const Value&, const Value&)> rowsFor) {
    const auto add = [this, list, rowsFor = std::move(rowsFor)](const Hit& from, const Hit& to) {
        const Field& table = *findField(session().fields(), list);
        const Value scenario = placed();
        session().attempt([&] {
            const Value::List rows =
                rowsFor(scenario, newRow(scenario, session().fields(), table, {from.entity, to.entity}));
            session().setScenario(tr("Add %1").arg(Wording::of(table.itemLabel)), withRows(scenario, list, rows));
            Selection added;
            for (const Value& row : rows) {
                added.push_back({list, row["id"].text()});
            }
            session().select(added);
        });
    };
    addTool(info, connectTool([this](const Hit& hit) { return hit.entity.list == lists_.nodes; }, add));
}

const Value& MapView::placed() {
    if (std::exchange(placedFrom_, session().scenario()) != session().scenario()) {
        placed_ = withAllPlaced(placedFrom_, lists_);
    }
    return placed_;
}

ScenePointer MapView::buildScene() {
    return mapScene(mapOf(placed()));
}

std::unique_ptr<Drag> MapView::startDrag(const Pointer& start) {
    if (!start.hit || start.hit->entity.list != lists_.nodes) {
        return nullptr;
    }
    return std::make_unique<ScenarioDrag>(
        session(), canvas(), tr("Move"),
        [this, from = start.inScene](QPointF point) {
            return withMoved(placed(), session().selection(), {lists_.nodes}, point - from, pixel());
        },
        [this](const Value& scenario) { return mapScene(mapOf(withAllPlaced(scenario, lists_))); });
}

void MapView::layOut() {
    Value::List rows = session().scenario()[lists_.nodes].list();
    for (Value& row : rows) {
        row = row.without("x").without("y");
    }
    session().setScenario(tr("Lay out"),
                          withAllPlaced(session().scenario().with(lists_.nodes, std::move(rows)), lists_));
    canvas().fit();
}

double drawnLength(const Value& placed, const std::string& nodes, const Value& row) {
    const auto positionOf = [&](const char* end) { return scenePositionOf(findRow(placed, {nodes, row[end].text()})); };
    return QLineF(positionOf("from"), positionOf("to")).length();
}

Value reversedLink(const Session& session, const Value& scenario, const std::string& list, const Value& row) {
    return row.with("id", IdSource(withRows(scenario, list, {row}), session.fields()).next(list))
        .with("from", row["to"])
        .with("to", row["from"]);
}

} // namespace swy::ui

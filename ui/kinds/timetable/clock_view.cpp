#include "engine/core/editing.h"
#include "engine/kinds/timetable/railway/figures.h"
#include "engine/kinds/timetable/railway/likely_transfers.h"
#include "ui/editors/canvas/hint_scene.h"
#include "ui/editors/canvas/tools.h"
#include "ui/kinds/timetable/clock_scene.h"
#include "ui/kinds/timetable/station_board.h"
#include "ui/kinds/timetable/views.h"
#include "ui/panels/views/entity_chooser.h"
#include "ui/reading/wording.h"

namespace swy::ui {
namespace {

using namespace timetable;

class ClockView final : public View {
    Q_DECLARE_TR_FUNCTIONS(ClockView)

public:
    explicit ClockView(Session& session)
        : View(session), stations_(new EntityChooser(session, "stations", tr("Station"))) {
        setSelectHint(tr("Click a train to pick out its connections."));
        addTool({"transfer", tr("Transfer"), Qt::Key_T, tr("Drag from an arrival to a departure.")},
                connectTool([](const Hit& hit) { return hit.key >= 0; },
                            [this](const Hit& from, const Hit& to) { addTransfer(from.key, to.key); }));
        addControl(stations_);
        connect(stations_, &EntityChooser::chosen, this, &ClockView::choose);
        connect(&session, &Session::selectionChanged, this, &ClockView::turnToSelection);
    }

private:
    void choose(const std::string& station) {
        if (std::exchange(station_, station) != station) {
            refresh();
            canvas().fit();
        }
    }

    /// Empty for an entity that is at none.
    [[nodiscard]] std::string stationOf(const EntityRef& entity) const {
        if (entity.list == "stops" || entity.list == "transfers" || entity.list == "events") {
            return session().checked().row(entity)["station"].text();
        }
        return entity.list == "stations" ? entity.id : std::string();
    }

    void turnToSelection() override {
        if (!session().selection().empty()) {
            const EntityRef& entity = session().selection().front();
            const std::string station = stationOf(entity);
            choose(station.empty() ? station_ : station);
        }
    }

    [[nodiscard]] ScenePointer buildScene() override {
        const Shown shown(session().shown());
        if (const auto obstacle = shown.obstacle(true)) {
            return hintScene(*obstacle);
        }
        const std::vector<StationBoard> boards = stationBoards(shown);
        const auto busiest =
            std::max_element(boards.begin(), boards.end(), [](const StationBoard& one, const StationBoard& other) {
                return one.entries.size() < other.entries.size();
            });
        const int station =
            indexOfId(shown.railway().stations, station_).value_or(static_cast<int>(busiest - boards.begin()));
        stations_->showId(station_ = shown.railway().stations[station].id);
        board_ = boards[station];
        if (board_.entries.empty()) {
            return hintScene(tr("No train stops at %1.").arg(shown.stationName(station)));
        }

        Clock clock{shown.stationName(station), shown.railway().minutes(board_.cycle)};
        for (const auto& [time, isArrival, call] : board_.entries) {
            const int line = shown.derived().trips[call.trip].line;
            clock.trains.push_back({shown.entityOfLine(line), shown.railway().minutes(time), isArrival,
                                    shown.minuteText(time, board_.cycle),
                                    isArrival ? tr("%1 from %2").arg(lineNameOf(shown, call), originOf(shown, call))
                                              : tr("%1 to %2").arg(lineNameOf(shown, call), destinationOf(shown, call)),
                                    shown.colourOf(line)});
        }
        addConnections(shown, station, clock);
        return clockScene(std::move(clock));
    }

    void addConnections(const Shown& shown, int station, Clock& clock) const {
        const Railway& railway = shown.railway();
        std::map<std::array<int, 3>, int> departureAt;
        for (int index = 0; index < std::ssize(board_.entries); ++index) {
            if (const StationBoard::Entry& entry = board_.entries[index]; !entry.isArrival) {
                departureAt[{entry.call.trip, entry.call.call, entry.time}] = index;
            }
        }

        double most = 1e-9;
        for (int index = 0; index < std::ssize(railway.transfers); ++index) {
            const Transfer& transfer = railway.transfers[index];
            const Rule& rule = shown.derived().rules[shown.derived().transferRules[index]];
            const int wait = waitOf(rule, shown.scenario(), shown.timetable());
            for (int from = 0; from < std::ssize(board_.entries) && transfer.station == station; ++from) {
                const auto& [time, isArrival, call] = board_.entries[from];
                const auto to = departureAt.find({rule.second.trip, rule.second.call, (time + wait) % board_.cycle});
                if (isArrival && call.trip == rule.first.trip && call.call == rule.first.call &&
                    to != departureAt.end()) {
                    most = std::max(most, transfer.passengers);
                    clock.connections.push_back(
                        {{"transfers", transfer.id},
                         from,
                         to->second,
                         transfer.passengers,
                         railway.minutes(wait - transfer.least),
                         tr("%1\n%2 min, %3 passengers")
                             .arg(transferTitle(shown, index), Wording::of(railway.minutes(wait)),
                                  Wording::of(transfer.passengers))});
                }
            }
        }

        for (Clock::Connection& connection : clock.connections) {
            connection.passengerShare /= most;
        }
    }

    void addTransfer(int from, int to) {
        const Shown shown(session().shown());
        if (std::max(from, to) >= std::ssize(board_.entries) || shown.obstacle(true)) {
            return;
        }
        if (board_.entries[from].isArrival == board_.entries[to].isArrival) {
            emit session().refused(tr("A transfer leads from an arrival to a departure."));
            return;
        }
        if (!board_.entries[from].isArrival) {
            std::swap(from, to);
        }
        const std::string id = IdSource(session().scenario(), session().fields()).next("transfers");
        const Value row = transferRow(id, shown.scenario(), board_.entries[from].call, board_.entries[to].call);
        session().setScenario(tr("Add transfer"), withRows(session().scenario(), "transfers", {row}));
        session().select({{"transfers", id}});
    }

    EntityChooser* stations_;
    std::string station_;
    StationBoard board_;
};

} // namespace

View* createClockView(Session& session) {
    return new ClockView(session);
}

} // namespace swy::ui

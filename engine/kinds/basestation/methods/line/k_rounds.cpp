#include "engine/core/assertion.h"
#include "engine/core/field_builder.h"
#include "engine/kinds/basestation/methods/line/line_methods.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace swy::basestation {
namespace {

/// About 250 MB.
constexpr std::size_t mostTableBits = 2'000'000'000;
/// The search recurses once for each user of a table.
constexpr std::size_t mostUsers = 5000;

/// A table for each station, of the choices for the users whose arrows concern it. Every clique lies within one table's
/// users, so it is enough that neighbouring tables agree.
class StationTables {
public:
    StationTables(const Line& line, const ScheduleReporter& reporter)
        : line_(line), reporter_(reporter), newUsers_(line.stations.size()), lastTables_(line.users.size()) {
        for (int user = 0; user < std::ssize(line.users); ++user) {
            // The stretch of the line that its arrows can disturb.
            double left = line.xOfUser(user);
            double right = left;
            for (const Arrow& arrow : line.arrows[user]) {
                const double radius = std::sqrt(
                    squaredReach(line.scenario, squaredLength(line.scenario, arrow.station, line.users[user])));
                left = std::min(left, line.xOfStation(arrow.station) - radius);
                right = std::max(right, line.xOfStation(arrow.station) + radius);
            }

            // Its two neighbours count even where a lock or the range leaves it no arrow from them.
            const int next = stationsBefore(line.xOfUser(user));
            const int last = static_cast<int>(line.stations.size()) - 1;
            const int firstDisturbed = stationsBefore(left);
            const int lastDisturbed = stationsBefore(std::nextafter(right, std::numeric_limits<double>::max())) - 1;
            newUsers_[std::max(0, std::min(next - 1, firstDisturbed))].push_back(user);
            lastTables_[user] = std::min(last, std::max(next, lastDisturbed));
        }
    }

    /// Empty if so many rounds are too few, or after a stop.
    std::vector<Arrow> within(int rounds) {
        rounds_ = rounds;
        bits_ = 0;
        tables_.assign(1, {{}, {Entry{}}});

        std::vector<int> carried;
        for (int station = 0; station < std::ssize(newUsers_); ++station) {
            std::vector<int> users = carried;
            users.insert(users.end(), newUsers_[station].begin(), newUsers_[station].end());
            tables_.push_back({users, {}});
            fill(station);
            std::erase_if(users, [&](int user) { return lastTables_[user] == station; });
            carried = std::move(users);
        }
        if (tables_.back().entries.empty() || reporter_.shouldStop()) {
            return {};
        }
        return traceBack();
    }

private:
    struct Entry {
        /// For each of the table's users, whether it takes its second arrow.
        std::vector<bool> choices{};
        /// The entry of the table before that it agrees with.
        int before = none;
    };

    /// Of the entries that look alike to the next table, it keeps one.
    struct Table {
        std::vector<int> users;
        std::vector<Entry> entries;
    };

    /// The arrows of the last table's first entry, and of the entries that led to it.
    [[nodiscard]] std::vector<Arrow> traceBack() const {
        std::vector<Arrow> chosen(line_.users.size());
        int index = 0;
        for (int table = static_cast<int>(tables_.size()) - 1; table > 0; --table) {
            const Entry& entry = tables_[table].entries[index];
            for (std::size_t place = 0; place < entry.choices.size(); ++place) {
                const int user = tables_[table].users[place];
                chosen[user] = line_.arrows[user][entry.choices[place] ? 1 : 0];
            }
            index = entry.before;
        }
        SWY_ASSERT(colourCount(chosen) <= rounds_);
        return chosen;
    }

    [[nodiscard]] int stationsBefore(double x) const {
        return static_cast<int>(std::partition_point(line_.stations.begin(), line_.stations.end(),
                                                     [&](int station) { return line_.xOfStation(station) < x; }) -
                                line_.stations.begin());
    }

    /// The entry's choices for the users that the table after this station's has too.
    [[nodiscard]] std::vector<bool> handedOn(const Table& table, const Entry& entry, int station) const {
        std::vector<bool> choices;
        for (std::size_t place = 0; place < table.users.size(); ++place) {
            if (lastTables_[table.users[place]] > station) {
                choices.push_back(entry.choices[place]);
            }
        }
        return choices;
    }

    /// Builds the station's table from each entry of the one before.
    void fill(int station) {
        seen_.clear();
        const Table& before = tables_[station];
        for (int index = 0; index < std::ssize(before.entries); ++index) {
            Entry entry{handedOn(before, before.entries[index], station - 1), index};
            std::vector<Arrow> arrows;
            for (const bool isSecond : entry.choices) {
                arrows.push_back(line_.arrows[tables_.back().users[arrows.size()]][isSecond ? 1 : 0]);
            }
            extend(station, entry, arrows);
        }
    }

    /// Tries all choices for the table's users that `entry` lacks, as long as their `arrows` fit the rounds.
    void extend(int station, Entry& entry, std::vector<Arrow>& arrows) {
        Table& table = tables_.back();
        if (reporter_.shouldStop() || (std::ssize(arrows) > rounds_ && colourCount(arrows) > rounds_)) {
            return;
        }

        if (arrows.size() == table.users.size()) {
            if (seen_.insert(handedOn(table, entry, station)).second) {
                table.entries.push_back(entry);
                // Once in the table, and once in `seen_`.
                bits_ += 8 * 2 * sizeof(Entry) + 2 * arrows.size();
            }
            if (bits_ > mostTableBits) {
                throw InputError(
                    msg("The tables of this method grow too large at %1 rounds. Choose clique-ilp.", rounds_));
            }
            return;
        }

        const std::vector<Arrow>& own = line_.arrows[table.users[arrows.size()]];
        for (std::size_t choice = 0; choice < own.size(); ++choice) {
            entry.choices.push_back(choice == 1);
            arrows.push_back(own[choice]);
            extend(station, entry, arrows);
            arrows.pop_back();
            entry.choices.pop_back();
        }
    }

    const Line& line_;
    const ScheduleReporter& reporter_;
    /// For each station, the users that no table before it has.
    std::vector<std::vector<int>> newUsers_;
    /// For each user, the last station whose table has it.
    std::vector<int> lastTables_;
    int rounds_ = 0;
    /// An empty one comes before the first station's.
    std::vector<Table> tables_;
    /// What the present table's entries hand on.
    std::unordered_set<std::vector<bool>> seen_;
    /// An estimate of the memory in use.
    std::size_t bits_ = 0;
};

} // namespace

Field roundsOption() {
    return integerField("rounds", msg("Rounds"),
                        msg("The number to decide on; without it, each in turn until one fits."))
        .within(1, 1e6);
}

void decideRounds(const Line& line, const SolveOptions& options, ScheduleReporter& reporter) {
    requireNoRoundLocks(line.scenario);
    if (line.users.size() > mostUsers) {
        throw InputError(msg("This method takes up to %1 users. Choose clique-ilp.", mostUsers));
    }

    const Value& asked = options.methodOptions["rounds"];
    StationTables tables(line, reporter);
    for (auto rounds = static_cast<int>(asked.isNull() ? reporter.bound() : asked.number());; ++rounds) {
        if (std::vector<Arrow> chosen = tables.within(rounds); !chosen.empty()) {
            reporter.offer(line.scheduleOf(std::move(chosen)));
            return;
        }

        if (reporter.shouldStop()) {
            return;
        }
        reporter.raiseBound(rounds + 1);
        if (!asked.isNull()) {
            reporter.remark(note(msg("%1 rounds are not enough.", rounds)));
            return;
        }
    }
}

} // namespace swy::basestation

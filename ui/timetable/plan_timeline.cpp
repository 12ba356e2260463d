#include "ui/timetable/plan_timeline.h"

#include "ui/shell/wording.h"
#include "ui/timetable/chains.h"

namespace swy::ui {
namespace {

using timetable::Activity;

/// Indices into Timeline::styles.
enum Look { Shortest, Slack, Broken, ShortWait, MediumWait, LongWait };

/// An activity that lasts more periods than this is drawn without the whole ones.
constexpr int mostLanesOfActivity = 4;

QString text(const std::string& utf8) {
    return QString::fromStdString(utf8);
}

} // namespace

PlanTimeline::PlanTimeline(const timetable::Scenario& scenario, timetable::Timetable plan)
    : scenario_(scenario), plan_(std::move(plan)), linksInto_(scenario.events.size()) {}

Timeline PlanTimeline::build(const timetable::Scenario& scenario, const timetable::Timetable& plan) {
    using Shape = Timeline::Shape;
    const double period = scenario.period;
    Timeline timeline{
        .length = period,
        .unit = text(scenario.unit),
        .styles = {{tr("Shortest time"), Shape::Bar, QColor(0x7F, 0xB8, 0xDF), 0.6},
                   {tr("Slack"), Shape::HatchedBar, QColor(0xE6, 0x9F, 0x00)},
                   {tr("Breaks a rule"), Shape::Bar, QColor(0xCC, 0x3F, 0x8F), 1.2},
                   {tr("Transfer wait up to %1").arg(Wording::of(period / 10)), Shape::Mark, QColor(0x00, 0x8E, 0x68),
                    0.9},
                   {tr("up to %1").arg(Wording::of(period / 4)), Shape::Mark, QColor(0xE6, 0x9F, 0x00), 1.15},
                   {tr("longer"), Shape::Mark, QColor(0xC2, 0x45, 0x00), 1.4}},
        .hint = tr("The scenario has no events.")};
    const std::shared_ptr<PlanTimeline> builder(new PlanTimeline(scenario, plan));
    const std::vector<Chain> chains = findChains(scenario);
    std::vector<bool> isChained(scenario.activities.size());
    for (const Chain& chain : chains) {
        for (const int activity : chain.activities) {
            isChained[activity] = true;
        }
    }
    for (int index = 0; index < std::ssize(scenario.activities); ++index) {
        if (!isChained[index]) {
            builder->linksInto_[scenario.activities[index].to].push_back(index);
        }
    }
    for (const Chain& chain : chains) {
        const timetable::Event& first = scenario.events[chain.firstEvent];
        Timeline::Row row{first.line.empty() ? tr("From event %1").arg(text(first.displayName())) : text(first.line)};
        std::int64_t clock = (plan.times[chain.firstEvent] % scenario.period + scenario.period) % scenario.period;
        builder->addEvent(row, chain.firstEvent, clock);
        for (const int activity : chain.activities) {
            builder->addActivity(row, activity, clock);
            builder->addEvent(row, scenario.activities[activity].to, clock);
        }
        std::stable_partition(row.items.begin(), row.items.end(),
                              [](const Timeline::Item& item) { return item.style < ShortWait; });
        for (const Timeline::Item& item : row.items) {
            row.lanes = std::max(row.lanes, item.lane + 1);
        }
        timeline.rows.push_back(std::move(row));
    }
    timeline.describe = [builder](const Timeline::Item& item) {
        return item.entity.list == "events" ? builder->describeEvent(item.key) : builder->describeActivity(item.key);
    };
    return timeline;
}

void PlanTimeline::addWrapped(Timeline::Row& row, Timeline::Item item, std::int64_t start, std::int64_t length) const {
    do {
        const std::int64_t inLane = std::min(length, scenario_.period - start % scenario_.period);
        item.lane = static_cast<int>(start / scenario_.period);
        item.start = static_cast<double>(start % scenario_.period);
        item.length = static_cast<double>(inLane);
        row.items.push_back(item);
        item.label.clear();
        start += inLane;
        length -= inLane;
    } while (length > 0);
}

void PlanTimeline::addActivity(Timeline::Row& row, int index, std::int64_t& clock) const {
    const Activity& activity = scenario_.activities[index];
    const int slack = slackOf(activity, plan_, scenario_.period);
    const int shortest =
        activity.lower > mostLanesOfActivity * scenario_.period ? activity.lower % scenario_.period : activity.lower;
    Timeline::Item item{.style = Shortest, .entity = placeOf(activity).entity, .key = index};
    addWrapped(row, item, clock, shortest);
    if (slack > 0) {
        item.style = activity.lower + slack > activity.upper ? Broken : Slack;
        addWrapped(row, item, clock + shortest, slack);
    }
    clock += shortest + slack;
}

void PlanTimeline::addEvent(Timeline::Row& row, int index, std::int64_t clock) const {
    const timetable::Event& event = scenario_.events[index];
    double weight = 0;
    double weightedSlack = 0;
    bool isBroken = event.fixed && event.fixed != plan_.times[index];
    for (const int link : linksInto_[index]) {
        const Activity& activity = scenario_.activities[link];
        const int slack = slackOf(activity, plan_, scenario_.period);
        weight += activity.weight;
        weightedSlack += activity.weight * slack;
        isBroken = isBroken || activity.lower + slack > activity.upper;
    }
    Timeline::Item item{.style = isBroken ? Broken : Shortest, .entity = placeOf(event).entity, .key = index};
    if (!event.label.empty()) {
        item.label = tr("%1 %2").arg(text(event.label)).arg(plan_.times[index], 2, 10, QChar('0'));
    }
    addWrapped(row, item, clock, isBroken ? 1 : 0);
    if (weight > 0) {
        const double share = weightedSlack / weight / scenario_.period;
        const Look unlessShort = share <= 0.25 ? MediumWait : LongWait;
        addWrapped(row, {.style = share <= 0.1 ? ShortWait : unlessShort, .entity = item.entity, .key = index}, clock,
                   0);
    }
}

QString PlanTimeline::describeActivity(int index) const {
    const Activity& activity = scenario_.activities[index];
    return tr("%1: lasts %2 %3 (allowed %4 to %5), weight %6")
        .arg(text(activity.id), Wording::of(activity.lower + slackOf(activity, plan_, scenario_.period)),
             text(scenario_.unit), Wording::of(activity.lower), Wording::of(activity.upper),
             Wording::of(activity.weight));
}

QString PlanTimeline::describeEvent(int index) const {
    constexpr int mostLines = 12;
    QStringList lines{tr("%1 at %2").arg(text(scenario_.events[index].id), QString::number(plan_.times[index]))};
    for (const int link : linksInto_[index]) {
        if (scenario_.activities[link].weight > 0) {
            lines.append(describeActivity(link));
        }
    }
    return lines.mid(0, mostLines).join('\n') + (lines.size() > mostLines ? "\n…" : "");
}

} // namespace swy::ui

// What release 0.1.0 promised. Its fixtures were written by that release and are never written again: a change that
// fails here breaks somebody's script or saved work. Names and fields may be added; none may go.
#include "engine/exchange/exchange.h"
#include "engine/io/archive.h"
#include "engine/io/json.h"
#include "engine/kinds/registry.h"
#include "tests/cli/command_line.h"
#include "tests/support/contains.h"
#include "tests/support/solving.h"

#include <QRegularExpression>

namespace swy {
namespace {

using testing::HasSubstr;
using testing::IsSupersetOf;
using Names = std::vector<std::string>;

QString fixture(const std::string& name) {
    return QString::fromStdString(test::inFixtures(name));
}

Value releasedFile(const std::string& name) {
    return parseJson(readSource(test::inFixtures("release-0.1.0/" + name)));
}

Names textsOf(const Value& list) {
    Names texts;
    for (const Value& entry : list.list()) {
        texts.push_back(entry.text());
    }
    return texts;
}

Names keysOf(const Value& record) {
    Names keys;
    for (const auto& member : record.record()) {
        keys.push_back(member.first);
    }
    return keys;
}

/// Each field as "list[].field", and each of its choices as "list[].field=choice".
Names namesOf(const Fields& fields, const std::string& prefix = {}) {
    Names names;
    for (const Field& field : fields) {
        const std::string name = prefix + field.name;
        names.push_back(name);
        for (const Choice& choice : field.choices) {
            names.push_back(name + "=" + choice.value);
        }
        const Names columns = namesOf(field.columns, name + "[].");
        names.insert(names.end(), columns.begin(), columns.end());
    }
    return names;
}

using Release = test::CommandLine;

TEST_F(Release, EveryCommandHasItsFlags) {
    const Value commands = releasedFile("names.json")["commands"];
    ASSERT_EQ(commands.record().size(), 11U);
    for (const auto& [command, flags] : commands.record()) {
        ASSERT_EQ(run({QString::fromStdString(command), "--help"}), 0) << command;
        EXPECT_THAT(out, HasSubstr("switchyard " + command));
        Names words;
        for (const QString& word : QString::fromStdString(out).split(QRegularExpression("[\\s,]+"))) {
            words.push_back(word.toStdString());
        }
        EXPECT_THAT(words, IsSupersetOf(textsOf(flags))) << command;
    }
    EXPECT_EQ(run({"--version"}), 0);
    EXPECT_THAT(out, testing::StartsWith("Switchyard "));
}

TEST_F(Release, ExitStatusesKeepTheirMeaning) {
    const QString clash = fixture("version-1/clash.swy");
    const QString withBrokenPlan = fixture("release-0.1.0/trench.swy");
    write("broken.swy", "{");
    const std::vector<std::pair<QStringList, int>> statuses{
        {{"solve", example, "--method", "sat"}, 0},
        {{"solve", fixture("version-1/ovsf.swy"), "--method", "two-gap"}, 0},
        {{"check", example}, 0},
        {{"solve", clash}, 1},
        {{"race", clash, "--method", "sat"}, 1},
        {{"check", withBrokenPlan}, 1},
        {{"sweep", example, "--vary", "period=60,120", "--collect", "-o", "points"}, 1},
        {{"solve", "broken.swy"}, 2},
        {{"solve", "missing.swy"}, 2},
        {{"solve", example, "--no-such-flag"}, 2},
        {{"solve", example, "--method", "no-such-method"}, 2},
        {{"solve", fixture("release-0.1.0/ovsf.swy"), "--method", "compact"}, 2},
        {{"export", example, "--to", "no-such-format", "-o", "a"}, 2},
    };
    for (const auto& [arguments, status] : statuses) {
        EXPECT_EQ(run(arguments), status) << arguments.join(' ').toStdString() << '\n' << err;
    }
}

TEST_F(Release, JsonKeepsItsFields) {
    ASSERT_EQ(run({"solve", example, "--method", "sat", "--json"}), 0) << err;
    EXPECT_THAT(keysOf(parseJson({"", out})),
                IsSupersetOf({"name", "method", "status", "objective", "bound", "seconds", "seed", "solution"}));

    ASSERT_EQ(run({"solve", fixture("version-1/clash.swy"), "--json"}), 1) << err;
    const Value infeasible = parseJson({"", out});
    EXPECT_EQ(infeasible["status"], Value("infeasible"));
    EXPECT_THAT(keysOf(infeasible), IsSupersetOf({"objective", "bound", "reason", "clash"}));
    Names noteFields;
    for (const Value& remark : infeasible["clash"].list()) {
        const Names keys = keysOf(remark);
        noteFields.insert(noteFields.end(), keys.begin(), keys.end());
    }
    EXPECT_THAT(noteFields, IsSupersetOf({"text", "parts", "severity", "place", "entities", "remedy"}));

    ASSERT_EQ(run({"methods", "--json"}), 0) << err;
    const Value method = parseJson({"", out})["timetable"].list().at(0);
    EXPECT_EQ(method["name"], Value("auto"));
    EXPECT_THAT(keysOf(method), IsSupersetOf({"name", "summary", "options"}));
    EXPECT_THAT(keysOf(method["options"].list().at(0)), IsSupersetOf({"name", "help", "values", "default"}));
}

TEST_F(Release, ATimetableIsExportedAsRotations) {
    ASSERT_EQ(run({"export", fixture("release-0.1.0/timetable.swy"), "--to", "rotation", "-o", "a.swy"}), 0) << err;
    EXPECT_EQ(parseJson({"", read("a.swy")})["kind"], Value("rotation"));
}

class ReleasedKind : public test::CommandLine, public testing::WithParamInterface<std::string> {
protected:
    const Kind& kind = kindNamed(GetParam());
    Value released = releasedFile("names.json")["kinds"][GetParam()];
    /// With locks, and three plans: an outdated one, an edited one, and one that was solved with the locks.
    std::string document = test::inFixtures("release-0.1.0/" + GetParam() + ".swy");
};

TEST_P(ReleasedKind, KeepsItsMethodsFormatsOptionsAndFields) {
    for (const auto& [name, options] : released["methods"].record()) {
        EXPECT_THAT(namesOf(kind.method(name).options), IsSupersetOf(textsOf(options))) << name;
    }
    for (const auto& [name, promised] : released["formats"].record()) {
        const auto format = std::ranges::find(kind.formats, name, &Format::name);
        ASSERT_NE(format, kind.formats.end()) << name;
        EXPECT_TRUE(format->read != nullptr || !promised["reads"].boolean()) << name;
        EXPECT_TRUE(format->write != nullptr || !promised["writes"].boolean()) << name;
        EXPECT_THAT(namesOf(format->importOptions), IsSupersetOf(textsOf(promised["options"]))) << name;
    }
    EXPECT_THAT(namesOf(kind.generatorOptions), IsSupersetOf(textsOf(released["generator"])));
    EXPECT_THAT(namesOf(kind.scenarioFields), IsSupersetOf(textsOf(released["scenario"])));
    EXPECT_THAT(namesOf(kind.solutionFields), IsSupersetOf(textsOf(released["solution"])));
}

TEST_P(ReleasedKind, DrawsEachOfItsViews) {
    const Names views = textsOf(released["views"]);
    ASSERT_GE(views.size(), 3U);
    for (const std::string& view : views) {
        EXPECT_EQ(run({"render", document.c_str(), "--view", view.c_str(), "-o", "view.svg"}), 0) << view << err;
    }
}

TEST_P(ReleasedKind, OpensItsDocumentWithLocksAndEditedPlansWhole) {
    const OpenedDocument opened = openFiles({document});
    EXPECT_EQ(test::textOf(opened.diagnostics), "");
    ASSERT_EQ(opened.document.plans.size(), 3U);
    EXPECT_TRUE(opened.document.plans[0].isOutdated);
    EXPECT_EQ(opened.document.plans[1].method, "edited");
    EXPECT_TRUE(opened.document.plans[2].isValid());

    // Opening checks each plan again, so this also holds their costs and statuses.
    const Value saved = parseJson({"saved", documentText(opened)});
    EXPECT_TRUE(test::contains(saved, releasedFile(GetParam() + ".swy").without("version")));
}

INSTANTIATE_TEST_SUITE_P(Release, ReleasedKind,
                         testing::Values("timetable", "rotation", "freight", "flow", "trench", "ovsf", "basestation",
                                         "packing"),
                         [](const testing::TestParamInfo<std::string>& kind) { return kind.param; });

} // namespace
} // namespace swy

#include "engine/io/document_file.h"

#include "engine/exchange/exchange.h"
#include "engine/io/encoding.h"
#include "engine/io/json.h"
#include "tests/support/refusal.h"

#include <gmock/gmock.h>

namespace swy {
namespace {

using test::refusalOf;
using testing::AllOf;
using testing::HasSubstr;

SourceFile documentWith(const std::string& members) {
    return {"a.swy", R"({"format": "switchyard", "version": 1, "kind": "timetable", )" + members + "}"};
}

Plan reviewed(const std::string& plan) {
    return openSources({documentWith(R"("scenario": {"period": 10, "events": [{"id": "a", "fixed": 1}, {"id": "b"}],
        "activities": [{"id": "x", "from": "a", "to": "b", "lower": 12, "upper": 14, "weight": 2.5}]}, "plans": [)" +
                                     plan + "]")})
        .document.plans.at(0);
}

TEST(DocumentFile, UnknownFieldsAndUnfinishedScenariosSurviveASave) {
    const SourceFile file =
        documentWith(R"("name": "Zürich \"x\"", "scenario": {"colour": [0.1, true, {}]}, "author": 7,
        "plans": [{"name": "p", "method": "m", "status": "unknown", "objective": null, "bound": null, "seconds": 1.5,
                   "seed": 3, "remark": "kept"}])");
    const Value saved = parseJson({"", writeDocument(parseDocument(file))});
    const Value original = parseJson(file);
    for (const auto& [name, member] : original.record()) {
        EXPECT_EQ(saved[name], member) << name;
    }
}

TEST(DocumentFile, AClashKeepsItsPartsAndItsRemedyUnlessItsTextIsChanged) {
    const Diagnostic cause{Severity::Error,
                           msg("%1 needs %2 of %3.", "A", 2.5, msg("Day %1", 8)),
                           {.entity = {"events", "a"}, .field = "fixed"},
                           {{"events", "b"}},
                           {{{"events", "a"}, "fixed", 3}}};
    const Document document{.kind = "timetable",
                            .scenario = Value::Record{},
                            .plans = {{.status = Status::Infeasible, .findings = {cause}}}};
    std::string text = writeDocument(document);
    EXPECT_EQ(parseDocument({"", text}).plans.at(0).findings, Diagnostics{cause});
    text.replace(text.find("A needs"), 1, "B");
    EXPECT_EQ(parseDocument({"", text}).plans.at(0).findings.at(0).message.english(), "B needs 2.5 of Day 8.");
}

TEST(DocumentFile, FaultsNameTheirLine) {
    EXPECT_THAT(refusalOf([] { return parseJson({"a", "{\n\"x\": 1,\n}"}); }), HasSubstr("a:3: error"));
    EXPECT_THAT(refusalOf([] {
                    return parseJson({"a", "{\"x\": 1,\n\"x\": 2}"});
                }),
                HasSubstr("a:2: error: “x” is given twice"));
    EXPECT_THAT(refusalOf([] { return parseJson({"a", std::string(100'000, '[')}); }), HasSubstr("nested"));
    EXPECT_THAT(refusalOf([] { return decodeText("a", "ok\nZ\xFCrich"); }), HasSubstr("a:2: error"));
    EXPECT_THAT(refusalOf([] {
                    return parseDocument({"a", R"({"format": "switchyard", "version": 2})"});
                }),
                HasSubstr("newer"));
}

TEST(DocumentFile, DecodesMarksAndLineEnds) {
    EXPECT_EQ(decodeText("", "\xEF\xBB\xBFx\r\ny\rz").text, "x\ny\nz");
    EXPECT_EQ(decodeText("", std::string("\xFF\xFEZ\0\xFC\0", 6)).text, "Zü");
}

TEST(DocumentFile, ValidationListsEveryFaultWithItsPlace) {
    const OpenedDocument opened = openSources({documentWith(R"("scenario": {"period": 10,
        "events": [{"id": "a", "fixed": 10}, {"id": "a"}, {}],
        "activities": [{"id": "x", "from": "a", "to": "b", "lower": 2.5, "upper": 1, "wieght": 1}]})")});
    EXPECT_THAT(refusalOf([&] { return &opened.validProblem(); }),
                AllOf(HasSubstr("events[a].fixed"), HasSubstr("events[a].id"), HasSubstr("events[#3].id"),
                      HasSubstr("activities[x].to"), HasSubstr("activities[x].lower"), HasSubstr("activities[x].upper"),
                      HasSubstr("Did you mean “weight”")));
}

TEST(DocumentFile, StoredPlansAreCheckedAgain) {
    // From 1 to 4 is 13 minutes, one above the shortest.
    const Plan misstated =
        reviewed(R"({"status": "optimal", "objective": 0, "bound": 0, "solution": {"times": {"a": 1, "b": 4}}})");
    EXPECT_EQ(misstated.status, Status::Feasible);
    EXPECT_EQ(misstated.objective, 2.5);
    EXPECT_FALSE(misstated.bound);
    const Plan broken = reviewed(R"({"status": "feasible", "solution": {"times": {"a": 2, "b": 9}}})");
    EXPECT_EQ(broken.status, Status::Invalid);
    EXPECT_EQ(broken.findings.size(), 2U);
    EXPECT_EQ(reviewed(R"({"status": "feasible", "solution": {"times": {"a": 1}}})").status, Status::Invalid);
}

} // namespace
} // namespace swy

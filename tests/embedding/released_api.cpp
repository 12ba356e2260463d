// Uses every header of release 0.1.0 by its path, and every public declaration in them as that release had it. It is
// compiled and linked but never run. Lines may be added here; none may change or go.
#include <engine/core/bit_set.h>
#include <engine/core/clock.h>
#include <engine/core/diagnostic.h>
#include <engine/core/document.h>
#include <engine/core/editing.h>
#include <engine/core/field.h>
#include <engine/core/field_builder.h>
#include <engine/core/format.h>
#include <engine/core/fragment.h>
#include <engine/core/id_index.h>
#include <engine/core/kind.h>
#include <engine/core/message.h>
#include <engine/core/method.h>
#include <engine/core/model_problem.h>
#include <engine/core/notation.h>
#include <engine/core/parallel.h>
#include <engine/core/plan.h>
#include <engine/core/plan_reading.h>
#include <engine/core/problem.h>
#include <engine/core/random.h>
#include <engine/core/reporter.h>
#include <engine/core/solve_control.h>
#include <engine/core/solve_options.h>
#include <engine/core/text.h>
#include <engine/core/titles.h>
#include <engine/core/validation.h>
#include <engine/core/value.h>
#include <engine/core/vector_width.h>
#include <engine/exchange.h>
#include <engine/registry.h>

#include <cstdlib>

namespace swy {
namespace {

template <class Type>
Type& any() {
    std::abort();
}

/// Compiles where its argument converts to `Type`.
template <class Type>
void gives(const std::type_identity_t<Type>& /*value*/) {}

struct Model {
    using Scenario = Value;
    using Solution = Value;

    static Value read(const Value& scenario) { return scenario; }
    static Value decode(const Value& scenario, const Value& solution) {
        return readWhole<Value, Value>(scenario, solution, any<Fields>(), nullptr);
    }
    static Value encode(const Value& /*scenario*/, const Value& solution) { return solution; }
    static Value adapt(const Value& /*scenario*/, const Value& solution) { return solution; }
    static Verdict check(const Value& /*scenario*/, const Value& /*solution*/) { return {}; }
    static std::vector<Figure> summarise(const Value& /*scenario*/, const Value& /*solution*/) { return {}; }
    static std::vector<MethodOf<Model>> methods() { return {}; }
};

} // namespace

void useReleasedMembers() {
    gives<const BitSet&>(BitSet());
    gives<const BitSet&>(BitSet(any<std::size_t>()));
    any<BitSet>().insert(any<int>());
    any<BitSet>().erase(any<int>());
    gives<bool>(any<const BitSet>().contains(any<int>()));
    gives<int>(any<const BitSet>().next(any<int>()));
    gives<BitSet&>(any<BitSet>().operator|=(any<const BitSet>()));
    gives<BitSet&>(any<BitSet>().operator&=(any<const BitSet>()));
    gives<BitSet&>(any<BitSet>().operator-=(any<const BitSet>()));
    gives<std::string>(any<const Message>().english());
    gives<bool>(any<const Message>().operator==(any<const Message>()));
    gives<const Value&>(Value());
    gives<const Value&>(Value(any<int>()));
    gives<const Value&>(Value(any<double>()));
    gives<const Value&>(Value(any<std::string>()));
    gives<const Value&>(Value(any<const char*>()));
    gives<const Value&>(Value(any<Value::List>()));
    gives<const Value&>(Value(any<Value::Record>()));
    gives<bool>(any<const Value>().isNull());
    gives<bool>(any<const Value>().isBoolean());
    gives<bool>(any<const Value>().isNumber());
    gives<bool>(any<const Value>().isText());
    gives<bool>(any<const Value>().isList());
    gives<bool>(any<const Value>().isRecord());
    gives<bool>(any<const Value>().boolean());
    gives<double>(any<const Value>().number());
    gives<const std::string&>(any<const Value>().text());
    gives<const Value::List&>(any<const Value>().list());
    gives<const Value::Record&>(any<const Value>().record());
    gives<const Value*>(any<const Value>().find(any<std::string_view>()));
    gives<const Value&>(any<const Value>().operator[](any<std::string_view>()));
    gives<Value>(any<const Value>().with(any<std::string_view>(), any<Value>()));
    gives<Value>(any<const Value>().without(any<std::string_view>()));
    gives<bool>(any<const Value>().operator==(any<const Value>()));
    gives<bool>(any<const EntityRef>().operator==(any<const EntityRef>()));
    gives<bool>(any<const EntityRef>().operator<(any<const EntityRef>()));
    gives<bool>(any<const Edit>().operator==(any<const Edit>()));
    gives<std::string>(any<const Place>().describe());
    gives<bool>(any<const Place>().operator==(any<const Place>()));
    gives<std::string>(any<const Diagnostic>().english());
    gives<bool>(any<const Diagnostic>().operator==(any<const Diagnostic>()));
    gives<const InputError&>(InputError(any<Diagnostics>()));
    gives<const InputError&>(InputError(any<Message>()));
    gives<const InputError&>(InputError(any<Message>(), any<Place>()));
    gives<const Diagnostics&>(any<const InputError>().diagnostics());
    gives<const char*>(any<const InputError>().what());
    gives<bool>(any<const Plan>().isValid());
    gives<bool>(any<const Plan>().isUsable());
    gives<std::optional<double>>(any<const Plan>().gap());
    gives<bool>(any<const Verdict>().isValid());
    gives<const Plan*>(any<const Document>().bestPlan());
    any<Document>().addPlan(any<Plan>());
    gives<bool>(any<const Field>().isNumeric());
    gives<const RecordReader&>(RecordReader(any<const Value>(), any<const Fields>()));
    gives<const Value&>(any<const RecordReader>().value(any<std::string_view>()));
    gives<double>(any<const RecordReader>().number(any<std::string_view>()));
    gives<int>(any<const RecordReader>().integer(any<std::string_view>()));
    gives<std::optional<int>>(any<const RecordReader>().optionalInteger(any<std::string_view>()));
    gives<std::optional<double>>(any<const RecordReader>().optionalNumber(any<std::string_view>()));
    gives<const std::string&>(any<const RecordReader>().text(any<std::string_view>()));
    gives<std::vector<RecordReader>>(any<const RecordReader>().rows(any<std::string_view>()));
    gives<const IdSource&>(IdSource(any<Value>(), any<const Fields>()));
    gives<std::string>(any<IdSource>().next(any<const std::string>()));
    gives<std::string>(any<IdSource>().like(any<const std::string>(), any<const std::string>()));
    gives<const FieldBuilder&>(FieldBuilder(any<FieldType>(), any<std::string>(), any<Message>(), any<Message>()));
    gives<FieldBuilder&>(any<FieldBuilder>().in(any<Unit>()));
    gives<FieldBuilder&>(any<FieldBuilder>().within(any<double>(), any<double>()));
    gives<FieldBuilder&>(any<FieldBuilder>().orElse(any<Value>()));
    gives<FieldBuilder&>(any<FieldBuilder>().required());
    gives<FieldBuilder&>(any<FieldBuilder>().cosmetic());
    gives<FieldBuilder&>(any<FieldBuilder>().of(any<std::vector<Choice>>()));
    gives<FieldBuilder&>(any<FieldBuilder>().to(any<std::string>()));
    gives<FieldBuilder&>(any<FieldBuilder>().written(any<const Notation>()));
    gives<FieldBuilder&>(any<FieldBuilder>().owner());
    gives<FieldBuilder&>(any<FieldBuilder>().orDerived());
    gives<FieldBuilder&>(any<FieldBuilder>().rows(any<Message>(), any<std::string>(), any<Fields>()));
    gives<FieldBuilder&>(any<FieldBuilder>().titled(any<std::string>(), any<std::vector<std::string>>()));
    gives<FieldBuilder&>(any<FieldBuilder>().titledBy(any<std::string (*)(const Value&)>()));
    gives<FieldBuilder&>(any<FieldBuilder>().derivedFrom(any<std::string>()));
    gives<int>(any<const IdIndex>().find(any<std::string_view>()));
    gives<Verdict>(any<const Problem>().check(any<const Value>()));
    gives<std::vector<Figure>>(any<const Problem>().summarise(any<const Value>()));
    gives<Value>(any<const Problem>().adapt(any<const Value>()));
    gives<Value::List>(any<const Problem>().derivedRows(any<std::string_view>()));
    gives<Plan>(any<const Problem>().solve(any<std::string_view>(), any<const SolveOptions>(), any<const Value>(),
                                           any<SolveControl>()));
    gives<const MethodInfo&>(any<const Kind>().method(any<std::string_view>()));
    gives<std::shared_ptr<const Problem>>(any<const Kind>().compile(any<const Value>(), any<Diagnostics>()));
    gives<std::shared_ptr<const Problem>>(any<const Kind>().compile(any<const Value>()));
    gives<const SolveControl&>(SolveControl(any<const SolveOptions>()));
    gives<const SolveControl&>(SolveControl(any<const SolveOptions>(), any<std::function<void()>>()));
    any<SolveControl>().requestStop();
    gives<bool>(any<const SolveControl>().shouldStop());
    gives<double>(any<const SolveControl>().secondsElapsed());
    gives<double>(any<const SolveControl>().secondsLeft());
    any<SolveControl>().recordSolution(any<double>(), any<std::function<Value()>>());
    any<SolveControl>().recordSolution(any<double>(), any<std::function<Value()>>(), any<bool>());
    any<SolveControl>().raiseBound(any<double>());
    any<SolveControl>().raiseBound(any<double>(), any<std::optional<Diagnostic>>());
    gives<double>(any<const SolveControl>().bound());
    any<SolveControl>().remark(any<Diagnostic>());
    any<SolveControl>().proveInfeasible(any<Diagnostics>());
    gives<Plan>(any<const SolveControl>().snapshot());
    gives<Value>(
        any<const Notation>().withIds(any<const Value>(), any<const std::function<Value(const std::string&)>>()));
    gives<std::vector<std::string>>(any<const Notation>().idsIn(any<const Value>()));
    gives<const Random&>(Random(any<std::uint64_t>()));
    gives<std::uint64_t>(any<Random>().next());
    gives<int>(any<Random>().below(any<std::size_t>()));
    gives<double>(any<Random>().fraction());
    gives<double>(any<Random>().exponential());
    gives<const Titles&>(Titles(any<Value>(), any<const Fields>()));
    gives<std::string>(any<const Titles>().of(any<const EntityRef>()));
    gives<Message>(any<const OpenedDocument>().objectiveLabel());
    gives<const Problem&>(any<const OpenedDocument>().validProblem());
}

void useReleasedFields() {
    gives<std::string&>(any<Message>().pattern);
    gives<std::vector<Message::Argument>&>(any<Message>().arguments);
    gives<std::string&>(any<EntityRef>().list);
    gives<std::string&>(any<EntityRef>().id);
    gives<EntityRef&>(any<Edit>().entity);
    gives<std::string&>(any<Edit>().field);
    gives<Value&>(any<Edit>().value);
    gives<std::string&>(any<Place>().file);
    gives<int&>(any<Place>().line);
    gives<EntityRef&>(any<Place>().entity);
    gives<std::string&>(any<Place>().field);
    gives<Severity&>(any<Diagnostic>().severity);
    gives<Message&>(any<Diagnostic>().message);
    gives<Place&>(any<Diagnostic>().place);
    gives<std::vector<EntityRef>&>(any<Diagnostic>().related);
    gives<Edits&>(any<Diagnostic>().mend);
    gives<std::string&>(any<Plan>().name);
    gives<std::string&>(any<Plan>().method);
    gives<Status&>(any<Plan>().status);
    gives<std::optional<double>&>(any<Plan>().objective);
    gives<std::optional<double>&>(any<Plan>().bound);
    gives<double&>(any<Plan>().seconds);
    gives<std::uint32_t&>(any<Plan>().seed);
    gives<Value&>(any<Plan>().solution);
    gives<std::string&>(any<Plan>().reason);
    gives<bool&>(any<Plan>().isOutdated);
    gives<Diagnostics&>(any<Plan>().findings);
    gives<Diagnostics&>(any<Plan>().remarks);
    gives<Value&>(any<Plan>().unknownFields);
    gives<std::optional<double>&>(any<Verdict>().objective);
    gives<Diagnostics&>(any<Verdict>().violations);
    gives<bool&>(any<Verdict>().isRelaxed);
    gives<Message&>(any<Figure>().label);
    gives<double&>(any<Figure>().value);
    gives<std::string&>(any<Document>().kind);
    gives<std::string&>(any<Document>().name);
    gives<Value&>(any<Document>().scenario);
    gives<std::vector<Plan>&>(any<Document>().plans);
    gives<Value&>(any<Document>().unknownFields);
    gives<double&>(any<Range>().least);
    gives<double&>(any<Range>().most);
    gives<std::string&>(any<Choice>().value);
    gives<Message&>(any<Choice>().label);
    gives<std::string&>(any<Field>().name);
    gives<FieldType&>(any<Field>().type);
    gives<Message&>(any<Field>().label);
    gives<Message&>(any<Field>().help);
    gives<Unit&>(any<Field>().unit);
    gives<std::optional<Range>&>(any<Field>().range);
    gives<Value&>(any<Field>().fallback);
    gives<bool&>(any<Field>().required);
    gives<bool&>(any<Field>().isCosmetic);
    gives<std::vector<Choice>&>(any<Field>().choices);
    gives<std::string&>(any<Field>().refersTo);
    gives<bool&>(any<Field>().isOwner);
    gives<bool&>(any<Field>().admitsDerived);
    gives<const Notation*&>(any<Field>().notation);
    gives<Fields&>(any<Field>().columns);
    gives<Message&>(any<Field>().itemLabel);
    gives<std::string&>(any<Field>().idPrefix);
    gives<std::string&>(any<Field>().titlePattern);
    gives<std::vector<std::string>&>(any<Field>().titleFields);
    gives<std::string (*)(const Value&)>(any<Field>().titleOf);
    gives<std::string&>(any<Field>().derivedFrom);
    gives<std::string&>(any<SourceFile>().name);
    gives<std::string&>(any<SourceFile>().text);
    gives<std::function<std::optional<std::string>(const std::string&)>&>(any<SourceFile>().readMember);
    gives<std::string&>(any<Format>().name);
    gives<Message&>(any<Format>().label);
    gives<Format::Content&>(any<Format>().content);
    gives<std::string&>(any<Format>().extension);
    gives<Fields&>(any<Format>().importOptions);
    gives<bool (*)(std::string_view)>(any<Format>().recognises);
    gives<Diagnostics (*)(const SourceFile&, const Value&, Document&)>(any<Format>().read);
    gives<std::string (*)(const Problem&, const Value&, Diagnostics&)>(any<Format>().write);
    gives<bool&>(any<Format>().writesPlan);
    gives<bool&>(any<Format>().asksForOptions);
    gives<bool&>(any<Format>().needsExtension);
    gives<Value&>(any<Pasted>().scenario);
    gives<std::vector<EntityRef>&>(any<Pasted>().entities);
    gives<std::string&>(any<MethodInfo>().name);
    gives<Message&>(any<MethodInfo>().summary);
    gives<Fields&>(any<MethodInfo>().options);
    gives<bool&>(any<MethodInfo>().takesStart);
    gives<std::string&>(any<Kind>().name);
    gives<Message&>(any<Kind>().label);
    gives<Message&>(any<Kind>().purpose);
    gives<Message (*)(const Value&)>(any<Kind>().objectiveLabel);
    gives<Fields&>(any<Kind>().scenarioFields);
    gives<Fields&>(any<Kind>().solutionFields);
    gives<std::vector<MethodInfo>&>(any<Kind>().methods);
    gives<std::vector<Format>&>(any<Kind>().formats);
    gives<Diagnostics (*)(const Value&)>(any<Kind>().checkRules);
    gives<std::shared_ptr<const Problem> (*)(const Value&, Diagnostics&)>(any<Kind>().makeProblem);
    gives<Value&>(any<Kind>().emptyScenario);
    gives<Fields&>(any<Kind>().generatorOptions);
    gives<Value (*)(const Value&, std::uint32_t)>(any<Kind>().generate);
    gives<double&>(any<SolveOptions>().timeLimit);
    gives<int&>(any<SolveOptions>().threads);
    gives<std::uint32_t&>(any<SolveOptions>().seed);
    gives<double&>(any<SolveOptions>().gap);
    gives<std::optional<std::int64_t>&>(any<SolveOptions>().iterationLimit);
    gives<Value&>(any<SolveOptions>().methodOptions);
    gives<Message&>(any<Notation>().type);
    gives<bool (*)(const Value&)>(any<Notation>().fits);
    gives<std::string (*)(const Value&)>(any<Notation>().write);
    gives<Value (*)(std::string_view)>(any<Notation>().read);
    gives<std::string&>(any<Notation>().idMember);
    gives<Document&>(any<OpenedDocument>().document);
    gives<const Kind*&>(any<OpenedDocument>().kind);
    gives<std::shared_ptr<const Problem>&>(any<OpenedDocument>().problem);
    gives<Diagnostics&>(any<OpenedDocument>().diagnostics);
    gives<Diagnostics&>(any<OpenedDocument>().importRemarks);
    gives<bool&>(any<OpenedDocument>().isImported);
    gives<std::string&>(any<ImportSettings>().format);
    gives<std::vector<std::string>&>(any<ImportSettings>().options);
}

void useReleasedFunctions() {
    gives<std::string>(substitute(any<const std::string>(), any<const std::vector<std::string>>()));
    gives<int>(wrapped(any<int>(), any<int>()));
    gives<std::string>(formatTimeOfDay(any<int>()));
    gives<Message>(dayName(any<int>()));
    gives<Message>(weekTime(any<int>()));
    gives<std::optional<int>>(parseWeekTime(any<std::string_view>()));
    gives<Diagnostic>(error(any<Message>()));
    gives<Diagnostic>(error(any<Message>(), any<Place>()));
    gives<Diagnostic>(warning(any<Message>()));
    gives<Diagnostic>(warning(any<Message>(), any<Place>()));
    gives<Diagnostic>(note(any<Message>()));
    gives<Diagnostic>(note(any<Message>(), any<Place>()));
    gives<bool>(hasErrors(any<const Diagnostics>()));
    append(any<Diagnostics>(), any<const Diagnostics>());
    gives<Diagnostics>(inFile(any<Diagnostics>(), any<const std::string>()));
    throwIfErrors(any<const Diagnostics>());
    gives<std::string_view>(statusName(any<Status>()));
    gives<std::optional<Status>>(parseStatus(any<std::string_view>()));
    gives<bool>(sameObjective(any<double>(), any<double>()));
    gives<const Field*>(findField(any<const Fields>(), any<std::string_view>()));
    gives<const Value*>(findValue(any<const Value>(), any<std::string_view>()));
    gives<const Value&>(valueOf(any<const Value>(), any<std::string_view>()));
    gives<Value>(withValue(any<const Value>(), any<std::string_view>(), any<const Value>()));
    gives<Message>(describeType(any<const Field>()));
    gives<std::vector<std::string>>(rowIds(any<const Value::List>()));
    gives<std::optional<int>>(rowNumber(any<const EntityRef>()));
    gives<Value>(findRow(any<const Value>(), any<const EntityRef>()));
    gives<Value>(applyEdits(any<Value>(), any<const Fields>(), any<const Edits>()));
    gives<bool>(refersToAny(any<const Value>(), any<const Field>(), any<const std::set<EntityRef>>()));
    gives<Value>(newRow(any<const Value>(), any<const Fields>(), any<const Field>(), any<std::vector<EntityRef>>()));
    gives<Value>(newRow(any<const Value>(), any<const Fields>(), any<const Field>(), any<std::vector<EntityRef>>(),
                        any<const Value>()));
    gives<Value>(withRows(any<const Value>(), any<const std::string>(), any<const Value::List>()));
    gives<Value>(withoutEntities(any<Value>(), any<const Fields>(), any<const std::vector<EntityRef>>()));
    gives<bool>(sameInSubstance(any<const Value>(), any<const Value>(), any<const Fields>()));
    gives<FieldBuilder>(integerField(any<const char*>(), any<Message>(), any<Message>()));
    gives<FieldBuilder>(numberField(any<const char*>(), any<Message>(), any<Message>()));
    gives<FieldBuilder>(textField(any<const char*>(), any<Message>(), any<Message>()));
    gives<FieldBuilder>(booleanField(any<const char*>(), any<Message>(), any<Message>()));
    gives<FieldBuilder>(choiceField(any<const char*>(), any<Message>(), any<Message>()));
    gives<FieldBuilder>(referenceField(any<const char*>(), any<Message>(), any<Message>()));
    gives<FieldBuilder>(compoundField(any<const char*>(), any<Message>(), any<Message>(), any<const Notation>()));
    gives<FieldBuilder>(tableField(any<const char*>(), any<Message>(), any<Message>()));
    gives<Field>(idField());
    gives<Field>(nameField());
    gives<Field>(xField());
    gives<Field>(yField());
    gives<Field>(northField());
    gives<Value>(copyFragment(any<const Value>(), any<const Fields>(), any<const std::vector<EntityRef>>()));
    gives<Pasted>(pasteFragment(any<const Value>(), any<const Fields>(), any<const Value>(), any<double>()));
    gives<Diagnostics>(review(any<Plan>(), any<const Problem>()));
    outdate(any<Plan>(), any<const Problem*>());
    gives<const Fields&>(commonOptionFields());
    gives<Field>(iterationsOption());
    gives<SolveOptions>(readSolveOptions(any<const Value>(), any<const Value>()));
    gives<const Notation&>(idListNotation());
    runInParallel(any<int>(), any<const std::function<void(int)>>());
    gives<Diagnostics>(validate(any<const Value>(), any<const Fields>(), any<const Value>()));
    gives<Value>(parseOptions(any<const std::vector<std::string>>(), any<const Fields>()));
    gives<Diagnostic>(unknownInPlan(any<std::string_view>()));
    gives<int>(findPlanned(any<const IdIndex>(), any<std::string_view>(), any<Diagnostics>()));
    gives<std::string_view>(trim(any<std::string_view>()));
    gives<std::string>(lowerCase(any<std::string_view>()));
    gives<std::string>(join(any<const std::vector<std::string>>()));
    gives<std::string>(join(any<const std::vector<std::string>>(), any<std::string_view>()));
    gives<std::vector<std::string>>(splitAt(any<std::string_view>(), any<char>()));
    gives<std::string>(excerpt(any<std::string_view>()));
    gives<std::optional<double>>(parseNumber(any<std::string_view>()));
    gives<std::string>(formatExact(any<double>()));
    gives<std::string>(formatRounded(any<double>()));
    gives<double>(roundToDigits(any<double>(), any<int>()));
    gives<std::optional<std::string>>(likelyMeant(any<std::string_view>(), any<const std::vector<std::string>>()));
    gives<OpenedDocument>(openSources(any<const std::vector<SourceFile>>()));
    gives<OpenedDocument>(openSources(any<const std::vector<SourceFile>>(), any<const ImportSettings>()));
    gives<OpenedDocument>(openFiles(any<const std::vector<std::filesystem::path>>()));
    gives<OpenedDocument>(openFiles(any<const std::vector<std::filesystem::path>>(), any<const ImportSettings>()));
    gives<OpenedDocument>(openNew(any<const Kind>(), any<Value>()));
    gives<OpenedDocument>(openGenerated(any<const Kind>(), any<const Value>(), any<std::uint32_t>()));
    gives<std::string>(documentText(any<const OpenedDocument>()));
    gives<bool>(holdsPlanOnly(any<const SourceFile>()));
    gives<const Format*>(formatOf(any<const SourceFile>()));
    gives<bool>(holdsPartOf(any<const SourceFile>(), any<const Kind>()));
    importPart(any<const SourceFile>(), any<OpenedDocument>());
    importPlan(any<const SourceFile>(), any<OpenedDocument>());
    gives<std::string>(
        exportText(any<const OpenedDocument>(), any<std::string_view>(), any<const Plan*>(), any<Diagnostics>()));
    gives<const std::vector<const Kind*>&>(kinds());
    gives<const Kind&>(kindNamed(any<std::string_view>()));
}

void useReleasedConstants() {
    gives<const int&>(minutesPerDay);
    gives<const int&>(minutesPerWeek);
    gives<Severity>(Severity::Note);
    gives<Severity>(Severity::Warning);
    gives<Severity>(Severity::Error);
    gives<Status>(Status::Optimal);
    gives<Status>(Status::Feasible);
    gives<Status>(Status::Relaxed);
    gives<Status>(Status::Infeasible);
    gives<Status>(Status::Unknown);
    gives<Status>(Status::Invalid);
    gives<const double&>(largestTellingGap);
    gives<FieldType>(FieldType::Integer);
    gives<FieldType>(FieldType::Number);
    gives<FieldType>(FieldType::Text);
    gives<FieldType>(FieldType::Boolean);
    gives<FieldType>(FieldType::Choice);
    gives<FieldType>(FieldType::Colour);
    gives<FieldType>(FieldType::Id);
    gives<FieldType>(FieldType::Reference);
    gives<FieldType>(FieldType::Compound);
    gives<FieldType>(FieldType::Table);
    gives<FieldType>(FieldType::Tables);
    gives<FieldType>(FieldType::IntegerById);
    gives<Unit>(Unit::None);
    gives<Unit>(Unit::Seconds);
    gives<Unit>(Unit::Minutes);
    gives<Unit>(Unit::ScenarioTime);
    gives<Unit>(Unit::WeekTime);
    gives<Format::Content>(Format::Content::Scenario);
    gives<Format::Content>(Format::Content::ScenarioPart);
    gives<Format::Content>(Format::Content::Plan);
}

void useReleasedTemplates() {
    gives<Message>(msg("%1 %2 %3 %4", 1, 2.5, "text", any<Message>()));
    gives<Value>(Value(true));
    gives<int>(IdIndex(any<std::vector<EntityRef>>()).find("id"));
    any<Random>().shuffle(any<std::vector<int>>());

    Reporter<Value> reporter(any<SolveControl>(), any<Reporter<Value>::Checker>(), any<Reporter<Value>::Encoder>());
    gives<bool>(reporter.offer(Value()));
    gives<std::shared_ptr<const Value>>(reporter.best());
    gives<std::optional<double>>(reporter.bestObjective());
    reporter.raiseBound(1);
    reporter.raiseBound(1, any<Diagnostic>());
    reporter.remark(any<Diagnostic>());
    reporter.proveInfeasible(any<Diagnostics>());
    gives<bool>(reporter.shouldStop());
    gives<double>(reporter.bound() + reporter.secondsElapsed() + reporter.secondsLeft());

    any<Kind>().makeProblem = problemFrom<Model, Model::read>;
    any<Kind>().methods = describeMethods<Model>();
}

} // namespace swy

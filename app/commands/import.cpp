#include "app/console.h"
#include "engine/core/text.h"
#include "engine/io/archive.h"
#include "engine/io/entity_table.h"
#include "engine/io/file.h"

#include <algorithm>
#include <iostream>

namespace swy::app {

namespace {

ColumnChoices choicesOf(const Arguments& arguments) {
    ColumnChoices choices;
    for (const std::string& choice : arguments.columns) {
        const std::size_t equals = choice.rfind('=');
        if (equals == std::string::npos) {
            throw InputError(msg("Write the column “%1” as HEADING=FIELD.", choice));
        }
        choices[choice.substr(0, equals)] = choice.substr(equals + 1);
    }
    return choices;
}

/// Of several sheets, the one that is named after the list.
const SourceFile& sheetFor(const std::vector<SourceFile>& sheets, const std::string& list) {
    const auto named = std::find_if(sheets.begin(), sheets.end(), [&](const SourceFile& sheet) {
        return sheets.size() == 1 || lowerCase(sheet.name).ends_with("/" + lowerCase(list));
    });
    return named != sheets.end()
               ? *named
               : throw InputError(msg("The workbook has several sheets, and none is called “%1”.", list));
}

/// The scenario may be unfinished before and after, so that it can be filled list by list.
OpenedDocument openWithTable(const Arguments& arguments) {
    if (arguments.files.size() < 2) {
        throw InputError(msg("Name the scenario first, and then the table."));
    }
    std::vector<std::filesystem::path> paths;
    std::transform(arguments.files.begin(), arguments.files.end() - 1, std::back_inserter(paths), pathFromUtf8);
    OpenedDocument opened = openFiles(paths, {arguments.format, arguments.options});
    const Fields& fields = opened.kind->scenarioFields;
    Diagnostics found = opened.importRemarks;
    try {
        const SourceFile table = sheetFor(readSources(pathFromUtf8(arguments.files.back()), found), arguments.table);
        const ColumnMapping mapping = mapColumns(table.text, fields, arguments.table, choicesOf(arguments));
        if (Diagnostics doubts = mapping.doubts; !doubts.empty()) {
            doubts.push_back(error(
                msg("Say what is meant with --column HEADING=FIELD, or pass a column over with --column HEADING=.")));
            throw InputError(doubts);
        }
        append(found, inFile(addMappedTable(table.text, fields, mapping, opened.document.scenario), table.name));
    } catch (const InputError& refusal) {
        throw InputError(inFile(refusal.diagnostics(), arguments.files.back()));
    }
    opened.problem = opened.kind->compile(opened.document.scenario, found);
    for (Plan& plan : opened.document.plans) {
        outdate(plan, opened.problem.get());
    }
    print(found);
    return opened;
}

} // namespace

Exit importFiles(const Arguments& arguments) {
    const OpenedDocument opened = arguments.table.empty() ? openValid(arguments, {arguments.format, arguments.options})
                                                          : openWithTable(arguments);
    requireSeparateOutput(arguments);
    save(opened, arguments.output);
    for (const Plan& plan : opened.document.plans) {
        std::cout << "Plan “" << plan.name << "”: " << describe(plan, opened) << std::endl;
        print(plan.findings);
    }
    return opened.problem ? Exit::Success : Exit::BadInput;
}

} // namespace swy::app

#include "app/commands/commands.h"
#include "engine/io/json.h"
#include "engine/kinds/registry.h"

#include <iostream>

namespace swy::app {
namespace {

Value toValue(const MethodInfo& method) {
    Value::List options;
    for (const Field& option : method.options) {
        options.emplace_back(Value::Record{{"name", option.name},
                                           {"help", option.help.english()},
                                           {"values", describeType(option).english()},
                                           {"default", option.fallback}});
    }
    return Value::Record{{"name", method.name}, {"summary", method.summary.english()}, {"options", options}};
}

void printMethods(const Kind& kind) {
    std::cout << kind.name << '\n';
    for (const MethodInfo& method : kind.methods) {
        std::cout << "  " << method.name << ": " << method.summary.english() << '\n';
        for (const Field& option : method.options) {
            std::cout << "    --option " << option.name << "=…  " << option.help.english() << '\n';
        }
    }
}

} // namespace

Exit listMethods(const Arguments& arguments) {
    Value::Record byKind;
    for (const Kind* kind : kinds()) {
        Value::List methods;
        for (const MethodInfo& method : kind->methods) {
            methods.push_back(toValue(method));
        }
        byKind.emplace_back(kind->name, methods);
        if (!arguments.asJson) {
            printMethods(*kind);
        }
    }
    if (arguments.asJson) {
        std::cout << writeJson(byKind);
    }
    return Exit::Success;
}

} // namespace swy::app

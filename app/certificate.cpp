#include "app/certificate.h"

#include "app/console.h"
#include "engine/core/text.h"
#include "engine/core/tolerance.h"
#include "engine/io/file.h"
#include "engine/io/json.h"

#include <algorithm>
#include <iostream>
#include <stdexcept>

namespace swy::app {
namespace {

void requireCertificates(const Kind& kind) {
    if (kind.checkCertificate == nullptr) {
        throw InputError(msg("Scenarios of the kind %1 have no certificates.", kind.name));
    }
}

/// Neither has to exist.
bool isSameFile(const std::string& one, const std::string& other) {
    namespace fs = std::filesystem;
    std::error_code ignored;
    const auto resolved = [&ignored](const std::string& name) {
        return fs::weakly_canonical(fs::absolute(pathFromUtf8(name), ignored), ignored);
    };
    return fs::equivalent(pathFromUtf8(one), pathFromUtf8(other), ignored) || resolved(one) == resolved(other);
}

std::string describeProof(double bound) {
    return "The certificate proves that no plan costs less than " + formatExact(bound) + ".\n";
}

/// With the bound before the long lists, where a reader finds it.
Value withStatedBound(const Value& certificate, double bound) {
    Value::Record members = certificate.record();
    const auto isList = [](const auto& member) { return member.second.isList(); };
    members.emplace(std::find_if(members.begin(), members.end(), isList), "bound", bound);
    return members;
}

} // namespace

void requireCertificateOutput(const Arguments& arguments, const Kind& kind) {
    requireCertificates(kind);
    requireWritable(pathFromUtf8(arguments.certificate));

    std::vector<std::string> taken = arguments.files;
    if (!arguments.output.empty()) {
        taken.push_back(arguments.output);
    }
    for (const std::string& file : taken) {
        if (isSameFile(file, arguments.certificate)) {
            throw InputError(msg("The certificate needs a file of its own."), {.file = file});
        }
    }
}

void writeCertificate(const Value& certificate, const Plan& plan, const OpenedDocument& opened,
                      const std::string& file) {
    if (certificate.isNull()) {
        std::cerr << "No certificate is written, since this solve has no bound from cutting planes. The methods auto "
                     "and mip give one, once they have a timetable and unless passengers choose their routes.\n";
        return;
    }

    double bound = 0;
    try {
        bound = opened.kind->checkCertificate(*opened.problem, certificate);
    } catch (const InputError& fault) {
        throw std::logic_error(std::string("a method's certificate fails its check: ") + fault.what());
    }
    writeFile(pathFromUtf8(file), writeJson(withStatedBound(certificate, bound)));

    std::cerr << describeProof(bound);
    if (plan.bound && !meets(bound, *plan.bound)) {
        std::cerr << "The plan's bound of " << formatRounded(*plan.bound)
                  << " is higher. The rest was proven by other means, such as branching, and is not certified.\n";
    }
}

Value readCertificate(const std::string& file, const Kind& kind) {
    requireCertificates(kind);
    return parseJson({file, readBytes(pathFromUtf8(file))});
}

bool reviewCertificate(const Value& certificate, const OpenedDocument& opened, const std::string& file) {
    try {
        std::cout << describeProof(opened.kind->checkCertificate(*opened.problem, certificate));
        return true;
    } catch (const InputError& fault) {
        std::cout << "The certificate fails." << std::endl;
        print(inFile(fault.diagnostics(), file));
        return false;
    }
}

} // namespace swy::app

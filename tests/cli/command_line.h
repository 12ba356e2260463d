#pragma once

#include "tests/support/places.h"

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace swy::test {

/// Runs the program in a folder of its own.
class CommandLine : public testing::Test {
protected:
    static QString program() { return QString::fromStdString(programPath()); }

    int run(const QStringList& arguments, const QString& executable = program()) {
        QProcess process;
        // Neither the language of the system nor one chosen in the window may reach the program.
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.remove("LANGUAGE");
        environment.insert("LC_ALL", "C.UTF-8");
        environment.insert("XDG_CONFIG_HOME", folder.path());
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder.path());
        process.start(executable, arguments);
        process.waitForFinished(-1);
        out = process.readAllStandardOutput().toStdString();
        err = process.readAllStandardError().toStdString();
        return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    }

    void write(const QString& name, const QByteArray& bytes) const {
        QFile file(folder.filePath(name));
        file.open(QIODevice::WriteOnly);
        file.write(bytes);
    }

    [[nodiscard]] std::string read(const QString& name) const {
        QFile file(folder.filePath(name));
        file.open(QIODevice::ReadOnly);
        return file.readAll().toStdString();
    }

    QTemporaryDir folder;
    std::string out;
    std::string err;
    QString example = QString::fromStdString(inExamples("lake-valley.swy"));
};

} // namespace swy::test

#include "ui/document/recovery.h"

#include "engine/io/archive.h"
#include "engine/io/document_file.h"
#include "engine/io/file.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace swy::ui {
namespace {

QDir folder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

} // namespace

RecoveryFile::RecoveryFile()
    : path_(folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".swy")), lock_(path_ + ".lock") {}

RecoveryFile::~RecoveryFile() {
    if (!isAbandoned_) {
        discard();
    }
}

void RecoveryFile::write(const Document& document) {
    if (!lock_.isLocked() && folder().mkpath(".")) {
        lock_.tryLock();
    }
    writeFile(pathFromUtf8(path_.toStdString()), writeDocument(document));
}

void RecoveryFile::discard() {
    QFile::remove(path_);
    lock_.unlock();
}

QString RecoveryFile::nameOf(const QString& path) {
    try {
        return QString::fromStdString(parseDocument(readSource(pathFromUtf8(path.toStdString()))).name);
    } catch (const InputError&) {
        // Opening it will say what is wrong.
        return QFileInfo(path).fileName();
    }
}

QStringList RecoveryFile::abandoned() {
    QStringList paths;
    for (const QFileInfo& file : folder().entryInfoList({"*.swy"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        // A lock is stale when its process is gone, not when it is old.
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            paths.append(file.filePath());
        }
    }
    return paths;
}

} // namespace swy::ui

#include "ui/document/disk_stamp.h"

#include "ui/document/session.h"

#include <QCryptographicHash>
#include <QFile>

namespace swy::ui {
namespace {

/// Empty for a file that cannot be read.
QByteArray digestOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    return !path.isEmpty() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result() : QByteArray();
}

} // namespace

void DiskStamp::take(Session& session) {
    auto* stamp = session.findChild<DiskStamp*>();
    (stamp != nullptr ? stamp : new DiskStamp(&session))->digest_ = digestOf(session.path());
}

bool DiskStamp::isStale(const Session& session) {
    const auto* stamp = session.findChild<DiskStamp*>();
    const QByteArray digest = digestOf(session.path());
    return stamp != nullptr && !digest.isEmpty() && digest != stamp->digest_;
}

} // namespace swy::ui

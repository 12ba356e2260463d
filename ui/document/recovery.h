#pragma once

#include "engine/core/document.h"

#include <QLockFile>
#include <QStringList>

namespace swy::ui {

/// A copy of unsaved work that outlives a crash, since the solver libraries abort on a failed assertion.
class RecoveryFile {
public:
    RecoveryFile();
    ~RecoveryFile();

    /// Throws InputError.
    void write(const Document& document);
    void discard();
    /// Leaves the file for the start page to offer, as a crash would.
    void abandon() { isAbandoned_ = true; }

    /// The files that no running Switchyard owns.
    [[nodiscard]] static QStringList abandoned();
    /// Of the document in one of those.
    [[nodiscard]] static QString nameOf(const QString& path);

private:
    QString path_;
    QLockFile lock_;
    bool isAbandoned_ = false;
};

} // namespace swy::ui

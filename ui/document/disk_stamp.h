#pragma once

#include <QObject>

namespace swy::ui {

class Session;

/// What a session's file held when the session last read or wrote it. It lives as a child of the session.
class DiskStamp final : public QObject {
    Q_OBJECT

public:
    static void take(Session& session);
    /// Whether the file holds something else by now. One that is gone has nothing to lose.
    [[nodiscard]] static bool isStale(const Session& session);

private:
    using QObject::QObject;

    QByteArray digest_;
};

} // namespace swy::ui

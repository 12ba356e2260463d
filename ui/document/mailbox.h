#pragma once

#include <QObject>
#include <deque>
#include <functional>
#include <mutex>

namespace swy::ui {

/// Hands work from any thread to the one that owns it, in order. What is left when it goes is dropped. Unlike with
/// Qt's own queue, ThreadSanitizer can follow the hand-over.
class Mailbox final : public QObject {
    Q_OBJECT

public:
    void post(std::function<void()> work);

private:
    Q_INVOKABLE void deliverOne();

    std::mutex mutex_;
    std::deque<std::function<void()>> waiting_;
};

} // namespace swy::ui

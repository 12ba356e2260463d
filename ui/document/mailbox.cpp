#include "ui/document/mailbox.h"

namespace swy::ui {

void Mailbox::post(std::function<void()> work) {
    {
        const std::lock_guard lock(mutex_);
        waiting_.push_back(std::move(work));
    }
    QMetaObject::invokeMethod(this, "deliverOne", Qt::QueuedConnection);
}

void Mailbox::deliverOne() {
    std::function<void()> work;
    {
        const std::lock_guard lock(mutex_);
        work = std::move(waiting_.front());
        waiting_.pop_front();
    }
    work();
}

} // namespace swy::ui

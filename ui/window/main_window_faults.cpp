#include "ui/document/session.h"
#include "ui/window/main_window.h"

#include <QMessageBox>
#include <QPushButton>

namespace swy::ui {

void MainWindow::surviveFault(const QString& cause) {
    for (Session* session : sessions()) {
        session->secureWork();
    }
    // A fault in drawing comes again with each repaint, and the message itself causes one.
    if (faultBox_ || (cause == lastFault_ && !quietAfterFault_.hasExpired())) {
        return;
    }
    lastFault_ = cause;

    auto* box =
        new QMessageBox(QMessageBox::Critical, tr("Internal error"),
                        tr("Switchyard has run into an error of its own, and the last action may be incomplete."),
                        QMessageBox::Close, this);
    faultBox_ = box;
    box->setObjectName("fault");
    box->setInformativeText(tr("Your documents are still open. Save them now, and then start the program again."));
    box->setDetailedText(cause);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* save = box->addButton(tr("&Save all"), QMessageBox::AcceptRole);
    box->setDefaultButton(save);
    connect(save, &QPushButton::clicked, this, &MainWindow::saveAll, Qt::QueuedConnection);
    connect(box, &QDialog::finished, this, [this] {
        constexpr std::chrono::seconds timeToSave(60);
        quietAfterFault_.setRemainingTime(timeToSave);
    });
    // The fault may have come from the middle of a paint event, where no window may be shown.
    QMetaObject::invokeMethod(
        box, [box] { box->open(); }, Qt::QueuedConnection);
}

void MainWindow::saveAll() {
    for (Session* session : sessions()) {
        if (session->hasUnsavedWork() && !dialogs_.save(*session)) {
            return;
        }
    }
}

} // namespace swy::ui

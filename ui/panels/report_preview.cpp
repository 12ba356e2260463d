#include "ui/panels/report_preview.h"

#include "ui/report/pages.h"

#include <QPrintPreviewDialog>
#include <QPrinter>

namespace swy::ui {

void previewReport(Report report, QWidget* parent) {
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setPageLayout(usualPageLayout());
    printer->setDocName(report.title);
    auto* dialog = new QPrintPreviewDialog(printer.get(), parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->resize(parent->size() * 0.9);
    // The connection keeps the printer for as long as the dialog lives.
    QObject::connect(dialog, &QPrintPreviewDialog::paintRequested, dialog,
                     [printer, report = std::move(report)] { print(report, *printer); });
    dialog->open();
}

} // namespace swy::ui

#include "ui/shell/picture.h"

#include "engine/io/file.h"

#include <QApplication>
#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>
#include <QWidget>

namespace swy::ui {

void savePicture(QWidget& widget, QSize size, const QString& path) {
    const bool isVector = path.endsWith(".svg", Qt::CaseInsensitive);
    if (!isVector && !path.endsWith(".png", Qt::CaseInsensitive)) {
        throw InputError(msg("A picture's name must end in .png or .svg."), {.file = path.toStdString()});
    }
    widget.setAttribute(Qt::WA_DontShowOnScreen);
    widget.resize(size);
    widget.show();
    QApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
    QBuffer bytes;
    if (isVector) {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setResolution(widget.logicalDpiY());
        svg.setSize(size);
        svg.setViewBox(QRect({}, size));
        QPainter painter(&svg);
        widget.render(&painter);
    } else {
        QImage image(size, QImage::Format_RGB32);
        widget.render(&image);
        image.save(&bytes, "PNG");
    }
    writeFile(pathFromUtf8(path.toStdString()), bytes.data().toStdString());
}

void saveViewPicture(const ViewInfo& view, Session& session, const QString& path) {
    // Qt paints no larger surface; a view that is longer shows its beginning and its scroll bar.
    constexpr QSize largest(32'000, 32'000);
    const std::unique_ptr<QWidget> widget(view.create(session));
    savePicture(*widget, widget->sizeHint().boundedTo(largest), path);
}

} // namespace swy::ui

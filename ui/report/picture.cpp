#include "ui/report/picture.h"

#include "engine/io/file.h"

#include <QBuffer>
#include <QFontInfo>
#include <QGuiApplication>
#include <QPainter>
#include <QSvgGenerator>
#include <cmath>

namespace swy::ui {
namespace {

using Paint = std::function<void(QPainter&)>;

std::pair<QSize, Paint> drawingOf(const Scene& scene) {
    constexpr QSizeF smallest(480, 60);
    constexpr QSizeF largest(1e7, 1e7);
    const QSizeF surface = scene.naturalSize().grownBy(scene.frame()).expandedTo(smallest).boundedTo(largest);
    const double legend = paintLegend(nullptr, scene, {}, surface.width(), {});
    const QSize size(qCeil(surface.width()), qCeil(surface.height() + legend));
    return {size, [&scene, surface, size](QPainter& painter) {
                const Look look;
                painter.fillRect(QRect({}, size), look.paper);
                painter.setRenderHint(QPainter::Antialiasing);
                painter.save();
                scene.paint(painter, fitted(scene, surface), look);
                painter.restore();
                painter.fillRect(QRectF(0, surface.height(), size.width(), size.height()), look.paper);
                paintLegend(&painter, scene, {0, surface.height()}, surface.width(), look);
            }};
}

QByteArray svgOf(QSize size, const Paint& paint) {
    QBuffer bytes;
    QSvgGenerator svg;
    svg.setOutputDevice(&bytes);
    svg.setResolution(96);
    svg.setSize(size);
    svg.setViewBox(QRect({}, size));
    svg.setTitle("Switchyard");
    svg.setDescription(" ");
    QPainter painter(&svg);
    paint(painter);
    painter.end();
    // Qt writes its own alias, such as "Sans Serif", for which browsers substitute a serif font.
    const QFont font = QGuiApplication::font();
    const auto attribute = [](const QString& families) { return ("font-family=\"" + families + '"').toUtf8(); };
    const QString installed = QFontInfo(font).family().toHtmlEscaped();
    return bytes.buffer().replace(attribute(font.family()), attribute("'" + installed + "', sans-serif"));
}

QByteArray pngOf(QSize size, const Paint& paint) {
    constexpr double longestSide = 32'000;
    constexpr double mostPixels = 64e6;
    const double scale = std::min({1.0, longestSide / std::max(size.width(), size.height()),
                                   std::sqrt(mostPixels / size.width() / size.height())});
    QImage image((size * scale).expandedTo({1, 1}), QImage::Format_RGB32);
    QPainter painter(&image);
    painter.scale(scale, scale);
    paint(painter);
    painter.end();
    QBuffer bytes;
    image.save(&bytes, "PNG");
    return bytes.data();
}

} // namespace

QByteArray toSvg(const Scene& scene) {
    const auto [size, paint] = drawingOf(scene);
    return svgOf(size, paint);
}

void savePicture(const Scene& scene, const QString& path) {
    const auto [size, paint] = drawingOf(scene);
    savePicture(size, paint, path);
}

void savePicture(QSize size, const Paint& paint, const QString& path) {
    const bool isVector = path.endsWith(".svg", Qt::CaseInsensitive);
    if (!isVector && !path.endsWith(".png", Qt::CaseInsensitive)) {
        throw InputError(msg("A picture's name must end in .png or .svg."), {.file = path.toStdString()});
    }
    writeFile(pathFromUtf8(path.toStdString()), (isVector ? svgOf(size, paint) : pngOf(size, paint)).toStdString());
}

} // namespace swy::ui

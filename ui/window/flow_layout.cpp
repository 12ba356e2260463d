#include "ui/window/flow_layout.h"

namespace swy::ui {

QLayoutItem* FlowLayout::itemAt(int index) const {
    return index >= 0 && index < count() ? items_[index].get() : nullptr;
}

QLayoutItem* FlowLayout::takeAt(int index) {
    if (itemAt(index) == nullptr) {
        return nullptr;
    }
    QLayoutItem* item = items_[index].release();
    items_.erase(items_.begin() + index);
    return item;
}

std::vector<QRect> FlowLayout::placesWithin(int width) const {
    std::vector<QRect> places;
    QPoint corner;
    int bottom = 0;
    for (const auto& item : items_) {
        const QSize size = item->sizeHint();
        if (corner.x() > 0 && corner.x() + size.width() > width) {
            corner = QPoint(0, bottom);
        }
        places.emplace_back(corner, size);
        corner.rx() += size.width();
        bottom = std::max(bottom, corner.y() + size.height());
    }
    return places;
}

int FlowLayout::heightForWidth(int width) const {
    int height = 0;
    for (const QRect& place : placesWithin(width)) {
        height = std::max(height, place.y() + place.height());
    }
    return height;
}

QSize FlowLayout::minimumSize() const {
    QSize size(0, 0);
    for (const auto& item : items_) {
        size = size.expandedTo(item->sizeHint());
    }
    return size;
}

void FlowLayout::setGeometry(const QRect& rect) {
    QLayout::setGeometry(rect);
    const std::vector<QRect> places = placesWithin(rect.width());
    for (std::size_t index = 0; index < places.size(); ++index) {
        items_[index]->setGeometry(places[index].translated(rect.topLeft()));
    }
}

} // namespace swy::ui

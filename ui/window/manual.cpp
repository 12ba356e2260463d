#include "ui/window/manual.h"

#include <QCoreApplication>
#include <QImage>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolBar>
#include <QVBoxLayout>

namespace swy::ui {
namespace {

constexpr int pictureWidth = 820;

class Pages final : public QTextBrowser {
    Q_DECLARE_TR_FUNCTIONS(Pages)

public:
    Pages() {
        setOpenExternalLinks(true);
        document()->setDocumentMargin(16);
    }

    QVariant loadResource(int type, const QUrl& name) override {
        const QVariant loaded = QTextBrowser::loadResource(type, name);
        const QImage picture = type == QTextDocument::ImageResource ? QImage::fromData(loaded.toByteArray()) : QImage();
        return picture.width() > pictureWidth ? QVariant(picture.scaledToWidth(pictureWidth, Qt::SmoothTransformation))
                                              : loaded;
    }

protected:
    /// Qt gives the tables of Markdown no padding, and its headings neither margins nor anchors.
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override {
        QTextBrowser::doSetSource(name, type);
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(5);
                format.setBorderCollapse(true);
                format.setTopMargin(8);
                format.setBottomMargin(8);
                table->setFormat(format);
                // After a block of code, Qt begins the first cell with an empty line.
                if (QTextCursor first = table->cellAt(0, 0).firstCursorPosition();
                    first.block().text().isEmpty() &&
                    first.position() < table->cellAt(0, 0).lastCursorPosition().position()) {
                    first.deleteChar();
                }
            }
        }
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 1) {
                format.setTopMargin(18);
                format.setBottomMargin(4);
                QTextCursor(block).setBlockFormat(format);
            }
        }
        for (QTextBlock block = document()->begin(); block.isValid() && name.hasFragment(); block = block.next()) {
            if (block.blockFormat().headingLevel() > 0 && block.text().toLower().replace(' ', '-') == name.fragment()) {
                moveCursor(QTextCursor::End);
                setTextCursor(QTextCursor(block));
            }
        }
    }
};

} // namespace

void showManual(const QString& page, QWidget* parent) {
    auto* window = parent->findChild<QWidget*>("manual");
    if (window == nullptr) {
        window = new QWidget(parent, Qt::Window);
        window->setObjectName("manual");
        window->setWindowTitle(Pages::tr("Manual"));
        window->resize(pictureWidth + 80, 680);
        auto* pages = new Pages;
        auto* bar = new QToolBar;
        bar->addAction(Pages::tr("Back"), pages, &QTextBrowser::backward);
        bar->addAction(Pages::tr("Contents"), pages, [pages] { pages->setSource(QUrl("qrc:/README.md#manual")); });
        auto* layout = new QVBoxLayout(window);
        layout->setContentsMargins({});
        layout->addWidget(bar);
        layout->addWidget(pages);
    }
    window->findChild<QTextBrowser*>()->setSource(QUrl("qrc:/docs/" + page + ".md"));
    window->show();
    window->raise();
}

} // namespace swy::ui

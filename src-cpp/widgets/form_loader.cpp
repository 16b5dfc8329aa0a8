#include "form_loader.h"

#include <qtnode/error.h>

#include <QtCore/QDir>
#include <QtCore/QFile>
#include <QtCore/QSet>
#include <QtUiTools/QUiLoader>
#include <QtWidgets/QWidget>

#include <optional>

namespace qtnode::detail {
namespace {

class PromotingLoader : public QUiLoader
{
public:
    PromotingLoader(const QStringList &promoted, const WidgetMaker &make)
        : m_promoted(promoted), m_make(make)
    {
    }

    QWidget *createWidget(const QString &className, QWidget *parent, const QString &name) override
    {
        if (!m_promoted.contains(className))
            return QUiLoader::createWidget(className, parent, name);
        // No exception may pass through Qt's loader, so the form is finished with plain widgets.
        try {
            if (!m_failure)
                return promote(className, parent, name);
        } catch (const Error &error) {
            m_failure = QStringLiteral("loadUi: cannot make '%1' as a %2: %3")
                            .arg(name, className, error.message());
        }
        return QUiLoader::createWidget(QStringLiteral("QWidget"), parent, name);
    }

    const std::optional<QString> &failure() const { return m_failure; }

private:
    QWidget *promote(const QString &className, QWidget *parent, const QString &name)
    {
        QWidget *widget = m_make(className, parent);
        bool isNew = widget && !m_made.contains(widget);
        for (const QObject *above = parent; isNew && above; above = above->parent())
            isNew = above != widget;
        if (!isNew)
            throw Error(QStringLiteral("its constructor must give a new widget"));
        m_made.insert(widget);
        // The constructor need not have passed its argument on.
        if (widget->parentWidget() != parent)
            widget->setParent(parent);
        widget->setObjectName(name);
        return widget;
    }

    const QStringList &m_promoted;
    const WidgetMaker &m_make;
    QSet<const QWidget *> m_made;
    std::optional<QString> m_failure;
};

} // namespace

QObject *loadForm(const QString &path, QWidget *parent, const QStringList &promoted,
                  const WidgetMaker &make)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(QStringLiteral("loadUi: cannot read %1: %2").arg(path, file.errorString()));
    PromotingLoader loader(promoted, make);
    // Where the form's icons are.
    loader.setWorkingDirectory(QFileInfo(path).dir());
    QWidget *form = loader.load(&file, parent);
    if (const std::optional<QString> &failure = loader.failure()) {
        delete form;
        throw Error(*failure);
    }
    if (form)
        return form;
    throw Error(
        QStringLiteral("loadUi: %1 is no Designer form: %2").arg(path, loader.errorString()));
}

} // namespace qtnode::detail

#pragma once

#include <QtCore/QPointer>
#include <QtQml/QJSValue>
#include <QtQml/QQmlEngine>
#include <QtQml/qqml.h>

namespace qtnode::detail {

/// The QML type that serves `image://<name>/<id>` in its engine, for as long as it lives.
class ImageProvider : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    /// The host part of the URLs to serve.
    Q_PROPERTY(QString name READ name WRITE setName NOTIFY nameChanged)
    /// What `imageSource()` has returned in TypeScript, or a QML function of the id and the size.
    Q_PROPERTY(QJSValue source READ source WRITE setSource NOTIFY sourceChanged)

public:
    using QObject::QObject;
    ~ImageProvider() override;

    QString name() const { return m_name; }
    void setName(const QString &name);
    QJSValue source() const { return m_source; }
    void setSource(const QJSValue &source);

Q_SIGNALS:
    void nameChanged();
    void sourceChanged();

private:
    /// Called as the properties are set, since an Image may be completed before this is.
    void install();
    void uninstall();

    QString m_name;
    QJSValue m_source;
    /// Null while nothing is installed.
    QPointer<QQmlEngine> m_engine;
};

} // namespace qtnode::detail

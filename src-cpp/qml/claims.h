#pragma once

#include <QtCore/QHash>
#include <QtCore/QPointer>
#include <QtQml/QJSValue>

#include <deque>

namespace qtnode::detail {

class EngineSupport;

/// How one engine holds the wrappers that TypeScript hands to it. See QmlHolds.
class Claims
{
public:
    explicit Claims(EngineSupport &support) : m_support(support) {}

    /// Makes sure that the engine has a value for the wrapper, and that this value has a claim.
    void claim(QObject *wrapper);
    /// Claims a result, and keeps its value for as long as `asker` lives.
    void keepFor(QObject *asker, QObject *wrapper);
    /// The root object of the component whose code is running, or null.
    QObject *findAsker();
    /// Objects from which the engine's trees can be reached.
    QList<QObject *> roots() const;

private:
    /// What one object has been given. An object that lives for ever must not gather without end,
    /// so older results are left to the engine's collector and to findHeldObjects().
    struct Results
    {
        QHash<const QObject *, QJSValue> values;
        /// Oldest first, each with its share of `weight`.
        std::deque<std::pair<const QObject *, int>> order;
        qint64 weight = 0;
    };

    QJSValue claimedValue(QObject *wrapper);

    EngineSupport &m_support;
    QJSValue m_createComponent;
    QJSValue m_noFile;
    /// Has an entry for each asker, and for the objects of the contexts around it.
    QHash<QObject *, Results> m_askers;
};

} // namespace qtnode::detail

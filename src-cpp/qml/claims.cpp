#include "claims.h"

#include "../bridge/bridge.h"
#include "../wrappers/binding.h"
#include "engine_support.h"

#include <qtnode/item_model.h>

#include <QtQml/QQmlComponent>
#include <QtQml/QQmlContext>
#include <QtQml/qqml.h>

namespace qtnode::detail {
namespace {

/// How many of its results an asker keeps. A model's rows count too.
constexpr int maxResultWeight = 1000;

/// Only a wrapper's JavaScript value refers to this, so the engine deletes it with that value.
class Claim final : public QObject
{
public:
    explicit Claim(Binding *binding) : m_binding(binding->weak_from_this())
    {
        binding->bridge->wrappers.qml.addClaim(binding);
    }

    ~Claim() override
    {
        if (const std::shared_ptr<Binding> binding = m_binding.lock(); binding && binding->link)
            binding->bridge->wrappers.qml.endClaim(binding.get());
    }

    Q_DISABLE_COPY_MOVE(Claim)

private:
    std::weak_ptr<Binding> m_binding;
};

} // namespace

QJSValue Claims::claimedValue(QObject *wrapper)
{
    QJSEngine &engine = m_support.engine();
    QJSValue value = engine.toScriptValue(wrapper);
    if (value.isQObject() && !m_support.call("isClaimed", {value}).toBool())
        m_support.call("claim", {value, engine.newQObject(new Claim(Binding::of(wrapper)))});
    return value;
}

void Claims::claim(QObject *wrapper)
{
    claimedValue(wrapper);
}

void Claims::keepFor(QObject *asker, QObject *wrapper)
{
    const QJSValue value = claimedValue(wrapper);
    const auto results = m_askers.find(asker);
    if (results == m_askers.end())
        return;
    // A new wrapper may stand where a deleted one stood.
    const bool isKnown = results->values.contains(wrapper);
    results->values.insert(wrapper, value);
    if (isKnown)
        return;
    for (; results->weight >= maxResultWeight; results->order.pop_front()) {
        results->values.remove(results->order.front().first);
        results->weight -= results->order.front().second;
    }
    const auto *model = qobject_cast<const ItemModel *>(wrapper);
    const int weight = 1 + (model ? std::min(model->count(), maxResultWeight / 4) : 0);
    results->order.emplace_back(wrapper, weight);
    results->weight += weight;
}

QObject *Claims::findAsker()
{
    // Qt does not tell a method who calls it, but a component made now has that context. No such
    // file exists, which keeps this cheap.
    if (m_createComponent.isUndefined()) {
        m_createComponent = m_support.call("componentMaker");
        m_noFile = m_support.engine().toScriptValue(QUrl(QStringLiteral("qrc:/qtnode/NoFile.qml")));
    }
    const std::unique_ptr<QObject> made(m_createComponent.call({m_noFile}).toQObject());
    const auto *component = qobject_cast<const QQmlComponent *>(made.get());

    QObject *asker = nullptr;
    for (const QQmlContext *context = component ? component->creationContext() : nullptr;
         context && context->parentContext(); context = context->parentContext()) {
        QObject *object = context->contextObject();
        // One that is being destroyed has no context any more.
        if (!object || !qmlContext(object))
            continue;
        asker = asker ? asker : object;
        if (m_askers.contains(object))
            break;
        m_askers.insert(object, {});
        QObject::connect(object, &QObject::destroyed, &m_support,
                         [this, object] { m_askers.remove(object); });
    }
    return asker;
}

QList<QObject *> Claims::roots() const
{
    return m_askers.keys();
}

} // namespace qtnode::detail

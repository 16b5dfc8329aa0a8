#include "../bridge/bridge.h"

#include <qtnode/detail/call.h>

#include <QtCore/QScopeGuard>

namespace qtnode::detail {

void TypeTable::markDefined(int id)
{
    m_defined.resize(std::max(m_defined.size(), size_t(id) + 1));
    m_defined[id] = true;
}

int TypeTable::load(Bridge &bridge, const Module &module)
{
    if (const auto known = m_modules.constFind(&module); known != m_modules.cend()) {
        if (!known->ready)
            throw Error(known->failure);
        return known->firstKey;
    }

    const QString name = QStringLiteral("the module ") + QString::fromUtf8(module.name);
    const auto firstKey = int(m_types.size());
    for (const TypeInfo &type : module.types) {
        m_types.push_back(&type);
        if (type.value.metaType.isValid())
            m_values.insert(type.value.metaType.id(), &type.value);
    }
    m_modules.insert(&module, {firstKey, false, Error(name + QStringLiteral(" is still loading"))});

    // No slot runs before the module is ready.
    const auto keepAlive = bridge.shared_from_this();
    bridge.beginCall();
    const auto end = qScopeGuard([&] { bridge.endCall(); });
    try {
        Call call(bridge, Op::LoadModule, firstKey);
        call.text(module.name);
        call.text(module.resource);
        bridge.await(call.result<Handle>(), name);
    } catch (const Error &error) {
        m_modules[&module].failure = error;
        throw;
    }
    m_modules[&module].ready = true;
    return firstKey;
}

const ValueInfo &TypeTable::valueInfo(int key) const
{
    if (size_t(key) >= m_types.size() || !m_types[key]->value.read)
        throw Error(QStringLiteral("the adapter has named an unknown struct"));
    return m_types[key]->value;
}

const ClassInfo &TypeTable::classInfo(int key) const
{
    if (size_t(key) >= m_types.size() || !m_types[key]->wrapper.create)
        throw Error(QStringLiteral("the adapter has named an unknown class"));
    return m_types[key]->wrapper;
}

int keyOf(Bridge &bridge, TypeRef type)
{
    return bridge.types.load(bridge, type.module()) + type.index;
}

QByteArray describeGenerated(Bridge &bridge, TypeRef type)
{
    return R"({"kind":"named","key":)" + QByteArray::number(keyOf(bridge, type)) + '}';
}

} // namespace qtnode::detail

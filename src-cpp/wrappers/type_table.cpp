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
    const auto known = m_modules.constFind(&module);
    if (known != m_modules.cend() && known->ready)
        return known->firstKey;

    const QString name = QStringLiteral("the module ") + QString::fromUtf8(module.name);
    const bool isNew = known == m_modules.cend();
    if (!isNew && !known->task)
        throw bridge.isRunning() ? Error(name + QStringLiteral(" is still loading"))
                                 : Error(bridge.stopReason());

    // No slot runs before the module is ready.
    const auto keepAlive = bridge.shared_from_this();
    bridge.beginCall();
    const auto end = qScopeGuard([&] { bridge.endCall(); });
    if (isNew) {
        const int firstKey = m_modules[&module].firstKey = int(m_types.size());
        for (const TypeInfo &type : module.types) {
            m_types.push_back(&type);
            if (type.value.metaType.isValid())
                m_values.insert(type.value.metaType.id(), &type.value);
        }
        Call call(bridge, Op::LoadModule, firstKey);
        call.text(module.name);
        call.text(module.resource);
        const auto task = call.result<Handle>();
        m_modules[&module].task = task;
    }
    bridge.await(Handle(m_modules[&module].task), name);
    Loaded &loaded = m_modules[&module];
    loaded.ready = true;
    loaded.task.reset();
    return loaded.firstKey;
}

void TypeTable::close()
{
    for (Loaded &loaded : m_modules)
        loaded.task.reset();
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

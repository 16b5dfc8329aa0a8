#include "../bridge/bridge.h"
#include "../values/conversions.h"

#include <qtnode/detail/call.h>

#include <QtCore/QScopeGuard>

#include <mutex>

namespace qtnode::detail {
namespace {

struct Claims
{
    std::mutex mutex;
    /// In the order in which their libraries were loaded, as Qt searches resources.
    QList<const NameClaim *> list;
};

Claims &claims()
{
    // Never destroyed, since a claim may outlive the core's static objects.
    static auto *const instance = new Claims;
    return *instance;
}

bool isNameTaken(const Module &module)
{
    const std::lock_guard lock(claims().mutex);
    for (const NameClaim *claim : std::as_const(claims().list)) {
        if (qstrcmp(claim->name, module.name) == 0)
            return &claim->module() != &module;
    }
    return false;
}

} // namespace

NameClaim::NameClaim(const char *claimed, const Module &(*claimant)())
    : name(claimed), module(claimant)
{
    const std::lock_guard lock(claims().mutex);
    claims().list.append(this);
}

NameClaim::~NameClaim()
{
    const std::lock_guard lock(claims().mutex);
    claims().list.removeOne(this);
}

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
    if (isNew && isNameTaken(module)) {
        throw Error(name + QStringLiteral(" is in this process already, from another library. "
                                          "Give each module a NAMESPACE of its own"));
    }

    // No slot runs before the module is ready.
    const Bridge::Pin pin(bridge);
    bridge.beginCall();
    const auto end = qScopeGuard([&] { bridge.endCall(); });
    if (isNew) {
        registerConversions();
        const int firstKey = m_modules[&module].firstKey = int(m_types.size());
        for (const TypeInfo &type : module.types) {
            m_types.push_back(&type);
            if (type.value.metaType.isValid())
                m_values.insert(type.value.metaType.id(), &type.value);
            if (type.value.enumListType.isValid())
                acceptAsIntegers(type.value.enumListType);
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

#pragma once

#include <qtnode/detail/module.h>

#include <QtCore/QHash>

namespace qtnode::detail {

/// The types that one runtime has been told of: C++ types by id, and generated ones by key.
class TypeTable
{
public:
    bool isDefined(int id) const { return size_t(id) < m_defined.size() && m_defined[id]; }
    void markDefined(int id);

    /// The key of the module's first type. Loads the module on first use.
    int load(Bridge &bridge, const Module &module);

    /// Lets go of the handles, which keep the bridge alive.
    void close();

    /// These throw if the key names no such type.
    const ValueInfo &valueInfo(int key) const;
    const ClassInfo &classInfo(int key) const;
    /// Null unless a loaded module has generated the type.
    const ValueInfo *valueInfo(QMetaType type) const { return m_values.value(type.id()); }

private:
    struct Loaded
    {
        int firstKey = 0;
        bool ready = false;
        /// The adapter's record of the one time that the module runs. Null while that is starting.
        Handle task;
    };

    std::vector<bool> m_defined;
    QHash<const Module *, Loaded> m_modules;
    std::vector<const TypeInfo *> m_types;
    QHash<int, const ValueInfo *> m_values;
};

} // namespace qtnode::detail

#include "registry.h"

#include <qtnode/error.h>

#include <QtCore/QMetaObject>

#include <algorithm>

namespace qtnode::detail::bound {
namespace {

struct Registered
{
    std::mutex mutex;
    std::vector<const Module *> modules;
    /// Never destroyed, since objects may outlive every static.
    Registry *registry = nullptr;
};

Registered &registered()
{
    static auto *const instance = new Registered;
    return *instance;
}

} // namespace

void registerModule(const Module &module)
{
    const std::lock_guard lock(registered().mutex);
    std::vector<const Module *> &modules = registered().modules;
    const auto isSame = [&](const Module *other) { return qstrcmp(other->name, module.name) == 0; };
    if (std::none_of(modules.begin(), modules.end(), isSame))
        modules.push_back(&module);
}

const Registry *Registry::current()
{
    Registered &all = registered();
    const std::lock_guard lock(all.mutex);
    if (all.modules.empty())
        return nullptr;
    if (!all.registry)
        all.registry = new Registry;
    Registry &registry = *all.registry;
    const size_t linked = registry.m_modules.size();
    for (size_t i = linked; i < all.modules.size(); ++i) {
        const Module &module = *registry.m_modules.emplace_back(all.modules[i]);
        for (int k = 0; k < module.classCount; ++k) {
            auto &type = registry.m_classes.emplace_back(std::make_unique<LinkedClass>());
            static_cast<Class &>(*type) = *module.classes[k];
            type->id = int(registry.m_classes.size()) - 1;
            type->module = &module;
            registry.m_byName.insert(QByteArray(type->name), type.get());
        }
    }
    // Apart, since modules register in any order.
    for (size_t i = linked; i < all.modules.size(); ++i)
        registry.link(*all.modules[i]);
    for (bool hasChanged = linked < all.modules.size(); std::exchange(hasChanged, false);) {
        for (const auto &type : registry.m_classes) {
            quint16 chores = type->chores;
            for (const LinkedClass *parent : type->parents)
                chores |= parent->inheritedChores;
            hasChanged |= std::exchange(type->inheritedChores, chores) != chores;
        }
    }
    return &registry;
}

void Registry::link(const Module &module)
{
    const auto require = [&](const QByteArray &name) {
        if (LinkedClass *type = m_byName.value(name))
            return type;
        throw Error(
            QStringLiteral("the bindings qtnode/%1 need those of %2, which the program lacks")
                .arg(QString::fromUtf8(module.name), QString::fromUtf8(name)));
    };
    for (const auto &type : m_classes) {
        if (type->module != &module)
            continue;
        for (const QByteArray &name : QByteArray(type->bases).split(' ')) {
            if (name.isEmpty())
                continue;
            type->parents.push_back(require(name));
            require(name)->children.push_back(type.get());
        }
    }
    for (int i = 0; i < module.typeCount; ++i) {
        if (Type &type = module.types[i]; type.className)
            type.boundClass = require(type.className);
    }
}

void Registry::throwUnknown()
{
    throw Error(QStringLiteral("a script has named a class that is not bound"));
}

int Registry::indexOf(const Module &module) const
{
    return int(std::find(m_modules.begin(), m_modules.end(), &module) - m_modules.begin());
}

const LinkedClass *Registry::nearest(const QMetaObject &type, const QMetaObject **found) const
{
    for (const QMetaObject *base = &type; base; base = base->superClass()) {
        const LinkedClass *bound =
            find(QByteArray::fromRawData(base->className(), qstrlen(base->className())));
        if (!bound || !(bound->flags & Class::IsQObject))
            continue;
        if (found)
            *found = base;
        return bound;
    }
    return nullptr;
}

Typed Registry::mostDerived(Typed known)
{
    for (const LinkedClass *child : known.type->children) {
        const auto index = std::find(child->parents.begin(), child->parents.end(), known.type) -
                           child->parents.begin();
        if (child->flags & Class::IsQObject)
            continue;
        if (void *object = child->run<void *>(ToBase - 2 * int(index) - 1, known.object))
            return mostDerived({child, object});
    }
    return known;
}

QMetaType Registry::metaTypeOf(const LinkedClass &type)
{
    const auto declared =
        type.knows(GetMetaType) ? type.run<QMetaType>(GetMetaType, nullptr) : QMetaType();
    return declared.isValid() ? declared : QMetaType::fromName(type.name);
}

void *LinkedClass::cast(void *object, const Class *base) const
{
    if (this == base)
        return object;
    for (size_t i = 0; i < parents.size(); ++i) {
        if (void *part = parents[i]->cast(toParent(object, i), base))
            return part;
    }
    return nullptr;
}

void LinkedClass::destroy(void *object) const noexcept
{
    try {
        findChore(Destroy, object, [](const LinkedClass &owner, void *part) {
            return owner.call(Destroy, part, nullptr), true;
        });
    } catch (...) { // NOLINT(bugprone-empty-catch): no script is left to hear of it
    }
}

bool LinkedClass::inherits(const Class *base) const
{
    return this == base ||
           std::any_of(parents.begin(), parents.end(),
                       [&](const LinkedClass *parent) { return parent->inherits(base); });
}

} // namespace qtnode::detail::bound

// From a script's values to those of C++. The adapter has checked them against their types.

#include "../bridge/bridge.h"
#include "frame.h"
#include "light_values.h"
#include "outgoing.h"

#include <qtnode/detail/call.h>

namespace qtnode::detail::bound {
namespace {

Error misuseError(const char *className, const char *why)
{
    return {QStringLiteral("TypeError"),
            QStringLiteral("this %1 %2").arg(QString::fromUtf8(className), QString::fromUtf8(why))};
}

} // namespace

void *Frame::create(const Type &type)
{
    switch (type.kind) {
    case Kind::String:
        return make<QString>();
    case Kind::StdString:
        return make<std::string>();
    case Kind::Bytes:
        return make<QByteArray>();
    case Kind::Variant:
        return make<QVariant>();
    case Kind::Meta:
        return make<QVariant>(metaTypeOf(type))->data();
    case Kind::Shared:
        return make<std::shared_ptr<void>>();
    case Kind::Written:
        return make<Written>();
    case Kind::List:
    case Kind::Map:
    case Kind::Optional:
    case Kind::Tuple:
    case Kind::Choice:
    case Kind::Value: {
        const auto &container = *static_cast<const Container *>(type.detail);
        m_made.append({container.create(), container.destroy});
        return m_made.last().value;
    }
    default:
        return make<qint64>(0);
    }
}

void *Frame::readAny(const Type &type, Reader &reader)
{
    switch (type.kind) {
    case Kind::Bool:
        return make<bool>(reader.word(Tag::Boolean) != 0);
    case Kind::Int:
    case Kind::BigInt:
        return readInteger(type, reader);
    case Kind::Real:
        if (type.size == sizeof(float))
            return make<float>(float(reader.number()));
        return make<double>(reader.number());
    case Kind::String:
        return make<QString>(reader.text());
    case Kind::StdString:
        return make<std::string>(reader.text().toStdString());
    case Kind::Bytes:
        return make<QByteArray>(reader.peek() == Tag::String ? reader.text().toUtf8()
                                                             : detail::read<QByteArray>(reader));
    case Kind::Variant:
        return make<QVariant>(detail::read<QVariant>(reader));
    case Kind::Meta:
        return make<QVariant>(readMetaType(reader, metaTypeOf(type)))->data();
    case Kind::Value:
        if (reader.peek() != Tag::Bound)
            return make<QVariant>(readMetaType(reader, Registry::metaTypeOf(classOf(type))))
                ->data();
        [[fallthrough]];
    case Kind::Reference:
        return readInstance(type, reader);
    case Kind::Pointer:
    case Kind::Object:
        return make<void *>(readInstance(type, reader));
    case Kind::Shared:
        return readShared(type, reader);
    case Kind::Function:
        return make<ScriptFunction>(ScriptFunction{skipAbsent(reader) ? nullptr : reader.handle()});
    default:
        return readContainer(type, reader);
    }
}

void *Frame::readInteger(const Type &type, Reader &reader)
{
    qint64 value = 0;
    if (reader.peek() == Tag::BigInt) {
        reader.word(Tag::BigInt);
        std::memcpy(&value, reader.block(sizeof value), sizeof value);
    } else if (const double number = reader.number(); std::abs(number) <= 0x1p53) {
        value = qint64(number);
    }
    if (type.size == 1)
        return make<qint8>(qint8(value));
    if (type.size == 2)
        return make<qint16>(qint16(value));
    if (type.size == 4)
        return make<qint32>(qint32(value));
    return make<qint64>(value);
}

void *Frame::readContainer(const Type &type, Reader &reader)
{
    void *container = create(type);
    const auto add = static_cast<const Container *>(type.detail)->add;
    void *parts[maxParameters] = {};
    if (type.kind == Kind::Choice) {
        const int chosen = std::clamp(reader.word(Tag::Choice), 0, type.partCount - 1);
        parts[chosen] = read(partOf(type, chosen), reader);
        return add(container, parts), container;
    }
    for (qsizetype left = reader.count(Tag::List); left > 0; left -= type.partCount) {
        // The container has copies, so a long list needs no more room than one entry.
        const size_t used = m_used;
        const qsizetype made = m_made.size();
        for (int i = 0; i < type.partCount; ++i)
            parts[i] = read(partOf(type, i), reader);
        add(container, parts);
        for (; m_made.size() > made; m_made.removeLast())
            m_made.last().destroy(m_made.last().value);
        m_used = used;
    }
    return container;
}

void *Frame::readInstance(const Type &type, Reader &reader)
{
    if (reader.peek() == Tag::Null && (type.flags & Type::Nullable)) {
        reader.word(Tag::Null);
        if (type.kind == Kind::Object || (classOf(type).flags & Class::IsQObject) ||
            (type.flags & Type::Replaces))
            pass(type, nullptr);
        return nullptr;
    }
    if (reader.peek() != Tag::Bound)
        return readQObject(type, reader);
    const Word name = readName(reader);
    if (isLight(name) && type.kind == Kind::Value)
        return readLight(*m_all.registry, name, reader, type.boundClass);
    Instance &instance = m_all.require(name, type.boundClass);
    if (!type.boundClass)
        throw misuseError(instance.type->name, "is no QObject");
    void *part = instance.use(type.boundClass);
    if (type.flags & (Type::Taken | Type::Given | Type::Needed | Type::Held | Type::Dropped |
                      Type::Deleted | Type::Owner))
        pass(type, &instance);
    return part;
}

void *Frame::readShared(const Type &type, Reader &reader)
{
    if (skipAbsent(reader))
        return make<std::shared_ptr<void>>();
    Instance &instance = m_all.require(readName(reader), type.boundClass);
    void *part = instance.use(type.boundClass);
    if (!instance.share && (!instance.isOwned || instance.hasOwner()))
        throw misuseError(instance.type->name, "has an owner already, and cannot be shared");
    return make<std::shared_ptr<void>>(m_all.share(instance), part);
}

void *Frame::readQObject(const Type &type, Reader &reader)
{
    const bool isBound = type.kind != Kind::Object;
    const auto &least =
        isBound ? QObject::staticMetaObject : *static_cast<const QMetaObject *>(type.detail);
    QObject *object = readObject(reader, least);
    if (!object)
        throw Error(QStringLiteral("TypeError"), QStringLiteral("expected an object, got null"));
    if (object->thread() != m_all.thread)
        throw misuseError(object->metaObject()->className(), "belongs to another thread");
    if (reader.leases.empty() || reader.leases.back() != object) {
        Instance *instance = m_all.of(object);
        if (isBound && !instance)
            throw misuseError(object->metaObject()->className(), "is of no bound class");
        void *part = isBound ? instance->use(type.boundClass) : object;
        return pass(type, instance), part;
    }
    // A wrapper of a TypeScript object, such as a model. The runtime alone deletes those.
    const LinkedClass *nearest = isBound ? m_all.registry->nearest(*object->metaObject()) : nullptr;
    void *part = nearest ? nearest->cast(nearest->run<void *>(FromQObject, object), type.boundClass)
                 : isBound ? nullptr
                           : object;
    if (!part || (type.flags & Type::Taken))
        throw misuseError(object->metaObject()->className(), "cannot be given here");
    pass(type, nullptr, reader.leases.back());
    return part;
}

void Frame::pass(const Type &type, Instance *instance, QSharedPointer<QObject> wrapper)
{
    if (instance && (type.flags & Type::Taken)) {
        const auto isSame = [&](const Passed &other) {
            return other.instance.get() == instance && (other.type->flags & Type::Taken);
        };
        const bool isFree = m_all.isOwned(*instance) && !instance->share &&
                            (instance->meta || !instance->hasOwner());
        if (!isFree || std::any_of(m_passed.begin(), m_passed.end(), isSame))
            throw misuseError(instance->type->name, "has an owner already, and cannot have two");
    }
    m_passed.append({&type, instance ? instance->shared_from_this() : nullptr, std::move(wrapper)});
}

void Frame::settlePassed(Instance *holder)
{
    for (const auto &[type, instance, wrapper] : m_passed) {
        if (holder && (wrapper || !holder->wrappers.empty())) {
            auto &held = holder->wrappers;
            const auto isReplaced = [&, type = type, wrapper = wrapper](const auto &known) {
                return known.first == type &&
                       ((type->flags & Type::Replaces) || known.second == wrapper);
            };
            held.erase(std::remove_if(held.begin(), held.end(), isReplaced), held.end());
            if (wrapper)
                held.emplace_back(type, wrapper);
        }
        if (holder && (type->flags & Type::Needed)) {
            holder->need(
                {(type->flags & Type::Replaces) ? type->boundClass : nullptr, instance, {}});
            if (holder->type->inheritsChore(EndOfCall))
                m_all.endWithCallback(*holder);
        }
        if (holder && (type->flags & Type::Held))
            holder->hold((type->flags & Type::Replaces) ? type : nullptr, instance);
        if (!instance)
            continue;
        if (holder && (type->flags & Type::Dropped))
            holder->held.remove(instance.get());
        if ((type->flags & (Type::Needed | Type::Held | Type::Taken)) && !instance->whyUnusable())
            m_all.remember(*instance);
        if (holder && (type->flags & Type::Owner))
            m_all.take(*holder, instance.get());
        else if (type->flags & Type::Taken)
            m_all.take(*instance, holder, type->flags & Type::Hidden);
        else if (type->flags & Type::Given)
            m_all.give(*instance);
        else if (type->flags & Type::Deleted)
            instance->expire("has been deleted");
    }
}

} // namespace qtnode::detail::bound

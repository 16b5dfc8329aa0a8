#include "invocation.h"

#include "../bridge/bridge.h"
#include "../host/host_objects.h"
#include "light_values.h"
#include "outgoing.h"

#include <qtnode/detail/bindings/thunks.h>
#include <qtnode/detail/call.h>

#include <QtCore/QCoreApplication>
#include <QtCore/QScopeGuard>

namespace qtnode::detail::bound {
namespace {

/// The adapter puts the member's name before the message.
Error refusal(const char *name, const QString &why)
{
    return {QString::fromUtf8(name), why, {}, QStringLiteral("ERR_QTNODE_REFUSED")};
}

const Method &methodOf(const LinkedClass &type, int index)
{
    if (Q_UNLIKELY(index >= type.methodCount))
        throw Error(QStringLiteral("a script has named a member that is not bound"));
    return type.methods[index];
}

void requireApplication(const char *className, QThread *thread)
{
    const QCoreApplication *application = QCoreApplication::instance();
    if (!application || !application->inherits(className))
        throw refusal("Error",
                      QStringLiteral("the program has no %1").arg(QString::fromUtf8(className)));
    if (application->thread() != thread) {
        throw refusal("Error", QStringLiteral("only a Runtime on the thread of the %1 can do this")
                                   .arg(QString::fromUtf8(className)));
    }
}

} // namespace

void refuse(const char *why)
{
    throw refusal("RangeError", QString::fromUtf8(why));
}

// NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): run() fills the arguments that there are
Invocation::Invocation(Instances &all, Word head, Word self)
    : m_all(all), m_class(all.registry->at(head.a)),
      m_index(head.b & (int(BoundCall::Argument) - 1)),
      m_count((head.b & (int(BoundCall::Plain) - 1)) / int(BoundCall::Argument)),
      m_method(methodOf(m_class, m_index)),
      m_signature(m_class.module->signatures + m_method.signature), m_frame(all, *m_class.module),
      m_name(self),
      m_self((m_method.flags & (Method::Static | Method::Constructor)) || isLight(self)
                 ? nullptr
                 : &all.require(self, &m_class))
{
    m_frame.isPlain = head.b & int(BoundCall::Plain);
    m_frame.source = m_self;
}

void Invocation::checkRules() const
{
    if (m_method.flags & (Method::NeedsGui | Method::NeedsWidgets)) {
        requireApplication((m_method.flags & Method::NeedsWidgets) ? "QApplication"
                                                                   : "QGuiApplication",
                           m_all.thread);
    }
    const char *why = nullptr;
    if ((m_method.flags & Method::Protected) && m_self && !m_self->shell)
        why = "it is protected, so it can be used only on an object that a script has made";
    else if ((m_method.flags & Method::OwnedOnly) && m_self && !m_all.isOwned(*m_self))
        why = "the object belongs to Qt";
    else if ((m_method.flags & Method::LentOnly) && m_self && !m_self->isLent)
        why = "it can be used only on the object that Qt passes to an override";
    if (why)
        throw refusal("TypeError", QString::fromUtf8(why));
}

void Invocation::run(Reader &reader)
{
    const bool asksGuard = !(m_method.flags & Method::Unguarded);
    void *self =
        isLight(m_name) ? readLight(*m_all.registry, m_name, reader, &m_class, asksGuard) : nullptr;
    int left = m_count;
    for (int i = 1; i <= m_signature[1]; ++i) {
        const Type &type = m_frame.typeAt(m_signature[i + 1]);
        const bool isOut = type.flags & Type::Out;
        m_outCount += isOut;
        if (isOut && !(type.flags & Type::In))
            m_arguments[i] = m_frame.create(type);
        else if (left-- > 0)
            m_arguments[i] = m_frame.read(type, reader);
        else if (type.flags & Type::Optional)
            m_arguments[i] = nullptr;
        else
            throw Error(QStringLiteral("TypeError"), QStringLiteral("an argument is missing"));
    }
    keepForNow(reader);
    if (m_self)
        self = m_self->use(&m_class, asksGuard);
    if (m_method.flags &
        ~(Method::Static | Method::Constructor | Method::Clears | Method::Unguarded))
        checkRules();
    const Type &result = m_frame.typeAt(m_signature[0]);
    m_arguments[0] = result.kind == Kind::Void ? &m_made : m_frame.create(result);

    if (m_self && (m_method.flags & Method::Clears))
        ++m_self->changes;
    // The adapter gets here only if the script's class does not override it, or through `super`.
    const bool skips = m_method.virtualId && m_self && m_self->shell;
    const quint32 outer = skips ? std::exchange(m_self->shell->m_skipped, m_method.virtualId) : 0;
    const auto end = qScopeGuard([&] {
        if (skips && m_self->shell)
            m_self->shell->m_skipped = outer;
    });
    m_class.call(m_index, self, m_arguments);
    if (!(m_method.flags & Method::Constructor))
        m_frame.settle(m_self);
    if (m_self && (m_method.flags & Method::Clears) && m_self->weight > 0 &&
        m_self->type->inheritsChore(Weight))
        m_all.weigh(*m_self);
}

void Invocation::writeMade(Writer &writer)
{
    if (m_class.flags & Class::IsValue) {
        Instance *value = Outgoing{m_all, writer}.made(m_class, m_made.object);
        if (value)
            value->madeIn = m_all.bridge.scriptRun();
        return m_frame.settle(value);
    }
    const bool isQObject = m_class.flags & Class::IsQObject;
    QObject *object = isQObject ? m_class.run<Identity>(Identify, m_made.object).object : nullptr;
    Instance &made = isQObject ? *m_all.of(object, &m_class)
                               : Outgoing{m_all, writer}.adopt({&m_class, m_made.object});
    made.attach(m_made.shell);
    made.madeIn = m_all.bridge.scriptRun();
    m_all.remember(made);
    m_frame.settle(&made);
    writer.word(Tag::Int, made.slot);
    writer.word(Tag::Int, made.serial);
    if (isQObject) {
        m_all.bridge.hostObjects->write(writer, object);
        m_all.bridge.hostObjects->setOwned(made.hostId, true);
    }
}

void Invocation::writeResults(Writer &writer)
{
    if (m_method.flags & Method::Constructor)
        return writeMade(writer);
    const Type &result = m_frame.typeAt(m_signature[0]);
    const bool hasResult = result.kind != Kind::Void;
    if (m_outCount + hasResult > 1)
        writer.word(Tag::List, m_outCount + hasResult);
    if (hasResult)
        m_frame.write(result, m_arguments[0], writer);
    for (int i = 1; m_outCount > 0 && i <= m_signature[1]; ++i) {
        if (const Type &type = m_frame.typeAt(m_signature[i + 1]); type.flags & Type::Out)
            m_frame.write(type, m_arguments[i], writer);
    }
}

} // namespace qtnode::detail::bound

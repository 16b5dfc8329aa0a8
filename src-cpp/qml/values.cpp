#include "values.h"

#include "../bridge/bridge.h"
#include "engine_support.h"

#include <qtnode/detail/qml.h>

#include <QtCore/QMetaProperty>
#include <QtQml/QJSValueIterator>

namespace qtnode::detail {
namespace {

QJSValue readPart(QJSEngine &engine, Reader &reader)
{
    return engine.toScriptValue(read<QVariant>(reader));
}

/// Reads a whole message for QML.
QJSValue readFor(QJSEngine &engine, Reader &reader)
{
    reader.qmlEngine = &engine;
    reader.isForOneEngine = reader.isForEditing = reader.nullsDeleted = true;
    return readPart(engine, reader);
}

QMetaType nextStructType(const Reader &reader)
{
    return reader.bridge().types.valueInfo(reader.peekWord()).metaType;
}

bool hasMark(QMetaType type, const char *mark)
{
    return (type.flags() & QMetaType::IsGadget) && type.metaObject() &&
           type.metaObject()->indexOfClassInfo(mark) >= 0;
}

/// Whether an edit to a part of the next struct, or a part itself, would be lost in its gadget.
bool isBetterAsObject(Reader &reader)
{
    const QMetaType type = nextStructType(reader);
    // Only a gadget carries a large integer through QML unharmed.
    return reader.isForEditing && (isNestedStruct(type) || hasMark(type, "qtnode.scripted")) &&
           !reader.hasLargeInteger();
}

QJSValue readRegExp(const EngineSupport &support, Reader &reader)
{
    reader.word(Tag::RegExp);
    const QString source = reader.text();
    const QString flags = reader.text();
    reader.text();
    const QJSValue pattern = support.call("regExp", {source, flags});
    if (pattern.isError()) {
        throw Error(QStringLiteral("RangeError"),
                    QStringLiteral("QML cannot match /%1/%2").arg(source, flags));
    }
    return pattern;
}

QJSValue readStruct(QJSEngine &engine, Reader &reader)
{
    const QMetaObject &type = *nextStructType(reader).metaObject();
    reader.word(Tag::Named);
    reader.word(Tag::List);
    QJSValue object = engine.newObject();
    for (int i = 0; i < type.propertyCount(); ++i)
        object.setProperty(QString::fromUtf8(type.property(i).name()), readPart(engine, reader));
    return object;
}

/// Settles a QML promise. A stream gives an array of all its items, which its error has too.
class QmlPromiseSink final : public Sink
{
public:
    QmlPromiseSink(EngineSupport &support, bool isStream)
        : m_support(&support), m_asker(support.claims.findAsker()),
          m_deferred(support.call("deferred")), m_isStream(isStream),
          m_value(isStream ? support.engine().newArray() : QJSValue())
    {
    }

    QJSValue promise() const { return m_deferred.property(QStringLiteral("promise")); }

    void yield(Reader &reader) override
    {
        if (!m_support)
            throw Error(QStringLiteral("the QML engine has been destroyed"));
        reader.qmlAsker = m_asker;
        const QJSValue value = readFor(m_support->engine(), reader);
        if (m_isStream)
            m_value.setProperty(m_count++, value);
        else
            m_value = value;
    }

    void finish() override
    {
        if (m_support)
            m_deferred.property(QStringLiteral("resolve")).call({m_value});
    }

    void fail(const Error &error) override
    {
        if (!m_support)
            return;
        QJSValue reason = m_support->fromError(error);
        if (m_isStream)
            reason.setProperty(QStringLiteral("results"), m_value);
        m_deferred.property(QStringLiteral("reject")).call({reason});
    }

private:
    QPointer<EngineSupport> m_support;
    QPointer<QObject> m_asker;
    QJSValue m_deferred;
    bool m_isStream;
    QJSValue m_value;
    quint32 m_count = 0;
};

} // namespace

/// What a QML function calls to reach a TypeScript one.
class Callee final : public QObject
{
    Q_OBJECT

public:
    explicit Callee(Handle function) : m_function(std::move(function)) {}

    Q_INVOKABLE QJSValue call(const QJSValue &arguments)
    {
        return callForQml(*qjsEngine(this), m_function, Op::Invoke, 1, arguments);
    }

private:
    Handle m_function;
};

/// Turns a QML promise into a QFuture. If QML collects it unsettled, the future is cancelled.
class Follower final : public QObject
{
    Q_OBJECT

public:
    Follower() { promise.start(); }

    Q_INVOKABLE void resolve(const QJSValue &value)
    {
        promise.addResult(QVariant::fromValue(value));
        promise.finish();
    }

    Q_INVOKABLE void reject(const QJSValue &reason)
    {
        promise.setException(EngineSupport::toError(reason));
        promise.finish();
    }

    QPromise<QVariant> promise;
};

namespace {

void writeQmlFunction(Writer &writer, EngineSupport &support, const QJSValue &function)
{
    writeCallback(writer, -1, [alive = QPointer(&support), function](Reader &in, Writer &out) {
        if (!alive)
            throw Error(QStringLiteral("the QML engine of this callback has been destroyed"));
        QJSEngine &engine = alive->engine();
        const QJSValue outcome = alive->call("attempt", {function, readFor(engine, in)});
        const QJSValue value = outcome.property(QStringLiteral("value"));
        if (outcome.property(QStringLiteral("threw")).toBool())
            throw EngineSupport::toError(value);
        writeScriptValue(out, &engine, value);
    });
}

void writeProperties(Writer &writer, QObject *engine, const QJSValue &object)
{
    QList<std::pair<QString, QJSValue>> entries;
    for (QJSValueIterator entry(object); entry.next();)
        entries.append({entry.name(), entry.value()});
    const Writer::Nested nested(writer, Tag::Map, entries.size());
    for (const auto &[name, value] : std::as_const(entries)) {
        writer.text(name);
        writeScriptValue(writer, engine, value);
    }
}

} // namespace

QJSValue callForQml(QJSEngine &engine, const Handle &handle, Op op, int b,
                    const QJSValue &arguments)
{
    try {
        Call call(handle, op, b);
        writeScriptValue(call, &engine, arguments);
        Reader reader(call.bridge(), call.run());
        reader.rethrow();
        return readFor(engine, reader);
    } catch (...) {
        engine.throwError(EngineSupport::of(&engine).fromError(currentError()));
        return {};
    }
}

bool isNestedStruct(QMetaType type)
{
    return hasMark(type, "qtnode.nested");
}

bool needsScriptValue(Reader &reader)
{
    const Tag tag = reader.peek();
    if ((tag >= Tag::Function && tag <= Tag::Stream) || tag == Tag::ErrorValue)
        return true;
    // From Qt 6.5, a QVariantList stays one in QML. It does not keep the objects in it alive, and
    // gives a copy of each item.
    constexpr bool listsStay = QT_VERSION >= QT_VERSION_CHECK(6, 5, 0);
    const bool isReference = tag == Tag::Object || tag == Tag::Live;
    // One that comes as a plain QVariant may reach any of the engines.
    if (isReference) {
        EngineSupport::of(reader.qmlEngine);
        for (EngineSupport *support : EngineSupport::all())
            support->references();
    }
    const bool isBetter =
        tag == Tag::Named
            ? isBetterAsObject(reader)
            : isReference || tag == Tag::RegExp ||
                  ((tag == Tag::List || tag == Tag::Map) && !reader.handles().empty()) ||
                  (tag == Tag::List && listsStay && reader.isForEditing);
    // An engine that is not running is not the caller.
    if (isBetter && !reader.isForOneEngine)
        reader.isForOneEngine = EngineSupport::of(reader.qmlEngine).isRunning();
    return isBetter && *reader.isForOneEngine;
}

QJSValue readScriptValue(Reader &reader)
{
    EngineSupport &support = EngineSupport::of(reader.qmlEngine);
    QJSEngine &engine = support.engine();
    if (reader.peek() == Tag::List) {
        const auto count = quint32(reader.count(Tag::List));
        QJSValue array = engine.newArray(count);
        for (quint32 i = 0; i < count; ++i)
            array.setProperty(i, readPart(engine, reader));
        return array;
    }
    if (reader.peek() == Tag::Map) {
        QJSValue object = engine.newObject();
        for (qsizetype count = reader.count(Tag::Map); count > 0; --count) {
            const QString key = reader.text();
            object.setProperty(key, readPart(engine, reader));
        }
        return object;
    }
    if (reader.peek() == Tag::Named)
        return readStruct(engine, reader);
    if (reader.peek() == Tag::ErrorValue)
        return support.fromError(read<Error>(reader));
    if (reader.peek() == Tag::RegExp)
        return readRegExp(support, reader);
    if (reader.peek() == Tag::Object || reader.peek() == Tag::Live)
        return support.references().adopt(reader.peek() == Tag::Live ? readLive(reader)
                                                                     : reader.handle());
    if (reader.peek() == Tag::Function) {
        const Handle handle = reader.handle();
        const QJSValue function = support.call("wrap", {engine.newQObject(new Callee(handle))});
        const bool hasMembers = handle->classKey == int(ReferenceKey::Callable);
        return hasMembers ? support.references().adopt(handle, function) : function;
    }
    auto sink = std::make_unique<QmlPromiseSink>(EngineSupport::of(reader.qmlEngine),
                                                 reader.peek() == Tag::Stream);
    QJSValue promise = sink->promise();
    readInto(reader, std::move(sink));
    return promise;
}

void writeScriptValue(Writer &writer, QObject *engine, const QJSValue &value)
{
    writer.isFromQml = true;
    if (value.isArray()) {
        const quint32 length = value.property(QStringLiteral("length")).toUInt();
        const Writer::Nested nested(writer, Tag::List, length);
        for (quint32 i = 0; i < length; ++i)
            writeScriptValue(writer, engine, value.property(i));
        return;
    }
    if (value.isError())
        return write(writer, EngineSupport::toError(value));
    // A QRegularExpression lacks some of the flags.
    if (value.isRegExp()) {
        const QString literal = value.toString();
        writer.word(Tag::RegExp);
        writer.text(value.property(QStringLiteral("source")).toString());
        return writer.text(QStringView(literal).sliced(literal.lastIndexOf(u'/') + 1));
    }
    // Primitives, dates, buffers, QObjects and value types have a C++ form.
    if (const QVariant plain = value.toVariant(QJSValue::RetainJSObjects);
        plain.metaType() != QMetaType::fromType<QJSValue>())
        return write(writer, plain);

    if (!engine || !value.isObject())
        throw Error(QStringLiteral("TypeError"),
                    QStringLiteral("%1 cannot cross to JavaScript").arg(value.toString()));
    EngineSupport &support = EngineSupport::of(engine);
    if (value.isCallable()) {
        const QJSValue origin = support.originOf(value);
        return origin.isCallable() ? writeQmlFunction(writer, support, value)
                                   : writeScriptValue(writer, engine, origin);
    }
    if (value.property(QStringLiteral("then")).isCallable()) {
        auto *follower = new Follower;
        const QFuture<QVariant> future = follower->promise.future();
        support.call("follow", {value, support.engine().newQObject(follower)});
        return write(writer, future);
    }
    const QJSValue simple = support.call("simplify", {value});
    if (simple.isError())
        throw EngineSupport::toError(simple);
    if (!simple.strictlyEquals(value))
        return writeScriptValue(writer, engine, simple);
    writeProperties(writer, engine, value);
}

void Codec<QJSValue>::write(Writer &writer, const QJSValue &value)
{
    detail::write(writer, QVariant::fromValue(value));
}

QJSValue Codec<QJSValue>::read(Reader &reader)
{
    if (auto *engine = static_cast<QJSEngine *>(reader.qmlEngine))
        return readFor(*engine, reader);
    throw Error(QStringLiteral("this property is for QML; C++ reads it through its own getter"));
}

} // namespace qtnode::detail

#include "values.moc"

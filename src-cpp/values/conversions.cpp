#include "conversions.h"

#include "../bridge/bridge.h"

#include <qtnode/detail/meta_properties.h>

#include <QtCore/QDataStream>
#include <QtCore/QDebug>
#include <QtCore/QMetaProperty>
#include <QtCore/QRect>

#include <mutex>

namespace qtnode::detail {
namespace {

thread_local const void *failedConversion = nullptr;

struct Conversion
{
    const void *target;
    QVariant result;
    QVariant given;
};

// A plain pointer, since it may hold values of an engine that outlives the thread's variables.
thread_local Conversion *lastConversion = nullptr;

template <typename T>
bool convertItems(const QVariant &source, QList<T> &target)
{
    const QVariantList items =
        source.typeId() == QMetaType::QString ? QVariantList{source} : source.toList();
    target.clear();
    for (const QVariant &item : items) {
        QVariant converted = item;
        if (!converted.convert(QMetaType::fromType<T>())) {
            // Qt 6.4's QML does not look at the result.
            qWarning() << "Cannot put" << item << "in a list of" << converted.typeName();
            target.clear();
            noteFailedConversion(&target);
            return false;
        }
        target.append(converted.value<T>());
    }
    return true;
}

template <typename T>
void acceptList(QMetaType from)
{
    addConverter(from, QMetaType::fromType<QList<T>>(), [from](const void *source, void *target) {
        return convertItems(QVariant(from, source), *static_cast<QList<T> *>(target));
    });
}

/// C++ and QSettings bring these for a typed list.
template <typename T, typename... From>
void acceptLists()
{
    acceptList<T>(QMetaType::fromType<QVariantList>());
    (acceptList<T>(QMetaType::fromType<From>()), ...);
}

/// QML's Settings loads a value only if that could be converted to the type of the property's
/// present one. It converts nothing, and a QVariant property then takes the value as it is.
void acceptInPlaceOfOthers()
{
    const auto refuse = [](const void *, void *) { return false; };
    for (const int from :
         {QMetaType::QString, QMetaType::QStringList, QMetaType::QVariantList,
          QMetaType::QVariantMap, QMetaType::QByteArray, QMetaType::QDateTime, QMetaType::QUrl,
          QMetaType::Bool, QMetaType::Int, QMetaType::LongLong, QMetaType::Double,
          QMetaType::QPointF, QMetaType::QSizeF, QMetaType::QRectF, QMetaType::QColor}) {
        if (QMetaType::isRegistered(from))
            addConverter(QMetaType(from), QMetaType::fromType<std::nullptr_t>(), refuse);
    }
}

} // namespace

void addConverter(QMetaType from, QMetaType to, const QMetaType::ConverterFunction &convert)
{
    // Runtimes on two threads may load modules at once.
    static std::mutex mutex;
    const std::lock_guard lock(mutex);
    if (!QMetaType::canConvert(from, to))
        QMetaType::registerConverterFunction(convert, from, to);
}

void registerConversions()
{
    static std::once_flag once;
    std::call_once(once, [] {
        acceptLists<int, QString, QStringList, QList<double>>();
        acceptLists<double, QString, QStringList, QList<int>>();
        acceptLists<bool, QStringList>();
        acceptLists<QUrl, QStringList>();
        acceptLists<QDateTime, QStringList>();
        acceptLists<QString, QList<QUrl>>();
        acceptInPlaceOfOthers();
    });
}

void acceptAsIntegers(QMetaType enumList)
{
    acceptList<int>(enumList);
}

void noteFailedConversion(const void *target)
{
    failedConversion = target;
}

bool takeFailedConversion(const void *value)
{
    return std::exchange(failedConversion, nullptr) == value;
}

void noteConversion(QMetaType type, const void *target, const QVariant &given)
{
    Bridge *bridge = Bridge::existing();
    const std::unique_ptr<Conversion> earlier(
        std::exchange(lastConversion, new Conversion{target, QVariant(type, target), given}));
    // QML also converts for its own properties, and nothing takes those.
    if (!earlier && bridge)
        bridge->post([] { delete std::exchange(lastConversion, nullptr); });
}

QVariant takeConversion(QMetaType type, const void *value)
{
    if (!lastConversion)
        return {};
    const Conversion last = std::exchange(*lastConversion, {});
    if (last.result.metaType() != type)
        return {};
    // A struct that holds a function equals none, not even itself.
    const void *result = last.result.constData();
    const bool isSame =
        type.equals(result, result) ? type.equals(result, value) : last.target == value;
    return isSame ? last.given : QVariant();
}

QDataStream &saveStruct(QDataStream &stream, const QMetaObject &type, const void *value)
{
    QVariantMap members;
    for (int i = 0; i < type.propertyCount(); ++i) {
        const QVariant member = type.property(i).readOnGadget(value);
        if (member.isValid() && !member.metaType().hasRegisteredDataStreamOperators() &&
            member.typeId() != QMetaType::Nullptr) {
            qWarning("%s::%s cannot be stored", type.className(), type.property(i).name());
            stream.setStatus(QDataStream::WriteFailed);
            return stream;
        }
        members.insert(QString::fromUtf8(type.property(i).name()), member);
    }
    return stream << members;
}

QDataStream &loadStruct(QDataStream &stream, const QMetaObject &type, void *value)
{
    QVariantMap members;
    stream >> members;
    for (auto member = members.cbegin(); member != members.cend(); ++member) {
        const QMetaProperty property =
            type.property(type.indexOfProperty(member.key().toUtf8().constData()));
        if (property.isValid() && member->isValid() && !property.writeOnGadget(value, *member))
            stream.setStatus(QDataStream::ReadCorruptData);
    }
    return stream;
}

} // namespace qtnode::detail

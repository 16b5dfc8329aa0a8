#pragma once

#include <QtCore/QMetaType>

namespace qtnode::detail {

/// Adds the conversions that generated properties need and Qt lacks, unless the host has.
void registerConversions();
/// Adds one conversion, unless Qt or the host has it.
void addConverter(QMetaType from, QMetaType to, const QMetaType::ConverterFunction &convert);
/// Lets a list of enums be given for a property of them, which is a QList<int>.
void acceptAsIntegers(QMetaType enumList);

} // namespace qtnode::detail

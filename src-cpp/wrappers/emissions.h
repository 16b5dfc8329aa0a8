#pragma once

#include <QtCore/QList>
#include <QtCore/QMetaMethod>

#include <atomic>

namespace qtnode::detail {

/// Tells what Qt emits on one wrapper from what TypeScript does.
///
/// A *relay* is the wrapper's connection to one of its own signals, which passes Qt's emissions on.
struct Emissions
{
    /// How many slots, QML's bindings among them, are connected to the signal. Relays do not count.
    int countSlots(const QObject *sender, const QMetaMethod &signal) const;

    /// The methods that have a relay.
    QList<int> relayed;
    std::atomic<bool> isConnectingRelay = false;

    struct Announcement
    {
        /// The signal, by its index in TypeScript.
        int index = -1;
        /// The methods whose relays have seen it, or through which it has come.
        QList<int> passed;
    };
    /// What is being emitted from the log, or in its other form.
    Announcement announcement;
};

} // namespace qtnode::detail

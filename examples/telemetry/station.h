#pragma once

#include "device.h"

/// The device and the far end that it talks to, wired together. None of the classes knows another.
struct Station
{
    device::Broker broker;
    device::ControlRoom controlRoom;
    device::BackOffice backOffice;
    device::Sensor sensor;

    Station()
    {
        using namespace device;
        QObject::connect(&sensor, &Sensor::measured, &backOffice, &BackOffice::publish);
        QObject::connect(&backOffice, &BackOffice::setpointRequested, &sensor,
                         &Sensor::setSetpoint);

        // A broker drops what nobody has subscribed to yet, so the control room goes first.
        QObject::connect(
            &controlRoom, &ControlRoom::onlineChanged, &backOffice,
            [this] { backOffice.open(broker.port()); }, Qt::SingleShotConnection);
    }

    /// Fails if the broker cannot start.
    QFuture<void> start()
    {
        return broker.start().then(&broker, [this] {
            controlRoom.open(broker.port());
            sensor.start();
        });
    }

    /// The required properties of Main.qml.
    QVariantMap properties()
    {
        return {{"broker", QVariant::fromValue(&broker)},
                {"controlRoom", QVariant::fromValue(&controlRoom)},
                {"backOffice", QVariant::fromValue(&backOffice)},
                {"sensor", QVariant::fromValue(&sensor)}};
    }
};

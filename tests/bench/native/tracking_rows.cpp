#include "backend.h"
#include "row.h"

#include <qtnode/qtnode.h>

namespace {

using backend::Arrays;
using Loop = std::function<double(int)>;

template <typename... Args>
Loop plainLoop(const char *type, const char *method, Args... args)
{
    const auto classes = qtnode::Runtime::current().import(BENCH_SOURCE_DIR "/workloads/plain.cjs");
    return [object = classes.construct(type, args...), method](int count) {
        return object.template call<double>(method, count);
    };
}

Round advancing(const Loop &advance, const Settings &settings)
{
    return [advance, steps = settings.size(500'000)] {
        return nanoseconds([&] { check(advance(steps) == 1.5 * steps, "advance()"); }) / steps;
    };
}

template <typename Particle>
Row fieldsRow(const QString &name, const char *type)
{
    const auto wrapped = [](const Settings &settings) {
        auto particle = std::make_shared<Particle>();
        return advancing([=](int steps) { return particle->advance(steps); }, settings);
    };
    const auto plain = [=](const Settings &settings) {
        return advancing(plainLoop(type, "advance"), settings);
    };
    return {name, "ns", 15, {{"qtnode", wrapped}, {"unwrapped", plain}}};
}

constexpr int items = 10'000;

Round looping(const Loop &loop, bool writes, const Settings &settings)
{
    return [=, passes = settings.size(2'000)] {
        const double expected = writes ? passes - 1 : passes * (items / 2.0 * items);
        return nanoseconds([&] { check(loop(passes) == expected, "a loop"); }) / passes / items;
    };
}

Row arrayRow(const QString &name, const char *method, double (Arrays::*loop)(int))
{
    const bool writes = QByteArray(method).startsWith("write");
    const auto wrapped = [=](const Settings &settings) {
        auto arrays = std::make_shared<Arrays>(items);
        return looping([=](int passes) { return (*arrays.*loop)(passes); }, writes, settings);
    };
    const auto plain = [=](const Settings &settings) {
        return looping(plainLoop("Arrays", method, items), writes, settings);
    };
    return {name, "ns", 15, {{"qtnode", wrapped}, {"unwrapped", plain}}};
}

/// Each push is a call of its own, after which a slot reads the list and a getter over it.
Round pushing(int size, const Settings &settings)
{
    auto arrays = std::make_shared<Arrays>(size);
    auto seen = std::make_shared<qsizetype>();
    QObject::connect(arrays.get(), &Arrays::samplesChanged,
                     [=, source = arrays.get()] { *seen = source->samples().size(); });
    QObject::connect(arrays.get(), &Arrays::countChanged,
                     [=, source = arrays.get()] { check(source->count() == *seen, "count"); });
    return [=, pushes = settings.size(100)] {
        arrays->truncate(size);
        // The first push after that makes room, in V8 and in C++.
        arrays->add(0);
        const double time = nanoseconds([&] {
            for (int i = 0; i < pushes; ++i)
                arrays->add(i);
        });
        check(*seen == size + pushes + 1, "the list");
        return time / pushes;
    };
}

Row pushRow()
{
    const auto onto = [](int size) {
        return [=](const Settings &settings) { return pushing(size, settings); };
    };
    return {"push", "ns", 31, {{"qtnode", onto(100'000)}, {"100 items", onto(100)}}};
}

} // namespace

Rows trackingRows()
{
    return {fieldsRow<backend::PublicParticle>("fields-public", "PublicParticle"),
            fieldsRow<backend::PrivateParticle>("fields-private", "PrivateParticle"),
            arrayRow("array-read-numbers", "readNumbers", &Arrays::readNumbers),
            arrayRow("array-read-objects", "readSamples", &Arrays::readSamples),
            arrayRow("array-write-numbers", "writeNumbers", &Arrays::writeNumbers),
            arrayRow("array-write-objects", "writeSamples", &Arrays::writeSamples),
            arrayRow("array-write-index", "writeByIndex", &Arrays::writeByIndex),
            pushRow()};
}

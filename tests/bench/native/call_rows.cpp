#include "allocations.h"
#include "backend.h"
#include "peer_process.h"
#include "raw_v8.h"
#include "row.h"

#include <QtCore/QCoreApplication>
#include <QtQml/QJSEngine>

namespace {

constexpr int calls = 200'000;

/// `Subject` in Qt's own JavaScript engine.
class ScriptedSubject
{
public:
    int add(int a, int b) { return m_add.callWithInstance(m_object, {a, b}).toInt(); }
    QString echo(const QString &text)
    {
        return m_echo.callWithInstance(m_object, {text}).toString();
    }

private:
    QJSEngine m_engine;
    QJSValue m_object =
        m_engine.evaluate("({ add(a, b) { return a + b; }, echo(text) { return text; } })");
    QJSValue m_add = m_object.property("add");
    QJSValue m_echo = m_object.property("echo");
};

template <typename Subject>
void addUp(Subject &subject, int count)
{
    qint64 sum = 0;
    for (int i = 0; i < count; ++i)
        sum += subject.add(i, 1);
    check(sum == qint64(count) * (count + 1) / 2, "the sum of add()");
}

template <typename Subject>
Round adding(const Settings &settings)
{
    return [subject = std::make_shared<Subject>(), count = settings.size(calls)] {
        return nanoseconds([&] { addUp(*subject, count); }) / count;
    };
}

template <typename Subject>
Round allocating(const Settings &settings)
{
    return [subject = std::make_shared<Subject>(), count = settings.size(calls)] {
        check(countAllocations([] { QByteArray(100, 'x'); }) == 1, "the count of allocations");
        return double(countAllocations([&] { addUp(*subject, count); })) / count;
    };
}

template <typename Subject>
Round echoing(const Settings &settings)
{
    return [subject = std::make_shared<Subject>(), count = settings.size(calls)] {
        // Two texts in turn, so that remembering the last one gains nothing.
        const QString texts[] = {"The quick brown fox jumps over a",
                                 "lazy dog, and then it runs away."};
        const double time = nanoseconds([&] {
            for (int i = 0; i < count; ++i)
                check(subject->echo(texts[i & 1]) == texts[i & 1], "echo()");
        });
        return time / count;
    };
}

Round addingAmong(int wrappers, const Settings &settings)
{
    auto live = std::make_shared<std::vector<backend::Subject>>(wrappers);
    // The newest wrapper is the one that a search from the start would find last.
    return [live, count = settings.size(calls)] {
        return nanoseconds([&] { addUp(live->back(), count); }) / count;
    };
}

Round amongTen(const Settings &settings)
{
    return addingAmong(10, settings);
}

Round inCrowd(const Settings &settings)
{
    return addingAmong(settings.size(100'000), settings);
}

/// In another process, whose tables the crowd has not grown.
Round amongTenElsewhere(const Settings &settings)
{
    return roundsOf(QCoreApplication::applicationFilePath(),
                    servingArguments("add", "qtnode", settings));
}

} // namespace

Contender rawV8Call()
{
    return {"raw V8", adding<RawV8Adder>};
}

Rows callRows()
{
    using backend::Subject;
    return {
        {"add",
         "ns",
         31,
         {{"qtnode", amongTen}, rawV8Call(), {"QJSEngine", adding<ScriptedSubject>}}},
        {"add-allocations",
         "allocations",
         21,
         {{"qtnode", allocating<Subject>},
          {"raw V8", allocating<RawV8Adder>},
          {"QJSEngine", allocating<ScriptedSubject>}}},
        {"add-crowded", "ns", 31, {{"qtnode", inCrowd}, {"10 wrappers", amongTenElsewhere}}},
        {"string",
         "ns",
         21,
         {{"qtnode", echoing<Subject>}, {"QJSEngine", echoing<ScriptedSubject>}}},
    };
}

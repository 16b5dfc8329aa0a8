#include "backend.h"
#include "row.h"

#include <qtnode/qtnode.h>

#include <malloc.h>

namespace {

/// What is in use in both heaps. Buffers, and V8's own tables, come from the C one.
double bytesInUse()
{
    auto &runtime = qtnode::Runtime::current();
    runtime.collectGarbage();
    const double script = runtime.evaluate<double>("process.memoryUsage().heapUsed");
    const auto native = mallinfo2();
    return script + double(native.uordblks + native.hblkhd);
}

Round wrapping(const Settings &settings)
{
    return [count = settings.size(20'000)] {
        const double before = bytesInUse();
        std::vector<backend::Point> points(count);
        for (backend::Point &point : points)
            check(point.length() == 5 && point.x() == 3 && point.label() == "origin", "a point");
        return (bytesInUse() - before) / count;
    };
}

} // namespace

Rows memoryRows()
{
    // A second round would find the tables already grown, and not count them.
    return {{"wrapper-memory", "bytes", 1, {{"qtnode", wrapping}}}};
}

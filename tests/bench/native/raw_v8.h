#pragma once

#include <memory>

/// Calls `add(a, b)` with V8's own API, in the context of this thread's runtime.
class RawV8Adder
{
public:
    RawV8Adder();
    ~RawV8Adder();

    int add(int a, int b) const;

private:
    struct Handles;
    std::unique_ptr<Handles> m_handles;
};

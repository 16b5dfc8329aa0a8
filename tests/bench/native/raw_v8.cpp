#include "raw_v8.h"

#include <v8.h>

#include <stdexcept>

struct RawV8Adder::Handles
{
    v8::Isolate *isolate = v8::Isolate::GetCurrent();
    v8::Global<v8::Context> context;
    v8::Global<v8::Object> receiver;
    v8::Global<v8::Function> add;
};

RawV8Adder::RawV8Adder() : m_handles(std::make_unique<Handles>())
{
    v8::Isolate *isolate = m_handles->isolate;
    if (!isolate || !isolate->InContext())
        throw std::runtime_error("No V8 context is entered on this thread");
    const v8::HandleScope scope(isolate);
    const auto context = isolate->GetCurrentContext();
    const auto source =
        v8::String::NewFromUtf8Literal(isolate, "new (class { add(a, b) { return a + b; } })()");
    const auto script = v8::Script::Compile(context, source).ToLocalChecked();
    const auto receiver = script->Run(context).ToLocalChecked().As<v8::Object>();
    auto add = receiver->Get(context, v8::String::NewFromUtf8Literal(isolate, "add"));
    m_handles->context.Reset(isolate, context);
    m_handles->receiver.Reset(isolate, receiver);
    m_handles->add.Reset(isolate, add.ToLocalChecked().As<v8::Function>());
}

RawV8Adder::~RawV8Adder() = default;

int RawV8Adder::add(int a, int b) const
{
    v8::Isolate *isolate = m_handles->isolate;
    const v8::HandleScope scope(isolate);
    const auto context = m_handles->context.Get(isolate);
    v8::Local<v8::Value> arguments[] = {v8::Integer::New(isolate, a), v8::Integer::New(isolate, b)};
    auto result =
        m_handles->add.Get(isolate)->Call(context, m_handles->receiver.Get(isolate), 2, arguments);
    return result.ToLocalChecked()->Int32Value(context).FromJust();
}

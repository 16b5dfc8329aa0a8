#pragma once

#include "receiver.h"

namespace qtnode::detail {

/// What the adapter asks of the runtime itself.
class Services final : public Receiver
{
public:
    void answer(int topic, Reader &reader, Writer &writer) override;
    void receive(int topic, Reader &reader) override;
    void abandon(const Error &reason) override;

private:
    void translate(Reader &reader, Writer &writer);

    std::shared_ptr<void> m_languageWatch;
};

/// The content of the resource `:<path>`. Throws if there is none.
QByteArray readResource(const QString &path);

} // namespace qtnode::detail

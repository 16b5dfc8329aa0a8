#pragma once

#include <QtCore/QString>
#include <QtCore/QtPlugin>

/// The host's own plugin interface, which knows nothing of qtnode.
class TextFilter
{
public:
    virtual ~TextFilter() = default;
    /// Returns false, with the reason in `text`, if it fails.
    virtual bool apply(QString &text) = 0;
};

Q_DECLARE_INTERFACE(TextFilter, "org.example.TextFilter")

#pragma once

#include <QtWidgets/QPlainTextEdit>

/// A host's class that is not bound, although its base is.
class Editor : public QPlainTextEdit
{
    Q_OBJECT
    Q_PROPERTY(int revision MEMBER m_revision)

private:
    int m_revision = 7;
};

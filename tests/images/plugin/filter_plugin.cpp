#include "filters.h"
#include "text_filter.h"

class FilterPlugin : public QObject, public TextFilter
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "org.example.TextFilter")
    Q_INTERFACES(TextFilter)

public:
    bool apply(QString &text) override
    {
        try {
            if (!m_filter)
                m_filter = new filters::Filter(this);
            text = m_filter->apply(text);
            return true;
        } catch (const qtnode::Error &error) {
            text = error.message();
            return false;
        }
    }

private:
    filters::Filter *m_filter = nullptr;
};

#include "filter_plugin.moc"

import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { plumbing } from '../phrases';

const otherThreads = 'scripts run on one thread. Use a Worker';
const iterators = 'it is a C++ iterator, which nothing could keep from dangling';
const signals = "use a signal's own connect and disconnect";

export const omissions: BindingRules = {
  classes: {
    'QArrayData|QContiguousCacheData|QObjectData|QInternal|QSharedData|QAdoptSharedDataTag|QFlag|QIncompatibleFlag|QDynamicMetaObjectData|QAbstractDynamicMetaObject|QGeneric*Argument|QMethodRawArguments|QMetaMethod*Argument|QPluginMetaData|QStaticPlugin|QFactoryInterface|QStaticByteArrayMatcherBase|QHashSeed|QTextStreamManipulator|QNoDebug|QDebugStateSaver|QMessageLog*|QBindingSt*|QProperty*Binding*|QPropertyObserver*|QPropertyNotifier|QUntyped*|QScopedPropertyUpdateGroup|QAbstractConcatenable|QAbstractEventDispatcher*|QAbstractNativeEventFilter|QDeferredDeleteEvent|QMetaContainer|QMetaSequence|QMetaAssociation|QVariant*Pointer|QException|QUnhandledException|QMetaObject::Data|QMetaObject::SuperData|QStringConverterBase::State':
      { omit: plumbing },
    'QBasicMutex|QMutex|QRecursiveMutex|QReadWriteLock|QReadLocker|QWriteLocker|QSemaphore*|QWaitCondition|QRunnable|QThreadStorageData|QFutureInterfaceBase':
      { omit: otherThreads },
    'QSequential*Itera*|QAssociative*|QJsonValue*Ref|QCborValue*Ref|QJson*::iterator|QJson*::const_iterator|QCbor*::Iterator|QCbor*::ConstIterator':
      { omit: iterators },
  },
  members: {
    'QObject::moveToThread': { omit: otherThreads },
    'QThread::new|start|terminate|exec|run|wait|set*|exit|quit|requestInterruption': {
      omit: otherThreads,
    },
    // A script may watch and tune the work of C++, but has none to add.
    'QThreadPool::new|start*|tryStart|re*Thread': { omit: otherThreads },
    'QFutureWatcherBase::new': { omit: otherThreads },
    'QObject::connect|disconnect': { omit: signals },
    'QMetaObject::connect|disconnect|disconnectOne|activate': { omit: signals },
    'QObject::bindingStorage|senderSignalIndex|connectNotify|disconnectNotify|receivers': {
      omit: plumbing,
    },
    'QCoreApplication::new|exec|setEventDispatcher': {
      omit: 'the host makes the application, and runs its event loop',
    },
    'QModelIndex|QPersistentModelIndex::swap': { omit: plumbing },
    'QMetaObject|QFileDevice|QModelRoleDataSpan::new': { omit: plumbing },
    'QMetaObject::checkConnectArgs(char)': {
      omit: 'it reads past the end of a text that is no signature',
    },
    'QMetaObject::d': { omit: plumbing },
    'QLoggingCategory::new': {
      omit: 'it would go on pointing at a name that only lasts for the call',
    },
    'QBitArray::bits': { omit: 'its result is a C array' },
    'QMetaMethod::getParameterTypes': { omit: 'it fills a C array' },
    'QModelRoleDataSpan::begin|end': { omit: iterators },
    'QRegularExpression::*atchView': {
      omit: 'it would go on pointing at a string that only lasts for the call',
    },
    'QDebug::new(QIODevice *)': { omit: 'its copies would go on pointing at the device' },
  },
};

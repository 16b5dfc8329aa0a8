import type { BindingRules } from '../../../adapter/api/binding-rules';

const plumbing = "it is part of Qt's own machinery";
const otherThreads = 'scripts run on one thread. Use a Worker';
const iterators = 'it is a C++ iterator, which nothing could keep from dangling';

export const outOfRange = 'the index is out of range';
export const otherModel = 'the index is of another model';

const omissions: BindingRules = {
  classes: {
    'QArrayData|QContiguousCacheData|QObjectData|QInternal|QSharedData|QAdoptSharedDataTag|QFlag|QIncompatibleFlag|QDynamicMetaObjectData|QAbstractDynamicMetaObject|QGeneric*Argument|QMethodRawArguments|QMetaMethod*Argument|QPluginMetaData|QStaticPlugin|QFactoryInterface|QStaticByteArrayMatcherBase|QHashSeed|QTextStreamManipulator|QNoDebug|QDebugStateSaver|QMessageLog*|QLoggingCategory|QBindingSt*|QProperty*Binding*|QPropertyObserver*|QPropertyNotifier|QUntyped*|QScopedPropertyUpdateGroup|QAbstractConcatenable|QAbstractEventDispatcher*|QAbstractNativeEventFilter|QDeferredDeleteEvent|QMetaContainer|QMetaSequence|QMetaAssociation|QVariant*Pointer|QException|QUnhandledException':
      { omit: plumbing },
    'QBasicMutex|QMutex|QRecursiveMutex|QReadWriteLock|QReadLocker|QWriteLocker|QSemaphore*|QWaitCondition|QThreadPool|QRunnable|QThreadStorageData|QFuture*Base':
      { omit: otherThreads },
    'QSequential*|QAssociative*|QJsonValue*Ref|QCborValue*Ref|QJson*::iterator|QJson*::const_iterator|QCbor*::Iterator|QCbor*::ConstIterator':
      { omit: iterators },
  },
  members: {
    'QObject::moveToThread': { omit: otherThreads },
    'QThread::new|start|terminate|exec|run|wait|set*|exit|quit|requestInterruption': {
      omit: otherThreads,
    },
    'QObject::connect|disconnect': { omit: "use a signal's own connect and disconnect" },
    'QObject::bindingStorage|senderSignalIndex|connectNotify|disconnectNotify|receivers': {
      omit: plumbing,
    },
    'QCoreApplication::new|exec': {
      omit: 'the host makes the application, and runs its event loop',
    },
    'QModelIndex|QPersistentModelIndex::swap': { omit: plumbing },
  },
};

const objects: BindingRules = {
  classes: {
    QAbstractAnimation: { isBusy: 'self.state() == QAbstractAnimation::Running' },
    QProcess: { isBusy: 'self.state() != QProcess::NotRunning' },
    QTimeLine: { isBusy: 'self.state() == QTimeLine::Running' },
    QTimer: { isBusy: 'self.isActive()' },
  },
  members: {
    '::qVersion|qEnvironmentVariable|qFuzzyCompare|qFuzzyIsNull|qCompress|qUncompress': {
      application: 'none',
    },
    'QObject::setParent': {
      requires: { '!isWithin($1, &self)': 'an object cannot be inside itself' },
    },
    'QCoreApplication::postEvent': { takes: ['event'] },
    'QEvent::clone': { gives: true },
    'QChildEvent::child': { requires: { '!self.removed()': 'the child may be half deleted' } },
    'QAnimationGroup::takeAnimation': { gives: true },
  },
  enums: {
    'Qt::Key|Qt::Modifier|Qt::WindowType|Qt::KeyboardModifier|Qt::ItemDataRole|Qt::GestureType|QMetaType::Type':
      { isOpen: true },
  },
};

const models: BindingRules = {
  classes: {
    QModelIndex: { watch: 'watchIndex(self)', stamp: 'stampOf(self)', isFresh: 'isFresh(self, $)' },
  },
  members: {
    'QModelIndex::row|column|isValid|internalId': { unguarded: true },
    'QAbstractItemModel::*': {
      except: ['mapFromSource', 'filterAccepts*', 'lessThan', 'checkIndex'],
      requiresOfEach: { QModelIndex: { 'isOf($, &self)': otherModel } },
    },
    'QAbstractProxyModel::mapFromSource|filterAccepts*|lessThan': {
      requiresOfEach: { QModelIndex: { 'isOf($, self.sourceModel())': otherModel } },
    },
    'QAbstractItemModel::mimeData': { gives: true },
    'QItemSelectionModel::*': {
      requiresOfEach: { QModelIndex: { 'isOf($, self.model())': otherModel } },
    },
  },
};

const containers: BindingRules = {
  members: {
    'QBitArray::at|testBit|setBit|clearBit|toggleBit': {
      requires: { 'isIn($1, self.size())': outOfRange },
    },
    'QJsonArray::replace|removeAt': { requires: { 'isIn($1, self.size())': outOfRange } },
    'QJsonArray::insert': { requires: { 'isIn($1, self.size() + 1)': outOfRange } },
  },
};

export const coreRules: BindingRules[] = [omissions, objects, models, containers];

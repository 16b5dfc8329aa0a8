import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { each, inside, needs } from '../phrases';

const part = 'the object is a part of something that cannot do without it';
const ofItsClass = each(
  'QObject *',
  'isOfClass($, self.enclosingMetaObject())',
  'the object is of another class',
);

export const objects: BindingRules = {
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
      requires: { '!isWithin($1, &self)': inside, '$1 == self.parent() || !isPart(&self)': part },
    },
    'QObject::setParent(QObject *)': needs(
      'takesAsParent(self, $1)',
      'the object cannot have such a parent',
    ),
    'QObject::deleteLater': needs('!isPart(&self)', part),
    'QObjectCleanupHandler::add': needs('!isPart($1) && !isWithin(&self, $1)', part),
    'QAnimationGroup::takeAnimation': { gives: true },
    'QAnimationGroup::addAnimation|insertAnimation': each(
      'QAbstractAnimation *',
      '!isWithin(&self, $)',
      inside,
    ),
    'QMetaProperty::read|write|reset': ofItsClass,
    'QMetaMethod::invoke': ofItsClass,
    'QBasicTimer::start': each('QObject *', 'endTimersWith($)', ''),
    'QIODevice::skipData': needs('self.isReadable()', 'the device is not open for reading'),
    'QIODevice::setOpenMode': needs(
      '!self.inherits("QFileDevice")',
      'a file sets its own mode. Call open',
    ),
  },
  enums: {
    'Qt::Key|Qt::Modifier|Qt::WindowType|Qt::KeyboardModifier|Qt::ItemDataRole|Qt::GestureType|QMetaType::Type':
      { isOpen: true },
    QtMsgType: { refuses: ['QtFatalMsg'] },
  },
};

import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { inCallTo, index, needs } from '../phrases';

export const objects: BindingRules = {
  classes: {
    'Q*Validator|QUndoCommand|QUndoGroup|QUndoStack': { application: 'none' },
    QWindow: { isBusy: 'self.isVisible()' },
  },
  members: {
    'QGuiApplication::new|exec': {
      omit: 'the host makes the application, and runs its event loop',
    },
    'QClipboard|QDrag::setMimeData': { takes: [1], notNull: [1] },
    'QValidator::validate|fixup': { inOut: [1, 2] },
    'QKeySequence::keyBindings': { application: 'QGuiApplication' },
    'QKeySequence::new(StandardKey)': { application: 'QGuiApplication' },
    'QUndoCommand::new': { ownedBy: ['parent'] },
    'QUndoStack::push': { takes: [1] },
    'QUndoStack::clear': inCallTo('QUndoCommand'),
    'QUndoStack|QUndoGroup::create*Action': { application: 'QGuiApplication' },
    'QPointerEvent::point': index('self.pointCount()'),
    'QPointerEvent|QSinglePointEvent::*Grabber*|allPointsGrabbed': needs(
      'self.pointingDevice()',
      'the event has no device',
    ),
    'QEventPoint::*ormalizedPos*': needs('self.device()', 'the point has no device'),
  },
};

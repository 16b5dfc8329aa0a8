import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { each, needs } from '../phrases';

/** Those whose constructors take a type. Qt casts an event to the class that its type stands for. */
const typedEvents = [
  ...[
    '',
    'Action',
    'Child',
    'DragMove',
    'Drop',
    'Focus',
    'Help',
    'Hover',
    'Input',
    'Key',
    'Mouse',
    'NativeGesture',
    'Pointer',
    'SinglePoint',
    'Tablet',
    'Touch',
  ],
  ...['', 'ContextMenu', 'DragDrop', 'Help', 'Hover', 'Mouse', 'Wheel'].map(
    (kind) => `GraphicsScene${kind}`,
  ),
].map((kind) => `Q${kind}Event`);

export const events: BindingRules = {
  members: {
    ...Object.fromEntries(
      typedEvents.map((name) => [
        `${name}::new`,
        each('QEvent::Type', `isTypeFor($, "${name}")`, 'that type is for another class of event'),
      ]),
    ),
    'QCoreApplication::postEvent': { takes: ['event'] },
    'QEvent::clone': { gives: true },
    'QChildEvent::child': needs('!self.removed()', 'the child may be half deleted'),
    'QCoreApplication::sendEvent|postEvent': each(
      'QEvent *',
      '$->type() != QEvent::Paint',
      'only Qt can have a widget painted. Call update',
    ),
  },
};

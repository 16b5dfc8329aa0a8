/**
 * What several of Qt's rules say. Their C++ is in include/qtnode/detail/bindings/qt.
 *
 * @module
 */
import type { MemberRule } from '../../../adapter/api/binding-rules';

export const plumbing = "it is part of Qt's own machinery";
export const outOfRange = 'the index is out of range';
export const otherModel = 'the index is of another model';
export const inside = 'an object cannot be inside itself';

export const integers = 'int|qsizetype|uint';

export const needs = (condition: string, message: string): MemberRule => ({
  requires: { [condition]: message },
});

export const each = (kind: string, condition: string, message: string): MemberRule => ({
  requiresOfEach: { [kind]: { [condition]: message } },
});

/** The first argument is from 0 to below `size`. */
export const index = (size: string): MemberRule => needs(`isIn($1, ${size})`, outOfRange);

/** For counts that Qt allocates or loops by, unchecked. */
export const modest = (kind = integers): MemberRule =>
  each(kind, 'isModest($)', 'the number is far too large');

/** The same, where Qt does not check for a negative one either. */
export const bounded = (kind = integers): MemberRule =>
  each(kind, '$ >= 0 && isModest($)', 'the number is negative, or far too large');

export const ofModel = (model: string): MemberRule =>
  each('QModelIndex|QList<QModelIndex>|QItemSelection', `isOf($, ${model})`, otherModel);

/** The call could delete the object whose override is running. */
export const inCallTo = (className: string): MemberRule =>
  needs(
    `!isCallingBack("${className}")`,
    `Qt is in the middle of a call to a ${className}. Do this afterwards`,
  );

/** The call gives its widgets a new parent. */
export const adopts = each(
  'QWidget|QAbstractButton|QAbstractItemView|QCheckBox|QDockWidget|QHeaderView|QLabel|QLineEdit|QMenuBar|QProgressBar|QPushButton|QScrollBar|QStatusBar|QTabBar|QToolBar|QWizardPage *',
  'canAdopt(self, $)',
  'the widget would be inside itself, or is a part of something that cannot do without it',
);

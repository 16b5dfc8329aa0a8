import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { needs, plumbing } from '../phrases';

export const accessibility: BindingRules = {
  classes: { QAccessibleInterface: { watch: 'watchInterface(&self)' } },
  members: {
    'QAccessible::registerAccessibleInterface|deleteAccessibleInterface|cleanup|installActivationObserver|removeActivationObserver':
      { omit: plumbing },
    'QAccessibleInterface::*': {
      except: ['isValid'],
      ...needs('self.isValid()', 'its object has gone'),
    },
  },
};

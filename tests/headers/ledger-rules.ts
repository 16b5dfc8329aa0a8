import type { BindingRules } from 'qtnode';

export default {
  members: {
    'Ledger::append': { takes: ['entry'] },
    'Ledger::detach': { gives: true },
    'Ledger::discard': { deletes: [1] },
    'Ledger::clear': { clears: true },
    'Ledger::entry|detach': {
      requires: { '$1 >= 0 && $1 < self.count()': 'there is no such "entry"' },
    },
    'Ledger::lines': { rename: 'toLines' },
    'Ledger::neverDefined': { omit: true },
  },
} satisfies BindingRules;

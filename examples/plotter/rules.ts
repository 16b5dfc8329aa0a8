import type { BindingRules } from 'qtnode';

export default {
  members: {
    'Plotter::addCurve': { takes: ['curve'] },
    'Plotter::takeCurve': { gives: true },
    'Plotter::curve|takeCurve': {
      requires: { '$1 >= 0 && $1 < self.curveCount()': 'there is no such curve' },
    },
  },
} satisfies BindingRules;

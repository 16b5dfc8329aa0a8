import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { inside, needs } from '../phrases';

export const styles: BindingRules = {
  classes: { QStyleOption: { isLent: true, dynamicClass: 'classOfOption(self)' } },
  members: {
    'QStyleFactory::create': { gives: true },
    'QApplication::setStyle(QStyle *)': { takes: [1] },
    'QProxyStyle::new(QStyle *)': { takes: [1] },
    'QProxyStyle::setBaseStyle': { takes: [1], ...needs('!isWithin(&self, $1)', inside) },
    'QStyleOption|QStyleHintReturn::type|version': { readOnly: true },
    'QStyleOption::widget|styleObject': { lentOnly: true },
    'QStyleOption|QStyleOptionComplex|QStyleHintReturn::new(int)': {
      omit: "a style would take it for another class's object",
    },
    'QStyle::draw*|*Rect|*Metric|styleHint|standard*|sizeFromContents|hitTest*|layoutSpacing': {
      nullable: ['widget', 'w'],
    },
    'QStylePainter::draw*': needs(
      'self.style()',
      'the painter has no style. Begin it with a widget',
    ),
    'QStylePainter::begin(QPaintDevice *)': { omit: 'pass both to the constructor' },
  },
};

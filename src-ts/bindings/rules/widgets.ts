import type { BindingRules } from '../../../adapter/api/binding-rules';
import { graphics } from './widgets/graphics';
import { layouts } from './widgets/layouts';
import { styles } from './widgets/styles';
import { views } from './widgets/views';
import { widgets } from './widgets/widgets';

export const widgetsRules: BindingRules[] = [widgets, layouts, views, graphics, styles];

import type { BindingRules } from '../../../adapter/api/binding-rules';
import { accessibility } from './gui/accessibility';
import { items } from './gui/items';
import { objects } from './gui/objects';
import { opengl } from './gui/opengl';
import { painting } from './gui/painting';
import { text } from './gui/text';

export const guiRules: BindingRules[] = [painting, objects, items, text, opengl, accessibility];

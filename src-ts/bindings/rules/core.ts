import type { BindingRules } from '../../../adapter/api/binding-rules';
import { events } from './core/events';
import { models } from './core/models';
import { objects } from './core/objects';
import { omissions } from './core/omissions';
import { values } from './core/values';

export const coreRules: BindingRules[] = [omissions, objects, events, models, values];

import type { Services } from '../api/services';
import { boundModule } from '../host/bound-classes';
import { hostServices } from '../host/services';
import { notify } from '../tracking/field-probe';
import { readField, readInDepth } from '../tracking/reads';
import { everyBit, Stamp } from '../tracking/stamp';
import { translate } from './language';
import { resourceServices } from './resource-services';

/** Puts the runtime's services where every bundled copy of `qtnode` finds them. */
export function lendServices(): void {
  const services: Services = {
    host: hostServices,
    resources: resourceServices,
    bindings: boundModule,
    notify,
    read: readField,
    readRow: (item) => readInDepth(item, 0),
    written: (object) => Stamp.written(object, everyBit),
    translate,
  };
  Object.defineProperty(globalThis, Symbol.for('qtnode.services'), { value: services });
}

import type { Services } from '../api/services';
import { hostServices } from '../host/services';
import { observe, unwrap } from '../tracking/containers';
import { notify, readProperty } from '../tracking/fields';
import { translate } from './language';
import { resourceServices } from './resource-services';

/** Puts the runtime's services where every bundled copy of `qtnode` finds them. */
export function lendServices(): void {
  const services: Services = {
    host: hostServices,
    resources: resourceServices,
    notify,
    read: readProperty,
    observe,
    unwrap,
    translate,
  };
  Object.defineProperty(globalThis, Symbol.for('qtnode.services'), { value: services });
}

export { BackOffice } from './back-office';
export { Broker } from './broker';
export { ControlRoom } from './control-room';
export { Sensor } from './sensor';
export { Termination } from './termination';

export { Catalogue } from './catalogue';
export { Subject } from './subject';

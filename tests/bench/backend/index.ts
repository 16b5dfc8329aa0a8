export { Blocks } from './blocks';
export { Catalogue } from './catalogue';
export { Point } from './point';
export { Subject } from './subject';
export { Arrays } from './wrapped-arrays';
export { PrivateParticle, PublicParticle } from './wrapped-particles';

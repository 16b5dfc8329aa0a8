export { Blocks } from './blocks';
export { Catalogue } from './catalogue';
export { advancePlainPrivate, advancePlainPublic } from './plain-particles';
export { Point } from './point';
export { Subject } from './subject';
export { PrivateParticle, PublicParticle } from './wrapped-particles';

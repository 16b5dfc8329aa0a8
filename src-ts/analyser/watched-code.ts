export { trackWhatGettersRead as findWatchedCode } from './tracked-classes';

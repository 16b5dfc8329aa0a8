export { canonical, World } from './world';

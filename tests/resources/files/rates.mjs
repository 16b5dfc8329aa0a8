import { base } from './nested/base.mjs';

export const rate = await Promise.resolve(base * 2);
export let uses = 0;
export const use = () => ++uses;
export default 'rates';

import settings from './data.json' with { type: 'json' };

export { add, count } from './tally.mjs';
export let unit: string = settings.unit;

export function useGrams(): void {
  unit = 'g';
}

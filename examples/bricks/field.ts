/** In the scene's coordinates. The view scales it to the window. */
export const field = { x: 0, y: 0, width: 800, height: 600 };

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

import { Brick } from './brick';
import { field } from './field';

const colors: Record<string, string> = {
  r: '#ff4d7d',
  o: '#ff9142',
  y: '#ffd23f',
  g: '#3ddc97',
  b: '#3fa7ff',
  v: '#a974ff',
};

/** A letter is a brick of that colour. A capital one takes two hits. */
// prettier-ignore
const layouts = [
  [
    'rrrrrrrrrrr',
    'ooooooooooo',
    'yyyyyyyyyyy',
    'ggggggggggg',
    'bbbbbbbbbbb',
  ],
  [
    '  v     v  ',
    '   v   v   ',
    '  bbbbbbb  ',
    ' bbYbbbYbb ',
    'ggggggggggg',
    'g ggggggg g',
    'y y     y y',
    '   oo oo   ',
  ],
  [
    '  RR   RR  ',
    ' RooR RooR ',
    ' RoyoRoyoR ',
    ' RoyyyyyoR ',
    '  RoyyyoR  ',
    '   RoyoR   ',
    '    RoR    ',
    '     R     ',
  ],
  [
    'V V V V V V',
    'vvvvvvvvvvv',
    'b b b b b b',
    'BgggBgBgggB',
    'BgygB BgygB',
    'BgggB BgggB',
    'BBBBB BBBBB',
  ],
];

const [width, height, top] = [64, 28, 72];

/** The first level is 1. After the last layout they repeat, with a faster ball. */
export function bricksOf(level: number): Brick[] {
  return layouts[(level - 1) % layouts.length].flatMap((letters, row) =>
    [...letters].flatMap((letter, column) => {
      const small = letter.toLowerCase();
      const x = field.width / 2 + (column - letters.length / 2) * width;
      const box = { x, y: top + row * height, width, height };
      return letter === ' ' ? [] : new Brick(box, colors[small], letter === small ? 1 : 2);
    }),
  );
}

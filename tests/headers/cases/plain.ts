import assert from 'node:assert/strict';
import { dispose } from 'qtnode';
import * as shapes from 'qtnode/shapes';

const { a, b, a_Point: Point, Drawing, Echo, Named, Sealed, Shape, Side, Square } = shapes;
const gone = { code: 'ERR_QTNODE_DISPOSED' };
const pointAt = (x) => Object.assign(new Point(), { x });

export function namespacesAreDroppedUnlessNamesClash() {
  assert.equal(a.Point, Point);
  assert.equal(new b.Point().row, 0);
  assert.equal(shapes.Point, undefined);
  assert.deepEqual(
    [shapes.Top, shapes.Corner.Bottom, Side.Credit, shapes.Credit],
    [1, 2, 200, undefined],
  );
  assert.deepEqual([shapes.limit, shapes.twice(2), shapes.geo.twice('a')], [12, 4, 'aa']);
}

export function fields() {
  const error = new shapes.Error();
  error.what = 'größe';
  error.where.x = 1.5;
  assert.deepEqual([error.what, error.where.x, error.fixed, error.flag], ['größe', 1.5, 3, 0]);
  assert.ok(error.where.equals(pointAt(1.5)));
  assert.throws(() => (error.fixed = 1), /Error.fixed is read-only/);
  assert.throws(() => (error.where.x = '1'), /expects number/);
  assert.throws(() => (error.waht = 'a'), /Error has no property named 'waht'/);
}

export function typesOfTheStandardLibrary() {
  assert.deepEqual(
    Echo.points([pointAt(1), pointAt(2)]).map(({ x }) => x),
    [1, 2],
  );
  assert.deepEqual(Echo.flags([true, false]), [true, false]);
  assert.deepEqual(Echo.table(new Map([[1, ['a']]])), { 1: ['a'] });
  assert.deepEqual(Echo.table({ 2: [] }), { 2: [] });
  assert.deepEqual([Echo.side(), Echo.side(Side.Debit), Echo.side(null)], [200, 0, undefined]);
  assert.deepEqual(Echo.pair([1, 'a']), [1, 'a']);
  assert.deepEqual(Echo.tuple([1, true, 'a']), [1, true, 'a']);
  assert.deepEqual(Echo.triple([1, 2, 3.5]), [1, 2, 3.5]);
  assert.deepEqual([Echo.either(1), Echo.either('a'), Echo.either(pointAt(2)).x], [1, 'a', 2]);
  assert.deepEqual(
    [Echo.wide(2n ** 62n), Echo.length('größe'), Echo.literal(), Echo.seconds(2)],
    [2n ** 62n, 7, 'größe', 4],
  );
  assert.throws(() => Echo.side(1), /expects geo.Side, got 1/);
  assert.throws(() => Echo.table({ 1: [2] }), /argument 1 \(value\) at .* expects string, got 2/);
  assert.throws(() => Echo.triple([1]), /expects \[number, number, number\]/);
  assert.throws(() => Echo.wide(2n ** 63n), /expects an integer/);
  assert.throws(() => Echo.raw(null), /Echo.raw is not bound: void \* cannot cross/);
}

export function overloadsAndOutArguments() {
  for (let i = 0; i < 300; i++)
    assert.deepEqual(
      [1, 1.5, true, new Point(), [1], 2 ** 40].map((value) => Echo.pick(value)),
      ['int', 'double', 'bool', 'point', 'list', 'double'],
    );
  assert.throws(() => Echo.pick('a'), /no overload takes these arguments/);
  assert.deepEqual(Echo.divide(7, 2), [3, 1]);
  const point = new Point();
  assert.deepEqual([Echo.parse('abc', point), point.x], [true, 3]);
  const [isParsed, made] = Echo.parse('ab');
  assert.deepEqual([isParsed, made.x], [true, 2]);
}

export async function functions({ takeErrors }) {
  assert.equal(
    Echo.apply((count, text) => count + text.length),
    4,
  );
  assert.equal(Echo.adder(2)(3), 5);
  assert.equal(
    Echo.apply(() => 'many'),
    0,
  );
  assert.match(await takeErrors(), /the result expects Int, got 'many'/);
}

export function exceptionsBecomeErrors() {
  assert.throws(() => new Square(-1), /a side cannot be negative/);
  assert.throws(() => new Drawing().at(0), /vector/);
  assert.throws(() => Echo.fail(), Error);
}

export function subclasses() {
  class Big extends Square {
    area() {
      return super.area() * this.secret();
    }
    label() {
      return `very ${super.label()}`;
    }
    corners() {
      return 4;
    }
    bounds() {
      return [true, 2, 3];
    }
  }
  const big = new Big();
  assert.deepEqual(
    [big.describe(), big.sides(), big.width(), big.name(), big.serial],
    ['very plain 168', 4, 23, 'shape', 7],
  );
  assert.ok(big instanceof Named && big instanceof Shape);
  assert.throws(() => new Shape(), /abstract/);
  assert.equal(new Sealed().describe(), 'plain 1');
  assert.throws(
    () =>
      new (class extends Sealed {
        area() {}
      })(),
    /cannot override Sealed.area/,
  );
  assert.throws(
    () =>
      new (class extends Square {
        sides() {}
      })(),
    /cannot override Square.sides/,
  );
}

export async function smartPointersSayWhoOwns({ collect }) {
  const before = Shape.alive;
  await (async () => {
    const drawing = new Drawing();
    drawing.add(
      new (class extends Shape {
        size = 10;
        area() {
          return this.size;
        }
      })(),
    );
    drawing.setBackground(new Square(1));
    drawing.share(new Square(2));
    await collect();
    assert.deepEqual([drawing.area(), drawing.at(0).size, drawing.shared().area()], [15, 10, 4]);
    assert.throws(() => drawing.add(drawing.at(0)), /has an owner already/);
    assert.ok(drawing.addSquare() instanceof Square);
    const square = drawing.pop();
    const first = drawing.at(0);
    drawing.clear();
    assert.equal(square.area(), 9);
    assert.throws(() => first.describe(), gone);
    drawing.share(Drawing.makeShared());
    await collect();
    assert.equal(drawing.area(), 26);
  })();
  await collect();
  assert.equal(Shape.alive, before);
}

export async function aPartKeepsItsWhole({ collect }) {
  const [origin, square] = [new Drawing().origin(), new Drawing().addSquare()];
  await collect();
  origin.x = 2;
  assert.deepEqual([origin.x, square.area()], [2, 9]);
  const drawing = new Drawing();
  const [part, background] = [drawing.addSquare(), new Square(4)];
  drawing.setBackground(background);
  dispose(background);
  assert.equal(drawing.area(), 25);
  drawing.clear();
  assert.throws(() => part.area(), gone);
}

export async function aHandleKeepsWhatItPointsAt({ collect }) {
  const cursor = new shapes.Chain(5).cursor();
  let count = 0;
  for (let link = new shapes.Chain(100_000).first(); link; link = link.next()) count++;
  await collect();
  assert.deepEqual([cursor.size(), count], [5, 100_000]);
}

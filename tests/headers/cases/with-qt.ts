import assert from 'node:assert/strict';
import { Archive, Entry, Ledger, Style } from 'qtnode/ledger';
import { Square } from 'qtnode/shapes';

const gone = { code: 'ERR_QTNODE_DISPOSED' };

export function aQObjectKeepsItsMetaObject() {
  const ledger = new Ledger();
  const heard = [];
  ledger.appended.connect((entry) => heard.push(entry.text));
  ledger.objectName = 'mine';
  ledger.append(new Entry('a'));
  assert.deepEqual([heard, ledger.count, ledger.objectName], [['a'], 1, 'mine']);
  assert.equal(new Ledger(ledger).parent(), ledger);
  assert.equal(Archive.of(ledger).year(), 1999);
  assert.equal(new Archive(ledger).parent(), ledger);
}

export function qtsValuesKeepTheirPlainForm() {
  const ledger = new Ledger();
  assert.equal(ledger.darker('#ff0000'), '#7f0000');
  assert.deepEqual(ledger.grown({ width: 1, height: 2 }), { width: 2, height: 3 });
  assert.deepEqual(ledger.nextDay(new Date(0)), new Date(86_400_000));
  assert.deepEqual([ledger.options(), ledger.options(Ledger.Sorted | Ledger.Locked)], [1, 3]);
  assert.equal(ledger.areaOf(new Square(3)), 9);
}

export function aGadgetHasBothForms() {
  const [ledger, style] = [new Ledger(), new Style()];
  style.width = 4;
  style.title = 'a';
  ledger.style = style;
  assert.deepEqual(ledger.style, { width: 4, title: 'a' });
  assert.deepEqual([ledger.wider(ledger.style).width, ledger.wider(style).title], [5, 'a']);
}

export async function rulesSayWhoOwns({ collect }) {
  class Loud extends Ledger {
    format(entry) {
      return super.format(entry).toUpperCase();
    }
  }
  const ledger = new Loud();
  for (const text of 'abc') ledger.append(new Entry(text));
  await collect();
  assert.deepEqual(ledger.toLines(), ['A', 'B', 'C']);
  assert.throws(() => ledger.entry(3), {
    name: 'RangeError',
    message: 'Ledger.entry: there is no such "entry"',
  });
  const [a, b, c] = [ledger.detach(0), ledger.entry(0), ledger.entry(1)];
  ledger.discard(b);
  assert.throws(() => b.text, gone);
  ledger.clear();
  assert.throws(() => c.text, gone);
  assert.equal(a.text, 'a');
  assert.throws(() => ledger.neverDefined(), /not bound: the rules omit it/);
}

export async function sharedPointersAndFutures({ collect }) {
  const ledger = new Ledger();
  assert.equal(ledger.cover(), null);
  ledger.setCover(
    new (class extends Square {
      area() {
        return 7;
      }
    })(),
  );
  await collect();
  assert.equal(ledger.areaOf(ledger.cover()), 7);
  assert.equal(await ledger.total(), 0);
}

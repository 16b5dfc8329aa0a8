import assert from 'node:assert/strict';
import { isDisposed } from 'qtnode';
import { QColor, QImage, QPainter } from 'qtnode/gui';
import { QWidget } from 'qtnode/widgets';

export function aPainterEndsWithItsBlock() {
  class Swatch extends QWidget {
    override paintEvent() {
      using painter = new QPainter(this);
      painter.fillRect(0, 0, this.width, this.height, new QColor('teal'));
    }
  }
  using swatch = new Swatch();
  assert.equal(swatch.grab().toImage().pixelColor(1, 1).name(), '#008080');
}

export function anErrorEndsThePainterToo() {
  const image = new QImage(4, 4, QImage.Format_RGB32);
  let kept: QPainter | undefined;
  assert.throws(() => {
    using painter = new QPainter(image);
    kept = painter;
    assert.ok(image.paintingActive());
    throw new RangeError('no ink');
  }, RangeError);
  assert.ok(isDisposed(kept!) && !image.paintingActive());
}

import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type ImageContent, imageSource, type Int } from 'qtnode';

export const swatches = imageSource((id, size) => {
  const width = size.width || 16;
  const height = size.height || 16;
  const data = Buffer.alloc(width * height * 4, `${id}ff`, 'hex');
  return { width, height, data };
});

export class Album {
  file: Uint8Array = new Uint8Array();
  waiting: Int = 0;
  aborted: Int = 0;

  readonly pictures = imageSource(async (id, _size, signal) => {
    if (id === 'throws') throw new RangeError('no such picture');
    if (id === 'text') return 'text' as unknown as ImageContent;
    if (id === 'short') return { width: 2, height: 2, data: new Uint8ClampedArray(15) };
    if (id === 'garbage') return Buffer.from('garbage');
    if (id === 'endless') {
      this.waiting++;
      await once(signal, 'abort');
      this.aborted++;
    }
    return this.load();
  });

  load(): Promise<Uint8Array> {
    return sleep(1, this.file);
  }
}

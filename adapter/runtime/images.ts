/**
 * The far end of QML's `ImageProvider`.
 *
 * @module
 */
import { types } from 'node:util';
import type { ImageSource, Pixels } from '../api/images';
import { Mismatch } from '../codecs/mismatch';
import { Abortable } from '../codecs/promises';

/** What C++ reads. With a width of 0, the bytes are a file's. */
type Picture = [bytes: Uint8Array, width: number, height: number];

const isSide = (length: number): boolean => Number.isInteger(length) && length > 0;

function bytesOf(value: unknown): Uint8Array | undefined {
  if (types.isAnyArrayBuffer(value)) return new Uint8Array(value);
  if (!types.isUint8Array(value) && !types.isUint8ClampedArray(value)) return undefined;
  return new Uint8Array(value.buffer, value.byteOffset, value.length);
}

function toPicture(content: unknown): Picture {
  const file = bytesOf(content);
  if (file) return [file, 0, 0];
  const { data, width, height } = Object(content) as Pixels;
  const pixels = bytesOf(data);
  if (!pixels)
    throw Mismatch.wrongType('Uint8Array or { width, height, data }', content).toError('the image');
  if (!isSide(width) || !isSide(height))
    throw new RangeError(`the image's sides must be positive integers, not ${width} and ${height}`);
  const size = width * height * 4;
  if (pixels.length !== size)
    throw new RangeError(`${width} by ${height} pixels take ${size} bytes, not ${pixels.length}`);
  return [pixels, width, height];
}

/** The function that Qt's reader thread calls for each image. Cancelling its future aborts. */
export function serveImages(
  source: unknown,
): (id: string, width: number, height: number) => Abortable {
  if (typeof source !== 'function')
    throw Mismatch.wrongType('a function', source).toError('source');
  return function image(id, width, height) {
    const controller = new AbortController();
    const make = async (): Promise<Picture> =>
      toPicture(await (source as ImageSource)(id, { width, height }, controller.signal));
    return new Abortable(make(), controller);
  };
}

import { callHost } from '../bridge/host';
import { tupleCodec } from '../codecs/containers';
import { intCodec, stringCodec } from '../codecs/scalars';
import { Atom } from '../tracking/atom';
import { Service, WellKnown } from '../wire';

/** Stands for the application's translators, so that getters depend on them. */
export const language = new Atom();

const messageCodec = tupleCodec([stringCodec, stringCodec, stringCodec, intCodec()]);

export function translate(
  ...message: [context: string, text: string, disambiguation: string, n: number]
): string {
  language.read();
  return callHost(
    WellKnown.Runtime,
    Service.Translate,
    messageCodec,
    message,
    stringCodec,
    'tr',
  ) as string;
}

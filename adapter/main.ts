/**
 * The far end of the bridge: the script that the embedded Node starts with.
 *
 * @module
 */
import { report, writeEntries } from './bridge/log';
import { crossing, cursor, entries, ints, logPending, seek, top } from './bridge/memory';
import { pack } from './bridge/message';
import { native } from './bridge/native';
import { errorCodec } from './codecs/error';
import { apartFromTrials, isChoosing } from './codecs/fit';
import { findProxiesWith } from './codecs/read-any';
import { proxyFor } from './host/proxies';
import { hostRequests } from './requests/host';
import { modelRequests } from './requests/models';
import { objectRequests } from './requests/objects';
import { referenceRequests } from './requests/references';
import type { Handler } from './requests/request';
import { upkeepRequests } from './requests/upkeep';
import { callMethod, wrapperRequests, writeProperty } from './requests/wrappers';
import { redirectConsole } from './runtime/console';
import { provideDisposeSymbols } from './runtime/dispose-symbols';
import { containFaults } from './runtime/faults';
import { hostSurroundings } from './runtime/host-surroundings';
import { shareProcess } from './runtime/process';
import { hookRequire } from './runtime/require-hook';
import { lendServices } from './runtime/services';
import { surroundings } from './runtime/surroundings';
import { scripts, sweepAfterScript } from './tracking/sweep';
// Last, so that the codecs, which import each other, start in their usual order.
import { runOverride } from './bindings/callbacks';
import { installBindings } from './bindings/install';
import { bindingRequests } from './requests/bindings';
import { Caller, Op } from './wire';

const handlers = Object.assign(
  [],
  objectRequests,
  referenceRequests,
  upkeepRequests,
  wrapperRequests,
  modelRequests,
  hostRequests,
  bindingRequests,
) as Handler[];

/** The requests, besides methods and writes, after which something may have changed unreported. */
const runningAnyCode = new Set([
  ...[Op.Evaluate, Op.Import, Op.ImportAsync, Op.Outcome, Op.Set, Op.Call, Op.Construct, Op.Invoke],
  ...[Op.LoadModule, Op.Dispose, Op.Complete, Op.Dispatch, Op.Assign, Op.Emit, Op.EditModel],
  ...[Op.Reflect, Op.BoundFunction],
]);

function sweep(outermost: boolean): void {
  try {
    sweepAfterScript(outermost);
  } catch (error) {
    report(error);
  }
}

function enter(): void {
  if (isChoosing()) return apartFromTrials(enter);
  const request = ints[crossing] * 2;
  const outermost = ints[request + 1] !== Caller.Nested;
  const op = ints[request];
  const wereUnseen = scripts.areUnseen;
  scripts.areUnseen = false;
  if (outermost) scripts.areCalledBySlot = ints[request + 1] === Caller.Slot;
  // A request may arrive while the values of another are being read.
  const resume = cursor;
  seek((request >> 1) + 2);
  let answer: number;
  try {
    const a = ints[request + 2];
    const b = ints[request + 3];
    // V8 inlines a call only where it has seen one function.
    if (op === Op.Method) answer = callMethod(a, b);
    else if (op === Op.Write) answer = writeProperty(a, b);
    else if (op === Op.Override) {
      scripts.areUnseen = true;
      answer = runOverride(a, b);
    } else {
      scripts.areUnseen = runningAnyCode.has(op);
      answer = handlers[op](a, b);
    }
  } catch (error) {
    answer = pack(errorCodec, error, '');
  }
  seek(resume);
  // A getter that is read changes nothing, or nothing that cannot wait for the loop's next turn.
  if (scripts.areUnseen && op !== Op.Read && op !== Op.Sweep) sweep(outermost);
  let firstEntry = 0;
  // What a sweep has found goes with the flush that follows it.
  if (ints[logPending] !== 0 && op !== Op.Sweep) {
    firstEntry = ints[top];
    writeEntries(outermost);
  }
  scripts.areUnseen = wereUnseen;
  ints[entries] = firstEntry;
  ints[crossing] = answer;
}

native.enter = enter;
lendServices();
Object.assign(surroundings, hostSurroundings);
findProxiesWith(proxyFor);
if (native.hasBindings) installBindings();
process.setSourceMapsEnabled(true);
provideDisposeSymbols();
shareProcess(native.hearsSignals);
redirectConsole();
containFaults();
hookRequire();

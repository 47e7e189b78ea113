import { parentPort } from 'node:worker_threads';
import type { LinearCode } from '#core/codes/linear-code';
import { createDecoder, packScheduleOf } from '#core/decoders/create-decoder';
import type { SoftDecoder } from '#core/decoders/soft-decoder';
import { type Batch, simulateBatch, type Tally } from '#core/error-rate/batch';
import type { DecoderSpec } from '#core/error-rate/run-spec';
import type { PackedSchedule } from '#core/schedules/packed-schedule';
import type { Pattern } from '#core/schedules/weight-order';

/** What a thread can be asked. It answers each request with one message. */
export type Request =
  | { kind: 'pack'; spec: DecoderSpec; code: LinearCode; lut: Pattern[] }
  | { kind: 'load'; spec: DecoderSpec; code: LinearCode; schedule: PackedSchedule | null }
  | { kind: 'simulate'; batch: Batch };

export interface Answers {
  pack: PackedSchedule | null;
  load: null;
  simulate: Tally;
}

let loaded: { decoder: SoftDecoder; n: number } | undefined;

function answer(request: Request): Answers[keyof Answers] {
  switch (request.kind) {
    case 'pack':
      return packScheduleOf(request.spec, request.code, request.lut);
    case 'load':
      loaded = { decoder: createDecoder(request.spec, request.code, request.schedule), n: request.code.n };
      return null;
    case 'simulate':
      if (!loaded) throw new Error('A batch came before its decoder.');
      return simulateBatch(loaded.decoder, loaded.n, request.batch);
  }
}

parentPort?.on('message', (request: Request) => parentPort?.postMessage(answer(request)));

import { parentPort } from 'node:worker_threads';
import type { LinearCode } from '#core/codes/linear-code';
import { createDecoder, packScheduleOf } from '#core/decoders/create-decoder';
import { type Batch, simulateBatch, type Tally, type Testbed } from '#core/error-rate/batch';
import { lightCodewords, type WeightClass } from '#core/error-rate/light-codewords';
import type { DecoderSpec } from '#core/error-rate/run-spec';
import type { PackedSchedule } from '#core/schedules/packed-schedule';
import type { Pattern } from '#core/schedules/weight-order';

/** What a thread can be asked. It answers each request with one message. */
export type Request =
  | { kind: 'pack'; spec: DecoderSpec; code: LinearCode; lut: Pattern[] }
  | { kind: 'rivals'; code: LinearCode }
  | {
      kind: 'load';
      spec: DecoderSpec;
      code: LinearCode;
      schedule: PackedSchedule | null;
      rivals: WeightClass[];
    }
  | { kind: 'simulate'; batch: Batch };

export interface Answers {
  pack: PackedSchedule | null;
  rivals: WeightClass[];
  load: null;
  simulate: Tally;
}

let testbed: Testbed | undefined;

function answer(request: Request): Answers[keyof Answers] {
  switch (request.kind) {
    case 'pack':
      return packScheduleOf(request.spec, request.code, request.lut);
    case 'rivals':
      return lightCodewords(request.code);
    case 'load':
      testbed = {
        rivals: request.rivals,
        decoder: createDecoder(request.spec, request.code, request.schedule),
        n: request.code.n,
      };
      return null;
    case 'simulate':
      if (!testbed) throw new Error('A batch came before its decoder.');
      return simulateBatch(testbed, request.batch);
  }
}

parentPort?.on('message', (request: Request) => parentPort?.postMessage(answer(request)));

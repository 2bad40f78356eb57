/** Making the calls of a trace again. */
import * as rules from '../../errors/arguments.js';
import { err, ok, VulkanError, type Result } from '../../errors/index.js';
import { DumpLayer } from '../../validation/dump/layer.js';
import { TraceReader } from '../trace/reader.js';
import { Journal } from './journal.js';
import { memoryReplay } from './memory/index.js';
import { Performer } from './performer.js';
import { Player } from './player.js';
import { eachRecord, survey as surveyOf, type Survey } from './survey.js';
import type { ReplayOptions, ReplayReport } from './types.js';

export type { ReplayOptions, ReplayReport };

const DEFAULT_TIMEOUT_MS = 60_000;

function checkArguments(file: unknown, options: ReplayOptions): void {
  const { boolean, callable, integer, between, object, optional, text } = rules;
  const path = {
    expected: 'a path or a URL',
    accepts: (value: unknown) => value instanceof URL || text.accepts(value),
  };
  const dump = {
    expected: 'true, false or options',
    accepts: (value: unknown) => boolean.accepts(value) || object.accepts(value),
  };
  const layers = { expected: 'an array of layers', accepts: Array.isArray };
  rules.expectValue(file, path, 'replay: file');
  const shape = {
    screenshot: optional(path),
    frames: optional(integer(1, Number.MAX_SAFE_INTEGER)),
    validate: optional(boolean),
    dump: optional(dump),
    timeout: optional(between(1, Infinity)),
    layers: optional(layers),
    onNote: optional(callable),
    onProgress: optional(callable),
  };
  rules.expectShape(options, shape, 'replay: options');
}

function cutShort({ calls, lastCommand }: Survey): string {
  const last = `its last call is ${calls}, ${lastCommand}`;
  return `The trace is cut short: ${last}. The program crashed or was killed there, or the file has lost its end.`;
}

async function play(reader: TraceReader, options: ReplayOptions): Promise<ReplayReport> {
  const { screenshot, frames = Infinity, validate = false, timeout = DEFAULT_TIMEOUT_MS, layers = [], dump } = options;
  const survey = await surveyOf(reader);
  const journal = new Journal(options.onNote);
  // It is said first, as the replay may well crash where the program did.
  if (!survey.isComplete) journal.note(cutShort(survey));
  const takesPictures = screenshot !== undefined;
  if (takesPictures && survey.presents === 0) {
    const hint = 'Replay it without a screenshot.';
    throw new VulkanError('capture_cancelled', 'the trace presents no frame to take a screenshot of', { hint });
  }

  const memory = memoryReplay();
  const dumps = dump ? [new DumpLayer(dump === true ? {} : dump)] : [];
  const upperLayers = [memory.layer, ...dumps];
  const performer = new Performer(
    { journal, validate, timeout, takesPictures, upperLayers, lowerLayers: layers },
    memory,
  );
  const pictured = takesPictures ? Math.min(frames, survey.presents) : undefined;
  const player = new Player({ survey, journal, performer, memory, pictured });
  const goesOn = (): boolean => journal.frames < frames;
  const tellProgress = (): void => options.onProgress?.(player.calls, survey.calls);

  let failure: VulkanError | undefined;
  try {
    await eachRecord(reader, (record) => player.take(record), goesOn, tellProgress);
    if (goesOn()) await player.finish();
  } catch (error) {
    failure = journal.placed(error);
  }
  journal.call = 0;
  const lateErrors = await performer.close(failure);
  for (const note of memory.notes) journal.note(note);
  if (screenshot !== undefined) await player.picture?.savePng(screenshot);
  if (failure) throw failure;
  if (lateErrors.length > 0) throw journal.placed(lateErrors[0]);
  return {
    calls: player.calls,
    frames: journal.frames,
    complete: survey.isComplete,
    gpus: [...journal.gpus],
    readBacks: { ...memory.readBacks },
    errors: journal.errors,
    warnings: journal.warnings,
    notes: journal.notes,
  };
}

/**
 * Makes the calls of a trace again, off screen and under the checks, on the GPU at hand. It destroys all that it makes.
 *
 * The Result fails with `file_unavailable`, with `invalid_trace` for a damaged, foreign or newer file, with
 * `no_suitable_device` and all that the GPU lacks, with `validation_failed` for a mistake of the traced program's, or with
 * the error of a call. A trace that is cut short replays as far as it goes.
 *
 * @example
 * const report = (await replay('bug.vktrace', { screenshot: 'last.png' })).unwrap();
 * console.log(report.frames, report.notes);
 */
export async function replay(file: string | URL, options: ReplayOptions = {}): Promise<Result<ReplayReport>> {
  checkArguments(file, options);
  let reader: TraceReader | undefined;
  try {
    reader = new TraceReader(file);
    return ok(await play(reader, options));
  } catch (error) {
    if (!(error instanceof VulkanError) || error.code === 'invalid_argument') throw error;
    return err(error);
  } finally {
    reader?.close();
  }
}

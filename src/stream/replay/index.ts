/** Making the calls of a trace again. */
import * as rules from '../../errors/arguments.js';
import { err, ok, VulkanError, type Result } from '../../errors/index.js';
import { DumpLayer } from '../../validation/dump/layer.js';
import { log } from '../../validation/log.js';
import { TraceReader } from '../trace/reader.js';
import { Journal } from './journal.js';
import { memoryReplay } from './memory/index.js';
import { Performer } from './performer.js';
import { Player } from './player.js';
import { eachRecord, survey as surveyOf, type Survey } from './survey.js';
import type { ReplayOptions, ReplayReport } from './types.js';
import { UserCode } from './user-code.js';

export type { ReplayOptions, ReplayReport };

const DEFAULT_TIMEOUT_MS = 60_000;
const MOST_NAMED_CALLS = 8;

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
  const layers = {
    expected: 'an array of layers',
    accepts: (value: unknown) => Array.isArray(value) && value.every((layer) => object.accepts(layer)),
  };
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
    onCall: optional(callable),
  };
  rules.expectShape(options, shape, 'replay: options');
}

function cutShort({ calls, lastCommand, hasLastReturned, unanswered }: Survey): string {
  const where = hasLastReturned ? 'after that had returned' : 'there';
  const others = [...unanswered.values()].filter(({ number }) => number !== calls);
  return [
    `The trace is cut short: its last call is ${calls}, ${lastCommand}.`,
    `The program crashed or was killed ${where}, or the file has lost its end.`,
    ...others.slice(-MOST_NAMED_CALLS).map(({ number, cName }) => `Call ${number}, ${cName}, had not returned.`),
  ].join(' ');
}

function noFrame(): VulkanError {
  const hint = 'Replay it without a screenshot.';
  return new VulkanError('capture_cancelled', 'the trace presents no frame to take a screenshot of', { hint });
}

async function play(reader: TraceReader, options: ReplayOptions, user: UserCode): Promise<ReplayReport> {
  const { screenshot, frames = Infinity, validate = false, timeout = DEFAULT_TIMEOUT_MS, layers = [], dump } = options;
  const survey = await surveyOf(reader);
  const journal = new Journal(user.callback(options.onNote), options.onCall);
  // It is said first, as the replay may well crash where the program did.
  if (!survey.isComplete) {
    journal.note(cutShort(survey));
    if (!options.onNote) log.warn(cutShort(survey));
  }
  const takesPictures = screenshot !== undefined;
  if (takesPictures && survey.presents === 0) throw noFrame();

  const memory = memoryReplay();
  const dumps = dump ? [new DumpLayer(dump === true ? {} : dump)] : [];
  const upperLayers = [memory.layer, ...dumps];
  const lowerLayers = layers.map((layer) => user.layer(layer));
  const performer = new Performer({ journal, validate, timeout, takesPictures, upperLayers, lowerLayers }, memory);
  const pictured = takesPictures ? Math.min(frames, survey.presents) : undefined;
  const player = new Player({ survey, journal, performer, memory, pictured });
  const goesOn = (): boolean => journal.frames < frames && !user.hasThrown;
  const onProgress = user.callback(options.onProgress);
  const tellProgress = (): void => onProgress(player.calls, survey.calls);

  let failure: VulkanError | undefined;
  try {
    await eachRecord(reader, (record) => player.take(record), goesOn, tellProgress);
    if (goesOn()) await player.finish();
  } catch (error) {
    failure = journal.placed(error);
  }
  journal.begin(0, '');
  const lateErrors = await performer.close(failure);
  for (const note of memory.notes) journal.note(note);
  if (screenshot !== undefined) await player.picture?.savePng(screenshot);
  if (failure) throw failure;
  if (lateErrors.length > 0) throw journal.placed(lateErrors[0]);
  if (takesPictures && !player.picture) throw noFrame();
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
 * the error of a call. A trace that is cut short replays as far as it goes. What your own callbacks throw is thrown as
 * it is. A crash of the driver ends the process, unless `VKSTRAP_HOST` is set.
 *
 * @throws It rejects with `invalid_argument` if an option is unknown or wrong.
 * @example
 * const report = (await replay('bug.vktrace', { screenshot: 'last.png' })).unwrap();
 * console.log(report.frames, report.notes);
 */
export async function replay(file: string | URL, options: ReplayOptions = {}): Promise<Result<ReplayReport>> {
  checkArguments(file, options);
  const user = new UserCode();
  let reader: TraceReader | undefined;
  try {
    reader = new TraceReader(file);
    const report = await play(reader, options, user);
    user.rethrow();
    return ok(report);
  } catch (error) {
    user.rethrow();
    if (!(error instanceof VulkanError) || error.code === 'invalid_argument') throw error;
    return err(error);
  } finally {
    reader?.close();
  }
}

/** The silence of the other tests means something only if the layer would have seen a race. */
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { vk } from 'vkstrap';
import { useDriver } from '../support/drivers.js';
import { runScript } from '../support/processes.js';
import { raceShaders } from '../support/racing-shaders.mjs';

const HAZARD = 'SYNC-HAZARD-WRITE-AFTER-WRITE';

beforeEach(() => useDriver('lavapipe'));
afterEach(() => vi.unstubAllEnvs());

test('a race between shaders is reported in a test that asks for nothing', () => {
  expect(raceShaders()).toEqual([HAZARD]);
});

test('it is reported in a child process too', async () => {
  const source = `import { raceShaders } from './test/support/racing-shaders.mjs';
    console.log(raceShaders().join());`;
  expect(await runScript(source)).toMatchObject({ status: 0, stdout: `${HAZARD}\n` });
});

test('it is missed without the setting for shader accesses', () => {
  vi.stubEnv('VK_KHRONOS_VALIDATION_SYNCVAL_SHADER_ACCESSES_HEURISTIC', undefined);
  expect(raceShaders()).toEqual([]);
});

test('enableSyncValidation sees shaders with no help from the environment', () => {
  vi.stubEnv('VK_KHRONOS_VALIDATION_VALIDATE_SYNC', undefined);
  vi.stubEnv('VK_KHRONOS_VALIDATION_SYNCVAL_SHADER_ACCESSES_HEURISTIC', undefined);
  expect(raceShaders((builder) => builder.enableSyncValidation())).toEqual([HAZARD]);
});

test('addValidationFeatureEnable turns synchronisation validation on where the environment does not', () => {
  vi.stubEnv('VK_KHRONOS_VALIDATION_VALIDATE_SYNC', undefined);
  const feature = vk.ValidationFeatureEnableEXT.SYNCHRONIZATION_VALIDATION;
  expect(raceShaders()).toEqual([]);
  expect(raceShaders((builder) => builder.addValidationFeatureEnable(feature))).toEqual([HAZARD]);
});

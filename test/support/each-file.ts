import { afterAll } from 'vitest';
import { removeScratch } from './processes.js';
import { useSyncValidation } from './sync-validation.js';

useSyncValidation();
afterAll(removeScratch);

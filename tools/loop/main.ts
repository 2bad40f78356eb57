import { writeFileSync } from 'node:fs';
import { bytesFile, bytesSource } from './assemble.js';

writeFileSync(bytesFile, bytesSource());

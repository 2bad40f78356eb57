// The frame through pipeline.bind and pipeline.push. It needs a GLSL compiler.
import { framesByMode, frameTable } from '../frames.js';
import { compileCases } from '../scripts.js';

frameTable('Through pipeline.bind and pipeline.push', framesByMode({ cases: compileCases(), byPipeline: true }));

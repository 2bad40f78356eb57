/** For `node --import`: puts every instance of an unchanged program on the awkward GPU. */
import { isMainThread } from 'node:worker_threads';
import { InstanceBuilder } from 'vkstrap';
import { awkwardGpu } from './layers.js';

const { addTo, violations } = awkwardGpu(JSON.parse(process.env.AWKWARD_OPTIONS ?? '{}'));
const { build } = InstanceBuilder.prototype;
let instances = 0;

InstanceBuilder.prototype.build = function () {
  instances++;
  return build.call(addTo(this));
};

process.on('exit', () => {
  if (isMainThread && instances === 0) violations.push('no instance was built on the awkward GPU');
  if (violations.length === 0) return;
  console.error(violations.join('\n'));
  process.exitCode = 1;
});

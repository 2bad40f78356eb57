// For `node --import`: writes the mode of the program's device to batching.txt.
import { writeFileSync } from 'node:fs';
import { DeviceBuilder } from 'vkstrap';

const { build } = DeviceBuilder.prototype;
DeviceBuilder.prototype.build = function () {
  const built = build.call(this);
  writeFileSync('batching.txt', built.unwrap().batching);
  return built;
};

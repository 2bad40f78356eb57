// For `node --import`: writes to host.txt whether the program's instance is a host's, whose handles are no addresses.
import { writeFileSync } from 'node:fs';
import { InstanceBuilder } from 'vkstrap';

const { build } = InstanceBuilder.prototype;
InstanceBuilder.prototype.build = function () {
  const built = build.call(this);
  if (built.ok) writeFileSync('host.txt', built.value.handle >> 48n ? 'hosted' : 'native');
  return built;
};

/** What a core version did not take in with an extension that was promoted to it. */
import { versionNamed } from '../../src/vk/condition.js';
import { featuresWithoutSwitch } from '../../src/vk/promotions.js';
import { children, type Element } from './xml.js';

/** The features that a version or extension always has. An entry such as `a,b` promises one of them. */
function guaranteedFeatures(owner: Element): string[] {
  const blocks = children(owner, 'require').filter(({ attributes }) => !attributes.depends);
  return blocks.flatMap((block) => children(block, 'feature')).map(({ attributes }) => attributes.name!);
}

/** The features that an extension guarantees, and that a GPU of the version that took it in may still lack. */
export function optionalInCore(extension: Element, root: Element): string[] | undefined {
  const coreVersion = versionNamed(extension.attributes.promotedto ?? '');
  if (coreVersion === undefined) return undefined;
  const versions = children(root, 'feature').filter(
    ({ attributes }) => versionNamed(`VK_VERSION_${attributes.number!.replace('.', '_')}`)! <= coreVersion,
  );
  const certain = new Set([...versions.flatMap(guaranteedFeatures), ...Object.keys(featuresWithoutSwitch)]);
  const optional = guaranteedFeatures(extension).filter((entry) => !entry.split(',').some((name) => certain.has(name)));
  return optional.length > 0 ? optional : undefined;
}

import type { Model } from '../model.js';

/** A doc comment with the C name and its page in the specification. */
export function doc(cName: string, note = ''): string {
  const link = /^(Std|STD_|VK_STD_)/.test(cName)
    ? 'https://docs.vulkan.org/spec/latest/chapters/videocoding.html'
    : `https://docs.vulkan.org/refpages/latest/refpages/source/${cName}.html`;
  const reference = `[${cName}](${link})`;
  return note ? `/** ${reference} ${note} */` : `/** ${reference} */`;
}

export function file(model: Model, lines: string[]): string {
  const banner = `// Made by \`npm run generate\` from the Vulkan registry ${model.registry.version} (see LICENSE). Do not edit.`;
  return `${[banner, ...lines].join('\n')}\n`;
}

export function literal(value: number | bigint | string): string {
  return typeof value === 'bigint' ? `0x${value.toString(16)}n` : JSON.stringify(value);
}

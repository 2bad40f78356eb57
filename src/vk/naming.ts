/** `VkBuffer` is `Buffer`, and a `FlagBits` type is its `Flags` type. */
export function typeName(cName: string): string {
  return cName.replace(/^Vk/, '').replace('FlagBits', 'Flags');
}

/** `vkCmdDraw` is `cmdDraw`. */
export function commandName(cName: string): string {
  return cName[2]!.toLowerCase() + cName.slice(3);
}

export function cCommandName(name: string): string {
  return `vk${name[0]!.toUpperCase()}${name.slice(1)}`;
}

/** The name of an enum value: without the words that its type already has, its type's vendor tag, or `_BIT`. */
export function enumMemberName(cName: string, type: string): string {
  const vendorTag = /(?<=[a-z0-9])[A-Z]{2,}$/.exec(type)?.[0];
  const untagged = vendorTag ? type.slice(0, -vendorTag.length) : type;
  const bare = cName.replace(/^VK_/, '').replace(/_BIT(_[A-Z]+)?$/, '$1');
  const words = bare.split('_');
  if (words.at(-1) === vendorTag) words.pop();
  // The type has no underscores, so each leading word is matched against what is left of it.
  let restOfType = untagged.replace(/Flags(\d*)$/, '$1').toUpperCase();
  while (words.length > 1 && restOfType.startsWith(words[0]!.toUpperCase())) {
    const shared = words.shift()!;
    restOfType = restOfType.slice(shared.length);
  }
  const name = words.join('_');
  return /^\d/.test(name) ? `TYPE_${name}` : name;
}

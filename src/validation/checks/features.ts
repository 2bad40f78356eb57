/** The names of the features that a create-info turns on, whichever struct of its chain holds them. */
export function enabledFeaturesOf(info: object, names = new Set<string>()): Set<string> {
  for (const [name, value] of Object.entries(info)) {
    if (value === true) names.add(name);
    const isStruct = typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);
    if (isStruct) enabledFeaturesOf(value as object, names);
  }
  return names;
}

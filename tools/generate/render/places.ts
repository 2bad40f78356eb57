/** Which commands may be recorded only inside a render pass, and which only outside. */
import type { Model } from '../model.js';
import { file } from './common.js';

export function renderPlaces(model: Model): string {
  const lines = model.commands.flatMap(({ name, cName }) => {
    const place = model.registry.commands.get(cName)!.renderPass;
    return place === 'inside' || place === 'outside' ? [`  ${name}: '${place}',`] : [];
  });
  return file(model, [
    '/** Where a command must be, with respect to a render pass or a dynamic rendering. The rest may be anywhere. */',
    "export const places: Readonly<Partial<Record<string, 'inside' | 'outside'>>> = {",
    ...lines,
    '};',
  ]);
}

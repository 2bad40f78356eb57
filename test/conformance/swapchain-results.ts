/** The frame loop's table of outcomes, against the results that the registry lists. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { outcomes } from '../../src/frame/outcomes.js';
import { loopCommands } from '../support/loop-results.js';

export function checkSwapchainResults(folder, report) {
  const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' });
  const commands = parser.parse(readFileSync(join(folder, 'vk.xml'))).registry.commands.command;
  for (const [name, { step, results }] of Object.entries(loopCommands)) {
    const { successcodes, errorcodes } = commands.find(({ proto }) => proto?.name === name);
    const listed = `${successcodes},${errorcodes}`.replaceAll('VK_', '').split(',');
    report.equal('result lists', name, [...results].sort().join(), [...listed].sort().join());
    for (const result of listed) report.equal('decided results', `${name} ${result}`, result in outcomes[step], true);
  }
}

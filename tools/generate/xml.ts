import { XMLParser } from 'fast-xml-parser';

export interface Element {
  tag: string;
  attributes: Partial<Record<string, string>>;
  content: (Element | string)[];
}

type Parsed = Record<string, unknown>;

/** The parser gives an element as an object with two keys: this one, and its tag. */
const ATTRIBUTES_KEY = ':@';

function convert(node: Parsed): Element | string {
  if ('#text' in node) return String(node['#text']);
  const tag = Object.keys(node).find((key) => key !== ATTRIBUTES_KEY)!;
  return {
    tag,
    attributes: (node[ATTRIBUTES_KEY] ?? {}) as Element['attributes'],
    content: (node[tag] as Parsed[]).map(convert),
  };
}

export function parseXml(xml: string): Element {
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    trimValues: false,
    parseTagValue: false,
  });
  const content = (parser.parse(xml) as Parsed[]).map(convert);
  const root = child({ tag: '', attributes: {}, content }, 'registry');
  if (!root) throw new Error('The file has no <registry> element.');
  return root;
}

/** The children with a tag, without those meant only for another API, such as Vulkan SC. */
export function children(parent: Element, tag: string): Element[] {
  return parent.content.filter((node): node is Element => {
    if (typeof node === 'string' || node.tag !== tag) return false;
    const apis = node.attributes.api ?? node.attributes.supported ?? 'vulkan';
    return apis.split(',').includes('vulkan');
  });
}

export function child(parent: Element, tag: string): Element | undefined {
  return children(parent, tag)[0];
}

/** All the text inside an element, without its comments. */
export function text(node: Element | string | undefined): string {
  if (node === undefined) return '';
  if (typeof node === 'string') return node;
  return node.tag === 'comment' ? '' : node.content.map(text).join('');
}

import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { printable } from '../wording';
import { decodeXml, lineAt, UnreadableFile } from './xml-encoding';

export interface XmlElement {
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlElement[];
}

export interface XmlFile {
  readonly elements: readonly XmlElement[];
  /** The files that its external entities name. None is opened. */
  readonly includes: readonly string[];
  /** Whether it declares entities of its own. None is expanded. */
  readonly hasEntities: boolean;
}

const MAX_TAG = 8192;
const MAX_DEPTH = 20;
const ROOT = 'file';
const SKIPPED = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;
/** A DOCTYPE ends at its bracket, so that the declarations inside it are met one by one. */
const MARKUP = /^<(?:[^<>["']|"[^"]*"|'[^']*')*[>[]/;
const EXTERNAL_ENTITY = /^<!ENTITY (?:% )?\S+ (?:SYSTEM|PUBLIC (?:"[^"]*"|'[^']*')) ["']([^"']*)/;

function endOfMarkup(text: string, start: number): number {
  const [opener, closer = ''] = SKIPPED.find(([opening]) => text.startsWith(opening, start)) ?? [];
  if (opener) {
    const closerAt = text.indexOf(closer, start + opener.length);
    if (closerAt >= 0) return closerAt + closer.length;
  } else {
    const [markup] = MARKUP.exec(text.slice(start, start + MAX_TAG)) ?? [];
    if (markup) return start + markup.length;
  }
  throw new UnreadableFile(
    `What starts with "${printable(text.slice(start, start + 30).split(/[\r\n]/)[0] ?? '')}" in line ${lineAt(text, start)} is not closed${opener ? '' : ` within ${MAX_TAG} characters`}. Check whether the file is cut off, or lacks a quotation mark.`,
  );
}

/**
 * Keeps the tags, each in the line where it started, and nothing else. So the parser never sees a DOCTYPE or an entity,
 * and has nothing to fetch or to expand.
 */
function tagsOnly(text: string) {
  const kept: string[] = [];
  const entities: string[] = [];
  for (let from = 0, start = text.indexOf('<'); start >= 0; start = text.indexOf('<', from)) {
    const end = endOfMarkup(text, start);
    const markup = text.slice(start, end).replace(/\s+/g, ' ');
    kept.push(text.slice(from, start).replace(/[^\n]+/g, ''));
    if (markup.startsWith('<!ENTITY')) entities.push(markup);
    else if (!/^<[!?]/.test(markup)) kept.push(markup);
    kept.push(text.slice(start, end).replace(/[^\n]+/g, ''));
    from = end;
  }
  return { tags: kept.join(''), entities };
}

const PREDEFINED: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const unescaped = (value: string): string =>
  value.replace(/&(amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/g, (reference, name: string) => {
    const point = Number(`0${name.slice(1)}`);
    return PREDEFINED[name] ?? (point <= 0x10ffff ? String.fromCodePoint(point) : reference);
  });

/** What the parser gives with `preserveOrder`: `{avp: [children], ':@': {attributes}}`. */
type Parsed = Readonly<Record<string, unknown>>;
const PREFIX = '@';

const elementsOf = (nodes: readonly Parsed[]): XmlElement[] =>
  nodes.flatMap(({ ':@': attributes = {}, ...node }) =>
    Object.entries(node)
      .filter(([, children]) => Array.isArray(children))
      .map(([tag, children]) => ({
        tag: tag.toLowerCase(),
        attributes: new Map(
          Object.entries(attributes as Parsed).map(([name, value]) => [
            name.slice(PREFIX.length).toLowerCase(),
            unescaped(String(value)).trim(),
          ]),
        ),
        children: elementsOf(children as Parsed[]),
      })),
  );

function parse(xml: string): XmlElement[] {
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true) {
    // Columns are those of the bare tags, and the root is ours.
    const cause = verdict.err.msg
      .replace(/, col \d+/, '')
      .replace(`instead of closing tag '${ROOT}'`, 'before the end')
      .slice(0, 200)
      .replace(/\p{C}/gu, printable);
    throw new UnreadableFile(`It is not well-formed XML in line ${verdict.err.line}: ${cause}`);
  }
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: PREFIX,
    processEntities: false,
    maxNestedTags: MAX_DEPTH,
  });
  try {
    return elementsOf(parser.parse(xml) as Parsed[]);
  } catch (error) {
    throw new UnreadableFile(`It cannot be read as XML: ${printable((error as Error).message)}`);
  }
}

/** Reads a document, or a fragment with any number of top-level elements. Throws `UnreadableFile`. */
export function readXml(bytes: Uint8Array): XmlFile {
  const { tags, entities } = tagsOnly(decodeXml(bytes).replace(/\r\n?/g, '\n'));
  const includes = entities.flatMap((entity) => EXTERNAL_ENTITY.exec(entity)?.[1] ?? []);
  return {
    elements: parse(`<${ROOT}>${tags}</${ROOT}>`)[0]?.children ?? [],
    includes,
    hasEntities: entities.length > includes.length,
  };
}

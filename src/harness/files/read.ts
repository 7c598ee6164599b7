import fs from 'node:fs';
import { causeOf, UsageError } from '../errors.js';
import { shownPath } from './paths.js';

/** No text file that casetest reads may be larger, so that a wrong file is refused before it fills memory. */
const MAX_FILE_BYTES = 64 * 2 ** 20;

/** Bytes 0x80 to 0x9F. Node 20's TextDecoder reads this code page as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

function utf16Order(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, text that is mostly ASCII has a zero in every other byte.
  const sample = bytes.subarray(0, 200);
  if (!sample.includes(0)) return undefined;
  const zeros = (parity: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > sample.length / 4) return 'utf-16le';
  return zeros(0) > sample.length / 4 ? 'utf-16be' : undefined;
}

const UTF8_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

function declaredDecoder(text: string): InstanceType<typeof TextDecoder> | undefined {
  try {
    const decoder = new TextDecoder(/^<\?xml[^>]*encoding=["']([\w-]+)/.exec(text)?.[1]);
    return /^(utf|windows-1252)/.test(decoder.encoding) ? undefined : decoder;
  } catch {
    return undefined;
  }
}

/** What XML declares; else UTF-8 with a few stray bytes of Windows-1252; else Windows-1252 throughout. */
function decodeLegacy(bytes: Buffer): string {
  const raw = bytes.toString('latin1');
  const declared = declaredDecoder(raw);
  if (declared) return declared.decode(bytes);
  const fromWindows = (byte: string): string => WINDOWS_1252[byte.charCodeAt(0) - 0x80] ?? byte;
  const strays = raw.replace(UTF8_CHARACTER, '').match(/[\x80-\xff]/g)?.length ?? 0;
  const isUtf8 = raw.startsWith('\xef\xbb\xbf') || (raw.match(UTF8_CHARACTER)?.length ?? 0) >= strays;
  if (!isUtf8) return raw.replace(/[\x80-\x9f]/g, fromWindows);
  return raw.replace(new RegExp(`${UTF8_CHARACTER.source}|[\\x80-\\x9f]`, 'g'), (part) =>
    part.length > 1 ? Buffer.from(part, 'latin1').toString('utf8') : fromWindows(part),
  );
}

function decodeBytes(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return decodeLegacy(bytes);
  }
}

/** Text with `\n` line ends and no byte order mark. */
export function plainLineEnds(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r*\r\n|\r/g, '\n');
}

/** Decodes UTF-8, UTF-16 or Windows-1252, with any line ends. */
export function decodeText(bytes: Buffer): string {
  return plainLineEnds(decodeBytes(bytes));
}

/** A text file as people save it, or undefined when there is none. */
export function readTextIfPresent(file: string): string | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (stats.size > MAX_FILE_BYTES) throw new Error(`it is larger than ${MAX_FILE_BYTES / 2 ** 20} MB`);
    return decodeText(fs.readFileSync(file));
  } catch (error) {
    throw new UsageError(`Cannot read ${shownPath(file)}: ${causeOf(error)}.`);
  }
}

export function readText(file: string): string {
  const text = readTextIfPresent(file);
  if (text === undefined) throw new UsageError(`Cannot read ${shownPath(file)}: it does not exist.`);
  return text;
}

export function readJson(file: string): unknown {
  const text = readText(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(causeOf(error));
    const line = position ? `:${text.slice(0, Number(position[1])).split('\n').length}` : '';
    throw new UsageError(`${shownPath(file)}${line}: this is not valid JSON: ${causeOf(error).replace(/\s+/g, ' ')}`);
  }
}

/** The lines of a text. A last newline ends a line and does not start another. */
export function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

import type { Diagnostic } from '../../harness/toolchain.js';

const OPENING = /^(Problem|Warning)__ (\S*)\n((?:[ \t].*\n?|\n)*)/gm;
const CITATION = /\((?:source text|([^()]*?\.i7x)), line (\d+)\)/g;

/** The problems and warnings in what inform7 prints under `-sigils`. */
export function diagnosticsOf(console: string, fileOf: (cited: string) => string): Diagnostic[] {
  return [...console.matchAll(OPENING)].map(([, severity, sigil, body]) => {
    const message = body.replace('>-->', '').replace(/\s+/g, ' ').trim();
    return {
      severity: severity === 'Problem' ? 'problem' : 'warning',
      sigil,
      message,
      places: [...message.matchAll(CITATION)].map(([, cited, line]) => ({
        file: cited && fileOf(cited),
        line: Number(line),
      })),
    };
  });
}

/** Inform 6's errors, which come of a mistake in an inclusion, in the form of a problem. */
export function inform6Refusal(console: string): { text: string; problems: Diagnostic[] } {
  const errors = console
    .split('\n')
    .filter((line) => /Error:|error:/.test(line))
    .slice(0, 10);
  const message = `Inform 6 refused the code that Inform 7 made.\n${(errors.length > 0 ? errors : [console.trim()]).join('\n')}`;
  return {
    text: `Problem__ Inform6Error\n  >--> ${message.replaceAll('\n', '\n    ')}\n`,
    problems: [{ severity: 'problem', sigil: 'Inform6Error', message, places: [] }],
  };
}

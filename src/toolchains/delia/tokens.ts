export interface Token {
  /** Without its quotes or backtick. */
  readonly text: string;
  readonly quoted: boolean;
  /** A backtick: its expansion is read as several tokens. */
  readonly spread: boolean;
}

const TOKEN = /(`?)(?:'((?:\\.|[^'\\])*)'?|(\$\[.*?\$\]|\$\{.*?\$\}|(?:\d?>>?|<)'(?:\\.|[^'\\])*'|\S+))/g;

/** Splits at white space. Single quotes group words; double quotes are ordinary characters. */
export function tokenise(line: string): Token[] {
  return [...line.matchAll(TOKEN)].map(([, backtick, quoted, plain]) => ({
    text: quoted === undefined ? plain : quoted.replace(/\\(['\\])/g, '$1'),
    quoted: quoted !== undefined,
    spread: backtick !== '',
  }));
}

/** Text that `tokenise` reads back as one token. */
export function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

export function unquote(text: string): string {
  const tokens = text.startsWith("'") ? tokenise(text) : [];
  return tokens.length === 1 ? tokens[0].text : text;
}

export interface SourceFile {
  /** What `Place.file` and `Word.file` hold. Files are numbered on from one layer to the next. */
  readonly id: number;
  readonly path: string;
  /** `responses` is Inform's wording, rewritten as sentences: one that does not fit the library is only a warning. */
  readonly role: 'story' | 'stdlib' | 'extension' | 'responses';
  /** With `\n` line ends. */
  readonly text: string;
}

/**
 * Source is compiled in layers: the library, then the story. Each stage takes one layer and its own output for the
 * layer below, which it never changes, so the library's outputs are shared by every story.
 */
export interface SourceLayer {
  /** Read in order. */
  readonly roots: readonly SourceFile[];
  /** Read where an `Include` sentence names them. */
  readonly extensions: readonly SourceFile[];
  readonly settings: Settings;
}

export interface NamedCharacter {
  /** Its Unicode name, in lower case. */
  readonly name: string;
  readonly code: number;
}

export interface Settings {
  readonly language: 'inform' | 'basic';
  /** Library layers are compiled once, as for Glulx, and must not depend on this. */
  readonly vm: 'z-machine' | 'glulx';
  /** Whether this is the top layer, and so must make a whole story. */
  readonly final: boolean;
  /** Those that this layer's text may mention. */
  readonly characters?: readonly NamedCharacter[];
  /** Every file so far, by id. */
  readonly files: readonly Pick<SourceFile, 'path' | 'role'>[];
}

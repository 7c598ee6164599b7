/** From "The plural of brother in law is brothers in law". `singular` is in lower case. */
export interface Plural {
  readonly singular: string;
  readonly plural: string;
}

const PRONOUNS = new Map(
  Object.entries({ i: 'we', you: 'you', he: 'they', she: 'they', it: 'they', me: 'us', him: 'them', her: 'them' }),
);

/** An ending, and what replaces it. The first that matches is used. */
const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/(fish|ois|sheep|deer|pox|itis|[nrlm]ese)$/i, '$1'],
  [/^(bison|bream|breeches|carp|chassis|clippers|cod|corps|debris|diabetes|djinn|elk|flounder|gallows)$/i, '$1'],
  [/^(graffiti|headquarters|herpes|innings|mackerel|measles|mews|mumps|news|pincers|pliers|proceedings)$/i, '$1'],
  [/^(rabies|salmon|scissors|series|shears|species|swine|trout|tuna|whiting|wildebeest)$/i, '$1'],
  [/^(child)$/i, '$1ren'],
  [/^(ox)$/i, '$1en'],
  [/^(human|german|roman|shaman|talisman|ottoman|caiman)$/i, '$1s'],
  [/(m)an$/i, '$1en'],
  [/(^l|m)ouse$/i, '$1ice'],
  [/(t)ooth$/i, '$1eeth'],
  [/^(g)oose$/i, '$1eese'],
  [/(f)oot$/i, '$1eet'],
  [/(zo)on$/i, '$1a'],
  [/([csx])is$/i, '$1es'],
  [/^(alumn|alg|vertebr)a$/i, '$1ae'],
  [/^(cod|mur|sil)ex$/i, '$1ices'],
  [/^(apheli|hyperbat|periheli|asyndet|noumen|phenomen|criteri|organ|prolegomen)on$/i, '$1a'],
  [/^(agend|dat|extrem|bacteri|desiderat|strat|candelabr|errat|ov)um$/i, '$1a'],
  [/([cs]h|[sxz])$/i, '$1es'],
  [/([aeo]l|[^d]ea|ar)f$/i, '$1ves'],
  [/([nlw]i)fe$/i, '$1ves'],
  [/([^aeiou])y$/i, '$1ies'],
  [/^(albino|alto|archipelago|armadillo|basso|canto|casino|commando|contralto|crescendo|ditto|dynamo)$/i, '$1s'],
  [/^(embryo|fiasco|ghetto|guano|inferno|jumbo|lingo|magneto|manifesto|photo|piano|pro|quarto|rhino)$/i, '$1s'],
  [/^(solo|soprano|stylo|tempo|torso)$/i, '$1s'],
  [/([^aeiou]o)$/i, '$1es'],
];

/** Inflects a name's last word, unless the source has declared a plural for it. */
export function pluralOf(name: string, declared: readonly Plural[] = []): string {
  const key = name.toLowerCase();
  const known = declared.findLast(({ singular }) => singular === key)?.plural ?? PRONOUNS.get(key);
  if (known !== undefined) return known;
  const cut = name.lastIndexOf(' ') + 1;
  const last = name.slice(cut);
  const ending = ENDINGS.find(([test]) => test.test(last));
  return name.slice(0, cut) + (ending ? last.replace(...ending) : `${last}s`);
}

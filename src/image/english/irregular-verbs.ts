/** As Inform has them: infinitive, past and past participle; where the last is left out, it is the same as the past. */
const TABLE = `
  arise arose arisen, awake awoke awoken, bear bore borne, beat beat beaten, become became become, begin began begun,
  bend bent, bereave bereft, beseech besought, bet bet, bid bid, bind bound, bite bit bitten, bleed bled,
  blow blew blown, break broke broken, breed bred, bring brought, build built, burn burnt, burst burst, buy bought,
  cast cast, catch caught, choose chose chosen, cling clung, come came come, cost cost, creep crept, cut cut,
  deal dealt, dig dug, dive dove dived, do did done, draw drew drawn, drink drank drunk, drive drove driven,
  dwell dwelt, eat ate eaten, fall fell fallen, feed fed, feel felt, fight fought, find found, flee fled, fling flung,
  fly flew flown, forbid forbade forbidden, forget forgot forgotten, forsake forsook forsaken, freeze froze frozen,
  get got, give gave given, go went gone, grind ground, grow grew grown, hang hung, have had, hear heard,
  hew hewed hewn, hide hid hidden, hit hit, hold held, hurt hurt, keep kept, kneel knelt, know knew known, lay laid,
  lead led, leave left, lend lent, let let, light lit, lose lost, make made, mean meant,
  meet met, mow mowed mown, pay paid, put put, quit quit, read read, rend rent, rid rid,
  ride rode ridden, ring rang rung, rise rose risen, run ran run, saw sawed sawn, say said, see saw seen, seek sought,
  sell sold, send sent, set set, sew sewed sewn, shake shook shaken, shear shore shorn, shed shed, shine shined shone,
  shoe shod, shoot shot, show showed shown, shrink shrank shrunk, shut shut, sing sang sung, sink sank sunk, sit sat,
  slay slayed slain, sleep slept, slide slid, sling slung, slink slunk, slit slit, smite smote smitten, sow sowed sown,
  speak spoke spoken, speed sped, spell spelt, spend spent, spin spun, spit spat, split split, spread spread, spring sprang sprung,
  stand stood, steal stole stolen, stick stuck, sting stung, stink stank stunk, strew strewed strewn,
  stride strode stridden, strike struck, string strung, strive strove striven, swear swore sworn, sweep swept,
  swell swelled swollen, swim swam, swing swung, take took taken, teach taught, tear tore torn, tell told,
  think thought, throw threw thrown, thrust thrust, tread trod trodden, wake woke woken, wear wore worn,
  underlie underlay underlaid, weave wove woven, weep wept, win won, wind wound, wring wrung, write wrote written`;

const IRREGULAR: ReadonlyMap<string, readonly [string, string]> = new Map(
  TABLE.split(',').map((entry) => {
    const [infinitive, past, participle = past] = entry.trim().split(' ');
    return [infinitive, [past, participle]];
  }),
);

const PREFIX = /^(under|over|with|fore|for|mis|out|un|up|re|be|off|in|broad|way|par)(.+)$/;

/** These only look like a prefix and an irregular verb. */
const REGULAR: ReadonlySet<string> = new Set(['behave', 'belie', 'belay', 'relay', 'reside', 'repeat']);

/** The past and past participle of a verb that does not form them with "-ed". */
export function irregularPast(infinitive: string): readonly [string, string] | undefined {
  const known = IRREGULAR.get(infinitive);
  if (known || REGULAR.has(infinitive)) return known;
  const [, prefix, stem] = PREFIX.exec(infinitive) ?? [];
  const parts = IRREGULAR.get(stem);
  return parts && [prefix + parts[0], prefix + parts[1]];
}

// A made-up story that grows evenly with its size, and a script that wanders through it.

const SYLLABLES = ['ba', 'ke', 'lo', 'mi', 'nu', 'ra', 'si', 'tu', 'vo', 'ze'];

/** A different word for each number. */
const word = (number) => `${[...String(number)].map((digit) => SYLLABLES[digit]).join('')}x`;

const OPENING = `"The Long Gallery"

A relic is a kind of thing. A relic has a number called the worth. A relic can be dusty or clean.
Definition: a relic is precious if its worth is 5 or more.
Admiration relates various people to various things. The verb to admire means the admiration relation.
Polishing is an action applying to one thing. Understand "buff [something]" as polishing.
Carry out polishing a relic: now the noun is clean.
Report polishing: say "[We] [rub] [the noun]." To rub is a verb.
The tally is a number that varies.
Every turn when the player carries a precious relic: increment the tally.
`;

function bay(number) {
  const name = word(number);
  return `
The ${name} Bay is a room. "Bay ${number} holds [if the ${name} urn is in the location]an urn[otherwise]no urn[end if]."
${number === 0 ? '' : `The ${name} Bay is east of the ${word(number - 1)} Bay.`}
The ${name} plinth is a supporter in the ${name} Bay. The ${name} chest is a closed openable container in the ${name} Bay.
The ${name} urn is a relic in the ${name} Bay. The worth is ${number % 10}. Understand "pot" as the ${name} urn.
The description of the ${name} urn is "[one of]Cracked[or]Chipped[cycling], and worth [worth of the ${name} urn in words]."
The ${name} keeper is a woman in the ${name} Bay. The ${name} keeper admires the ${name} urn.

Table of ${name} Remarks
topic\tremark
"urn/pot"\t"It came from dig ${number}."
"chest"\t"Empty, I fear."

Instead of asking the ${name} keeper about a topic listed in the Table of ${name} Remarks: say "[remark entry][line break]".

To audit ${name} with (item - a thing):
\tif the item is a precious relic, increase the tally by the worth of the item;
\trepeat with visitor running through people in the location:
\t\tif the visitor admires the item, say "[The visitor] nods."

After putting the ${name} urn on the ${name} plinth:
\taudit ${name} with the noun;
\tsay "The tally stands at [tally]."
`;
}

/** Five bays make a story of about the length of one of Inform's examples. */
export function storyOf(bays) {
  return OPENING + Array.from({ length: bays }, (_, number) => bay(number)).join('');
}

const VISIT = 'x urn/take pot/buff it/i/open chest/put urn on plinth/ask keeper about urn/close chest/look'.split('/');

/** It goes to and fro along the first five bays. */
export function scriptOf(turns) {
  const round = [...'eeeewwww'].flatMap((direction) => [...VISIT, direction]);
  return Array.from({ length: turns }, (_, turn) => round[turn % round.length]);
}

const WORD = /[A-Za-z_]\w*/g;

/** The ways to spoil one line of a model file. `pick` chooses one of a list. */
const SLIPS = {
  'a lost line': () => '',
  'a lost bracket': (line, pick) => replaceOne(line, /[{}()[\]<>]/g, () => '', pick),
  'a lost word': (line, pick) => replaceOne(line, WORD, () => '', pick),
  'a lost digit': (line, pick) => replaceOne(line, /\d/g, () => '', pick),
  'a half-typed line': (line, pick) => line.slice(0, pick([...line.matchAll(/\S/g)]).index),
  'a misspelt word': (line, pick) => replaceOne(line, WORD, (word) => word.slice(0, -1), pick),
  'a no-break space': (line, pick) => replaceOne(line, / /g, () => '\u00a0', pick),
  'a stray brace': (line) => `${line}\n}`,
  'a merge conflict': (line) => `<<<<<<< HEAD\n=======\n${line}\n>>>>>>> theirs`,
};

function replaceOne(line, pattern, replacement, pick) {
  const match = pick([...line.matchAll(pattern)]);
  return match ? line.slice(0, match.index) + replacement(match[0]) + line.slice(match.index + match[0].length) : line;
}

/** One slip in one of some model files, the same for the same seed. Comments are left alone. */
export function slipIn(files, seed) {
  let state = seed * 7919 + 1;
  const pick = (choices) => choices[(state = (state * 48271) % 2147483647) % choices.length];
  for (;;) {
    const [path, kind] = [pick(Object.keys(files)), pick(Object.keys(SLIPS))];
    const lines = files[path].split('\n');
    const at = pick([...lines.keys()].filter((index) => /^\s*[^\s#@]/.test(lines[index])));
    const spoilt = at === undefined ? undefined : SLIPS[kind](lines[at], pick);
    if (spoilt !== undefined && spoilt !== lines[at])
      return { path, text: lines.with(at, spoilt).join('\n'), about: `${kind} in ${path}:${at + 1}: ${spoilt}` };
  }
}

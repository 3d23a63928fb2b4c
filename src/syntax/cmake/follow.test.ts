import { expect, test } from 'vitest';
import { Follower } from './follow';

/** The arguments of the script's last `show`. One that depends on an undecided condition gets a question mark. */
function shown(script) {
  let result;
  new Follower({
    read: () => script,
    list: () => [],
    isForeign: (name) => name === 'UNDECIDED',
    call: (_, args) => void (result = args.map(({ text, maybe }) => (maybe ? `${text}?` : text))),
    reject: (message) => expect.fail(message),
    giveUp: () => expect.fail('The script was given up.'),
  }).include('CMakeLists.txt');
  return result;
}

test.each(['list(APPEND F NAME)', 'set(F ${F} NAME)', 'set(F "${F};NAME")', 'string(APPEND F ";NAME")'])(
  'follows 2,000 lines of %s to the end',
  (line) => {
    const names = Array.from({ length: 2000 }, (_, index) => `File${index}.cpp`);
    expect(shown([...names.map((name) => line.replace('NAME', name)), 'show(${F})'].join('\n'))).toEqual(names);
  },
);

test.each([
  ['list(APPEND F b)', '', ['a', 'b?', 'z']],
  ['list(APPEND F b)', 'list(APPEND F c b)', ['a', 'b', 'c?', 'z']],
  ['list(APPEND F a)', '', ['a', 'z']],
  ['set(F b)', '', ['b?', 'a?', 'z']],
])('after an undecided choice between %j and %j, a list holds %j', (first, second, expected) => {
  const script = `list(APPEND F a)\nif(UNDECIDED)\n${first}\nelse()\n${second}\nendif()\nlist(APPEND F z)\nshow(\${F})`;
  expect(shown(script)).toEqual(expected);
});

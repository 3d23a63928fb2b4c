import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../src/testing/arbitraries';
import { HEADER, OUTSIDE, READ, REJECTED, SETTING, UNREAD, headerFiles } from '../../src/testing/cpp-texts';
import { MODELS, modelFiles } from '../../src/testing/fpp-texts';
import { projectOf, textComplaints, valueOf } from '../../src/testing/projects';
import { generate } from './stand-ins';
import { compile } from './tools';

const PRELUDE = `#include <stdint.h>
typedef uint8_t U8; typedef uint16_t U16; typedef uint32_t U32; typedef uint64_t U64; typedef float F32; typedef double F64;
typedef U32 FwOpcodeType; enum { FW_COM_BUFFER_MAX_SIZE = 512 };`;

/** What g++ says to a header, and to a claim about its setting. */
function objections(text, claim) {
  const files = Object.entries(headerFiles(text)).map(([path, content]) => [`config/${path}`, content]);
  const main = `${PRELUDE}\n#include <config/${HEADER}>\nstatic_assert(Svc::${SETTING} ${claim}, "our value");`;
  return compile({ ...OUTSIDE, ...Object.fromEntries(files), 'main.cpp': main }, [
    '-pedantic',
    '-Wno-deprecated-declarations',
    '-DTGT_OS_TYPE_LINUX',
  ]).stderr;
}

test.each(READ)('g++ reads %j as %i', (text, value) => {
  expect(objections(text, `== ${value}`)).toBe('');
});

test.each(UNREAD)('g++ has a value for %j', (text) => {
  expect(objections(text, '> 0')).toBe('');
});

test.each(REJECTED)('g++ objects to %j', (text) => {
  expect(objections(text, '|| true')).toMatch(/\.hpp:\d+:\d+: (fatal error|error|warning|note: .* is not const)/);
});

test.each(MODELS)('FPP agrees on $text in $release', ({ text, finding, release }) => {
  const { status, stdout, stderr } = generate(projectOf(modelFiles(text, release), release));
  expect(status !== 0, stdout + stderr).toBe(finding !== undefined);
});

/** Texts with one slip each: a word dropped, doubled, swapped with the next, or replaced by another of the text. */
function slipped(texts, count) {
  const slips = fc.tuple(fc.constantFrom(...texts), fc.noBias(fc.nat()), fc.noBias(fc.nat()), fc.nat(3));
  return fc.sample(slips, seeded(count)).map(([text, first, second, how]) => {
    const words = text.match(/\s*(\|>|#include.*>(?<!\|>)|"[^"]*"|[\w.]+|::|\S)/g);
    const at = first % words.length;
    const put = [
      [],
      [words[at], ` ${words[at]}`],
      [` ${words[at + 1] ?? ''} `, words[at]],
      [` ${words[second % words.length]} `],
    ][how];
    return words.toSpliced(at, how === 2 ? 2 : 1, ...put).join('');
  });
}

/** The errors that say that a text is no C++ or FPP, and not that its values are bad ones. */
const ABOUT_TEXT = /^error (syntax|undefined-name|invalid-|defined-twice|missing-setting|unbalanced|entries-share)/;

/** We never call an error what the tool takes, and say something of most that it rejects. */
function compare(cases, share) {
  const rejected = cases.filter(({ isRejected }) => isRejected);
  const isFalse = ({ isRejected, found }) => !isRejected && found.some((each) => ABOUT_TEXT.test(each));
  expect(cases.filter(isFalse).map(({ text }) => text)).toEqual([]);
  expect(rejected.length).toBeLessThan(0.97 * cases.length);
  expect(rejected.filter(({ found }) => found.length > 0).length).toBeGreaterThan(share * rejected.length);
}

test('after a random slip in a header, our errors are those of g++, and our values too', () => {
  const texts = slipped(
    READ.map(([text]) => text),
    500,
  );
  const cases = texts.map((text) => {
    const project = projectOf(headerFiles(text), 'v4.1');
    const value = valueOf(project, SETTING);
    const said = objections(text, value === undefined ? '|| true' : `== ${value}`);
    expect(said.match(/error: .*/g), text).not.toEqual(['error: static assertion failed: our value']);
    return { text, found: textComplaints(project), isRejected: said !== '' };
  });
  compare(cases, 0.7);
});

test('after a random slip in a model, our errors are those of FPP', () => {
  const valid = MODELS.filter(({ finding, release }) => !finding && release === 'v4.2').map(({ text }) => text);
  const cases = slipped(valid, 250).map((text) => {
    const project = projectOf(modelFiles(text, 'v4.2'), 'v4.2');
    return { text, found: textComplaints(project), isRejected: generate(project).status !== 0 };
  });
  compare(cases, 0.9);
});

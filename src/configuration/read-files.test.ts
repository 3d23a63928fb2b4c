import { expect, test } from 'vitest';
import { setValue } from '../edit/set-value';
import { HEADER, READ, REJECTED, SETTING, UNREAD, headerFiles } from '../testing/cpp-texts';
import { MODELS, modelFiles } from '../testing/fpp-texts';
import {
  defaultText,
  findingOf,
  fixed,
  projectOf,
  stateOf,
  textComplaints,
  textOf,
  valueOf,
} from '../testing/projects';

const withHeader = (text, release = 'v4.1') => projectOf(headerFiles(text), release);
const mentions = ({ files }) => files.flatMap(({ text }) => text.match(new RegExp(SETTING, 'g')) ?? []).length;

test.each(READ)('%j is read as %i', (text, value) => {
  const project = withHeader(text);
  expect([valueOf(project, SETTING), ...textComplaints(project)]).toEqual([String(value)]);
});

test.each(UNREAD)('%j is unknown, and not missing', (text) => {
  const project = withHeader(text);
  expect([stateOf(project, SETTING).value.kind, ...textComplaints(project)]).toEqual(['unknown']);
});

test.each(REJECTED)('%j gives %s', (text, finding) => {
  expect(textComplaints(withHeader(text))).toContain(finding);
});

test.each(MODELS)('$text in $release gives $finding', ({ text, finding, release }) => {
  expect(textComplaints(projectOf(modelFiles(text, release), release))[0]).toBe(finding);
});

test.each([...READ.map(([text]) => text), ...UNREAD])('setting a value in %j adds no second definition', (text) => {
  const project = withHeader(text);
  const edited = setValue(project, stateOf(project, SETTING).setting.id, '21').project;
  if (edited) expect([valueOf(edited, SETTING), mentions(edited)]).toEqual(['21', mentions(project)]);
  else expect(stateOf(project, SETTING).definition?.valueSpan).toBeUndefined();
});

test('a misspelt name is told with the one that was meant, and fixed in its place', () => {
  const project = withHeader('const U16 POOL_COUNT = 3;\nconst U16 N = POOL_CONT * 2;');
  expect(findingOf(project, 'undefined-name').message).toContain('Did you mean POOL_COUNT?');
  expect(textOf(fixed(project, 'undefined-name'), HEADER)).toContain('= POOL_COUNT * 2;');
});

test('a release that builds as C++11 takes the other arm, and no digit separator', () => {
  const arms = '#if __cplusplus >= 201402L\nconst U16 N = 12;\n#else\nconst U16 N = 4;\n#endif';
  expect(valueOf(withHeader(arms, 'v3.6'), SETTING)).toBe('4');
  expect(textComplaints(withHeader("const U16 N = 1'0;", 'v3.6'))).toEqual(['error invalid-value']);
});

test('a setting that lacks const gets it', () => {
  expect(valueOf(fixed(withHeader('static U16 N = 12;'), 'not-constant'), SETTING)).toBe('12');
});

test.each(['30.0', '3e1', '30.9'])('FPP cuts a port count of %s down to 30', (text) => {
  const ports = defaultText('AcConstants.fpp', 'v4.1').replace('HealthPingPorts = 25', `HealthPingPorts = ${text}`);
  const project = projectOf({ 'AcConstants.fpp': ports }, 'v4.1');
  expect([valueOf(project, 'HealthPingPorts'), ...textComplaints(project)]).toEqual(['30']);
});

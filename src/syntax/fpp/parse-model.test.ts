import { expect, test } from 'vitest';
import { slice } from '../text';
import { Includes, parseModel } from './parse-model';

const INSTANCE = `instance worker: Svc.Worker base id BASE + 0x100 \\\r
  type "Worker" queue size Default.QUEUE_SIZE \\
  stack size (64 * \\
    1024) priority -3 cpu 1 { # The last clause.
  phase 0 "priority 9"
}
constant DEPTH = 2 * 5 @< Messages
`;
const WRITTEN = {
  base: 'BASE + 0x100',
  queue: 'Default.QUEUE_SIZE',
  stack: '(64 * \\\n    1024)',
  priority: '-3',
  cpu: '1',
};

test.each([
  ['Top/all.fpp', { 'Top/all.fpp': `module Probe {\n${INSTANCE}}\n` }],
  ['Top/part.fppi', { 'Top/all.fpp': 'module Probe { include "part.fppi" }\n', 'Top/part.fppi': INSTANCE }],
])('the spans of an instance’s clauses and of a constant hold just their values, in %s', (path, files) => {
  const source = { path: 'Top/all.fpp', text: files['Top/all.fpp'] };
  const { nodes, declarations, faults } = parseModel(source, new Includes(new Map(Object.entries(files))));
  const [[instance], [constant]] = [nodes, declarations];
  expect([faults, instance.site.file, constant.site.file]).toEqual([[], path, path]);
  const written = Object.entries(instance.spans).map(([clause, span]) => [clause, slice(files[path], span)]);
  expect(Object.fromEntries(written)).toEqual(WRITTEN);
  expect(slice(files[path], constant.value.span)).toBe('2 * 5');
});

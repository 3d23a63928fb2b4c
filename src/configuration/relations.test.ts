import { expect, test } from 'vitest';
import { newProject } from '../project/default-files';
import { changed } from '../testing/projects';
import { relationsOf } from './relations';
import { resolve } from './resolve';

test('relations follow a formula as it is written and overridden', () => {
  const affected = (change) =>
    relationsOf(resolve(changed(newProject('v2.0'), change)), 'FW_CMD_STRING_MAX_SIZE').affects;
  expect(
    ['30', '0x1F', '2*FW_CMD_STRING_MAX_SIZE', '2*FW_PARAM_STRING_MAX_SIZE', '32'].map((text) =>
      affected(`FW_TLM_STRING_MAX_SIZE=${text}`),
    ),
  ).toEqual([[], [], ['FW_TLM_STRING_MAX_SIZE'], [], []]);
});

import { SOUND_FILES } from '../src/testing/slips';
import { expect, test } from './support/page';

const [[, FILE, SOUND]] = SOUND_FILES;

test('a lost brace is put back where it was, and a half-typed value is replaced alone', async ({ editor }) => {
  const broken = SOUND.replace('35\n    }\n', '35\n').replace('48 * 1024', '64 *');
  await editor.open({ [FILE]: broken });
  await expect(editor.findings).toContainText('2 errors');
  await expect(editor.findings).not.toContainText('is missing from');
  await editor.findings.getByRole('button', { name: 'Add the }' }).click();
  await editor.set('StackSizes.cmdDisp', '32768');
  await expect(editor.findings).toContainText('0 errors');
  await expect(editor.source).toContainText(/cmdDisp.=.32768\s*#.note.that.this.was.measured\s*constant.events.=.40/);
});

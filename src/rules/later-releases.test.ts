import { expect, test } from 'vitest';
import { defaultFiles, newProject } from '../project/default-files';
import { changed, complaints, defaultText, fixed, projectOf, textOf, valueOf } from '../testing/projects';
import { TOP, opened, overriding, parameters, projectFiles } from '../testing/trees';

// The bounds are those of the framework's static_asserts and start-up asserts.
test.each([
  [
    'v4.3',
    'FW_LOG_STRING_MAX_SIZE=80 AssertFatalAdapterEventFileSize=80',
    'FW_COM_BUFFER_MAX_SIZE=258',
    'FW_COM_BUFFER_MAX_SIZE=257',
    'error sequence-arguments-fit',
  ],
  ['v4.3', '', 'TLMCHAN_MAX_ENTRIES_PER_RUN=500', 'TLMCHAN_MAX_ENTRIES_PER_RUN=501', 'error telemetry-cap'],
  ['v4.3', '', 'FwChanIdType=U32', 'FwChanIdType=U64', 'error channel-id-hashable'],
  [
    'v4.3',
    '',
    'FW_COUNTING_SEMAPHORE_HANDLE_MAX_SIZE=40',
    'FW_COUNTING_SEMAPHORE_HANDLE_MAX_SIZE=39',
    'warning handle-too-small',
  ],
  ['v4.3', '', 'SOCKET_MAX_IPV4_ADDRESS_SIZE=16', 'SOCKET_MAX_IPV4_ADDRESS_SIZE=15', 'warning address-fits'],
  ['v4.3', '', 'CpuAffinities.cmdDisp=1023', 'CpuAffinities.cmdDisp=1024', 'warning processor-in-range'],
  ['v4.3', '', 'MaxPduSize=1001', 'MaxPduSize=1002', 'warning pdu-fits-frame'],
  [
    'v4.3',
    '',
    'CFDP_CHANNEL_NUM_RX_CHUNKS_PER_TRANSACTION={4,4}',
    'CFDP_CHANNEL_NUM_RX_CHUNKS_PER_TRANSACTION={4}',
    'warning cfdp-channels',
  ],
  ['v4.3', '', 'FileSize=U64', 'EntityId=U64', 'warning cfdp-format'],
  ['v4.3', '', 'SaMap[0].portIndex=1', 'SaMap[0].portIndex=2', 'warning security-map'],
  ['v4.3', '', 'SaRouterPortCount=3', 'SaRouterMapEntryCount=3', 'error security-map'],
  ['v4.3', '', 'DEFAULT_GROUP_CONFIG={min=1}', 'DEFAULT_GROUP_CONFIG={least=1}', 'warning packetizer-tables'],
  ['v4.4', '', 'MaxPduSize=1001', 'MaxPduSize=1002', 'warning pdu-fits-frame'],
  ['v4.4', '', 'aggregationSize=1014', 'aggregationSize=1009', 'warning aggregate-fits'],
  ['v4.4', '', 'TmFrameFixedSize=533', 'TmFrameFixedSize=532', 'warning frame-holds-packet'],
  ['v4.4', 'enablePacketSpanning=true', 'TmFrameFixedSize=2054', 'TmFrameFixedSize=2055', 'warning aggregate-fits'],
  ['v4.4', 'TmFrameFixedSize=200', 'enablePacketSpanning=true', '', 'warning frame-holds-packet'],
  [
    'v4.4',
    '',
    'FW_CMD_STRING_MAX_SIZE=40 FW_TLM_STRING_MAX_SIZE=487',
    'FW_TLM_STRING_MAX_SIZE=488',
    'warning string-fits-packet',
  ],
  ['v4.4', '', 'LOCKLESS_QUEUE_SLOT_ALIGNMENT=32', 'LOCKLESS_QUEUE_SLOT_ALIGNMENT=48', 'warning lockless-queue'],
  ['v4.4', '', 'LOCKLESS_QUEUE_MAX_RETRY_PASSES=1', 'LOCKLESS_QUEUE_MAX_RETRY_PASSES=0', 'warning lockless-queue'],
  ['v4.4', '', 'WASM_SEQ_SPACEWASM_PAGE_SIZE=512', 'WASM_SEQ_SPACEWASM_PAGE_SIZE=511', 'warning wasm-heap'],
  ['v4.4', '', 'WASM_SEQ_SPACEWASM_MAX_PAGES=8', 'SPACEWASM_MAX_PAGES=8', 'warning wasm-heap'],
  ['v4.4', 'Mutex=Own::Mutex', 'ConditionVariable=Own::Condition', '', 'error mutex-with-condition'],
])('in %s with "%s", "%s" passes and "%s" is an %s that its fix mends', (release, common, good, bad, complaint) => {
  const project = changed(newProject(release), common);
  const rule = complaint.split(' ')[1];
  expect(complaints(changed(project, good))).not.toContain(complaint);
  expect(complaints(changed(project, bad))).toContain(complaint);
  expect(complaints(fixed(changed(project, bad), rule))).not.toContain(complaint);
});

test('an old dispatcher header is mended for v4.3 by its fixes', () => {
  const name = 'CommandDispatcherImplCfg.hpp';
  const old = projectOf({ [name]: defaultText(name, 'v4.2'), 'CMakeLists.txt': overriding(name) }, 'v4.3');
  const mended = fixed(fixed(old, 'missing-setting'), 'event-opcode-needed');
  expect(complaints(mended)).toEqual([]);
  expect(textOf(mended, name)).toMatch(/FPrimeBasicTypes[^]*IncludeCommandOpcodesInEvents = true[^]*getEventOpcode/);
});

test('a name that is only inferred is missing only from a copy of a checkout that has it', () => {
  const name = 'FileManagerConfig.hpp';
  const project = projectOf({ [name]: defaultText(name, 'v4.2'), 'CMakeLists.txt': overriding(name) }, 'v4.3');
  expect(complaints(project)).toEqual([]);
  expect(complaints({ ...project, baseline: defaultFiles('v4.3') })).toEqual([
    'error missing-setting',
    'error missing-setting',
  ]);
});

test('a header in the root’s config counts without being registered, and over one that is', async () => {
  const shadow = { 'config/PrmDbImplCfg.hpp': parameters(40) };
  const rival = { 'CMakeLists.txt': TOP + overriding('own/PrmDbImplCfg.hpp'), 'own/PrmDbImplCfg.hpp': parameters(50) };
  for (const files of [shadow, { ...shadow, ...rival }]) {
    const project = await opened(projectFiles('v4.2', files));
    expect([valueOf(project, 'PRMDB_NUM_DB_ENTRIES'), ...complaints(project)]).toEqual([
      '40',
      'warning config-folder-shadows',
    ]);
  }
});

test.each([
  ['v4.2', 'own/Mine.hpp', []],
  ['v4.3', 'own/Mine.hpp', ['error own-header-too-shallow']],
  ['v4.3', 'own/deeper/Mine.hpp', []],
])('in %s a header of the project’s own at %s gives %j', async (release, path, expected) => {
  const files = {
    'CMakeLists.txt': `${TOP}register_fprime_config(HEADERS ${path} INTERFACE)\n`,
    [path]: '#define MINE 1\n',
  };
  expect(complaints(await opened(projectFiles(release, files)))).toEqual(expected);
});

test('a string added to a module that compiles nothing is a warning', () => {
  const name = 'CdhCoreConfig.fpp';
  const adding = (value) =>
    complaints(
      projectOf(
        { [name]: `${defaultText(name, 'v4.2')}constant Mine = ${value}\n`, 'CMakeLists.txt': overriding(name) },
        'v4.2',
      ),
    );
  expect([adding('"a"'), adding('1')]).toEqual([['warning constant-not-linked'], []]);
});

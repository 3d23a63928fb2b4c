import { MACRO, MAIN, MOVED, count, group, type Kind, type Member } from '../setting';
import { ALIAS, LEARNED } from './types';

const clocks = (...later: readonly Member[]): Kind => ({
  is: 'list',
  storedAs: 'FwTimeBaseStoreType',
  members: [
    { name: 'TB_NONE', about: 'No clock is set yet', required: true },
    { name: 'TB_PROC_TIME', about: 'Processor time, with no fixed epoch' },
    { name: 'TB_WORKSTATION_TIME', about: 'The clock of the host computer', required: true },
    ...later,
    { name: 'TB_DONT_CARE', default: '0xFFFF', about: 'In a sequence: any clock will do', required: true },
  ],
});

const ALWAYS_SENT = { until: 'v3.6', fate: 'From v4 every time tag has both fields.' } as const;

export const time = [
  ...group('time', 'Time base', { ...MAIN, ground: 'built-in' }, [
    {
      name: 'FW_USE_TIME_BASE',
      title: 'Send the time base',
      about:
        'Puts the clock’s number in each time tag. With a single clock, turning it off saves its width in every event and channel.',
      default: '1',
      ...ALWAYS_SENT,
    },
    {
      ...ALIAS,
      name: 'FwTimeBaseStoreType',
      title: 'Time base width',
      about: 'How the clock’s number is stored in time tags and sequence files. It must hold every entry of TimeBase.',
      default: 'U16',
      changes: { ...ALIAS.changes, 'v4.1': { ground: 'learned' } },
    },
    {
      name: 'TimeBase',
      title: 'Time bases',
      about:
        'The clocks that a time tag can come from. Add one for each of your own, such as GPS or radio time. The numbers are sent to the ground.',
      form: { as: 'enum' },
      kind: clocks(),
      changes: {
        'v3.2': { form: { as: 'enum', typedef: true } },
        'v4.0': { file: 'FpConfig.fpp', form: { as: 'fpp-enum', type: 'FwTimeBaseStoreType' }, default: 'TB_NONE' },
        'v4.1': { ...LEARNED['v4.1'], kind: clocks({ name: 'TB_SC_TIME', about: 'The spacecraft clock' }) },
      },
    },
  ]),
  ...group('time', 'Time context', { ...MAIN, ground: 'built-in' }, [
    {
      name: 'FW_USE_TIME_CONTEXT',
      title: 'Send the time context',
      about:
        'Puts a number of the project’s choosing, such as a boot count, in each time tag. Off saves its width in every event and channel.',
      default: '1',
      ...ALWAYS_SENT,
    },
    {
      ...ALIAS,
      name: 'FwTimeContextStoreType',
      title: 'Time context width',
      about: 'How the context is stored in time tags and sequence files.',
      default: 'U8',
      changes: { ...ALIAS.changes, ...LEARNED },
    },
    {
      name: 'FW_CONTEXT_DONT_CARE',
      title: 'Context that matches any',
      about:
        'A sequence with this context runs whatever the current one is. Choose a number that no real context takes.',
      form: MACRO,
      kind: count(undefined, 0, Infinity),
      default: '0xFF',
      changes: MOVED.changes,
    },
  ]),
];

import type { Setting } from '../../../../catalog/setting';

export interface Column {
  readonly title: string;
  readonly about: string;
  /** Matches the id of each of its settings. The groups name the row: its subtopology, if any, and itself. */
  readonly pattern: RegExp;
}

/** Settings that differ only in what they are for, and so share a table and its explanations. */
export interface Family {
  readonly title: string;
  readonly rowTitle: string;
  readonly columns: readonly Column[];
  readonly hasMemory?: boolean;
}

const inModule = (module: string): RegExp => new RegExp(`^(?<owner>\\w+)Config\\.${module}\\.(?<name>\\w+)$`);
const ofBin = (ending: string): RegExp =>
  new RegExp(`^(?<owner>\\w+)Config\\.\\w*BuffMgr\\.(?<name>\\w*Buff\\w*)${ending}$`);
const ofFilter = (prefix: string): RegExp => new RegExp(`^${prefix}FILTER_(?<name>\\w+)_DEFAULT$`);

export const TASKS: Family = {
  title: 'Tasks',
  rowTitle: 'Instance',
  hasMemory: true,
  columns: [
    {
      title: 'Queue',
      about: 'Messages that can wait, each as large as the largest. On most ports one too many asserts.',
      pattern: inModule('QueueSizes'),
    },
    {
      title: 'Stack',
      about: 'Bytes. Small targets use 4 to 8 KiB; larger buffers and strings need more.',
      pattern: inModule('StackSizes'),
    },
    {
      title: 'Priority',
      about: 'In the operating system’s terms. Linux takes 1 to 99, higher first.',
      pattern: inModule('Priorities'),
    },
    {
      title: 'Processor',
      about: 'Counted from 0. Os.TASK_DEFAULT leaves it to the system.',
      pattern: inModule('CpuAffinities'),
    },
  ],
};

const FAMILIES: readonly Family[] = [
  TASKS,
  {
    title: 'Pools',
    rowTitle: 'Pool',
    hasMemory: true,
    columns: [
      {
        title: 'Size',
        about: 'Bytes in each buffer. A request takes the first free one that is large enough.',
        pattern: ofBin('Size'),
      },
      {
        title: 'Count',
        about: 'Buffers that can be in use at once. With none free, a framer asserts and a data product is not made.',
        pattern: ofBin('Count'),
      },
    ],
  },
  {
    title: 'Downlink queues',
    rowTitle: 'Stream',
    hasMemory: true,
    columns: [
      {
        title: 'Backlog',
        about: 'Packets that can wait for the link before new ones are dropped.',
        pattern: inModule('QueueDepths'),
      },
      {
        title: 'Turn',
        about: 'The lower number is sent first; equal ones take turns.',
        pattern: inModule('QueuePriorities'),
      },
    ],
  },
  {
    title: 'Ids',
    rowTitle: 'Subtopology',
    columns: [
      {
        title: 'Base id',
        about: 'Where its ids start. Its components are 0x1000 apart, and must overlap no others.',
        pattern: /^(?<name>\w+)Config\.BASE_ID$/,
      },
      {
        title: 'Pool id',
        about: 'Marks the buffers of its pool. It should differ from that of any other.',
        pattern: /^(?<name>\w+)Config\.\w*BuffMgr\.\w+Id$/,
      },
    ],
  },
  {
    title: 'Event filters at start-up',
    rowTitle: 'Severity',
    columns: [
      {
        title: 'Ground',
        about: 'On lets these events through; off drops them. A command can change it later.',
        pattern: ofFilter(''),
      },
      {
        title: 'Active log',
        about: 'On prints them in the active text log.',
        pattern: ofFilter('ACTIVE_TEXT_LOGGER_'),
      },
      { title: 'Console', about: 'On prints them in the console text log.', pattern: ofFilter('PASSIVE_TEXT_LOGGER_') },
    ],
  },
  {
    title: 'Sizes of handles',
    rowTitle: 'Object',
    columns: [
      {
        title: 'Bytes',
        about: 'Room in each object for the operating system’s own part. Too little does not compile; more is wasted.',
        pattern: /^FW_(?<name>\w+)_HANDLE_MAX_SIZE$/,
      },
    ],
  },
];

export interface Line {
  readonly key: string;
  readonly owner: string | undefined;
  readonly name: string;
  /** The id of the setting in each column, where there is one. */
  readonly cells: readonly (string | undefined)[];
}

export interface Table extends Family {
  readonly ids: readonly string[];
  readonly lines: readonly Line[];
}

/** Fewer are better told in full. */
const LEAST_CELLS = 3;

function tableOf(family: Family, all: readonly Setting['id'][]): Table | [] {
  const columns = family.columns.filter(({ pattern }) => all.some((id) => pattern.test(id)));
  const lines = new Map<string, Line & { cells: (string | undefined)[] }>();
  const ids = all.filter((id) => columns.some(({ pattern }) => pattern.test(id)));
  for (const id of ids) {
    const index = columns.findIndex(({ pattern }) => pattern.test(id));
    const { owner, name = '' } = columns[index]?.pattern.exec(id)?.groups ?? {};
    const key = `${owner ?? ''}.${name}`;
    const line = lines.get(key) ?? { key, owner, name, cells: columns.map(() => undefined) };
    line.cells[index] = id;
    lines.set(key, line);
  }
  return ids.length < LEAST_CELLS ? [] : { ...family, columns, ids, lines: [...lines.values()] };
}

/** The ids in their order, with each family gathered into a table where its first one stood. */
export function gathered(ids: readonly string[]): (string | Table)[] {
  const tables = FAMILIES.flatMap((family) => tableOf(family, ids));
  return [...new Set(ids.map((id) => tables.find((table) => table.ids.includes(id)) ?? id))];
}

import type { Quantity } from '../../../../catalog/subject';

export interface Column {
  readonly title: string;
  readonly about: string;
  readonly quantity: Quantity;
}

/** A table of settings that differ only in what they are for, and so share their explanations. */
export interface TableLayout {
  readonly title: string;
  readonly rowTitle: string;
  /** The part of a setting's subject that names its row. */
  readonly rowOf: 'module' | 'instance' | 'item';
  readonly columns: readonly Column[];
  readonly hasMemory?: boolean;
}

export const TASKS: TableLayout = {
  title: 'Tasks',
  rowTitle: 'Instance',
  rowOf: 'instance',
  hasMemory: true,
  columns: [
    {
      title: 'Queue',
      about: 'Messages that can wait, each as large as the largest. On most ports one too many asserts.',
      quantity: 'queue',
    },
    {
      title: 'Stack',
      about: 'Bytes. Small targets use 4 to 8 KiB; larger buffers and strings need more.',
      quantity: 'stack',
    },
    {
      title: 'Priority',
      about: 'In the operating system’s terms. Linux takes 1 to 99, higher first.',
      quantity: 'priority',
    },
    {
      title: 'Processor',
      about: 'Counted from 0. Os.TASK_DEFAULT leaves it to the system.',
      quantity: 'cpu',
    },
  ],
};

export const LAYOUTS: readonly TableLayout[] = [
  TASKS,
  {
    title: 'Pools',
    rowTitle: 'Pool',
    rowOf: 'item',
    hasMemory: true,
    columns: [
      {
        title: 'Size',
        about: 'Bytes in each buffer. A request takes the first free one that is large enough.',
        quantity: 'size',
      },
      {
        title: 'Count',
        about: 'Buffers that can be in use at once. With none free, a framer asserts and a data product is not made.',
        quantity: 'count',
      },
    ],
  },
  {
    title: 'Downlink queues',
    rowTitle: 'Stream',
    rowOf: 'item',
    hasMemory: true,
    columns: [
      {
        title: 'Backlog',
        about: 'Packets that can wait for the link before new ones are dropped.',
        quantity: 'depth',
      },
      {
        title: 'Turn',
        about: 'The lower number is sent first; equal ones take turns.',
        quantity: 'turn',
      },
    ],
  },
  {
    title: 'Ids',
    rowTitle: 'Subtopology',
    rowOf: 'module',
    columns: [
      {
        title: 'Base id',
        about: 'Where its ids start. Its components are 0x1000 apart, and must overlap no others.',
        quantity: 'baseId',
      },
      {
        title: 'Pool id',
        about: 'Marks the buffers of its pool. It should differ from that of any other.',
        quantity: 'poolId',
      },
    ],
  },
  {
    title: 'Event filters at start-up',
    rowTitle: 'Severity',
    rowOf: 'item',
    columns: [
      {
        title: 'Ground',
        about: 'On lets these events through; off drops them. A command can change it later.',
        quantity: 'groundFilter',
      },
      {
        title: 'Active log',
        about: 'On prints them in the active text log.',
        quantity: 'activeLogFilter',
      },
      { title: 'Console', about: 'On prints them in the console text log.', quantity: 'consoleFilter' },
    ],
  },
  {
    title: 'Sizes of handles',
    rowTitle: 'Object',
    rowOf: 'item',
    columns: [
      {
        title: 'Bytes',
        about: 'Room in each object for the operating system’s own part. Too little does not compile; more is wasted.',
        quantity: 'handle',
      },
    ],
  },
];

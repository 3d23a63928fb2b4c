/** What a number measures. */
export type Quantity =
  // Of an instance's task.
  | 'queue'
  | 'stack'
  | 'priority'
  | 'cpu'
  // Of one bin of a buffer manager.
  | 'size'
  | 'count'
  // Of one entry of a com queue.
  | 'depth'
  | 'turn'
  // Of what an instance is given when it is set up.
  | 'ring'
  | 'filesWaiting'
  | 'buffersHeld'
  | 'poolId'
  // Of a whole subtopology.
  | 'baseId'
  // Of one severity of events.
  | 'groundFilter'
  | 'activeLogFilter'
  | 'consoleFilter'
  // Of one class of the operating system layer.
  | 'handle';

/** What a setting means. Rules, tables and memory select settings by this, and never by how an id is spelt. */
export interface Subject {
  readonly quantity: Quantity;
  /** The FPP module of the instance. For a stock instance that is the name of its subtopology. */
  readonly module?: string;
  readonly instance?: string;
  /** The bin, entry, severity or class, where there are several. */
  readonly item?: string;
}

/** The instance's name as a topology has it. */
export const instanceOf = ({ module, instance }: Subject): string => [module, instance].filter(Boolean).join('.');

const KEYS = ['quantity', 'module', 'instance', 'item'] as const;

/** Whether a subject has everything that `wanted` states. */
export const matches = (subject: Subject | undefined, wanted: Partial<Subject>): boolean =>
  subject !== undefined && KEYS.every((key) => wanted[key] === undefined || wanted[key] === subject[key]);

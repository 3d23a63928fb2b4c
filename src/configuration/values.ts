import { atLeast, type ReleaseId } from '../catalog/releases';
import { instanceOf, matches, type Subject } from '../catalog/subject';
import type { Primitive } from '../syntax/value';
import { isActive, uniqueName, type Configuration, type SettingState } from './configuration';

/** Ends a calculation that needs a value which is unknown, broken or switched off. Like `NoValue`, it is no Error. */
export class Unavailable {
  constructor(readonly id: string) {}
}

/** A setting that measures something, with its number. */
export interface Measure {
  readonly id: string;
  readonly subject: Subject;
  readonly number: number;
}

/** Plain numbers and types by setting id, for rules and size calculations. */
export class Values {
  constructor(
    readonly configuration: Configuration,
    /** Settings whose value is at fault in itself, and should not be reasoned from. */
    private readonly broken: ReadonlySet<string> = new Set(),
  ) {}

  get release(): ReleaseId {
    return this.configuration.project.release;
  }

  since(release: ReleaseId): boolean {
    return atLeast(this.release, release);
  }

  /** Whether the release has the setting. */
  has(id: string): boolean {
    return this.configuration.byId.has(id);
  }

  state(id: string): SettingState {
    const state = this.configuration.byId.get(id);
    if (!state) throw new Unavailable(id);
    return state;
  }

  /** The settings whose subjects have all that is wanted. One without a usable number is left out. */
  measuring(wanted: Partial<Subject>): Measure[] {
    return this.configuration.settings.flatMap((state) => {
      const {
        setting: { id, subject },
        value,
      } = state;
      return subject && matches(subject, wanted) && value.kind === 'integer' && isActive(state) && !this.broken.has(id)
        ? { id, subject, number: Number(value.value) }
        : [];
    });
  }

  /** The id of the one setting that has a subject. */
  idOf(wanted: Subject): string {
    const state = this.configuration.settings.find(({ setting }) => matches(setting.subject, wanted));
    if (!state) throw new Unavailable(`the ${wanted.quantity} of ${instanceOf(wanted)}`);
    return state.setting.id;
  }

  /** Qualified where it has to be. */
  name(id: string): string {
    const state = this.state(id);
    return state.setting.scope.length === 0 ? state.setting.name : uniqueName(this.configuration, state);
  }

  number(id: string): number {
    const { value } = this.usable(id);
    if (value.kind !== 'integer') throw new Unavailable(id);
    return Number(value.value);
  }

  default(id: string): number {
    const value = this.state(id).default?.value;
    if (value?.kind !== 'integer') throw new Unavailable(id);
    return Number(value.value);
  }

  on(id: string): boolean {
    return this.number(id) !== 0;
  }

  type(id: string): Primitive {
    const { value } = this.usable(id);
    if (value.kind !== 'type') throw new Unavailable(id);
    return value.type;
  }

  /** The width of a type, in bytes. */
  width(id: string): number {
    return this.type(id).bytes;
  }

  /** Whether the setting still has its default formula. */
  follows(id: string): boolean {
    const { derived, changed } = this.state(id);
    return derived && !changed;
  }

  /** A name with its value, as messages give them. */
  show(id: string): string {
    return `${this.name(id)} (${this.state(id).value.kind === 'type' ? this.type(id).name : this.number(id)})`;
  }

  private usable(id: string): SettingState {
    const state = this.state(id);
    if (!isActive(state) || this.broken.has(id)) throw new Unavailable(id);
    return state;
  }
}

/** The result of a calculation, or nothing if a value that it needs is unavailable. */
export function ifAvailable<T>(calculate: () => T): T | undefined {
  try {
    return calculate();
  } catch (error) {
    if (error instanceof Unavailable) return undefined;
    throw error;
  }
}

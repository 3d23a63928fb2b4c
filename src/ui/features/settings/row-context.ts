import { isOpen, type Finding } from '../../../check/finding';
import { disabledBy, type Configuration } from '../../../configuration/configuration';
import { relationsOf, type Relations } from '../../../configuration/relations';
import type { Severity } from '../../../rules/rule';
import type { OpenState } from '../../state/useDerived';
import { rowOf } from './search';

/** The first of a row's findings, and how many more it has. */
export interface RowMessage {
  readonly severity: Severity;
  readonly message: string;
  readonly more: number;
}

const messages = new WeakMap<readonly Finding[], Map<string, RowMessage>>();

function rowMessage(configuration: Configuration, findings: readonly Finding[], id: string): RowMessage | undefined {
  let byRow = messages.get(findings);
  if (!byRow) {
    messages.set(findings, (byRow = new Map<string, RowMessage>()));
    for (const { severity, message, settings } of findings.filter(isOpen)) {
      for (const row of new Set(settings.map((each) => rowOf(configuration, each)))) {
        const first = byRow.get(row);
        byRow.set(row, first ? { ...first, more: first.more + 1 } : { severity, message, more: 0 });
      }
    }
  }
  return byRow.get(id);
}

/** What a row shows that depends on other settings, on the findings or on the typing. */
export interface RowContext {
  readonly disabledBy: string | undefined;
  readonly relations: Relations;
  readonly message: RowMessage | undefined;
  /** Whether a field of the row holds text that is no value. */
  readonly hasDraft: boolean;
  readonly isTyping: boolean;
}

export function rowContext({ configuration, shown, drafts, run }: OpenState, id: string): RowContext {
  const state = configuration.byId.get(id);
  const draft = Object.values(drafts).find(({ setting }) => setting === id);
  return {
    disabledBy: state && disabledBy(configuration, state.setting)?.setting.id,
    relations: relationsOf(configuration, id),
    message: draft ? { severity: 'error', message: draft.problem, more: 0 } : rowMessage(configuration, shown, id),
    hasDraft: draft !== undefined,
    isTyping: run === id,
  };
}

import { resolve } from '../configuration/resolve';
import { Unavailable, Values } from '../configuration/values';
import { Refusal } from '../open/limits';
import { isComplete } from '../sizing/deployments';
import { formatBytes, memoryLines, modelledDeployments, totalOf } from '../sizing/memory';
import { openPaths, type OpenOptions } from './open';
import { EXIT, json, line, type Output } from './output';

export interface MemoryOptions extends OpenOptions {
  readonly max?: number;
  readonly json?: boolean;
}

/** The memory of each deployment. Without a model, that of the standard deployment, whose name is null. */
function memoryOf(values: Values) {
  const modelled = modelledDeployments(values.configuration);
  return (modelled.length > 0 ? modelled : [undefined]).map((deployment) => {
    const name = deployment?.topology?.qualifiedName;
    const lines = memoryLines(values, undefined, name).filter(({ aside }) => aside === undefined);
    return {
      name: name ?? null,
      complete: deployment !== undefined && isComplete(deployment),
      total: totalOf(lines),
      lines: lines.map(({ id, title, kind, bytes, settings }) => ({
        id,
        title,
        kind,
        bytes,
        settings: settings.filter((id) => values.has(id)).map((id) => values.name(id)),
      })),
    };
  });
}

function tableOf({ name, complete, total, lines }: ReturnType<typeof memoryOf>[number], values: Values): string[] {
  const width = Math.max(...lines.map(({ title }) => title.length));
  const row = (bytes: number, title: string, setting = ''): string =>
    `${formatBytes(bytes).padStart(11)}  ${title.padEnd(width)}  ${setting}`.trimEnd();
  const { release, wordSize } = values.configuration.project;
  return [
    `${name ?? 'The standard deployment'}, F´ ${release}, ${wordSize}-bit:`,
    ...lines.map(({ bytes, title, settings }) => row(bytes, title, settings[0])),
    row(total, `Total, ${name !== null && !complete ? 'at least ' : ''}${total} bytes`),
  ];
}

export async function memoryCommand(path: string, options: MemoryOptions, output: Output): Promise<number> {
  const { project } = await openPaths([path], options);
  const values = new Values(resolve(project));
  const { max } = options;
  try {
    const deployments = memoryOf(values);
    const total = Math.max(...deployments.map((each) => each.total));
    const spare = (max ?? Infinity) - total;
    const verdict = `${Math.abs(spare)} bytes ${spare < 0 ? 'above' : 'below'} the maximum of ${max ?? 0}.`;
    output.out(
      options.json
        ? json({ release: project.release, wordSize: project.wordSize, total, max: max ?? null, deployments })
        : [...deployments.flatMap((each) => tableOf(each, values)), ...(max === undefined ? [] : [verdict])]
            .map(line)
            .join(''),
    );
    return spare < 0 ? EXIT.findings : EXIT.clean;
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    throw new Refusal(
      `The memory cannot be worked out, since ${error.id} has no usable value. Run fprime-config check to see why.`,
    );
  }
}

import { isActive } from '../../configuration/configuration';
import { isOutOfStep, mirrorText, mirrored } from '../../configuration/mirrors';
import { COMMAND_LINE } from '../../syntax/definition';
import { isCompound, valueText } from '../../syntax/value';
import { UNREAD_CODE } from '../conditions';
import { fixBy, setTo } from '../fix';
import { doesNotBuild, misleads, when } from '../problem';
import type { Rule } from '../rule';

/** The rules about values that are written in two languages, and about names that clash between the languages. */
export const languages: readonly Rule[] = [
  {
    id: 'out-of-step',
    about:
      'Two definitions that must agree do not: an ini key and its FPP constant, or a type and its PRI macro or SIZE_OF_ constant.',
    since: 'v3.0',
    check: (values) => {
      const { configuration } = values;
      return configuration.settings
        .filter(({ setting }) => setting.mirrors)
        .flatMap((mirror) => {
          const source = isOutOfStep(configuration, mirror) ? mirrored(configuration, mirror) : undefined;
          if (!source || values.follows(mirror.setting.id)) return [];
          const { id, name, mirrors } = mirror.setting;
          const [own, right] = [valueText(mirror.value) ?? '', mirrorText(configuration, mirror) ?? ''];
          const ids = [id, source.setting.id];
          if (mirrors?.as === 'number') {
            const both = (text: string) => ({ title: `Set both to ${text}`, set: { [source.setting.id]: text } });
            return misleads(
              ids.toReversed(),
              `${name} is ${right} in AcConstants.fpp but ${own} in AcConstants.ini. F´’s components use the first; only XML models use the second.`,
              both(right),
              both(own),
            );
          }
          if (mirrors?.as === 'format')
            return misleads(
              ids,
              `${name} is ${mirror.definition?.text ?? ''}, which does not print ${values.show(source.setting.id)}. Numbers in logs and file names can come out wrong.`,
              setTo(values, id, right),
            );
          return misleads(
            ids,
            `${name} is ${own}, but ${values.show(source.setting.id)} takes ${values.width(source.setting.id)} bytes, so the buffers that follow from it have the wrong size. Nothing in F´ checks this.`,
            setTo(values, id, right),
          );
        });
    },
  },
  {
    id: 'macro-hides-constant',
    about: 'A macro has the name of an FPP constant or type, and so breaks the code that is generated for it.',
    since: 'v4.0',
    check: ({ configuration: { reading, byName } }) =>
      reading.definitions
        .filter(({ form, status }) => form === 'macro' && status === 'counts')
        .flatMap((definition) => {
          const hidden = byName
            .get(definition.name)
            ?.find((state) => state.role === 'catalog' && state.definition?.language === 'fpp' && isActive(state));
          if (!hidden || hidden.setting.scope.length > 0) return [];
          const { id, name, file } = hidden.setting;
          if (definition.file === COMMAND_LINE)
            return doesNotBuild(
              [id],
              `${name} is defined in ${file} in this release. A compiler flag cannot set it, and breaks the generated code.`,
            );
          const problem = doesNotBuild(
            [id],
            `${name} is defined in ${file} in this release. A macro of that name breaks the generated code, so F´ will not compile.`,
            fixBy('Remove the macro', { to: 'remove-definition', definition }),
          );
          return { ...problem, at: { file: definition.file, span: definition.nameSpan } };
        }),
  },
  {
    id: 'generated-name',
    about: 'A header defines a constant or type that FPP generates too.',
    since: 'v4.0',
    check: ({ configuration: { reading, byName } }) =>
      reading.definitions.flatMap((definition) => {
        const { language, form, status, name, scope, value, file, nameSpan } = definition;
        if (language !== 'cpp' || form === 'macro' || form === 'function' || status !== 'counts') return [];
        // Every header sees FPP's constants, and its aliases outside modules. Other definitions get headers of their own.
        const twin = byName
          .get(name)
          ?.find(
            ({ role, definition: other }) =>
              role === 'catalog' &&
              other?.language === 'fpp' &&
              other.scope.join() === scope.join() &&
              (other.form === 'constant' ? !isCompound(other.value) : other.form === 'alias' && scope.length === 0),
          );
        if (!twin || (form === 'alias' && (value.kind === 'unknown' || valueText(value) === valueText(twin.value))))
          return [];
        const problem = when(!reading.isBuilt(file) && UNREAD_CODE, doesNotBuild)(
          [twin.setting.id],
          `${name} is generated from ${twin.setting.file} in this release. This second definition conflicts with it, so it will not compile.`,
          fixBy('Remove this definition', { to: 'remove-definition', definition }),
        );
        return { ...problem, at: { file, span: nameSpan } };
      }),
  },
  {
    id: 'condition-on-constant',
    about: 'An #if tests an FPP constant, which the preprocessor cannot see.',
    since: 'v4.1',
    check: ({ configuration: { reading, byName } }) =>
      reading.assumptions.flatMap(({ name, file, span }) => {
        const { setting } =
          byName.get(name)?.find(({ role, definition }) => role === 'catalog' && definition?.language === 'fpp') ?? {};
        if (!setting) return [];
        const message = `This condition tests ${name}, which is a constant of ${setting.file} in this release, and not a macro. The preprocessor takes it as undefined, and so as 0.`;
        return { ...misleads([setting.id], message), at: { file, span } };
      }),
  },
];

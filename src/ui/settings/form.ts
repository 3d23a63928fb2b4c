import { useForm } from '@tanstack/react-form';

const NOTHING_TYPED: Record<string, string> = {};

/** Holds only the text being typed. Values live in the files, and text that is no value in the store's drafts. */
export const useSectionForm = () => useForm({ defaultValues: NOTHING_TYPED });

export type SectionForm = ReturnType<typeof useSectionForm>;

/** Dots and brackets in a field's name would be read as a path. */
export const fieldName = (key: string): string =>
  `field_${key.replace(/[^A-Za-z\d]/g, (sign) => `_${sign.charCodeAt(0)}_`)}`;

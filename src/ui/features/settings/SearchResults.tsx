import { SearchX } from 'lucide-react';
import { useState } from 'react';
import { counted } from '../../../syntax/prose';
import { useEditor } from '../../state/editor';
import { search, type Filter } from '../../state/view';
import { CompactButton } from './CompactButton';
import { Rows } from './Rows';
import { SectionForm } from './SectionForm';
import { matching } from './search';

const FILTER_TITLES = { changed: 'Changed settings', findings: 'Settings with findings' };

/** The rows are chosen once for each search, so that they hold still while one of them is edited. */
export function SearchResults({ query, filter }: { readonly query: string; readonly filter: Filter | undefined }) {
  const [ids] = useState(() => {
    const { configuration, findings, drafts } = useEditor.getState();
    return configuration ? matching(configuration, { query, filter, findings, drafts: Object.values(drafts) }) : [];
  });
  return (
    <div className="page">
      <div className="page-head">
        <div className="cluster">
          <h2>{filter ? FILTER_TITLES[filter] : 'Search'}</h2>
          <p role="status">
            {counted(ids.length, 'setting')}
            {query.trim() !== '' && ` for “${query.trim()}”`}
          </p>
        </div>
        <div className="cluster">
          <CompactButton />
          <button type="button" className="button small quiet" onClick={() => search({ query: '', filter: undefined })}>
            Clear
          </button>
        </div>
      </div>
      <SectionForm>
        <Rows ids={ids} mixed />
      </SectionForm>
      {ids.length === 0 && (
        <p className="empty">
          <SearchX />
          {query.trim() !== ''
            ? 'Nothing matches. The search covers names, older names and descriptions in this release.'
            : filter === 'changed'
              ? 'Every setting has its default.'
              : 'No setting has a finding.'}
        </p>
      )}
    </div>
  );
}

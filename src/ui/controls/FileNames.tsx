import './file-names.css';

export function FileNames({ paths }: { readonly paths: readonly string[] }) {
  return (
    <ul className="file-names">
      {paths.map((path) => (
        <li key={path}>{path}</li>
      ))}
    </ul>
  );
}

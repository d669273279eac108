import { useState, type ReactNode } from 'react';
import type { VariableView } from '../../../core/dialog/protocol';
import { Icon } from '../../ui/icon';
import { useRun } from '../run/use-run';

function Variable({ variable, depth }: { variable: VariableView; depth: number }): ReactNode {
  const { name, type, value, children = [] } = variable;
  const [isOpen, setOpen] = useState(depth === 0 && !/ARRAY|DICTIONARY/.test(type));
  return (
    <>
      <tr>
        <th scope="row" title={name} style={{ paddingLeft: 8 + depth * 16 }}>
          {children.length > 0 ? (
            <button
              type="button"
              className="inspector-variable"
              aria-expanded={isOpen}
              onClick={() => setOpen(!isOpen)}
            >
              <Icon name={isOpen ? 'chevron-down' : 'chevron-right'} />
              <span className="truncated">{name}</span>
            </button>
          ) : (
            <span className="inspector-variable">
              <Icon />
              <span className="truncated">{name}</span>
            </span>
          )}
        </th>
        <td title={value ?? undefined}>
          {value === null || variable.children ? <span className="muted">{value ?? 'NULL'}</span> : value}
        </td>
        <td className="muted" title={type}>
          {type}
        </td>
      </tr>
      {isOpen && children.map((child) => <Variable key={child.name} variable={child} depth={depth + 1} />)}
    </>
  );
}

export function Variables(): ReactNode {
  const scopes = useRun(({ update }) => update?.inspection?.scopes)?.filter(
    ({ variables }) => variables.length > 0,
  );
  if (!scopes?.length) return <p className="inspector-note">The program has no variables here.</p>;
  return (
    <div className="inspector-body" tabIndex={0}>
      {scopes.map(({ name, variables }) => (
        <table key={name} className="inspector-table">
          <thead>
            <tr>
              <th>{name}</th>
              <th>value</th>
              <th>type</th>
            </tr>
          </thead>
          <tbody>
            {variables.map((variable) => (
              <Variable key={variable.name} variable={variable} depth={0} />
            ))}
          </tbody>
        </table>
      ))}
    </div>
  );
}

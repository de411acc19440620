// Each control names its flag, since the command's warnings and hints speak of flags.
import type { VNode } from 'preact';
import { releases } from '../../grammar/releases.js';
import type { Flags } from '../messages.js';

const formats = { json: 'JSON', yaml: 'YAML' };

export function FlagsView({ flags, onChange }: { flags: Flags; onChange(flags: Flags): void }): VNode {
  const select = (name: keyof Flags, label: string, flag: string, options: Record<string, string>): VNode => (
    <label>
      <span>
        {label} <code class="soft">{flag}</code>
      </span>
      <select
        name={name}
        value={String(flags[name] ?? '')}
        onChange={({ currentTarget }) => onChange({ ...flags, [name]: currentTarget.value || undefined })}
      >
        {Object.entries(options).map(([value, text]) => (
          <option value={value}>{text}</option>
        ))}
      </select>
    </label>
  );
  const toggle = (name: 'plainDictionaries' | 'force', label: string, flag: string): VNode => (
    <label>
      <span>
        {label} <code class="soft">{flag}</code>
      </span>
      <input
        type="checkbox"
        name={name}
        checked={flags[name]}
        onChange={() => onChange({ ...flags, [name]: !flags[name] })}
      />
    </label>
  );
  const releaseNames = Object.fromEntries(releases.map((release) => [release, release]));
  return (
    <details class="flags">
      <summary>Options</summary>
      {select('typst', 'Written by Typst', '--typst', { '': 'any release', ...releaseNames })}
      {select('from', 'Read an export as', '--from', { '': 'what it looks like', ...formats })}
      {select('to', 'Write an export as', '--to', { '': 'the input', ...formats })}
      {select('layout', 'Lay out JSON', '--pretty, --compact', {
        '': 'as the input',
        pretty: 'indented',
        compact: 'on one line',
      })}
      {toggle('plainDictionaries', 'Leave dictionaries plain', '--plain-dictionaries')}
      {toggle('force', 'Upgrade what looks tagged', '--force')}
    </details>
  );
}

// What an element is to a renderer. Every table of handlers is total over these, so a new role makes `tsc` name
// each table that lacks it. An ordinary element has the role `body`, and needs no handler.

// prettier-ignore
export type ProseRole =
  /** Shows the fields that its row lists, one after the other. */
  | 'body'
  /** Has no row. It shows its `body`, `child` or `children`, and is a loss. */
  | 'unknown'
  /** Shows nothing that could be read: `metadata`, `hide`, a counter's update, a drawing. */
  | 'nothing'
  /** Typst makes its text during layout, as for `context`. Only `resolved` can tell that text. */
  | 'late'
  /** Typst makes it from the rest of the document: an outline or a bibliography. */
  | 'generated'
  | 'text' | 'space' | 'h' | 'v' | 'linebreak' | 'parbreak' | 'par' | 'styled' | 'smartquote' | 'quote'
  | 'strong' | 'emph' | 'strike' | 'highlight' | 'sub' | 'super' | 'underline' | 'overline' | 'smallcaps'
  | 'box' | 'raw' | 'equation' | 'title' | 'heading' | 'divider' | 'list' | 'enum' | 'terms' | 'item'
  | 'table' | 'section' | 'cell' | 'rule' | 'stack' | 'figure' | 'caption' | 'image' | 'entry'
  | 'link' | 'ref' | 'cite' | 'footnote' | 'html';

// prettier-ignore
export type MathRole =
  | 'accent' | 'align-point' | 'attach' | 'binom' | 'cancel' | 'cases' | 'class' | 'frac' | 'limits' | 'scripts'
  | 'lr' | 'mid' | 'mat' | 'vec' | 'math-style' | 'op' | 'primes' | 'root' | 'stretch'
  /** The row's `mark`, stretched above or below the body, with an annotation beyond it. */
  | 'over' | 'under';

export type Role = ProseRole | MathRole;

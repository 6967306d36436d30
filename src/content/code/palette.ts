/** A colour in the light scheme, and in the dark one. They follow Shiki's GitHub themes. */
type Colour = readonly [light: string, dark: string];

const TEXT: Colour = ['#1f2328', '#e6edf3'];
const BACKGROUND: Colour = ['#ffffff', '#0d1117'];

/** Each colour, with the kinds of Prism's tokens that have it. */
const TOKENS: [Colour, string][] = [
  [['#59636e', '#9aa4af'], 'comment prolog doctype cdata shebang hashbang doc-comment shell-symbol'],
  [['#cf222e', '#ff7b72'], 'keyword operator important atrule rule directive directive-hash lifetime-annotation'],
  [['#0a3069', '#a5d6ff'], 'string char attr-value regex url scalar template-string string-literal'],
  [['#0550ae', '#79c0ff'], 'number boolean constant symbol builtin property attr-name entity datetime null title'],
  [['#8250df', '#d2a8ff'], 'function function-definition macro decorator annotation coord'],
  [['#953800', '#ffa657'], 'class-name type-definition namespace variable'],
  [['#116329', '#7ee787'], 'tag selector key inserted'],
  [['#82071e', '#ffa198'], 'deleted'],
  [TEXT, 'interpolation script style'],
];

// `light-dark()` follows the page's `color-scheme`, so no theme needs a style sheet for code. The variables are for a
// theme that switches by other means, and have Shiki's names so that it works with either highlighter.
function styleOf([light, dark]: Colour, property = 'color', suffix = ''): string {
  return `${property}:light-dark(${light},${dark});--shiki-light${suffix}:${light};--shiki-dark${suffix}:${dark}`;
}

export const BLOCK_STYLE = `${styleOf(BACKGROUND, 'background-color', '-bg')};${styleOf(TEXT)}`;

/** The inline style of each kind of token that has a colour of its own. Plain text has the empty one. */
export const TOKEN_STYLES = new Map(
  TOKENS.flatMap(([colour, kinds]) => {
    const style = colour === TEXT ? '' : styleOf(colour);
    return kinds.split(' ').map((kind) => [kind, style] as const);
  }),
);

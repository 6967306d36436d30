import fc from 'fast-check';

/** Each way to write the key `K`, as people do. */
const WRITTEN = {
  yaml: [
    'K: plain words',
    'K:    spaced   # a comment',
    "K: 'It''s single'",
    'K: "caf\\u00e9 in \\"double\\""',
    '"K": 007',
    'K: 12',
    'K: true # for now',
    'K:',
    'K: ~',
    'K: !!str 5',
    'K: 2024-03-05 9:30',
    'K: one line\n  and another',
    'K: >-  # folded\n  folded over\n  two lines',
    'K: |\n    kept\n\n    as it is',
    'K: |+\n  with blank lines\n',
    'K: []',
    'K: [a, "b c",d ]',
    'K: [\n  a, # first\n  b\n]',
    'K:\n- a\n# between\n- b   # last',
    "K:\n    - 'a'\n    - b: 1\n      c: 2",
    'K: { a: 1, b: [x] }',
    'K:   # a map\n  a: 1\n\n  b:\n    c: 2',
  ],
  toml: [
    'K = "plain words"',
    "K='literal' # a comment",
    '"K"  =  "caf\\u00e9"',
    'K = 1_000',
    'K = false',
    'K = 2024-03-05',
    'K = 2024-03-05 09:30:00+01:00 # zone',
    'K = """\nover\ntwo lines"""',
    "K = '''one\n[two]'''",
    'K = []',
    'K = [\'a\',"b c" ]',
    'K = [\n  "a", # first\n  "b",\n]',
    'K = [\n  "a",\n  "b" # last\n]',
    'K = { a = 1, b = ["x"] }',
    'K.a = 1\nK.b.c = 2',
  ],
  json: [
    '"K": "plain words"',
    '"K" :"caf\\u00e9 \\/"',
    '"K": 1.50',
    '"K": null',
    '"K": []',
    '"K": ["a","b"]',
    '"K": [\n    "a",\n    "b"\n  ]',
    '"K": {"a": 1, "b": {"c": 2}}',
  ],
};
const TABLES = ['[K] # a table\na = 1\n\n[K.b]\nc = 2', '[[K]]\na = 1\n\n[[K]]\na = 2'];

const FRAMES = [
  { format: 'yaml', opening: '---\n', closing: '\n---\n' },
  { format: 'yaml', opening: '\n---  \n# About this page\n', closing: '\n# The end\n...\n' },
  { format: 'toml', opening: '+++\n', closing: '\n+++\n' },
  { format: 'toml', opening: '---toml\n# About this page\n', closing: '\n---\n' },
  { format: 'json', opening: '{\n  ', closing: '\n}' },
  { format: 'json', opening: '---json\n{ ', closing: ' }\n---\n' },
];
const BETWEEN = { yaml: ['\n', '\n# A note\n'], toml: ['\n', '\n\n# A note\n'], json: [',\n  ', ', '] };

/** A page as pieces of text. Those with a `key` are the front matter's fields. */
export const pages = fc.constantFrom(...FRAMES).chain(({ format, opening, closing }) =>
  fc
    .record({
      fields: fc.array(fc.constantFrom(...WRITTEN[format]), { minLength: 1, maxLength: 5 }),
      table: format === 'toml' ? fc.option(fc.constantFrom(...TABLES)) : fc.constant(null),
      between: fc.constantFrom(...BETWEEN[format]),
      body: fc.constantFrom('', '\n\n# Title  \n\nText\twith a tab\n', '\n{{< shortcode >}}\n\n::toc\n\n---\nNo end'),
    })
    .map(({ fields, table, between, body }) => [
      { text: opening },
      ...[...fields, ...(table ? [table] : [])].flatMap((text, at) => [
        ...(at > 0 ? [{ text: between }] : []),
        { key: `key${at}`, text: text.replaceAll('K', `key${at}`) },
      ]),
      { text: closing + body },
    ]),
);

const words = fc.oneof(
  fc.constantFrom('a', 'b', 'x', 'no', '12:30', '010', 'a: b', '# hash', '- dash', "it's", 'say "hi"', ' padded '),
  fc.constantFrom(
    'two\nlines',
    'ends\n',
    '---',
    'a\n---\nb',
    'a\n+++\n',
    '[x], {y}',
    '*star',
    '2025-01-02',
    'a\\b',
    '山',
  ),
  fc.string({ unit: 'grapheme', maxLength: 8 }),
);
const scalars = fc.oneof({ weight: 4, arbitrary: words }, fc.integer({ min: -9, max: 9 }), fc.boolean());
const maps = fc.dictionary(fc.constantFrom('a', 'b', 'c d'), fc.oneof(scalars, fc.array(words, { maxLength: 2 })), {
  noNullPrototype: true,
});
export const values = fc.oneof(
  scalars,
  fc.array(fc.oneof({ weight: 4, arbitrary: words }, maps), { maxLength: 4 }),
  maps,
);

const ENCODERS = {
  utf8: (text) => Buffer.from(text),
  utf16le: (text) => Buffer.from(text, 'utf16le'),
  utf16be: (text) => Buffer.from(text, 'utf16le').swap16(),
};

/** Saves a text as some program would. */
export const savers = fc
  .record({
    encoding: fc.constantFrom(...Object.keys(ENCODERS)),
    mark: fc.constantFrom('', '\uFEFF'),
    end: fc.constantFrom('\n', '\r\n', '\r'),
  })
  .map(
    ({ encoding, mark, end }) =>
      (text) =>
        ENCODERS[encoding](mark + text.replaceAll('\n', end)),
  );

// Has Mermaid draw each diagram in place of its source. One that Mermaid cannot read stays as its source.
const figures = [...document.querySelectorAll('[data-mermaid]')];
const sources = figures.map((figure) => figure.querySelector('code').textContent);
let count = 0;

/** The text's colour tells a dark page, however its theme made it so. */
function isDark() {
  const [red, green, blue] = getComputedStyle(figures[0])
    .color.match(/[\d.]+/g)
    .map(Number);
  return red + green + blue > 3 * 128;
}

/** For those who cannot see it, a diagram with no `accTitle` is named by its caption, or else by its source. */
function describe(figure, source) {
  const drawing = figure.querySelector('svg');
  if (drawing.querySelector(':scope > title')) return;
  drawing.setAttribute('aria-label', figure.querySelector('figcaption')?.textContent ?? source);
}

async function drawAll() {
  const { mermaid } = globalThis;
  mermaid.initialize({ startOnLoad: false, suppressErrorRendering: true, theme: isDark() ? 'dark' : 'default' });
  for (const [at, figure] of figures.entries()) {
    try {
      const { svg } = await mermaid.render(`precast-diagram-${++count}`, sources[at]);
      figure.firstElementChild.replaceWith(Object.assign(document.createElement('div'), { innerHTML: svg }));
      describe(figure, sources[at]);
    } catch (error) {
      console.error(error);
    }
  }
}

if (figures.length > 0) {
  const script = Object.assign(document.createElement('script'), { src: figures[0].dataset.mermaid });
  script.addEventListener('load', () => {
    drawAll();
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', drawAll);
  });
  document.head.append(script);
}

const SVG = 'http://www.w3.org/2000/svg';
const PAINT = ['fill', 'fill-opacity', 'stroke', 'stroke-opacity', 'stroke-width', 'stroke-dasharray'];
const TYPE = [
  'font-size',
  'font-weight',
  'text-anchor',
  'dominant-baseline',
  'paint-order',
  'stroke-linejoin',
];
const FONT = 'Helvetica, Arial, sans-serif';
const PNG_SCALE = 3;

export interface ChartImage {
  svg: string;
  width: number;
  height: number;
}

function create(tag: string, attributes: Record<string, string | number>): SVGElement {
  const element = document.createElementNS(SVG, tag) as SVGElement;
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/** Replaces classes and theme colours by plain attributes, which any program understands. */
function freezeStyles(svg: SVGSVGElement): void {
  const elements = [svg, ...svg.querySelectorAll('*')];
  const frozen = elements.map((element) => {
    const style = getComputedStyle(element);
    const names = element.matches('text, tspan')
      ? [...PAINT, ...TYPE]
      : element.matches('g, svg')
        ? []
        : PAINT;
    return names.map((name) => [name, style.getPropertyValue(name)]);
  });
  elements.forEach((element, index) => {
    for (const name of ['class', 'style', 'tabindex', 'role']) element.removeAttribute(name);
    for (const [name, value] of frozen[index]) element.setAttribute(name, value);
  });
}

function legendText(label: Element, x: number, y: number): SVGElement {
  const text = create('text', { x, y, 'font-size': 12, fill: getComputedStyle(label).color });
  let lowered = false;
  for (const run of label.childNodes) {
    const lower = run.nodeName === 'SUB';
    const span = create('tspan', {
      dy: 3 * (Number(lower) - Number(lowered)),
      'font-size': lower ? 9.5 : 12,
    });
    span.textContent = run.textContent;
    text.append(span);
    lowered = lower;
  }
  return text;
}

/** The figure's chart and legend as one SVG, in the light theme whatever the page's. */
export function chartImage(figure: HTMLElement): ChartImage {
  const copy = figure.cloneNode(true) as HTMLElement;
  copy.dataset.theme = 'light';
  copy.style.cssText = `position:fixed;top:0;visibility:hidden;width:${figure.clientWidth}px;font-family:${FONT}`;
  document.body.append(copy);
  try {
    const frame = copy.getBoundingClientRect();
    const [width, height] = [Math.ceil(frame.width), Math.ceil(frame.height) + 4];
    const root = create('svg', { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': FONT });
    root.append(create('rect', { width, height, fill: 'white' }));
    const parts = [...copy.querySelectorAll('svg, [data-legend] li > span')].map((part) => {
      const box = part.getBoundingClientRect();
      return { part, x: box.left - frame.left, y: box.top - frame.top, middle: box.height / 2 };
    });
    for (const { part, x, y, middle } of parts) {
      if (part instanceof SVGSVGElement) {
        freezeStyles(part);
        const group = create('g', { transform: `translate(${x} ${y})` });
        group.append(...part.childNodes);
        root.append(group);
      } else root.append(legendText(part, x, y + middle + 4));
    }
    return { svg: new XMLSerializer().serializeToString(root), width, height };
  } finally {
    copy.remove();
  }
}

export async function imageToPng({ svg, width, height }: ChartImage): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * width, PNG_SCALE * height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

/** Changes only what differs, so that the browser need not lay out again the labels and maths that stay. */

const template = document.createElement("template");

/** A figure's shapes and labels, and a step's words and maths. */
const PIECE = /<(?:path|ellipse) [^>]*>|<(text|p|me-tex)[ >].*?<\/\1>/g;
const GROUP_EDGE = /(<\/?g>)/;
/** Stands for a node that stays as it is. */
const UNCHANGED = "<!---->";

/** For HTML from the package, which escapes whatever a reader typed. */
export function patch(element: Element, html: string): void {
  template.innerHTML = html;
  patchChildren(element, template.content);
}

/** `shown` is the SVG now on the page. Shapes may come and go while the labels stay, so each group goes apart. */
export function patchFigure(element: Element, svg: string, shown: string): void {
  const before = shown.split(GROUP_EDGE);
  const groups = svg.split(GROUP_EDGE).map((group, index) => withoutUnchanged(group, before[index]));
  patch(element, groups.join(""));
}

export function patchStep(element: Element, html: string, shown?: string): void {
  template.innerHTML = withoutUnchanged(html, shown);
  patchNode(element, template.content.firstChild as ChildNode);
}

/** Comparing text costs less than parsing it. A piece can stay only if all around it is as it was. */
function withoutUnchanged(html: string, shown = ""): string {
  const [outline, pieces] = takenApart(html);
  const [outlineShown, piecesShown] = takenApart(shown);
  if (outline.join(UNCHANGED) !== outlineShown.join(UNCHANGED)) return html;
  const wanted = pieces.map((piece, index) => (piece === piecesShown[index] ? UNCHANGED : piece));
  return outline.map((between, index) => between + (wanted[index] ?? "")).join("");
}

function takenApart(html: string): [between: string[], pieces: string[]] {
  // `split` also returns what the pattern captured, at every odd place.
  return [html.split(PIECE).filter((_, index) => index % 2 === 0), html.match(PIECE) ?? []];
}

function patchChildren(shown: Node, wanted: Node): void {
  const [before, after] = [[...shown.childNodes], [...wanted.childNodes]];
  // Where nodes come or go, those after them may still be the same.
  while (before.length && after.length && before.at(-1)?.isEqualNode(after.at(-1) ?? null)) {
    before.pop();
    after.pop();
  }
  const end = shown.childNodes[before.length] ?? null;
  after.forEach((node, index) => {
    const old = before[index];
    if (old) patchNode(old, node);
    else shown.insertBefore(node, end);
  });
  for (const surplus of before.slice(after.length)) surplus.remove();
}

function patchNode(shown: ChildNode, wanted: ChildNode): void {
  if (wanted instanceof Comment || shown.isEqualNode(wanted)) return;
  if (shown.nodeName !== wanted.nodeName) {
    shown.replaceWith(wanted);
  } else if (shown instanceof Element && wanted instanceof Element) {
    for (const name of shown.getAttributeNames()) if (!wanted.hasAttribute(name)) shown.removeAttribute(name);
    for (const { name, value } of wanted.attributes)
      if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
    patchChildren(shown, wanted);
  } else {
    shown.nodeValue = wanted.nodeValue;
  }
}

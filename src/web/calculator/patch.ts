/** Changes only what differs, so that the browser need not lay out again the labels and maths that stay. */

const template = document.createElement("template");

const SHAPE_OR_LABEL = /<(?:path|ellipse) [^>]*>|<text .*?<\/text>/g;
/** Stands for a node that stays as it is. */
const UNCHANGED = "<!---->";

/** For HTML from the package, which escapes whatever a reader typed. */
export function patch(element: Element, html: string): void {
  template.innerHTML = html;
  patchChildren(element, template.content);
}

/** Most of a figure stays, and comparing text costs less than parsing it. `shown` is the SVG now on the page. */
export function patchFigure(element: Element, svg: string, shown: string): void {
  const before = shown.split("<g>").map((group) => group.match(SHAPE_OR_LABEL) ?? []);
  const groups = svg.split("<g>").map((group, index) => {
    const old = before[index];
    if (!old || old.length !== group.match(SHAPE_OR_LABEL)?.length) return group;
    let place = 0;
    return group.replace(SHAPE_OR_LABEL, (piece) => (piece === old[place++] ? UNCHANGED : piece));
  });
  patch(element, groups.join("<g>"));
}

export function patchWhole(element: Element, html: string): void {
  template.innerHTML = html;
  patchNode(element, template.content.firstChild as ChildNode);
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

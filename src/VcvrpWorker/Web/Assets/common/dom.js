// Every node of the page is made here. Strings become text nodes and never markup, so users' text stays text.

/** @param {string} tag @param {Attributes} [attributes] @param {Child[]} children */
export function h(tag, attributes = {}, ...children) {
  return fill(setAttributes(document.createElement(tag), attributes), children);
}

/** @param {string} tag @param {Attributes} [attributes] @param {Child[]} children */
export function svg(tag, attributes = {}, ...children) {
  return fill(setAttributes(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes), children);
}

/** Replaces an element's children. @template {Element} T @param {T} element @param {Child[]} children */
export function fill(element, ...children) {
  element.replaceChildren();
  /** @param {Child} child */
  const add = child => {
    if (Array.isArray(child)) {
      child.forEach(add);
    } else if (child || child === 0) {
      element.append(child instanceof Node ? child : String(child));
    }
  };
  add(children);
  return element;
}

/** @template {Element} T @param {T} element @param {Attributes} attributes */
function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name.slice('on'.length), value);
    } else if (value !== false && value != null) {
      element.setAttribute(name, value === true ? '' : String(value));
    }
  }
  return element;
}

/** @param {string} id */
export const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

/** Redraws, and gives the focus back to the control with the same `data-key`, or else to the heading. @param {() => void} redraw */
export function keepingFocus(redraw) {
  const focused = document.activeElement;
  redraw();
  if (focused && !focused.isConnected) {
    const key = focused.getAttribute('data-key');
    const heir = key && document.querySelector(`[data-key="${CSS.escape(key)}"]`) || document.querySelector('h1');
    /** @type {HTMLElement | null} */ (heir)?.focus({ preventScroll: true });
  }
}

/** Shows a new screen, and tells screen readers so by moving to its heading. @param {string} title @param {Child[]} content */
export function showScreen(title, ...content) {
  const first = !byId('main').hasChildNodes();
  document.title = `${title} · vcvrp`;
  fill(byId('main'), content);
  scrollTo(0, 0);
  if (!first) {
    document.querySelector('h1')?.focus({ preventScroll: true });
  }
}

/** The address keeps its parameters after `#`, where any id is safe and the server never sees it. */
export const currentRoute = () => new URLSearchParams(location.hash.slice(1));

/** @param {Record<string, string | number | null | undefined>} parameters */
export function queryString(parameters) {
  const given = Object.entries(parameters).filter(([, value]) => value != null && value !== '');
  return String(new URLSearchParams(given.map(([name, value]) => [name, String(value)])));
}

// A small tree of elements that becomes HTML at build time and DOM in the page. Strings in it are always text.

type Attributes = Record<string, string | number | boolean | undefined>;

export interface Markup {
  tag: string;
  attributes: Attributes;
  children: Child[];
}

export type Child = Markup | string | false | null | undefined | Child[];

export const h = (tag: string, attributes: Attributes = {}, ...children: Child[]): Markup => ({
  tag,
  attributes,
  children,
});

const presentAttributes = ({ attributes }: Markup): [string, string][] =>
  Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined || value === false ? [] : [[name, value === true ? '' : String(value)]],
  );

const escape = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function toHtml(child: Child): string {
  if (!child) return '';
  if (typeof child === 'string') return escape(child);
  if (Array.isArray(child)) return child.map(toHtml).join('');
  const attributes = presentAttributes(child).map(([name, value]) =>
    value ? ` ${name}="${escape(value)}"` : ` ${name}`,
  );
  const opening = `<${child.tag}${attributes.join('')}>`;
  return child.tag === 'input' ? opening : `${opening}${toHtml(child.children)}</${child.tag}>`;
}

export function toDom(markup: Markup): HTMLElement {
  const element = document.createElement(markup.tag);
  for (const [name, value] of presentAttributes(markup)) element.setAttribute(name, value);
  append(element, markup.children);
  return element;
}

function append(parent: Element, child: Child): void {
  if (Array.isArray(child)) for (const each of child) append(parent, each);
  else if (child) parent.append(typeof child === 'string' ? child : toDom(child));
}

/** Replaces everything in `parent`. */
export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren();
  append(parent, children);
}

/** Finds a part that the build put there. */
export function part<E extends HTMLElement = HTMLElement>(parent: ParentNode, selector: string): E {
  const element = parent.querySelector<E>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

export const byId = (id) => document.getElementById(id);

/** Strings among the children become text nodes, so nothing that was pasted is ever read as HTML. */
export function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function button(label, onClick) {
  const node = element('button', { type: 'button' }, label);
  node.addEventListener('click', onClick);
  return node;
}

/** Shows an element with this text, or hides it when there is none. */
export function showText(id, text = '') {
  const node = byId(id);
  // Writing the same alert again would have a screen reader repeat it at every keystroke.
  if (node.textContent !== text) node.textContent = text;
  node.hidden = text === '';
}

export const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

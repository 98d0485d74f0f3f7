export const byId = (id) => document.getElementById(id);

// Text from documents and users only ever enters the page as text nodes.
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

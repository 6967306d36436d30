import { type Html, html } from 'precast';

/** A state in a list's cell. The theme colours it by its word. */
export function badge(state: string): Html {
  return html`<span class="badge badge-${state}">${state}</span>`;
}

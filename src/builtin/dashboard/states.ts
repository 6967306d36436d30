import { type Context, type FieldDefinition, type Html, html } from 'precast';

/** A state in a list's cell. The theme colours it by its handle. */
export function badge(ctx: Context, state: string): Html {
  return html`<span class="badge badge-${state}">${ctx.t(`dashboard.state.${state}`)}</span>`;
}

/** A field that offers these states. */
export function stateField(ctx: Context, states: string[]): FieldDefinition {
  const options = states.map((value) => {
    const word = ctx.t(`dashboard.state.${value}`);
    return { value, label: word.charAt(0).toLocaleUpperCase(ctx.lang) + word.slice(1) };
  });
  return { type: 'select', name: ctx.t('dashboard.label.status'), options };
}

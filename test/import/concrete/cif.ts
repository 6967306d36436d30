export const cif = (body) => `<?xml version="1.0"?>\n<concrete5-cif version="1.0">\n${body}\n</concrete5-cif>\n`;

export const record = (fields) =>
  `<record>${Object.entries(fields)
    .map(([name, value]) => `<${name}><![CDATA[${value}]]></${name}>`)
    .join('')}</record>`;

export const block = (type, fields = {}, more = '') =>
  `<block type="${type}"><data table="bt">${record(fields)}</data>${more}</block>`;

export const content = (html) => block('content', { content: html });

export const area = (name, ...blocks) => `<area name="${name}"><blocks>\n${blocks.join('\n')}\n</blocks></area>`;

export const page = (path, name, inside = '', attributes = '') =>
  `<page path="${path}" name="${name}" ${attributes}>${inside}</page>`;

export const EXPRESS = `<expressentities>
<entity id="e1" handle="hut" name="Hut">
  <attributekeys><attributekey handle="hut_name" name="Name" type="text"/></attributekeys>
  <associations><association id="a1" type="one_to_many" source-entity="e1" target-entity="e2" target-property-name="wardens" inversed-by-property-name="hut"/></associations>
</entity>
<entity id="e2" handle="warden" name="Warden">
  <attributekeys><attributekey handle="warden_name" name="Name" type="text"/></attributekeys>
  <associations><association id="a2" type="many_to_one" source-entity="e2" target-entity="e1" target-property-name="hut" inversed-by-property-name="wardens"/></associations>
  <forms><form id="f1" name="Sign up"><fieldsets><fieldset title="You"><controls>
    <control type="attribute_key" required="1"><attributekey handle="warden_name"/></control>
    <control type="entity_property" type-id="text"><headline/><body>&lt;p&gt;We &amp;amp; you&lt;/p&gt;</body></control>
    <control type="association" association="a2"/>
  </controls></fieldset></fieldsets></form></forms>
</entity>
</expressentities>`;

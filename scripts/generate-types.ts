// Usage: generate-types FOLDER. Turns FOLDER/{model,report,queries}.schema.json into FOLDER/types.ts,
// and FOLDER/facts.json into FOLDER/facts.ts.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, type JSONSchema } from 'json-schema-to-typescript';

type Definitions = Record<string, JSONSchema>;

const folder = process.argv[2] ?? 'www/generated';
const definitions: Definitions = {};

function parse(text: string, rootName: string): Definitions {
  const {
    definitions: named,
    $schema,
    $id,
    title,
    ...root
  } = JSON.parse(text) as JSONSchema & { definitions?: Definitions };
  return { [rootName]: root, ...named };
}

/** Adds a schema's types. One whose name is taken by a different type gets the schema's name as a prefix. */
function add(file: string, rootName: string) {
  let text = readFileSync(join(folder, `${file}.schema.json`), 'utf8');
  const renamed = new Map<string, string>();
  for (;;) {
    const types = Object.entries(parse(text, rootName));
    const clash = types.find(
      ([name, type]) =>
        !renamed.has(name) && name in definitions && JSON.stringify(definitions[name]) !== JSON.stringify(type),
    )?.[0];
    if (!clash) {
      for (const [name, type] of types) definitions[renamed.get(name) ?? name] = type;
      return;
    }
    renamed.set(clash, rootName + clash);
    text = text.replaceAll(`"#/definitions/${clash}"`, `"#/definitions/${rootName}${clash}"`);
  }
}

/** A reference with a description beside it would be copied under a numbered name, so it is wrapped. */
function wrapReference(key: string, value: unknown): unknown {
  // A default such as "comonotonic" would narrow its type to strings.
  if (key === 'default' && typeof value === 'string') return undefined;
  if (typeof value !== 'object' || value === null || !('$ref' in value) || Object.keys(value).length === 1)
    return value;
  const { $ref, ...rest } = value;
  return { ...rest, allOf: [{ $ref }] };
}

add('model', 'Model');
add('report', 'Report');
add('queries', 'Queries');

const properties = Object.fromEntries(
  Object.keys(definitions).map((name) => [name, { $ref: `#/definitions/${name}` }]),
);
const schema = JSON.parse(JSON.stringify({ properties, definitions }), wrapReference) as JSONSchema;
const source = await compile(schema, 'EveryType', {
  additionalProperties: false,
  bannerComment: '// Generated from the Rust types by scripts/generate-types.ts.',
});
writeFileSync(join(folder, 'types.ts'), source);

const facts = Object.entries(JSON.parse(readFileSync(join(folder, 'facts.json'), 'utf8')) as Record<string, unknown>);
const constants = facts.map(([name, value]) => `export const ${name} = ${JSON.stringify(value, null, 2)} as const;\n`);
writeFileSync(join(folder, 'facts.ts'), constants.join('\n'));

/** By place, such as `GET /versions answer.items`: the names there. One that a request must give ends in `!`. */
type Places = Map<string, string[]>;

/** From an OpenAPI description. A route is itself a place, without names. */
export function placesIn({ paths, components }): Places {
  const places: Places = new Map();
  const add = (place, names) => places.set(place, [...new Set([...(places.get(place) ?? []), ...names])]);

  function walk(place, schema, isInput, within = []) {
    if (!schema) return;
    if (schema.$ref) {
      const name = schema.$ref.split('/').pop();
      if (!within.includes(name)) walk(place, components.schemas[name], isInput, [...within, name]);
      return;
    }
    for (const part of [...(schema.anyOf ?? []), ...(schema.allOf ?? [])]) walk(place, part, isInput, within);
    for (const part of schema.oneOf ?? []) walk(`${place}(${part.properties.kind.const})`, part, isInput, within);
    walk(place, schema.items, isInput, within);
    walk(`${place}.*`, schema.additionalProperties, isInput, within);
    const names = schema.propertyNames?.enum ?? Object.keys(schema.properties ?? {});
    const marked = names.map((name) => (isInput && schema.required?.includes(name) ? `${name}!` : name));
    if (names.length > 0) add(place, marked);
    for (const name of names) walk(`${place}.${name}`, schema.properties?.[name], isInput, within);
  }

  for (const path of Object.keys(paths).sort()) {
    for (const [method, { parameters = [], requestBody, responses }] of Object.entries(paths[path])) {
      if (!responses) continue;
      const route = `${method.toUpperCase()} ${path}`;
      add(route, []);
      for (const { name, required } of parameters.filter((parameter) => parameter.in === 'query'))
        add(`${route} query`, [required ? `${name}!` : name]);
      walk(`${route} body`, requestBody?.content['application/json']?.schema, true);
      walk(`${route} answer`, responses[200].content['application/json']?.schema, false);
    }
  }
  return places;
}

export function toText(places: Places): string {
  const lines = [...places].map(([place, names]) => {
    const part = place.split(' ')[2];
    return part ? `  ${part}: ${names.join(' ')}` : place;
  });
  return `${lines.join('\n')}\n`;
}

export function fromText(text: string): Places {
  const places: Places = new Map();
  let route;
  for (const line of text.trim().split(/\r?\n/)) {
    const [, part, names] = /^ {2}(\S+): (.*)/.exec(line) ?? [];
    if (part) places.set(`${route} ${part}`, names.split(' '));
    else places.set((route = line), []);
  }
  return places;
}

const bare = (name) => name.replace(/!$/, '');

/** What would break a script that was written to the promise. */
export function breaches(promised: Places, present: Places): string[] {
  const gone = [...promised].flatMap(([place, names]) => {
    const now = present.get(place)?.map(bare);
    if (!now) return [`${place} is gone`];
    return names.map(bare).flatMap((name) => (now.includes(name) ? [] : `${place} has lost ${name}`));
  });
  const demanded = [...present].flatMap(([place, names]) => {
    // No script sends anything to a new route, or into a new object.
    if (!promised.has(place) && !promised.has(place.replace(/ (query|body)$/, ''))) return [];
    const required = names.filter((name) => name.endsWith('!') && !promised.get(place)?.includes(name));
    return required.map((name) => `${place} now requires ${bare(name)}`);
  });
  return [...gone, ...demanded];
}

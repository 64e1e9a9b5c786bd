/** The value of `key`, which is made and stored on first use. */
export function entryOf<Key, Value>(
  map: Pick<Map<Key, Value>, 'get' | 'has'> & { set(key: Key, value: Value): unknown },
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  if (!map.has(key)) map.set(key, create());
  return map.get(key) as Value;
}

/** Whether an object has these methods. Validators go by methods, so that they serve a program's own controls too. */
export function offers<T>(object: object, ...methods: (keyof T & string)[]): object is T & object {
  return methods.every((name) => typeof (object as Record<string, unknown>)[name] === 'function');
}

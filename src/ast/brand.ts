type Class = abstract new (...args: never[]) => object;

/**
 * Makes `instanceof` accept the instances that another copy of this library made, as when a rule module and the
 * command line each load one.
 */
export function shareAcrossCopies(shared: Class, name: string): void {
  const brand = Symbol.for(`rubyast.${name}`);
  Object.defineProperty(shared.prototype, brand, { value: true });
  Object.defineProperty(shared, Symbol.hasInstance, {
    value(this: Class, value: unknown): boolean {
      // A subclass inherits this function, and has only its own instances.
      if (this !== shared) return Function.prototype[Symbol.hasInstance].call(this, value);
      return (value as Record<symbol, unknown> | null | undefined)?.[brand] === true;
    },
  });
}

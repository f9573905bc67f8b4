declare function matchesShape<E extends object>(wanted: E): void;
interface Binding { bindingName: string }

matchesShape({ bindings: [] as Binding[] }); // left: widens-type
export {};

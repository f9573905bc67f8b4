interface Props {
  size: number;
  label?: string;
}

export function Button(props: Props): number {
  return props.size;
}
Button.defaultProps = { size: 1 } as Props; // left: changes-export

export class Panel {
  options;
  constructor() {
    this.options = { size: 1 } as Props; // left: changes-export
  }
}

declare function slice<S>(config: { initial: S }): { set(state: S): void; get(): S };
export const { set, get } = slice({ initial: { size: 1 } as Props }); // left: changes-export

export const settings = {
  /** @deprecated Use `tags`. */
  labels: [] as string[], // left: widens-type
};

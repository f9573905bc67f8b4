class Widget {
  label = describe(this);
}
class Button extends Widget {
  caption = "OK";
}
function describe(widget: Widget): string {
  return (widget as Button).caption ?? "unnamed";
}

class Base {
  id = 1;
}
class Page extends Base {
  heading: string = titleOf(this);
  title = "Home";
}
function titleOf(base: Base): string {
  return (base as Page).title ?? "untitled";
}

export const result = [new Button().label, new Page().heading];

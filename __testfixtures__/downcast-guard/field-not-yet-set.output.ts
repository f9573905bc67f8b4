class Widget {
  label = describe(this);
}
class Button extends Widget {
  caption = "OK";
}
function describe(widget: Widget): string {
  return (widget instanceof Button ? widget.caption : undefined) ?? "unnamed";
}

class Base {
  id = 1;
}
class Page extends Base {
  heading: string = titleOf(this);
  title = "Home";
}
function titleOf(base: Base): string {
  return (base instanceof Page ? base.title : undefined) ?? "untitled";
}

export const result = [new Button().label, new Page().heading];

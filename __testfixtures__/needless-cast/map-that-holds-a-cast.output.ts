class RoutePart {}
class RouteHandle extends RoutePart {
  index = 0;
}

const handlesIn = (parts: RoutePart[]): RouteHandle[] =>
  parts.filter((part) => part instanceof RouteHandle);

// Here the map is what makes the copy.
const copyOfHandles = (handles: RouteHandle[]): RouteHandle[] => handles.map((handle) => handle as RouteHandle); // left: reads-worse

export const result = [handlesIn([new RoutePart(), new RouteHandle()]), copyOfHandles([])];

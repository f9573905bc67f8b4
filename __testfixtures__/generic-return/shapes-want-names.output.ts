export function todos(state: any[], action: any): any[] { // left: cannot-name-type
  if (action.type === "add") return [...state, action.payload];
  return state.filter((todo) => todo.id !== action.id);
}

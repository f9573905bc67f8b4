// flags: --keep-exports
const withDefaults = <T>(parts: T): T & { title: string } => ({ title: "", ...parts });

export const annotated: { title: string } = withDefaults({
  nameOf(user: { name: string }): any {
    return user.name;
  },
});

export const inferred = withDefaults({
  nameOf(user: { name: string }): any { // left: changes-export
    return user.name;
  },
});

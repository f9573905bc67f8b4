// options: {"jsx":"preserve"}
export const Greeting = (user: { name: string }) => (
  <>
    Name:
    <>{user.name}</>
    Between
    {}
    words {user.name}
  </>
);

// options: {"jsx":"preserve"}
export const Greeting = (user: { name: string }) => (
  <>
    Name:
    {/* eslint-disable-next-line @typescript-eslint/no-explicit-any */}
    <>{(user as any).name}</>
    Between
    {/* eslint-disable-next-line @typescript-eslint/no-explicit-any */}
    words {(user as any).name}
  </>
);

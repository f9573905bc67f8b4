let handler: any = () => 1;
handler.retries = 2;
handler = "replaced";

export const result = handler;

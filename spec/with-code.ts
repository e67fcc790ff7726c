export const withCode = (code: string) => expect.objectContaining({ code });

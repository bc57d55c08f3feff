// options: { "parameterNames": true }
export class UnknownUserError extends Error { constructor(readonly email: string) { super("unknown user"); } }

// Generated from the XSD by `npm run codegen`. Do not edit.

export interface ValidationError {
  instancePath: string;
  schemaPath: string;
  keyword: string;
  params: {
    limit?: number;
    allowedValues?: unknown[];
    missingProperty?: string;
    additionalProperty?: string;
    type?: string | string[];
  };
}

export interface Validator {
  (data: unknown): boolean;
  errors?: ValidationError[] | null;
}

/** By the name of the root element. */
export const validators: ReadonlyMap<string, Validator>;

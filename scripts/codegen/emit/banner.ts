export const NOTICE = 'Generated from the XSD by `npm run codegen`. Do not edit.';
export const BANNER: string = `// ${NOTICE}\n`;

export const NOTICE = 'Generated from an XSD by armory-item. Do not edit.';
export const BANNER: string = `// ${NOTICE}\n`;

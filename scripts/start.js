const args = process.argv.splice(2);
// npm runs scripts in the project's folder, but the user's paths start where they typed the command.
if (args.length > 0) process.chdir(process.env.INIT_CWD ?? '.');
else args.push('fixtures/40503.xml');
const hasCommand = args.some((arg) => /^(parse|validate|show|export|codegen|help)$/.test(arg));
process.argv.push(...(hasCommand ? args : ['parse', ...args]));
await import('../dist/cli.js');

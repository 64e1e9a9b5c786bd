const files = process.argv.splice(2);
// npm runs scripts in the project's folder, but the user's paths start where they typed the command.
if (files.length > 0) process.chdir(process.env.INIT_CWD ?? '.');
process.argv.push('parse', ...(files.length > 0 ? files : ['fixtures/40503.xml']));
await import('../dist/cli.js');

// npm runs scripts in the project's folder, but the user's paths start where they typed the command.
if (process.argv.length > 2) process.chdir(process.env.INIT_CWD ?? '.');
else process.argv.push('parse', 'fixtures/40503.xml');
await import('../dist/cli.js');

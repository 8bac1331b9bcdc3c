// `vitrine create` for a clone. npm runs a script in the root, but a folder is meant from where its user stands.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'create');

// npm keeps the options that no `--` precedes. Of `--starter menu` it passes on only the value.
const { npm_config_starter: starter, npm_config_yes: yes } = process.env;
if (starter) process.argv.push('--starter', starter === 'true' ? process.argv.pop() : starter);
if (yes === 'true') process.argv.push('--yes');

await import('../packages/tools/bin/vitrine.js');

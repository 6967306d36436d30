import { spawn } from 'node:child_process';
import { EventEmitter } from 'node:events';

const MAIN = new URL('../../lib/cli/main.js', import.meta.url).href;
const END = /\0end (\d+) (true|false)\0$/;
const MOST_IDLE = 4;
/** Node never unloads a module, so a process grows with every site. */
const MOST_COMMANDS = 150;

/**
 * What a warm process runs: the real command line, anew for each message, in the folder and environment that it names.
 * It is text because Node 20 cannot load TypeScript.
 */
const RUNNER = `
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const { exit, stdout, stderr } = process;
const home = process.cwd();
const EVENTS = ['beforeExit', 'unhandledRejection', 'uncaughtException', 'SIGTERM', 'SIGINT'];
const waitingFor = () => process.getActiveResourcesInfo().filter((kind) => /Timeout|TCPServer|FSEvent|Process/.test(kind));
let runs = 0;

process.on('disconnect', () => exit(1));
process.on('message', async ({ main, args, cwd, env }) => {
  // With nothing else to wait for, the process must end as the command's own would.
  process.channel.unref();
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.chdir(cwd);
  process.argv = [process.execPath, fileURLToPath(main), ...args];

  let code;
  let isOver = false;
  process.exit = (given = 0) => {
    code ??= given;
    // Only the command line's last call returns to nothing. Any other really ends the process.
    setImmediate(() => isOver || exit(code));
  };
  await import(main + '?' + runs++);
  isOver = true;

  process.channel.ref();
  process.chdir(home);
  // A closed socket is listed for a turn or two longer.
  for (let turn = 0; turn < 5; turn++) await nextTurn();
  for (const event of EVENTS) process.removeAllListeners(event);
  const isClean = waitingFor().length === 0;
  for (const stream of [stdout, stderr]) stream.removeAllListeners('error').write('\\0end ' + code + ' ' + isClean + '\\0');
});
`;

/** This worker's processes that have nothing to do. They end when the worker does. */
const idle = [];

function startProcess() {
  const child = spawn(process.execPath, ['--input-type=module', '--eval', RUNNER], {
    stdio: ['pipe', 'pipe', 'pipe', 'ipc'],
  });
  const warm = { child, commands: 0, served: new Set() };
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8');
  child.on('exit', () => idle.includes(warm) && idle.splice(idle.indexOf(warm), 1));
  return warm;
}

function takeProcess(cwd) {
  // What a plugin's module kept while it served must be gone after a restart.
  const index = idle.findLastIndex(({ served }) => !served.has(cwd));
  return index < 0 ? startProcess() : idle.splice(index, 1)[0];
}

function release(warm, isClean) {
  if (!isClean || ++warm.commands >= MOST_COMMANDS) return warm.child.kill('SIGKILL');
  idle.push(warm);
  if (idle.length > MOST_IDLE) idle.shift().child.kill('SIGKILL');
}

/**
 * Starts `precast` with these arguments in a process that has it loaded already, and that runs nothing else meanwhile.
 * `output` emits `stdout` and `stderr` as they come. A process in which the command left a timer is not used again.
 */
export function startCommand(args, cwd, env) {
  const warm = takeProcess(cwd);
  const { child } = warm;
  if (args[0] === 'serve' || args[0] === 'dev') warm.served.add(cwd);
  const output = new EventEmitter();
  const text = { stdout: '', stderr: '' };
  let isOver = false;

  const result = new Promise((resolve) => {
    let openStreams = 2;
    const finish = (code) => {
      isOver = true;
      child.off('close', died);
      for (const name of Object.keys(text)) child[name].removeAllListeners('data');
      resolve({ code, ...text });
    };
    const died = (code) => finish(code ?? 1);
    child.on('close', died);
    for (const name of Object.keys(text)) {
      child[name].on('data', (chunk) => {
        text[name] += chunk;
        const end = chunk.endsWith('\0') && END.exec(text[name].slice(-20));
        output.emit(name, chunk);
        if (!end) return;
        text[name] = text[name].slice(0, -end[0].length);
        if (--openStreams > 0) return;
        finish(Number(end[1]));
        release(warm, end[2] === 'true');
      });
    }
  });
  child.send({ main: MAIN, args, cwd, env: JSON.parse(JSON.stringify(env)) });
  return { output, result, kill: (signal) => isOver || child.kill(signal) };
}

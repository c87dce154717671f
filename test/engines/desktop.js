import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PROGRAMS } from '../../scripts/engines.js';

const firstLine = async (stream) => String((await once(stream, 'data'))[0]).trim();

/** A home folder of its own, and the processes that run in it. It touches nothing of the user's session. */
export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'vitrine-desktop-'));
  env = {
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    LIBGL_ALWAYS_SOFTWARE: '1',
  };
  #children = [];
  #crash;
  /** Rejects if a program ends before `close`, as a browser does that lacks a library. */
  crashed = new Promise((_, reject) => (this.#crash = reject));

  constructor() {
    this.crashed.catch(() => {});
    // Ctrl+C does not reach other process groups.
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => this.close().finally(() => process.exit(1)));
  }

  /** In a process group of its own, so that `close` ends what it starts in turn. */
  start(command, args, { env, stdio = 'ignore' } = {}) {
    const child = spawn(command, args, { env: { ...this.env, ...env }, stdio, detached: true });
    this.#children.push(child);
    child
      .on('error', this.#crash)
      .on('exit', (code) => code && this.#crash(new Error(`${command} ended with ${code}.`)));
    return child;
  }

  async startDisplay() {
    const args = ['-displayfd', '1', '-screen', '0', '1000x1100x24', '-nolisten', 'tcp'];
    this.env.DISPLAY = `:${await firstLine(this.start(PROGRAMS.xvfb.find(), args, { stdio: ['ignore', 'pipe', 'ignore'] }).stdout)}`;
  }

  async startBus() {
    // The usual session bus would start a whole desktop's services on demand.
    const config = join(this.home, 'bus.conf');
    const policy =
      '<policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>';
    writeFileSync(
      config,
      `<busconfig><type>session</type><listen>unix:path=${this.home}/bus</listen>${policy}</busconfig>`,
    );
    const args = [`--config-file=${config}`, '--nofork', '--print-address'];
    const daemon = this.start(PROGRAMS.dbus.find(), args, { stdio: ['ignore', 'pipe', 'ignore'] });
    this.env.DBUS_SESSION_BUS_ADDRESS = await firstLine(daemon.stdout);
  }

  xdotool(...args) {
    return this.run('xdotool', ...args);
  }

  async run(command, ...args) {
    return (await promisify(execFile)(command, args.map(String), { env: this.env, timeout: 60_000 })).stdout.trim();
  }

  /** With no window manager, nothing else would give a window the keys. */
  async focusWindow(title) {
    const [id] = (await this.xdotool('search', '--sync', '--onlyvisible', '--name', title)).split('\n');
    await this.xdotool('windowsize', id, 900, 1050, 'windowfocus', '--sync', id);
  }

  async close() {
    for (const child of this.#children.splice(0).reverse()) {
      if (child.pid === undefined) continue;
      const ended = child.exitCode === null && child.signalCode === null && once(child, 'exit');
      try {
        // An X server removes its socket only when it is asked to end.
        process.kill(-child.pid, child.spawnfile.endsWith('Xvfb') ? 'SIGTERM' : 'SIGKILL');
      } catch {
        // The whole group has ended already.
      }
      await ended;
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}

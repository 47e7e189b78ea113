/** Aborts on Ctrl-C, SIGTERM or a closed terminal. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    // `on`, not `once`: npm passes on the Ctrl-C that the terminal has already delivered.
    process.on(name, () => {
      controller.abort(new Error(`Stopped by ${name}.`));
      setTimeout(() => process.exit(1), 20_000).unref();
    });
  }
  return controller.signal;
}

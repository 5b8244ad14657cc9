import workerAddress from '../../worker/index?worker&url';

/** A worker started from its own address would be outside the page's security policy. One started from a blob inherits it. */
export function startWorker(): Worker {
  const code = `import ${JSON.stringify(new URL(workerAddress, location.href).href)};`;
  return new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })), { type: 'module' });
}

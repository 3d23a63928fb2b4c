/** Hands a worker one job, and ends it afterwards. */
export function askWorker<T>(worker: Worker, job: unknown, what: string): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<T>) => resolve(data);
    worker.onerror = () => reject(new Error(`the reader of ${what} failed`));
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}

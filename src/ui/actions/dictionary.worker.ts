import { readDictionary } from '../../deployment/dictionary/read';

addEventListener('message', ({ data }: MessageEvent<File>) => {
  readDictionary(data).then(
    (outcome) => postMessage(outcome),
    (error: unknown) => postMessage({ problem: `${data.name} could not be read: ${String(error)}` }),
  );
});

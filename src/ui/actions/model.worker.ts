import { buildModel, type Candidates } from '../../deployment/model/build-model';

addEventListener('message', ({ data }: MessageEvent<Candidates>) => postMessage(buildModel(data)));

import { selectModel, type Candidates } from '../../deployment/model/select';

addEventListener('message', ({ data }: MessageEvent<Candidates>) => postMessage(selectModel(data)));

import { useQuery } from '@tanstack/react-query';
import { api, queryClient, SLOWLY_LIVE, type Outputs } from '../../../client/api';
import { UNREACHABLE } from '../../../client/errors';
import { sessionExpiry } from '../../../client/session-expiry';
import { hrefOf } from '../../../client/url-state';
import { inGigabytes, MAX_UPLOAD_BYTES } from '../limits';

export type Capture = Outputs['captures']['list']['items'][number];

export const useCaptures = () =>
  useQuery(api.captures.list.queryOptions(undefined, { ...SLOWLY_LIVE, select: ({ items }) => items }));

export const refreshCaptures = () =>
  Promise.all(
    [api.captures.pathFilter(), api.whatIfs.list.queryFilter()].map((kept) => queryClient.invalidateQueries(kept)),
  );

interface Sending {
  keepHours: number;
  signal: AbortSignal;
  onProgress: (share: number) => void;
}

/** Not with `fetch`, which does not tell how much it has sent. */
export function uploadCapture(file: File, { keepHours, signal, onProgress }: Sending): Promise<Capture> {
  return new Promise((resolve, reject) => {
    if (file.size > MAX_UPLOAD_BYTES)
      throw new Error(`The file is larger than the limit of ${inGigabytes(MAX_UPLOAD_BYTES)}. Gzip it, or split it.`);
    const request = new XMLHttpRequest();
    request.open('POST', hrefOf('/api/v1/captures', { name: [...file.name].slice(0, 200).join(''), keepHours }));
    request.setRequestHeader('Content-Type', 'application/octet-stream');
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onProgress(total > 0 ? loaded / total : 0);
    request.onerror = () => reject(new Error(UNREACHABLE));
    request.onabort = () => reject(new Error('The upload was cancelled.'));
    request.onload = () => {
      if (request.status === 200) return resolve(request.response as Capture);
      if (request.status === 401) sessionExpiry.begin();
      const { message = `The upload was refused with the status ${request.status}.` } = (request.response ??
        {}) as Partial<Error>;
      reject(new Error(message));
    };
    signal.addEventListener('abort', () => request.abort());
    request.send(file);
  });
}

import { useMutation } from '@tanstack/react-query';
import { Upload } from 'lucide-react';
import { useState } from 'react';
import { formatDuration } from '../../../client/numbers';
import { Button } from '../../../components/button';
import { Field } from '../../../components/field';
import { FormDialog } from '../../../components/form-dialog';
import { Progress } from '../../../components/progress';
import { SelectField } from '../../../components/select-field';
import { DEFAULT_KEEP_HOURS, inGigabytes, MAX_KEEP_HOURS, MAX_UPLOAD_BYTES } from '../limits';
import { refreshCaptures, uploadCapture, type Capture } from './use-captures';

const KEEP_HOURS = [1, 8, DEFAULT_KEEP_HOURS, 72, MAX_KEEP_HOURS];

interface UploadProps {
  onUploaded: (capture: Capture) => void;
}

export function UploadButton({ onUploaded }: UploadProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={Upload} onClick={() => setOpen(true)}>
        Upload a capture…
      </Button>
      {open && <UploadDialog onUploaded={onUploaded} onClose={() => setOpen(false)} />}
    </>
  );
}

function UploadDialog({ onUploaded, onClose }: UploadProps & { onClose: () => void }) {
  const [file, setFile] = useState<File>();
  const [hours, setHours] = useState(String(DEFAULT_KEEP_HOURS));
  const [sent, setSent] = useState(0);
  const [leaving] = useState(() => new AbortController());
  const upload = useMutation({
    mutationFn: (chosen: File) =>
      uploadCapture(chosen, { keepHours: Number(hours), signal: leaving.signal, onProgress: setSent }),
    async onSuccess(capture) {
      onUploaded(capture);
      await refreshCaptures();
      onClose();
    },
  });
  return (
    <FormDialog
      title="Upload a capture"
      description="Only its Diameter messages are kept, with their authentication vectors and keys zeroed. IMSIs stay."
      submit="Upload"
      mutation={upload}
      onSubmit={() => file && upload.mutate(file)}
      onClose={() => {
        leaving.abort();
        onClose();
      }}
    >
      <Field
        name="file"
        label="File"
        help={`pcap or pcapng, gzipped or not, of at most ${inGigabytes(MAX_UPLOAD_BYTES)}.`}
      >
        {(control) => (
          <input
            {...control}
            type="file"
            required
            className="w-full file:mr-3 file:h-8 file:rounded-md file:border file:border-line-strong file:bg-surface file:px-3 file:font-medium"
            onChange={({ target }) => setFile(target.files?.[0])}
          />
        )}
      </Field>
      <SelectField
        name="keepHours"
        label="Keep for"
        help="Then it is deleted, and its what-ifs with it."
        value={hours}
        options={KEEP_HOURS.map((count) => [String(count), formatDuration(count * 3600)])}
        onChange={setHours}
      />
      {upload.isPending && <Progress label="Uploading and reading" share={sent} />}
    </FormDialog>
  );
}

import { cpus } from 'node:os';

export const machine = () => `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`;

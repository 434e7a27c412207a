export { DAMAGED_FOLDER, setAside } from './folder';
export { LaterFormat, loadBytes, loadFolder, type Loaded } from './load';
export type { Damage } from './replay';
export { Saver, type SaverOptions } from './saver';

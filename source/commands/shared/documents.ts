// The commands that write sheets and pages. They are one chunk of the bundle, which the others do not load.
export {compare} from '../compare.js';
export {exportPuzzle} from '../export/index.js';
export {report} from '../report.js';

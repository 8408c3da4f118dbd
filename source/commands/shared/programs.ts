// The commands that run a student's program. They are one chunk of the bundle, which the others do not load.
export {checkFitness} from '../check-fitness/index.js';
export {grade} from '../grade/index.js';

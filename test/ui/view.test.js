// Loading Ink takes longer than most of these tests do, so they all share one process.
// A test that waits for the view is serial. Beside the others, it would get too few turns on a busy machine.
/* eslint-disable import-x/no-unassigned-import */
import '../helpers/production.js';
import './parts/breeding.js';
import './parts/editing.js';
import './parts/first-screen.js';
import './parts/key-decoder.js';
import './parts/keys.js';
import './parts/laboratory.js';
import './parts/lesson.js';
import './parts/operators.js';
import './parts/student.js';
import './parts/views.js';

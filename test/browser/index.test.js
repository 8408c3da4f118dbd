// These run as one file, so that Chromium starts only once.
/* eslint-disable import-x/no-unassigned-import */
import './keys.js';
import './phone.js';
import './progress.js';
import './worksheet.js';

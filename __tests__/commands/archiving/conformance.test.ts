import cases from '../../conformance/cases/archive.mjs';
import { compareWithCMake } from '../../support/conformance.js';

compareWithCMake('archive', cases);

import cases from '../../conformance/cases/language.mjs';
import { compareWithCMake } from '../../support/conformance.js';

compareWithCMake('language', cases);

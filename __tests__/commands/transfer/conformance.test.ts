import cases from '../../conformance/cases/transfer.mjs';
import { compareWithCMake } from '../../support/conformance.js';

compareWithCMake('transfer', cases);

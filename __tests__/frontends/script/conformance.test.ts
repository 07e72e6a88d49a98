import controlFlow from '../../conformance/cases/control-flow.mjs';
import language from '../../conformance/cases/language.mjs';
import pathCommands from '../../conformance/cases/path-commands.mjs';
import values from '../../conformance/cases/values.mjs';
import { compareWithCMake } from '../../support/conformance.js';

compareWithCMake('language', language);
compareWithCMake('control flow', controlFlow);
compareWithCMake('values', values);
compareWithCMake('path commands', pathCommands);

import { setOutput } from '@actions/core';

setOutput('size', 5);

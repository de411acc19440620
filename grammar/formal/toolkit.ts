import * as chevrotain from 'chevrotain';

export const loadChevrotain = (): typeof chevrotain => chevrotain;

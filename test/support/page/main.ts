import { exposeGlobals } from './globals.ts';

exposeGlobals();

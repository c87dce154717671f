import 'pixi.js/unsafe-eval';
import { exposeGlobals } from './globals.ts';

document.body.style.margin = '0';
exposeGlobals();

import 'pixi.js/unsafe-eval';
import ownImage from '@phosphor-icons/core/assets/regular/heart.svg?no-inline';
import { exposeGlobals } from './globals.ts';

document.body.style.margin = '0';
exposeGlobals();
window.ownImage = ownImage;

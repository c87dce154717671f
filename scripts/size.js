// Prints what the built package adds to an app: minified and gzipped, without pixi.js and gsap.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));

/** The smallest app, and the most bytes that it may add. */
export const SMALLEST_APP = ['Vitrine', 'Controller', 'sheet'];
export const SMALLEST_REACT_APP = ['Vitrine', 'Controller', 'Sheet'];
export const BUDGET = 100_000;

/**
 * What an app may import on top of that. `files` matches the files that an app without the feature must not bundle,
 * unless it imports a feature in `partOf`, which is built on this one.
 */
export const FEATURES = [
  { names: ['Slider'], files: /controls\/slider/ },
  { names: ['Switch'], files: /controls\/switch/ },
  { names: ['SegmentedControl'], files: /controls\/segmented/ },
  { names: ['ProgressView'], files: /controls\/progress/, partOf: ['PopupContainer'] },
  { names: ['TextField', 'SearchField'], files: /views\/fields\/(text-field|field-|native)/ },
  { names: ['maskFormatter'], files: /mask-formatter/ },
  { names: ['connectKeyboard'], files: /widgets\/keyboard\/(?!layouts)/ },
  ...['german', 'french', 'spanish', 'russian', 'arabic', 'hebrew'].map((name) => ({
    names: [`${name}Keyboard`],
    files: new RegExp(`layouts/${name}`),
  })),
  { names: ['resetWhenIdle'], files: /dist\/kiosk\// },
  {
    names: ['ListView'],
    files: /widgets\/list\/list-view/,
    partOf: ['setRowKeys', 'attachSwipeActions', 'attachReordering'],
  },
  { names: ['setRowKeys'], files: /set-row-keys/ },
  { names: ['attachSwipeActions'], files: /list-editing\/swipe/ },
  { names: ['attachReordering'], files: /list-editing\/reorder/ },
  { names: ['attachRefreshControl'], files: /refresh-control/ },
  { names: ['attachScrollBar'], files: /scroll-bar/ },
  { names: ['ZoomView'], files: /scroll\/zoom/ },
  { names: ['ListTile'], files: /list-tile/ },
  { names: ['DockView'], files: /dock-view/ },
  { names: ['GlassGroup'], files: /glass-group/, partOf: ['precompileShaders'] },
  { names: ['card'], files: /cards\/card\.js/ },
  { names: ['cardStack'], files: /cards\/(card-stack|deck)/ },
  { names: ['cover'], files: /cards\/cover/, partOf: ['resetWhenIdle'] },
  { names: ['sidePanel'], files: /side-panel/ },
  { names: ['inspector'], files: /dialogs\/inspector/ },
  { names: ['popover'], files: /dialogs\/popover/, partOf: ['presentAlert'] },
  { names: ['presentAlert', 'presentActionSheet'], files: /dialogs\/(alert|action-sheet)/, partOf: ['resetWhenIdle'] },
  { names: ['CurtainController'], files: /curtain/ },
  { names: ['NavigationController'], files: /navigation\/stack\/navigation-controller/, partOf: ['SplitController'] },
  { names: ['TabController'], files: /navigation\/tabs\// },
  { names: ['SplitController'], files: /navigation\/split\// },
  { names: ['PopupContainer', 'PopupItem'], files: /screens\/popup\// },
  { names: ['shift', 'shiftTransition', 'shiftBetween'], files: /screens\/shift\//, partOf: ['PopupContainer'] },
  { names: ['animate'], files: /animation\/(animate|channels|track)\.js/ },
  { names: ['animateLayout'], files: /animation\/layout\// },
  { names: ['playTimeline'], files: /play-timeline/ },
  { names: ['recognize'], files: /gestures\/recognize|hammer/ },
  { names: ['attachEdgeSwipe'], files: /edge-swipe/ },
  { names: ['overlayOf'], files: /overlay-of/ },
  { names: ['showToast'], files: /overlay\/toast\// },
  { names: ['attachTooltip'], files: /overlay\/tooltip\// },
  {
    names: ['presentMenu', 'attachContextMenu'],
    files: /overlay\/menu\//,
    partOf: ['Picker', 'adoptWidget', 'attachSwipeActions', 'attachReordering'],
  },
  { names: ['attachDragSource', 'attachDropTarget'], files: /overlay\/drag\// },
  { names: ['PinView', 'pin'], files: /pin-view/, partOf: ['overlayOf'] },
  { names: ['setDesignSize'], files: /design-size/ },
  { names: ['nineSlice', 'pattern', 'picture'], files: /fills\/(image-fills|fill-image)|layout\/slicing/ },
  { names: ['gradient', 'radialGradient'], files: /fills\/gradients/ },
  { names: ['setSkin', 'setSkinPart'], files: /set-skin/, partOf: ['card', 'sidePanel'] },
  { names: ['textStyle'], files: /styled\/(text-style|styled-font|bitmap-font)/, partOf: ['RichLabel', 'glassSkin'] },
  { names: ['RichLabel'], files: /rich-label|span-layout/ },
  { names: ['Checkbox', 'RadioGroup'], files: /controls\/(checkbox|radio-group|choice-row)/ },
  { names: ['Picker'], files: /pickers\/picker/ },
  { names: ['Stepper'], files: /controls\/stepper/ },
  { names: ['Spinner'], files: /controls\/spinner/, partOf: ['attachRefreshControl'] },
  { names: ['adoptWidget'], files: /integrations\/pixi-ui\// },
  { names: ['bindPresentation'], files: /presenter\/binding/ },
  { names: ['dissolveTransition'], files: /dissolve-transition/ },
  { names: ['flipTransition'], files: /flip-transition/, partOf: ['cover', 'resetWhenIdle'] },
  { names: ['glassSkin'], files: /glass-skin/ },
  { names: ['claimPointers'], files: /claim-pointers/ },
  { names: ['FlexView', 'flexItem'], files: /integrations\/pixi-layout\// },
  { names: ['connectGamepad'], files: /host\/gamepad/ },
  { names: ['precompileShaders'], files: /host\/precompile/ },
  { names: ['syncHistory'], files: /host\/history/ },
];

/** Bundles an app that imports `names`, or with none everything. */
export async function bundle(names, entry = 'index') {
  const source = `export ${names ? `{ ${names} }` : '*'} from ${JSON.stringify(`${root}dist/${entry}.js`)};`;
  const plugins = [
    { name: 'app', resolveId: (id) => (id === 'app' ? '\0app' : null), load: (id) => (id === '\0app' ? source : null) },
  ];
  const rolldownOptions = {
    input: 'app',
    preserveEntrySignatures: 'strict',
    external: [/^pixi\.js/, /^gsap/, 'react', '@pixi/react'],
  };
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins,
    build: { write: false, rolldownOptions },
  });
  const [{ code, modules }] = output;
  return {
    bytes: gzipSync(code, { level: 9 }).length,
    files: Object.keys(modules).filter((file) => modules[file].renderedLength > 0),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const print = (name, bytes, sign = '') => console.log(`${name}: ${sign}${(bytes / 1000).toFixed(1)} kB`);
  const { bytes: smallest } = await bundle(SMALLEST_APP);
  print(SMALLEST_APP.join(', '), smallest);
  for (const { names } of FEATURES)
    print(names.join(', '), (await bundle([...SMALLEST_APP, ...names])).bytes - smallest, '+');
  print(SMALLEST_REACT_APP.join(', ') + ' from React', (await bundle(SMALLEST_REACT_APP, 'react')).bytes);
  print('Everything', (await bundle()).bytes);
  if (smallest > BUDGET) process.exitCode = 1;
}

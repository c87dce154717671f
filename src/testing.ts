export { Driver, type DragOptions, type DriverOptions, type Target } from './testing/driver.js';
export type { Touch } from './testing/touch.js';

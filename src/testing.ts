export { Driver, type DragOptions, type DriverOptions, type Target } from './testing/driver.js';
export type { Finger } from './testing/finger.js';

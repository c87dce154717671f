export { Driver, type DragOptions, type DriverOptions, type Target } from './tools/testing/driver.js';
export type { Finger } from './tools/testing/finger.js';

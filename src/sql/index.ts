export { keyExpression } from './key-expression.js';
export type { SqlLevel, SqlOptions, SqlOrder } from './level.js';
export { orderBy } from './order-by.js';

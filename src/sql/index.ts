export { sqlExpression } from './expression.js';
export { installSql } from './installed/postgres/install.js';
export { registerFunctions } from './installed/register.js';
export { keyExpression } from './key-expression.js';
export type { SqlLevel, SqlOptions, SqlOrder } from './level.js';
export { orderBy } from './order-by.js';
export { sqlOrder } from './sql-order.js';

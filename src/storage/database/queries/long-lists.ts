import { type BinaryOperationNode, OperatorNode, PrimitiveValueListNode } from 'kysely';
import { parameterOf } from '../parameters.ts';

/** A statement takes 32,766 parameters in SQLite and 65,535 in PostgreSQL, so a longer list than this goes as one. */
export const LONG_LIST = 100;

const isPlain = (value: unknown): boolean =>
  value === null || typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value);

/** The values of an `in` or `not in`, if they are many. */
export function longListOf({
  operator,
  rightOperand,
}: BinaryOperationNode): { isIn: boolean; values: unknown[] } | undefined {
  if (!PrimitiveValueListNode.is(rightOperand) || rightOperand.values.length <= LONG_LIST) return undefined;
  if (!OperatorNode.is(operator) || !['in', 'not in'].includes(operator.operator)) return undefined;
  const values = rightOperand.values.map(parameterOf);
  return values.every(isPlain) ? { isIn: operator.operator === 'in', values } : undefined;
}

import { type BinaryOperationNode, SqliteQueryCompiler } from 'kysely';
import { longListOf } from '../queries/long-lists.ts';

const jsonOf = (value: unknown): string => (typeof value === 'bigint' ? String(value) : JSON.stringify(value));

export class SqliteCompiler extends SqliteQueryCompiler {
  protected override visitBinaryOperation(node: BinaryOperationNode): void {
    const list = longListOf(node);
    if (list) {
      this.visitNode(node.leftOperand);
      // With the plus, each value is converted to the column's type, as one in a plain list is.
      this.append(` ${list.isIn ? 'in' : 'not in'} (select +value from json_each(`);
      this.appendValue(`[${list.values.map(jsonOf)}]`);
      this.append('))');
    } else super.visitBinaryOperation(node);
  }
}

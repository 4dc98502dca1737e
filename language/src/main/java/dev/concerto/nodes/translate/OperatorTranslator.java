package dev.concerto.nodes.translate;

import dev.concerto.ir.Instruction;
import dev.concerto.ir.Opcode;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.access.CellNode;
import dev.concerto.nodes.build.BuildArrayNode;
import dev.concerto.nodes.build.BuildMapNode;
import dev.concerto.nodes.build.BuildRangeNodeGen;
import dev.concerto.nodes.control.TruthNode;
import dev.concerto.nodes.operators.AddNodeGen;
import dev.concerto.nodes.operators.CastNodeGen;
import dev.concerto.nodes.operators.CheckTypeNodeGen;
import dev.concerto.nodes.operators.CompareNodeGen;
import dev.concerto.nodes.operators.ConcatNode;
import dev.concerto.nodes.operators.DivideNodeGen;
import dev.concerto.nodes.operators.EqualNodeGen;
import dev.concerto.nodes.operators.LogicNodeGen;
import dev.concerto.nodes.operators.MultiplyNodeGen;
import dev.concerto.nodes.operators.NegateNodeGen;
import dev.concerto.nodes.operators.NotNodeGen;
import dev.concerto.nodes.operators.RemainderNodeGen;
import dev.concerto.nodes.operators.SubtractNodeGen;
import dev.concerto.nodes.operators.UnwrapOrNilNodeGen;
import dev.concerto.runtime.RuntimeProgram;

/** Translates the instructions whose result depends only on their operands. */
final class OperatorTranslator {
    private OperatorTranslator() {}

    static ExpressionNode of(Instruction instruction, RuntimeProgram program, ExpressionNode[] operands) {
        return switch (instruction.op()) {
            case ADD -> AddNodeGen.create(operands[0], operands[1]);
            case SUB -> SubtractNodeGen.create(operands[0], operands[1]);
            case MUL -> MultiplyNodeGen.create(operands[0], operands[1]);
            case DIV -> DivideNodeGen.create(operands[0], operands[1]);
            case MOD -> RemainderNodeGen.create(operands[0], operands[1]);
            case NEG -> NegateNodeGen.create(operands[0]);
            case EQ -> EqualNodeGen.create(operands[0], operands[1]);
            case NEQ -> NotNodeGen.create(EqualNodeGen.create(operands[0], operands[1]));
            case LT -> CompareNodeGen.create(true, false, operands[0], operands[1]);
            case LTE -> CompareNodeGen.create(true, true, operands[0], operands[1]);
            case GT -> CompareNodeGen.create(false, false, operands[0], operands[1]);
            case GTE -> CompareNodeGen.create(false, true, operands[0], operands[1]);
            case AND, OR ->
                LogicNodeGen.create(
                        instruction.op() == Opcode.AND, TruthNode.of(operands[0]), TruthNode.of(operands[1]));
            case NOT -> NotNodeGen.create(TruthNode.of(operands[0]));
            case NIL_COALESCE_PREP -> UnwrapOrNilNodeGen.create(operands[0]);
            case CHECK_TYPE -> CheckTypeNodeGen.create(instruction.requiredType(), operands[0]);
            case CAST -> CastNodeGen.create(instruction.requiredType(), program, operands[0]);
            case CONCAT -> new ConcatNode(operands);
            case BUILD_ARRAY -> new BuildArrayNode(operands);
            case BUILD_MAP -> new BuildMapNode(operands);
            case BUILD_RANGE -> BuildRangeNodeGen.create(operands[0], operands[1], operands[2]);
            case BUILD_CELL, CELL_GET, CELL_FIELD_GET, CELL_INDEX_GET -> CellNode.of(instruction, operands);
            default -> throw new IllegalArgumentException(instruction.op() + " is not an operator");
        };
    }
}

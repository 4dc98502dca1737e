package dev.concerto.nodes.access;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.ir.Instruction;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.build.BuildArrayNode;
import dev.concerto.nodes.build.BuildMapNode;
import dev.concerto.nodes.build.BuildStructNode;
import dev.concerto.values.Cell;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import dev.concerto.values.Values;

/**
 * An instruction on a cell, which is its first operand. The cell is read only after all operands have been evaluated.
 */
public abstract class CellNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] operands;

    private CellNode(ExpressionNode[] operands) {
        this.operands = operands;
    }

    public static ExpressionNode of(Instruction instruction, ExpressionNode[] operands) {
        return switch (instruction.op()) {
            case BUILD_CELL -> new Build(operands[0]);
            case CELL_GET -> new Get(operands);
            case CELL_SET -> new Put(operands);
            case CELL_FIELD_GET -> new GetField(operands, instruction.name());
            case CELL_FIELD_SET -> new PutField(operands, instruction.name());
            case CELL_INDEX_GET -> new GetElement(operands);
            case CELL_INDEX_SET -> new PutElement(operands);
            default -> throw new IllegalArgumentException(instruction.op() + " takes no cell");
        };
    }

    abstract Object apply(Cell cell, Object[] values);

    @Override
    public final Object execute(VirtualFrame frame) {
        Object[] values = evaluate(frame, operands, 0);
        if (values[0] instanceof Cell cell) {
            return apply(cell, values);
        }
        CompilerDirectives.transferToInterpreter();
        throw values[0] instanceof Nil
                ? Panic.nullReference(this)
                : Panic.at(this, "expected a cell, but got %s", Values.typeName(values[0]));
    }

    private static final class Build extends ExpressionNode {
        @Child
        private ExpressionNode content;

        /**
         * Whether the operand is a literal built right here. It need not be marked shared, which saves a copy at its
         * first write.
         */
        private final boolean isFresh;

        Build(ExpressionNode content) {
            this.content = content;
            isFresh = content instanceof BuildStructNode
                    || content instanceof BuildArrayNode
                    || content instanceof BuildMapNode;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object value = content.execute(frame);
            return new Cell(isFresh ? value : CopyOnWrite.share(value));
        }
    }

    private static final class Get extends CellNode {
        Get(ExpressionNode[] operands) {
            super(operands);
        }

        @Override
        Object apply(Cell cell, Object[] values) {
            return CopyOnWrite.share(cell.content());
        }
    }

    private static final class Put extends CellNode {
        Put(ExpressionNode[] operands) {
            super(operands);
        }

        @Override
        Object apply(Cell cell, Object[] values) {
            cell.set(values[1]);
            return Nil.VALUE;
        }
    }

    private static final class GetField extends CellNode {
        @Child
        private FieldGetNode getter;

        GetField(ExpressionNode[] operands, String name) {
            super(operands);
            getter = FieldGetNodeGen.create(name, true, null);
        }

        @Override
        Object apply(Cell cell, Object[] values) {
            return CopyOnWrite.share(getter.executeOn(cell.content()));
        }
    }

    private static final class PutField extends CellNode {
        @Child
        private FieldPutNode putter;

        PutField(ExpressionNode[] operands, String name) {
            super(operands);
            putter = FieldPutNodeGen.create(name);
        }

        @Override
        Object apply(Cell cell, Object[] values) {
            putter.execute(cell.owned(), CopyOnWrite.share(values[1]));
            return Nil.VALUE;
        }
    }

    private static final class GetElement extends CellNode {
        @Child
        private IndexGetNode getter = IndexGetNodeGen.create(null, null);

        GetElement(ExpressionNode[] operands) {
            super(operands);
        }

        @Override
        Object apply(Cell cell, Object[] values) {
            return CopyOnWrite.share(getter.executeOn(cell.content(), values[1]));
        }
    }

    private static final class PutElement extends CellNode {
        @Child
        private IndexPutNode putter = IndexPutNodeGen.create();

        PutElement(ExpressionNode[] operands) {
            super(operands);
        }

        @Override
        Object apply(Cell cell, Object[] values) {
            putter.execute(cell.owned(), CopyOnWrite.share(values[1]), CopyOnWrite.share(values[2]));
            return Nil.VALUE;
        }
    }
}

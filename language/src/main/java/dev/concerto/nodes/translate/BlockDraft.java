package dev.concerto.nodes.translate;

import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.control.StatementStart;
import dev.concerto.nodes.variables.ReadLocalNodeGen;
import dev.concerto.nodes.variables.WriteLocalNodeGen;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block while it is being translated, with the slots that it reads and writes. */
final class BlockDraft {
    static final int NONE = -1;

    /** Its first instruction. */
    final int pc;

    final List<ExpressionNode> statements = new ArrayList<>();

    /** The slots that it reads before it writes them. */
    final BitSet reads = new BitSet();

    final BitSet writes = new BitSet();

    final List<StatementStart> stops = new ArrayList<>();

    @Nullable
    ExpressionNode exit;

    int next = NONE;
    int otherwise = NONE;
    int handler = NONE;
    int errorSlot = NONE;

    BlockDraft(int pc) {
        this.pc = pc;
    }

    ExpressionNode read(int slot) {
        if (!writes.get(slot)) {
            reads.set(slot);
        }
        return ReadLocalNodeGen.create(slot);
    }

    void write(int slot, ExpressionNode value) {
        writes.set(slot);
        statements.add(WriteLocalNodeGen.create(slot, value));
    }
}

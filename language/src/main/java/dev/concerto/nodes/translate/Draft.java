package dev.concerto.nodes.translate;

import dev.concerto.nodes.Expression;
import dev.concerto.nodes.access.ReadLocalNodeGen;
import dev.concerto.nodes.access.WriteLocalNodeGen;
import dev.concerto.nodes.control.Stop;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block while it is being translated, with the slots that it reads and writes. */
final class Draft {
    static final int NONE = -1;

    /** Its first instruction. */
    final int pc;

    final List<Expression> statements = new ArrayList<>();

    /** The slots that it reads before it writes them. */
    final BitSet reads = new BitSet();

    final BitSet writes = new BitSet();

    final List<Stop> stops = new ArrayList<>();

    @Nullable
    Expression exit;

    int next = NONE;
    int otherwise = NONE;
    int handler = NONE;
    int errorSlot = NONE;

    Draft(int pc) {
        this.pc = pc;
    }

    Expression read(int slot) {
        if (!writes.get(slot)) {
            reads.set(slot);
        }
        return ReadLocalNodeGen.create(slot);
    }

    void write(int slot, Expression value) {
        writes.set(slot);
        statements.add(WriteLocalNodeGen.create(slot, value));
    }
}

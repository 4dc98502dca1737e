package dev.concerto.nodes.translate;

import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The frame of one function: its locals, its stack positions and its temporaries. */
final class FrameSlots {
    private final Map<String, Integer> named = new LinkedHashMap<>();
    private final List<Integer> stack = new ArrayList<>();
    private final Map<Integer, Integer> temporaries = new HashMap<>();
    private final FrameDescriptor.Builder frame = FrameDescriptor.newBuilder().defaultValueIllegal();

    int local(String name) {
        return named.computeIfAbsent(name, this::add);
    }

    int stack(int position) {
        while (stack.size() <= position) {
            stack.add(add(null));
        }
        return stack.get(position);
    }

    /** The one temporary of an instruction. */
    int temporary(int pc) {
        return temporaries.computeIfAbsent(pc, _ -> add(null));
    }

    private int add(@Nullable String name) {
        return frame.addSlot(FrameSlotKind.Illegal, name, null);
    }

    Map<String, Integer> locals() {
        return named;
    }

    FrameDescriptor descriptor() {
        return frame.build();
    }
}

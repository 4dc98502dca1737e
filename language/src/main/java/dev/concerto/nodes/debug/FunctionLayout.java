package dev.concerto.nodes.debug;

import com.oracle.truffle.api.source.SourceSection;
import dev.concerto.ir.DebugInfo;
import dev.concerto.ir.FlowAnalysis;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Opcode;
import dev.concerto.ir.SourceSpan;
import dev.concerto.nodes.SourceMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds a function's statements and variables in its debug information, or infers them if there is none. */
public final class FunctionLayout {
    private final IrFunction function;
    private final FlowAnalysis flow;
    private final SourceMap sources;
    private final boolean showsSource;
    private final Map<String, Integer> slots;
    private final Map<Integer, SourceSpan> statements = new HashMap<>();

    /** {@code slots} has the frame's slot of each local, and may still grow. */
    public FunctionLayout(IrFunction function, FlowAnalysis flow, SourceMap sources, Map<String, Integer> slots) {
        this.flow = flow;
        showsSource = sources.showsSource(function);
        this.function = function;
        this.sources = sources;
        this.slots = slots;
        function.debug().statements().forEach(statement -> statements.put(statement.pc(), statement.span()));
    }

    /**
     * Without debug information, a statement starts at each new line, or in an IR listing wherever the stack is empty.
     */
    public boolean startsStatement(int pc) {
        if ((showsSource && !statements.isEmpty()) || function.name().startsWith(IrFunction.CONSTANT_PREFIX)) {
            return statements.containsKey(pc);
        }
        Instruction instruction = function.instructions().get(pc);
        if (flow.height(pc) > 0 || (pc > 0 && showsSource && instruction.op() == Opcode.JUMP)) {
            return false;
        }
        if (pc == 0 || !showsSource) {
            return true;
        }
        SourceSpan here = instruction.span();
        SourceSpan before = previousStart(pc);
        return here != null && (before == null || here.line() != before.line());
    }

    private @Nullable SourceSpan previousStart(int pc) {
        int start = pc - 1;
        while (start > 0 && (!flow.isReachable(start) || flow.height(start) > 0)) {
            start--;
        }
        return function.instructions().get(start).span();
    }

    SourceSection sectionAt(int pc) {
        SourceSpan statement = statements.get(pc);
        return statement != null && showsSource
                ? sources.section(function, statement)
                : sources.sectionAt(function, pc);
    }

    /** The scopes before the instruction at {@code pc}, innermost first. The last is the function's own. */
    public List<ScopeVariables> scopesAt(int pc) {
        SourceSpan place = statements.getOrDefault(
                pc,
                function.instructions().isEmpty()
                        ? null
                        : function.instructions().get(pc).span());
        Set<String> undeclared = new LinkedHashSet<>(slots.keySet());
        Map<SourceSpan, List<String>> blocks = new TreeMap<>(Comparator.comparingInt(SourceSpan::line)
                .thenComparingInt(SourceSpan::column)
                .thenComparingInt(block -> -block.endLine())
                .thenComparingInt(block -> -block.endColumn()));
        for (DebugInfo.Variable variable : function.debug().variables()) {
            if (undeclared.remove(variable.local())
                    && place != null
                    && variable.visible().holdsStartOf(place)) {
                blocks.computeIfAbsent(variable.block(), _ -> new ArrayList<>()).add(variable.local());
            }
        }
        List<ScopeVariables> scopes = new ArrayList<>();
        List<String> own = new ArrayList<>(undeclared);
        blocks.forEach((block, locals) -> {
            if (statements.values().stream().allMatch(block::holdsStartOf)) {
                own.addAll(locals);
            } else {
                scopes.addFirst(new ScopeVariables("block", sources.section(function, block), slotsOf(locals)));
            }
        });
        scopes.add(new ScopeVariables(function.displayName(), sources.sectionOf(function), slotsOf(own)));
        return scopes;
    }

    /** The scopes as the function returns. */
    public List<ScopeVariables> scopesAtEnd() {
        return List.of(scopesAt(Math.max(0, function.instructions().size() - 1)).getLast());
    }

    /** Temporaries start with {@code $}. A variable that shadows another has a suffix of {@code #} and a number. */
    private Map<String, Integer> slotsOf(List<String> locals) {
        Map<String, Integer> named = new LinkedHashMap<>();
        locals.stream()
                .filter(local -> !local.startsWith("$"))
                .forEach(local -> named.put(local.replaceFirst("#\\d+$", ""), slots.get(local)));
        return named;
    }
}

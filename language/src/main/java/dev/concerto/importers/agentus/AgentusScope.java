package dev.concerto.importers.agentus;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.ImportLocation;
import dev.concerto.ir.DebugInfo;
import dev.concerto.ir.SourceSpan;
import dev.concerto.text.BadInput;
import dev.concerto.text.Suggestions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The block-scoped variables of one function. */
final class AgentusScope {
    private record Block(SourceSpan span, Map<String, String> locals) {}

    final FunctionBuilder code;

    /** The agent that the function is a method of, if any. */
    final AgentusDeclaration.@Nullable Agent agent;

    private final ImportLocation place;
    private final Deque<Block> blocks = new ArrayDeque<>();
    private final Map<String, Integer> uses = new HashMap<>();

    AgentusScope(FunctionBuilder code, AgentusDeclaration.@Nullable Agent agent, ImportLocation place) {
        this.code = code;
        this.agent = agent;
        this.place = place;
    }

    void within(SourceSpan block, Runnable body) {
        blocks.push(new Block(block, new HashMap<>()));
        body.run();
        blocks.pop();
    }

    /** Declares a variable that is visible from the end of {@code declaration}, and returns its IR local. */
    String declare(String name, SourceSpan declaration) {
        int count = uses.merge(name, 1, Integer::sum);
        String local = count == 1 ? name : name + "#" + count;
        SourceSpan block = blocks.element().span();
        blocks.element().locals().put(name, local);
        code.declare(new DebugInfo.Variable(
                local,
                block,
                new SourceSpan(declaration.endLine(), declaration.endColumn(), block.endLine(), block.endColumn())));
        return local;
    }

    String localOf(AgentusToken name) {
        for (Block block : blocks) {
            String local = block.locals().get(name.text());
            if (local != null) {
                return local;
            }
        }
        List<String> known = blocks.stream()
                .flatMap(block -> block.locals().keySet().stream())
                .toList();
        throw refuse(
                name,
                "there is no variable " + ImportLocation.quote(name.text()) + " here"
                        + Suggestions.hint(name.text(), known));
    }

    BadInput refuse(AgentusToken token, String problem) {
        return place.at(token.span()).refuse(problem);
    }
}

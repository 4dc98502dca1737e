package dev.concerto.builtins.effects;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.runtime.ProgramSite;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.iteration.Iterables;
import dev.concerto.runtime.models.ChunkStream;
import dev.concerto.runtime.models.ModelRef;
import dev.concerto.runtime.tasks.Scheduler;
import dev.concerto.runtime.tasks.Task;
import dev.concerto.runtime.tasks.Tasks;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.Nil;
import dev.concerto.values.json.JsonValues;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ObjectNode;

/** The IR instructions that are implemented as built-ins. Their names start with {@code $}. */
public final class InstructionBuiltins {
    private InstructionBuiltins() {}

    public static void register(BuiltinTable table) {
        table.inline("$await", args -> args.get(0) instanceof Task task ? await(args, task) : args.get(0));
        table.opaque("$await_all", args -> Tasks.all(scheduler(args), all(args)));
        table.opaque(
                "$spawn_async",
                args -> args.get(0) instanceof FunctionValue body
                        ? scheduler(args).spawn(body::call)
                        : args.get(0));
        table.opaque("$race", args -> args.count() == 0 ? Nil.VALUE : Tasks.race(scheduler(args), all(args)));
        table.opaque("$parallel_for", InstructionBuiltins::parallelFor);
        table.opaque(
                "$configure_model",
                args -> args.as(0, ModelRef.class).configured((ObjectNode) JsonValues.toTree(args.map(1))));
        table.opaque(
                "$mock_model",
                VoidBuiltins.of(args ->
                        ProgramSite.context(args).mocks().mock(args.string(0), JsonValues.toTree(args.get(1)))));
        table.opaque("$listen_begin", AgentMethods::listen);
    }

    private static ArrayValue parallelFor(Args args) {
        FunctionValue body = args.as(1, FunctionValue.class);
        Object items = Iterables.of(CopyOnWrite.share(args.get(0)), args.site());
        return Tasks.each(
                scheduler(args), Iterables.iterator(items, args.site()), !(items instanceof ChunkStream), body::call);
    }

    @TruffleBoundary
    private static Object await(Args args, Task task) {
        return Tasks.await(scheduler(args), task);
    }

    private static Scheduler scheduler(Args args) {
        return ProgramSite.context(args).scheduler();
    }

    private static List<Object> all(Args args) {
        return IntStream.range(0, args.count())
                .mapToObj(i -> CopyOnWrite.share(args.get(i)))
                .toList();
    }
}

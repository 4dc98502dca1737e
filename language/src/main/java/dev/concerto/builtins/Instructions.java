package dev.concerto.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.runtime.ProgramSite;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.tasks.Scheduler;
import dev.concerto.runtime.tasks.Task;
import dev.concerto.runtime.tasks.Tasks;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.JsonValues;
import dev.concerto.values.Panic;
import java.util.List;
import java.util.stream.IntStream;

/** Instructions that are no more than a call into the runtime. Their names start with {@code $}. */
final class Instructions {
    private Instructions() {}

    static void register(BuiltinTable table) {
        table.inline("$await", args -> args.get(0) instanceof Task task ? await(args, task) : args.get(0));
        table.opaque("$await_all", args -> Tasks.all(scheduler(args), all(args)));
        table.opaque(
                "$spawn_async",
                args -> args.get(0) instanceof FunctionValue body
                        ? scheduler(args).spawn(body::call)
                        : args.get(0));
        table.opaque(
                "$mock_model",
                Commands.of(args ->
                        ProgramSite.context(args).mocks().mock(args.string(0), JsonValues.toTree(args.get(1)))));
        table.opaque("$listen_begin", args -> {
            throw Panic.of("`listen` needs external agents, which this release cannot start");
        });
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

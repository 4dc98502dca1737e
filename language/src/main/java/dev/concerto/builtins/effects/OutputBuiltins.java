package dev.concerto.builtins.effects;

import dev.concerto.runtime.ProgramSite;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.io.Console;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import dev.concerto.values.Values;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Printing, emitting and logging. */
public final class OutputBuiltins {
    private OutputBuiltins() {}

    public static void register(BuiltinTable table) {
        table.opaque("print", args -> print(args, ""));
        table.opaque("println", args -> print(args, "\n"));
        table.opaque("emit", args -> {
            console(args).emit(Values.display(args.get(0)), payload(args));
            return Nil.VALUE;
        });
        table.opaque("$emit_await", args -> console(args).ask(Values.display(args.get(0)), payload(args)));
        table.opaque("flush_emits", args -> {
            ProgramSite.context(args).flush();
            return Nil.VALUE;
        });
        table.opaque("test_emits", args -> console(args).recordedEmits());
        table.opaque("panic", args -> {
            throw Panic.of("%s", args.has(0) ? "panic: " + Values.display(args.get(0)) : "panic");
        });
        for (String level : List.of("info", "warn", "error", "debug")) {
            table.opaque("std::log::" + level, args -> {
                console(args).log(level.toUpperCase(Locale.ROOT), Values.display(args.get(0)));
                return Nil.VALUE;
            });
        }
    }

    private static Console console(Args args) {
        return ProgramSite.context(args).console();
    }

    private static Object payload(Args args) {
        return args.has(1) ? args.get(1) : Nil.VALUE;
    }

    private static Object print(Args args, String ending) {
        StringJoiner line = new StringJoiner(" ", "", ending);
        for (int i = 0; i < args.count(); i++) {
            line.add(Values.display(args.get(i)));
        }
        console(args).print(line.toString());
        return Nil.VALUE;
    }
}

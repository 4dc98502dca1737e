package dev.concerto.builtins.effects;

import dev.concerto.builtins.strings.PromptBuiltins;
import dev.concerto.host.requests.FileRequest;
import dev.concerto.host.requests.FileRequest.FileAction;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.SystemRequest;
import dev.concerto.host.requests.TimerRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.ProgramSite;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.io.EffectResults;
import dev.concerto.text.TextFiles;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Panic;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import java.util.UUID;
import java.util.random.RandomGenerator;

/** The built-ins for files, the environment, the clock and randomness. Each is a request to the host. */
public final class SystemBuiltins {
    private static final int MAX_RANDOM_BYTES = 1 << 20;

    private SystemBuiltins() {}

    public static void register(BuiltinTable table) {
        registerFiles(table);
        registerEnvironment(table);
        registerTime(table);
        registerRandom(table);
    }

    private static void registerFiles(BuiltinTable table) {
        table.opaque("std::fs::read_file", args -> file(args, FileAction.READ, ""));
        table.opaque("std::fs::write_file", args -> file(args, FileAction.WRITE, args.string(1)));
        table.opaque("std::fs::append_file", args -> file(args, FileAction.APPEND, args.string(1)));
        table.opaque("std::fs::list_dir", args -> file(args, FileAction.LIST, ""));
        table.opaque("std::fs::create_dir", args -> file(args, FileAction.MAKE_FOLDER, ""));
        table.opaque("std::fs::remove_file", args -> file(args, FileAction.REMOVE, ""));
        table.opaque("std::fs::file_size", args -> file(args, FileAction.SIZE, ""));
        table.opaque(
                "std::fs::exists",
                args -> file(args, FileAction.EXISTS, "").value().equals(true));
        table.opaque("std::prompt::from_file", args -> {
            ResultValue template = file(args, FileAction.READ, "");
            if (!template.isOk()) {
                return template;
            }
            String text = TextFiles.normalize(Values.display(template.value()));
            return ResultValue.ok(Text.of(args.has(1) ? PromptBuiltins.fill(text, args.map(1)) : text));
        });
    }

    private static ResultValue file(Args args, FileAction action, String content) {
        return EffectResults.result(ProgramSite.context(args)
                .scheduler()
                .perform(new FileRequest.FileAccess(action, args.string(0), content)));
    }

    private static void registerEnvironment(BuiltinTable table) {
        table.opaque("env", SystemBuiltins::variable);
        table.opaque(
                "std::env::get",
                args -> variable(args) instanceof Text value ? OptionValue.some(value) : OptionValue.none());
        table.opaque("std::env::has", args -> variable(args) instanceof Text);
        table.opaque(
                "std::env::require",
                args -> variable(args) instanceof Text value
                        ? ResultValue.ok(value)
                        : ResultValue.err(ErrorValue.of(
                                ErrorType.ENV, "the environment variable " + args.string(0) + " is not set")));
        table.opaque("std::env::all", args -> ask(args, new SystemRequest.ReadEnvironment()));
    }

    private static Object variable(Args args) {
        return ask(args, new SystemRequest.ReadVariable(args.string(0)));
    }

    private static void registerTime(BuiltinTable table) {
        table.opaque("std::time::now_ms", SystemBuiltins::now);
        table.opaque(
                "std::time::now",
                args -> Text.of(DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ss.SSSX", Locale.ROOT)
                        .format(Instant.ofEpochMilli(now(args)).atOffset(ZoneOffset.UTC))));
        table.opaque(
                "std::time::sleep",
                args -> EffectResults.value(ProgramSite.context(args)
                        .scheduler()
                        .await(new TimerRequest.Sleep(Math.max(0, args.integer(0))))));
        table.opaque("std::time::measure", args -> {
            long start = now(args);
            Object result = args.call(0);
            return ArrayValue.pair(result, now(args) - start);
        });
    }

    private static long now(Args args) {
        return EffectResults.now(ProgramSite.context(args).scheduler());
    }

    private static void registerRandom(BuiltinTable table) {
        table.opaque("std::math::random", args -> random(args).nextDouble());
        table.opaque("std::math::random_int", args -> {
            if (args.integer(0) >= args.integer(1)) {
                throw Panic.of("random_int needs `min` below `max`, not %d and %d", args.integer(0), args.integer(1));
            }
            return random(args).nextLong(args.integer(0), args.integer(1));
        });
        table.opaque("std::crypto::random_bytes", args -> {
            if (args.integer(0) < 0 || args.integer(0) > MAX_RANDOM_BYTES) {
                throw Panic.of("random_bytes gives from 0 to %d bytes, not %d", MAX_RANDOM_BYTES, args.integer(0));
            }
            return ask(args, new SystemRequest.RandomBytes((int) args.integer(0)));
        });
        table.opaque("std::crypto::uuid", args -> {
            ByteBuffer bytes = ByteBuffer.wrap(HexFormat.of()
                    .parseHex(ask(args, new SystemRequest.RandomBytes(16)).toString()));
            long withVersion = (bytes.getLong() & ~0xF000L) | 0x4000L;
            long withVariant = (bytes.getLong() >>> 2) | Long.MIN_VALUE;
            return Text.of(new UUID(withVersion, withVariant).toString());
        });
    }

    private static RandomGenerator random(Args args) {
        return () -> (Long) ask(args, new SystemRequest.RandomBits());
    }

    private static Object ask(Args args, Request.Immediate request) {
        return EffectResults.value(ProgramSite.context(args).scheduler().perform(request));
    }
}

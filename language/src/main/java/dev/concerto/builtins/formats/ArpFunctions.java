package dev.concerto.builtins.formats;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.host.requests.FileRequest;
import dev.concerto.runtime.ProgramSite;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.io.EffectResults;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Cell;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;

/** arp's closures, the state of its streams, and its output. */
final class ArpFunctions {
    private static final long USUAL_TICKS = 96;

    /** The longest time between two events of a MIDI file. */
    private static final long MAX_TICKS = 0x0FFF_FFFF;

    private static final int CHANNELS = 16;
    private static final int PRINTED_CHANNEL = 3;
    private static final int ROWS = 3;

    private static final class Closure extends OpaqueValue {
        final Object code;
        final ArrayValue frames;
        final long inputs;
        final long locals;

        Closure(Args args) {
            super("closure");
            code = args.get(0);
            frames = (ArrayValue) CopyOnWrite.share(args.array(1));
            inputs = args.integer(2);
            locals = args.integer(3);
        }
    }

    private ArpFunctions() {}

    static void register(BuiltinTable table) {
        table.opaque("arp::constant", args -> ArpValues.constant(args.string(0)));
        table.opaque("arp::operate", args -> ArpValues.operate(args.string(0), rest(args)));
        table.inline("arp::is_bool", args -> args.get(0) instanceof Boolean);
        table.opaque("arp::closure", Closure::new);
        table.opaque("arp::apply", ArpFunctions::apply);
        table.opaque("arp::instance", args -> instance(ArrayValue.checkedSize(args.integer(0) * ROWS)));
        table.opaque("arp::end_tick", ArpFunctions::endTick);
        table.opaque("arp::song", args -> song(args.get(0)));
        table.opaque("arp::next_tick", args -> args.as(0, Song.class).nextTick());
        table.opaque(
                "arp::output",
                args -> args.get(3).equals(ArpValues.PORT)
                                && args.get(4) instanceof Long channel
                                && play(args.as(0, Song.class), args.get(1), channel, args.get(5), args.flag(2))
                        ? ArpValues.UNDEF
                        : ArpValues.ERROR);
        table.opaque("arp::show", ArpFunctions::show);
        table.opaque("arp::finish", ArpFunctions::finish);
    }

    private static List<Object> rest(Args args) {
        return IntStream.range(1, args.count()).mapToObj(args::get).toList();
    }

    private static Object apply(Args args) {
        if (!(args.get(0) instanceof Closure function) || function.inputs != args.count() - 1) {
            return ArpValues.ERROR;
        }
        ArrayValue frame = ArrayValue.of(rest(args));
        frame.append(ArrayValue.of(List.of(ArpValues.UNDEF)).repeated(ArrayValue.checkedSize(function.locals)));
        ArrayValue frames = function.frames.slice(0, function.frames.size());
        frames.push(new Cell(frame));
        return args.site().callBack(function.code, frames);
    }

    /** Nil stands for a value that this tick has not computed, and for a callee that has not been made. */
    private static Cell instance(int slots) {
        Object[] rows = new Object[slots];
        Arrays.setAll(rows, slot -> slot / (slots / ROWS) == 1 ? ArpValues.ERROR : Nil.VALUE);
        return new Cell(ArrayValue.ofShared(rows));
    }

    private static Object endTick(Args args) {
        ArrayValue slots = CellCollections.arrayToChange(args.get(0));
        if (slots == null) {
            throw args.wrongType(0, "a stream's cell");
        }
        int size = slots.size() / ROWS;
        for (int node = 0; node < size; node++) {
            Object value = slots.get(node);
            if (!(value instanceof Nil) && !value.equals(ArpValues.UNDEF)) {
                slots.put(size + node, value);
            }
            slots.put(node, Nil.VALUE);
        }
        return Nil.VALUE;
    }

    private static Song song(Object plan) {
        MapValue given = plan instanceof MapValue map ? map : MapValue.of("ticks", plan);
        Object ticks = requireNonNullElse(given.get(Text.of("ticks")), USUAL_TICKS);
        if (!(ticks instanceof Long count) || count < 0 || count > MAX_TICKS) {
            throw Panic.of("the ticks must be a whole number from 0 to %d, not %s", MAX_TICKS, Values.describe(ticks));
        }
        return new Song(count, given.get(Text.of("midi")) instanceof Text file ? file.string() : "");
    }

    /** False if the channel or the signal is not of its kind. */
    private static boolean play(Song song, Object voice, long channel, Object signal, boolean poly) {
        List<Object> notes =
                poly && signal instanceof ArrayValue chord ? chord.stream().toList() : List.of(signal);
        if (channel < 1
                || channel > CHANNELS
                || poly != (signal instanceof ArrayValue)
                || !notes.stream().allMatch(ArpValues.Note.class::isInstance)) {
            return false;
        }
        notes.forEach(note -> song.play(voice, (int) channel - 1, (ArpValues.Note) note, poly));
        return true;
    }

    private static Object show(Args args) {
        ProgramSite.context(args).console().print(Values.display(args.get(1)) + "\n");
        boolean poly = args.get(1) instanceof ArrayValue;
        if (args.flag(2)) {
            play(args.as(0, Song.class), poly, PRINTED_CHANNEL, args.get(1), poly);
        }
        return Nil.VALUE;
    }

    private static Object finish(Args args) {
        Song song = args.as(0, Song.class);
        if (song.file.isEmpty()) {
            return Nil.VALUE;
        }
        String bytes = Base64.getEncoder().encodeToString(song.finish());
        return EffectResults.value(ProgramSite.context(args)
                .scheduler()
                .perform(new FileRequest.FileAccess(FileRequest.FileAction.WRITE_BYTES, song.file, bytes)));
    }
}

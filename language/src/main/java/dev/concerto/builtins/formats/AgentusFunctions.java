package dev.concerto.builtins.formats;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CompilerDirectives;
import dev.concerto.host.ModelMode;
import dev.concerto.runtime.ProgramSite;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.text.Excerpts;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Cell;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import dev.concerto.values.Text;
import dev.concerto.values.Thrown;
import dev.concerto.values.Values;
import dev.concerto.values.json.JsonValues;
import java.util.ArrayDeque;
import java.util.Deque;

/** Agentus's collections and agents. A type error cannot be caught. */
final class AgentusFunctions {
    private static final ValueNotation DISPLAY = new ValueNotation("none", false);
    private static final ValueNotation JSON = new ValueNotation("null", true);

    /** The first field of an agent's struct; the others are its memory. */
    private static final class Agent extends OpaqueValue {
        final Text kind;
        final Deque<Object> mailbox = new ArrayDeque<>();

        Agent(Text kind, long number) {
            super("agent:" + number);
            this.kind = kind;
        }
    }

    private AgentusFunctions() {}

    static void register(BuiltinTable table) {
        table.inline("agentus::number", args -> {
            if (args.get(0) instanceof Double) {
                return args.get(0);
            }
            throw mismatch(args, 0, "a number");
        });
        table.inline("agentus::truth", args -> truth(args.get(0)));
        table.inline("agentus::equal", args -> CellCollections.isSamePlain(args.get(0), args.get(1)));
        table.opaque("agentus::display", args -> DISPLAY.of(args.get(0)));
        table.opaque("agentus::to_json", args -> JSON.of(args.get(0)));
        table.opaque("agentus::parse_json", args -> parseJson(args.string(0)));
        table.opaque(
                "agentus::is_offline",
                args -> ProgramSite.context(args).options().modelMode() == ModelMode.OFFLINE);
        table.opaque("agentus::outward", args -> outward(args.get(0)));
        table.opaque("agentus::inward", args -> inward(args.get(0)));
        registerCollections(table);
        registerAgents(table);
    }

    private static void registerCollections(BuiltinTable table) {
        table.inline("agentus::get", args -> {
            ArrayValue list = CellCollections.array(args.get(0));
            return list != null
                    ? list.find(index(args), args.site().storage()).orNil()
                    : map(args).getOrNil(key(args));
        });
        table.inline("agentus::set", AgentusFunctions::set);
        table.inline("agentus::len", args -> {
            ArrayValue list = CellCollections.array(args.get(0));
            return (double)
                    (list != null
                            ? list.size()
                            : args.get(0) instanceof Text text
                                    ? text.length()
                                    : map(args).size());
        });
        table.inline("agentus::push", args -> {
            ArrayValue list = CellCollections.arrayToChange(args.get(0));
            if (list == null) {
                throw mismatch(args, 0, "a list");
            }
            list.push(args.get(1));
            return Nil.VALUE;
        });
        table.opaque("agentus::keys", args -> new Cell(map(args).keys()));
        table.opaque("agentus::values", args -> new Cell(map(args).values()));
        table.opaque("agentus::remove", args -> requireNonNullElse(map(args).remove(key(args)), Nil.VALUE));
        table.opaque("agentus::contains", args -> {
            ArrayValue list = CellCollections.array(args.get(0));
            return list != null
                    ? list.stream().anyMatch(item -> CellCollections.isSamePlain(item, args.get(1)))
                    : map(args).get(key(args)) != null;
        });
        table.opaque("agentus::items", args -> {
            ArrayValue list = CellCollections.array(args.get(0));
            return list != null ? list.slice(0, list.size()) : map(args).keys();
        });
    }

    private static void registerAgents(BuiltinTable table) {
        table.opaque("agentus::spawn", args -> new Agent(args.text(0), args.integer(1)));
        table.inline(
                "agentus::kind_of",
                args -> CellCollections.tagOf(args.get(0)) instanceof Agent agent ? agent.kind : Text.EMPTY);
        table.opaque("agentus::no_method", args -> {
            throw Panic.of(
                    "%s has no method `%s` that takes %s",
                    describe(args.get(0)), args.string(1), Numbers.counted(args.integer(2), "argument"));
        });
        table.opaque("agentus::send", args -> {
            agent(args).mailbox.add(args.get(1));
            return Nil.VALUE;
        });
        table.opaque(
                "agentus::recv", args -> requireNonNullElse(agent(args).mailbox.poll(), Nil.VALUE));
    }

    private static Panic mismatch(Args args, int index, String expected) {
        CompilerDirectives.transferToInterpreter();
        return Panic.at(args.site(), "expected %s, but got %s", expected, describe(args.get(index)));
    }

    private static String describe(Object value) {
        String shown = Excerpts.shorten(DISPLAY.of(value).string(), 80);
        return value instanceof Text ? "the string " + Json.quote(shown) : shown;
    }

    private static boolean truth(Object value) {
        if (value instanceof Double number) {
            return number != 0;
        }
        return Values.isTruthy(value instanceof Cell cell ? cell.content() : value);
    }

    private static long index(Args args) {
        if (args.get(1) instanceof Double number) {
            return (long) Math.floor(number);
        }
        throw mismatch(args, 1, "a number as a list's index");
    }

    private static Text key(Args args) {
        return args.get(1) instanceof Text text ? text : DISPLAY.of(args.get(1));
    }

    private static MapValue map(Args args) {
        MapValue map = CellCollections.mapToChange(args.get(0));
        if (map == null) {
            throw mismatch(args, 0, CellCollections.array(args.get(0)) != null ? "a map" : "a collection");
        }
        return map;
    }

    private static Object set(Args args) {
        ArrayValue list = CellCollections.arrayToChange(args.get(0));
        if (list == null) {
            map(args).set(key(args), args.get(2));
        } else if (list.inRange(index(args))) {
            list.put((int) index(args), args.get(2));
        } else {
            throw Panic.outOfRange(args.site(), index(args), list.size());
        }
        return Nil.VALUE;
    }

    private static Agent agent(Args args) {
        if (CellCollections.tagOf(args.get(0)) instanceof Agent agent) {
            return agent;
        }
        throw mismatch(args, 0, "an agent");
    }

    private static Object parseJson(String text) {
        try {
            return inward(JsonValues.parse(text));
        } catch (InvalidJson e) {
            throw Thrown.of(Text.of("parse_json error: " + e.getMessage()));
        }
    }

    private static Object inward(Object value) {
        return switch (value) {
            case Long number -> number.doubleValue();
            case ArrayValue array ->
                new Cell(ArrayValue.of(
                        array.stream().map(AgentusFunctions::inward).toList()));
            case MapValue map -> {
                MapValue copy = new MapValue();
                map.forEach((key, member) -> copy.set(Values.text(key), inward(member)));
                yield new Cell(copy);
            }
            case Double _, Boolean _, Text _, Nil _ -> value;
            default -> inward(JsonValues.parse(JsonValues.write(value, 0)));
        };
    }

    private static Object outward(Object value) {
        return value instanceof Cell ? JsonValues.parse(JSON.of(value).string()) : value;
    }
}

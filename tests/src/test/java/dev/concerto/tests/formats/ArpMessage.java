package dev.concerto.tests.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes an update message of arp. Each method adds a node, and the nodes count from 0. */
public final class ArpMessage {
    private static final List<String> TYPES = List.of(
            ("00 Nop,01 Cons,02 Get,03 Set,04 Glob,05 Lambda,08 Pre,10 Add,11 Sub,12 Mul,13 Div,14 Mod,17 Min,18 Eq,19 Neq,"
                            + "1A Ge,1B Le,1C Gt,1D Lt,20 And,21 Or,27 Not,28 Fby,40 If,50 Call,54 Indx,58 Fld,60 Poly,68 Mono")
                    .split(","));

    private final ByteBuffer code = ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
    private final Map<Integer, String> pointers = new LinkedHashMap<>();
    private int nodes;

    /** Nodes between semicolons, such as {@code Int 1; Gate 2; Mono 0 1 0; Call count 0}. */
    public ArpMessage(String listing) {
        for (String node : listing.split(";", -1)) {
            add(List.of(node.strip().split(" ")));
            code.position(Math.ceilDiv(code.position(), 8) * 8);
            nodes++;
        }
    }

    private void add(List<String> words) {
        List<String> rest = words.subList(1, words.size());
        switch (words.getFirst()) {
            case "Int" -> begin("Cons", 1).put(new byte[6]).putLong(Long.parseLong(rest.getFirst()));
            case "Bool" -> begin("Cons", 2).put(Byte.parseByte(rest.getFirst()));
            case "Gate" -> begin("Cons", 8).put((byte) Integer.parseInt(rest.getFirst()));
            case "Str" -> point(begin("Cons", 16).putShort((short) 0), rest.getFirst());
            case "Glob" -> point(begin("Glob", 0).putShort((short) 0), rest.getFirst());
            case "Fld" -> point(begin("Fld", 0).putShort(Short.parseShort(rest.getFirst())), rest.getLast());
            case "Nop" -> put(begin("Nop", rest.size() - 1), rest);
            case "Lambda" -> put(begin("Lambda", Integer.parseInt(rest.getFirst())), rest.subList(1, 3));
            case "Call" ->
                put(
                        point(begin("Call", 0).putShort((short) (rest.size() - 1)), rest.getFirst()),
                        rest.subList(1, rest.size()));
            case "Apply" ->
                put(
                        begin("Call", 1).putShort((short) (rest.size() - 1)).putInt(Integer.parseInt(rest.getFirst())),
                        rest.subList(1, rest.size()));
            case "Poly" -> {
                begin("Poly", rest.size() / 3).put(new byte[6]);
                for (int note = 0; note < rest.size(); note += 3) {
                    put(code, rest.subList(note, note + 3)).putShort((short) 0);
                }
            }
            default -> put(begin(words.getFirst(), 0), rest);
        }
    }

    private ByteBuffer begin(String type, int second) {
        String entry = TYPES.stream()
                .filter(known -> known.endsWith(" " + type))
                .findFirst()
                .orElseThrow();
        return code.put((byte) Integer.parseInt(entry.substring(0, 2), 16)).put((byte) second);
    }

    private static ByteBuffer put(ByteBuffer to, List<String> numbers) {
        numbers.forEach(number -> to.putShort((short) Integer.parseInt(number)));
        return to;
    }

    private ByteBuffer point(ByteBuffer from, String text) {
        pointers.put(64 + from.position(), text);
        return from.putInt(0);
    }

    /** The last node is the output. */
    public byte[] define(String name, int inputs, int... locals) {
        pointers.put(8, name);
        int localsAt = Math.ceilDiv(64 + code.position(), 16) * 16;
        int constantsAt = localsAt + Math.ceilDiv(2 * locals.length, 16) * 16;
        ByteBuffer message =
                ByteBuffer.allocate(constantsAt + 16 * pointers.size()).order(ByteOrder.LITTLE_ENDIAN);
        message.putInt(0, message.limit())
                .put(4, (byte) 0x10)
                .put(12, (byte) inputs)
                .put(13, (byte) 1);
        message.putShort(14, (short) locals.length).putShort(16, (short) (nodes - 1));
        message.putInt(32, code.position()).putInt(36, 16 * pointers.size()).put(64, code.array(), 0, code.position());
        IntStream.range(0, locals.length).forEach(i -> message.putShort(localsAt + 2 * i, (short) locals[i]));
        message.position(constantsAt);
        pointers.forEach(
                (at, text) -> message.putInt(at, message.position()).put(Arrays.copyOf(text.getBytes(UTF_8), 16)));
        return message.array();
    }

    public static byte[] join(byte[]... messages) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(messages).forEach(all::writeBytes);
        return all.toByteArray();
    }

    /** Counts the ticks on which it is evaluated, from 0. */
    public static byte[] counter() {
        return new ArpMessage("Int 0; Int 1; Pre 4; Add 2 1; Fby 0 3").define("count", 0, 4);
    }

    /** On, Tie, Tie two steps higher and Off, a fifth higher each time, on channel 2. */
    public static byte[] melody() {
        return join(counter(), new ArpMessage("""
                Int 0; Int 2; Int 3; Int 4; Call count; Mod 4 3; Div 4 3; Int 7; Mul 6 7; Int 60; Add 8 9; Ge 5 1; Add 10 1;\
                If 11 12 10; Eq 5 0; Eq 5 2; Gate 1; Gate 0; Gate 255; If 15 17 18; If 14 16 19; Int 90; Str synth;\
                Call open_out 22; Call output_mono 23 1 25; Mono 13 20 21""").define("main", 0, 4, 25, 24));
    }

    /** The factorial of 5, by a closure that finds itself in the frame around it. */
    public static byte[] factorial() {
        return new ArpMessage("""
                Get 0 2; Int 1; Le 0 1; Get 0 1; Sub 0 1; Apply 3 4; Mul 0 5; If 2 1 6; Lambda 1 0 7; Set 0 1 8; Int 5;\
                Apply 3 10; Nop 9 11""").define("fact", 0, 0);
    }
}

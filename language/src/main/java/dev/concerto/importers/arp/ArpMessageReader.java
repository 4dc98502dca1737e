package dev.concerto.importers.arp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.importers.ImportLocation;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Reads one message. Every size and pointer is checked before it is used. */
final class ArpMessageReader {
    private static final int HEADER = 64;
    private static final int UPDATE = 0x10;
    private static final int MAX_OUTPUTS = 8;
    private static final int MAX_NODES = 65_536;
    private static final int MAX_STRING = 4096;

    private final ByteBuffer bytes;
    private final int start;
    private ImportLocation place;
    private int constants;

    /** The offset of the node being read, and its length so far. */
    private int node;

    private int nodeSize;
    private int codeEnd;

    ArpMessageReader(byte[] file, int start, ImportLocation place) {
        this.start = start;
        this.place = place;
        bytes = ByteBuffer.wrap(file, start, file.length - start).slice().order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.limit() < HEADER) {
            throw refuse(0, "a message's header has " + HEADER + " bytes, but " + bytes.limit() + " are left");
        }
        if (u8(4) != UPDATE) {
            throw refuse(4, "the message has the type " + u8(4) + ", and only update messages (16) can be run");
        }
        if (u32(0) < HEADER || u32(0) > bytes.limit()) {
            throw refuse(
                    0,
                    "the message claims " + u32(0) + " bytes, where " + HEADER + " to " + bytes.limit()
                            + " are possible");
        }
        bytes.limit((int) u32(0));
    }

    int size() {
        return bytes.limit();
    }

    ArpDefinition read() {
        long localsAt = padded(HEADER + u32(32), 16);
        long constantsAt = localsAt + padded(2L * u16(14), 16);
        if (constantsAt + u32(36) > size()) {
            throw refuse(32, "the sections take " + (constantsAt + u32(36)) + " bytes, but the message has " + size());
        }
        constants = (int) constantsAt;
        String name = string(8);
        place = place.in(name);
        if (u8(13) < 1 || u8(13) > MAX_OUTPUTS) {
            throw refuse(13, "a definition has 1 to " + MAX_OUTPUTS + " outputs, not " + u8(13));
        }
        List<ArpEquation> nodes = new ArrayList<>();
        codeEnd = HEADER + (int) u32(32);
        for (node = HEADER; node < codeEnd; node += nodeSize) {
            if (nodes.size() == MAX_NODES) {
                throw refuse(node, "a definition has at most " + MAX_NODES + " nodes");
            }
            nodes.add(equation());
        }
        boolean isFunctional = nodes.stream().anyMatch(ArpEquation::isFunctional);
        return new ArpDefinition(
                name, u8(12), u16(16), numbers((int) localsAt, u16(14)), nodes, isFunctional, place, start);
    }

    private ArpEquation equation() {
        takes(8);
        ArpNodeKind kind = ArpNodeKind.of(u8(node));
        if (kind == null) {
            throw refuse(node, "there is no node type 0x%02X".formatted(u8(node)));
        }
        return switch (kind) {
            case NOP -> {
                takes(4 + 2L * u8(node + 1));
                yield of(kind, numbers(node + 2, u8(node + 1) + 1));
            }
            case CONS -> constant();
            case GET -> sized(kind, List.of(), u16(node + 2), u16(node + 4));
            case SET -> sized(kind, numbers(node + 6, 1), u16(node + 2), u16(node + 4));
            case LAMBDA -> sized(kind, numbers(node + 4, 1), u8(node + 1), u16(node + 2));
            case GLOB -> glob();
            case FLD -> named(kind, numbers(node + 2, 1), string(node + 4));
            case CALL -> call();
            case POLY -> {
                takes(8 + 8L * u8(node + 1));
                yield of(
                        kind,
                        IntStream.rangeClosed(1, u8(node + 1))
                                .boxed()
                                .flatMap(note -> numbers(node + 8 * note, 3).stream())
                                .toList());
            }
            case PRE, MIN, NOT -> of(kind, numbers(node + 2, 1));
            case IF, MONO -> of(kind, numbers(node + 2, 3));
            default -> of(kind, numbers(node + 2, 2));
        };
    }

    private ArpEquation constant() {
        int small = u8(node + 2);
        return switch (u8(node + 1)) {
            case 0x01 -> {
                takes(16);
                yield valued(ArpNodeKind.CONS, List.of(), Json.NODES.numberNode(bytes.getLong(node + 8)));
            }
            case 0x02 -> valued(ArpNodeKind.CONS, List.of(), Json.NODES.booleanNode(small != 0));
            case 0x08 ->
                named(
                        ArpNodeKind.GLOB,
                        List.of(),
                        switch (small) {
                            case 0 -> "Off";
                            case 1 -> "On";
                            case 2, 0xFF -> "Tie";
                            default -> throw refuse(node + 2, "there is no gate " + small);
                        });
            case 0x10 -> named(ArpNodeKind.CONS, List.of(), string(node + 4));
            default -> throw refuse(node + 1, "there is no type of constant 0x%02X".formatted(u8(node + 1)));
        };
    }

    private ArpEquation glob() {
        String name = string(node + 4);
        if (!name.equals("undef") && !name.equals("MONO_OFF")) {
            throw refuse(
                    node + 4,
                    "there is no global " + ImportLocation.quote(name) + "; there are `undef` and `MONO_OFF`");
        }
        return named(ArpNodeKind.GLOB, List.of(), name);
    }

    private ArpEquation call() {
        takes(8 + 2L * u16(node + 2));
        List<Integer> arguments = numbers(node + 8, u16(node + 2));
        return switch (u8(node + 1)) {
            case 0 -> named(ArpNodeKind.CALL, arguments, string(node + 4));
            case 1 ->
                of(
                        ArpNodeKind.APPLY,
                        Stream.concat(Stream.of(u16(node + 4)), arguments.stream())
                                .toList());
            default -> throw refuse(node + 1, "a Call has the type 0 or 1, not " + u8(node + 1));
        };
    }

    private void takes(long size) {
        if (node + padded(size, 8) > codeEnd) {
            throw refuse(node, "a node of " + padded(size, 8) + " bytes runs past the end of the code");
        }
        nodeSize = (int) padded(size, 8);
    }

    private ArpEquation of(ArpNodeKind kind, List<Integer> operands) {
        return sized(kind, operands, 0, 0);
    }

    private ArpEquation sized(ArpNodeKind kind, List<Integer> operands, int first, int second) {
        return new ArpEquation(kind, operands, Json.NODES.nullNode(), first, second, start + node);
    }

    private ArpEquation named(ArpNodeKind kind, List<Integer> operands, String name) {
        return valued(kind, operands, Json.NODES.stringNode(name));
    }

    private ArpEquation valued(ArpNodeKind kind, List<Integer> operands, JsonNode value) {
        return new ArpEquation(kind, operands, value, 0, 0, start + node);
    }

    private String string(int pointerAt) {
        long from = u32(pointerAt);
        if (from < constants || from >= size()) {
            throw refuse(
                    pointerAt,
                    "the pointer " + from + " is outside the constants, which lie from " + constants + " to " + size());
        }
        for (int end = (int) from; end < size() && end - from <= MAX_STRING; end++) {
            if (u8(end) == 0) {
                return UTF_8.decode(bytes.slice((int) from, end - (int) from)).toString();
            }
        }
        throw refuse((int) from, "the string has no end within the message, or within " + MAX_STRING + " bytes");
    }

    private List<Integer> numbers(int at, int count) {
        return IntStream.range(0, count).mapToObj(i -> u16(at + 2 * i)).toList();
    }

    private static long padded(long size, int multiple) {
        return Math.ceilDiv(size, multiple) * multiple;
    }

    private int u8(int at) {
        return Byte.toUnsignedInt(bytes.get(at));
    }

    private int u16(int at) {
        return Short.toUnsignedInt(bytes.getShort(at));
    }

    private long u32(int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }

    private BadInput refuse(int at, String problem) {
        return place.refuse("byte " + (start + at) + ": " + problem);
    }
}

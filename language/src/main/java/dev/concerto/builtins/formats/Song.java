package dev.concerto.builtins.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What an arp program plays, tick by tick, as the one track of a Standard MIDI File. */
final class Song extends OpaqueValue {
    private static final int TICKS_IN_A_QUARTER = 24;
    private static final int NOTE_OFF = 0x80;
    private static final int NOTE_ON = 0x90;
    private static final int SEVEN_BITS = 0x7F;

    /** A sounding note, by the channel that it was started on. */
    private record Key(int channel, int pitch) {}

    final String file;
    private final long ticks;
    private final Map<Object, Set<Key>> sounding = new LinkedHashMap<>();
    private final ByteArrayOutputStream track = new ByteArrayOutputStream();
    private long tick = -1;
    private long lastEvent;

    /** With an empty {@code file}, nothing is kept. */
    Song(long ticks, String file) {
        super("Song");
        this.ticks = ticks;
        this.file = file;
    }

    boolean nextTick() {
        return ++tick < ticks;
    }

    /** A mono voice sounds one note at a time, and a poly voice one for each pitch. */
    void play(Object voice, int channel, ArpValues.Note note, boolean poly) {
        Set<Key> held = sounding.computeIfAbsent(voice, _ -> new LinkedHashSet<>());
        Key key = new Key(channel, (int) note.pitch & SEVEN_BITS);
        List<Key> replaced = held.stream()
                .filter(other -> !poly || other.pitch() == key.pitch())
                .toList();
        if (!note.gate.equals(ArpValues.TIE)) {
            replaced.forEach(other -> end(held, other));
            if (note.gate.equals(ArpValues.ON)) {
                start(held, key, note.velocity);
            }
        } else if (!replaced.isEmpty() && replaced.getFirst().pitch() != key.pitch()) {
            start(held, key, note.velocity);
            end(held, replaced.getFirst());
        }
    }

    private void start(Set<Key> held, Key key, long velocity) {
        held.add(key);
        event(NOTE_ON | key.channel(), key.pitch(), (int) velocity & SEVEN_BITS);
    }

    private void end(Set<Key> held, Key key) {
        held.remove(key);
        event(NOTE_OFF | key.channel(), key.pitch(), SEVEN_BITS);
    }

    /** The time since the last event goes first, in groups of seven bits. */
    private void event(int status, int first, int second) {
        if (file.isEmpty()) {
            return;
        }
        long delta = tick - lastEvent;
        lastEvent = tick;
        for (int shift = 21; shift > 0; shift -= 7) {
            if (delta >> shift != 0) {
                track.write((int) (delta >> shift & SEVEN_BITS) | 0x80);
            }
        }
        track.writeBytes(new byte[] {(byte) (delta & SEVEN_BITS), (byte) status, (byte) first, (byte) second});
    }

    /** Ends the sounding notes, and gives the file: format 0, with one track. */
    byte[] finish() {
        sounding.values().forEach(held -> List.copyOf(held).forEach(key -> end(held, key)));
        event(0xFF, 0x2F, 0); // The end of the track.
        return ByteBuffer.allocate(22 + track.size())
                .put("MThd".getBytes(UTF_8))
                .putInt(6)
                .putShort((short) 0)
                .putShort((short) 1)
                .putShort((short) TICKS_IN_A_QUARTER)
                .put("MTrk".getBytes(UTF_8))
                .putInt(track.size())
                .put(track.toByteArray())
                .array();
    }
}

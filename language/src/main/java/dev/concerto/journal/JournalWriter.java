package dev.concerto.journal;

import dev.concerto.host.RunHalted;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Appends records. Each is written at once, so it survives a kill, and they are synced to the disk in groups. The file
 * is not changed before the first append.
 */
final class JournalWriter implements AutoCloseable {
    private static final long SYNC_INTERVAL_MILLIS = 50;

    private final JournalFile file;
    private final KeyRedactor keys;
    private final JournalReader.Extent existing;
    private final BooleanSupplier interrupted;
    private final AtomicBoolean unsynced = new AtomicBoolean();
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile @Nullable IOException syncFailure;
    private long records;

    /**
     * Nothing is recorded once the run is {@code interrupted}, because a resume would not repeat what tasks do as they
     * unwind.
     */
    JournalWriter(JournalFile file, KeyRedactor keys, JournalReader.Extent existing, BooleanSupplier interrupted) {
        this.file = file;
        this.keys = keys;
        this.existing = existing;
        this.interrupted = interrupted;
        records = existing.records();
    }

    long records() {
        return records;
    }

    boolean hasAppended() {
        return records > existing.records();
    }

    JsonNode hidden(JsonNode json) {
        return keys.hide(json);
    }

    /** Gives the record's time. Throws {@link BadInput} if the disk refuses it. */
    long append(JournalRecord.Type type, ObjectNode fields) {
        if (interrupted.getAsBoolean()) {
            throw new RunHalted();
        }
        long now = System.currentTimeMillis();
        ObjectNode record =
                Json.object().put("n", records + 1).put("type", type.word()).put("at", now);
        fields.properties().forEach(field -> record.set(field.getKey(), hidden(field.getValue())));
        try {
            if (!hasAppended()) {
                beginWriting();
            }
            checkSyncs();
            file.bytes().write(RecordLine.write(record));
        } catch (IOException e) {
            throw unwritable(e);
        }
        records++;
        unsynced.set(true);
        return now;
    }

    private void beginWriting() throws IOException {
        file.bytes().setLength(existing.bytes());
        file.bytes().seek(existing.bytes());
        if (!existing.terminated()) {
            file.bytes().write('\n');
        }
        Thread.ofPlatform().name("concerto-journal").daemon().start(this::syncUntilClosed);
    }

    private void syncUntilClosed() {
        try {
            while (!closed.await(SYNC_INTERVAL_MILLIS, TimeUnit.MILLISECONDS)) {
                syncOrRemember();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void syncOrRemember() {
        try {
            if (unsynced.getAndSet(false)) {
                file.bytes().getFD().sync();
            }
        } catch (IOException e) {
            syncFailure = e;
        }
    }

    /** Returns once every record is on the disk. */
    void sync() {
        syncOrRemember();
        try {
            checkSyncs();
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private void checkSyncs() throws IOException {
        IOException failure = syncFailure;
        if (failure != null) {
            throw failure;
        }
    }

    private BadInput unwritable(IOException cause) {
        return new BadInput("cannot write to " + file.name() + ": " + TextFiles.reason(cause)
                + (records == 0
                        ? ""
                        : "; the run has stopped. Make room, then go on with `concerto resume " + file.name() + "`"));
    }

    @Override
    public void close() {
        closed.countDown();
        syncOrRemember();
    }
}

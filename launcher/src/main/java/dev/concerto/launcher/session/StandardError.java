package dev.concerto.launcher.session;

import java.io.IOException;
import java.io.OutputStream;

/** Flushes standard output before each write, so that the two streams stay in order on a shared terminal. */
public final class StandardError extends OutputStream {
    private final OutputStream target;
    private final StandardOutput output;

    StandardError(OutputStream target, StandardOutput output) {
        this.target = target;
        this.output = output;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        output.flushNow();
        try {
            target.write(bytes, offset, length);
            target.flush();
        } catch (IOException _) {
            // There is nowhere left to report this, and the program can continue without its messages.
        }
    }
}

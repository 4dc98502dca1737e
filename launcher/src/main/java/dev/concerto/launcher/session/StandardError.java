package dev.concerto.launcher.session;

import java.io.IOException;
import java.io.OutputStream;

/** Lets pending output go first, so that both streams keep their order where they meet. */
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
            // There is no other place to say that messages are being lost, and the program can go on without them.
        }
    }
}

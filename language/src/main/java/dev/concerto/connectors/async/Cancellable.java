package dev.concerto.connectors.async;

/** Work that is under way. Cancelling it after its end, or twice, does nothing. */
@FunctionalInterface
public interface Cancellable {
    Cancellable NOTHING = () -> {};

    void cancel();
}

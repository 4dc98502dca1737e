package dev.concerto.host;

/** Names an effect by its task's path and its number within that task, which is the same in every run of a program. */
public record EffectId(String task, long number) {
    @Override
    public String toString() {
        return task + "#" + number;
    }
}

package dev.concerto.host.requests;

/** Names an effect by its task's path and its number within that task, which is the same in every run of a program. */
public record EffectId(String task, long number) {
    /** For a debugger's expressions and the report of metrics, which are no part of the run. */
    public static final EffectId ASIDE = new EffectId("aside", 0);

    @Override
    public String toString() {
        return task + "#" + number;
    }
}

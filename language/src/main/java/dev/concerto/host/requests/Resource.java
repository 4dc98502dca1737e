package dev.concerto.host.requests;

/** What an effect uses. Wrappers of the host decide by this, and not by the class of a request. */
public enum Resource {
    /** Standard output and standard error. */
    OUTPUT("the terminal"),
    /** The clock, random numbers and environment variables. */
    AMBIENT_STATE("the system"),
    INPUT("standard input"),
    FILE("a file"),
    /** The file of a persistent hashmap, which another run may have locked. */
    STORE("a hashmap"),
    SLEEP("a timer"),
    /** A timer that bounds other work, so the run never waits for it alone. */
    TIME_LIMIT("a timer"),
    PERSON("an answer"),
    EMBEDDER("the application"),
    WEB("an HTTP request"),
    /** A child process, which Ctrl-C may reach before it reaches this one. */
    PROCESS("a tool or an agent"),
    MODEL("a model"),
    MODEL_STREAM("a stream");

    private final String label;

    Resource(String label) {
        this.label = label;
    }

    /** What the status line says that a run waits for. */
    public String label() {
        return label;
    }

    /** Whether using it costs nothing, takes no time and changes nothing but the screen. */
    public boolean isTrivial() {
        return this == OUTPUT || this == AMBIENT_STATE;
    }

    /** Whether no work is under way while the run waits for it. */
    public boolean isPassive() {
        return this == PERSON || this == TIME_LIMIT;
    }
}

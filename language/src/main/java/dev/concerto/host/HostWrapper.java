package dev.concerto.host;

/** Stands between a run and the live host, as the journal and the worker do. It is not part of the embedding API. */
public interface HostWrapper {
    /** Its name in a context's polyglot bindings. It must be bound before the first evaluation. */
    String BINDING = "concerto.host";

    Host wrap(Host live, SystemAccess system);
}

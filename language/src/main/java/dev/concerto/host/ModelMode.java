package dev.concerto.host;

/** Whether model calls go to their providers. */
public enum ModelMode {
    /** Every call is answered by the offline model. */
    OFFLINE,
    /** A connection whose key is unset fails. */
    LIVE,
    /** A connection whose key is unset is answered by the offline model, with one warning. */
    AUTO
}

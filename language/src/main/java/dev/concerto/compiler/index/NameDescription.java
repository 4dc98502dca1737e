package dev.concerto.compiler.index;

/**
 * What a name stands for, in words.
 *
 * @param signature as source would declare it; empty where there is nothing to say
 */
public record NameDescription(String name, Kind kind, String signature, String doc) {
    public enum Kind {
        VARIABLE,
        FIELD,
        FUNCTION,
        METHOD,
        TYPE,
        ENUM,
        TRAIT,
        VARIANT,
        CONSTANT,
        MODULE,
        /** A model, an agent, a tool, a store or a pipeline. */
        OBJECT,
        /** A setting, a decorator or a connection. */
        WORD
    }
}

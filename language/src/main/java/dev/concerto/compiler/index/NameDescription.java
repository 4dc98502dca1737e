package dev.concerto.compiler.index;

/**
 * The description of a name, for hover and completion.
 *
 * @param signature its declaration in source syntax, or empty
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

package dev.concerto.compiler.syntax.parser;

/** The syntactic role of a token, where its kind alone does not tell. */
public enum TokenRole {
    /** It starts a statement, an item, a member or a match arm. */
    PART,
    /** The brace of statements or of a module's items. */
    BLOCK,
    /** The brace of fields, settings, variants, methods, stages or arms. */
    MEMBERS,
    /** The brace of a named function. */
    BODY,
    /** The brace of a variant's fields. */
    VARIANT,
    /** The last token of an item, a method or a stage. */
    DECLARATION_END,
    DECORATOR,
    /** The first token after a declaration's decorator. */
    DECORATED,
    INFIX,
    OPENS_PARAMS,
    CLOSES_PARAMS,
    /** A keyword that serves as a name. */
    WORD,
    /** A name that serves as a keyword. */
    KEYWORD
}

package dev.concerto.compiler.syntax;

/** An error or a warning at a place. {@code help} says what to do about it, and may be empty. */
public record Diagnostic(boolean isError, SourceFile file, Range range, String message, String help) {}

package dev.concerto.compiler.syntax;

/** An identifier and its range. */
public record Name(String text, Range range) {}

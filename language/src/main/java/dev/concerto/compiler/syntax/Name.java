package dev.concerto.compiler.syntax;

/** An identifier where it stands. */
public record Name(String text, Range range) {}

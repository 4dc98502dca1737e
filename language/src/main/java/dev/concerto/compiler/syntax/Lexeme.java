package dev.concerto.compiler.syntax;

import java.util.Set;

/** A token as the parser read it, for tools that work on a file's text. */
public record Lexeme(TokenKind kind, Range range, Set<Role> roles) {
    public boolean is(Role role) {
        return roles.contains(role);
    }
}

package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.Set;

/** A token with the roles that the parser gave it, for the formatter and editors. */
public record Lexeme(TokenKind kind, Range range, Set<TokenRole> roles) {
    public boolean is(TokenRole role) {
        return roles.contains(role);
    }
}

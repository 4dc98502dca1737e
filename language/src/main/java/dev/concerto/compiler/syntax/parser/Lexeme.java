package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.Set;

/** A token as the parser read it, for tools that work on a file's text. */
public record Lexeme(TokenKind kind, Range range, Set<TokenRole> roles) {
    public boolean is(TokenRole role) {
        return roles.contains(role);
    }
}

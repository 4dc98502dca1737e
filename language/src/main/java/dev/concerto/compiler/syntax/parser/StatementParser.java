package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.MatchPattern;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.Stmt;
import dev.concerto.compiler.syntax.TypeExpr;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses blocks, statements and the top level of a file. */
final class StatementParser {
    private final Parser parser;
    private final TokenCursor tokens;

    StatementParser(Parser parser, TokenCursor tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Expr.Block topLevel(List<Item> items, Range whole) {
        var body = new Body();
        while (!tokens.at(TokenKind.END)) {
            if (tokens.at(TokenKind.CLOSE_BRACE)) {
                parser.recovery.skipUnopenedBrace();
            } else {
                parser.recovery.attempt(
                        parser.items.atItem() ? () -> items.add(parser.items.item()) : body::readStatement);
            }
        }
        return body.toBlock(whole);
    }

    Expr.Block block() {
        Range start = tokens.peek().range();
        var body = new Body();
        parser.recovery.inBraces(TokenRole.BLOCK, () -> false, body::readStatement);
        return body.toBlock(tokens.since(start));
    }

    private final class Body {
        private final List<Stmt> statements = new ArrayList<>();
        private @Nullable Expr tail;

        Expr.Block toBlock(Range range) {
            return new Expr.Block(List.copyOf(statements), tail, range);
        }

        void readStatement() {
            Range start = tokens.peek().range();
            if (tokens.accept(TokenKind.SEMICOLON)) {
                return;
            }
            if (tokens.at(TokenKind.LET)) {
                readLet();
            } else if (parser.items.atItem()) {
                statements.add(new Stmt.Declare(parser.limits.nested(parser.items::item), tokens.since(start)));
            } else if (tokens.peek().isName("mock") && tokens.kind(1) == TokenKind.NAME) {
                tokens.next();
                statements.add(new Stmt.Mock(
                        tokens.path("a model"), parser.members.inBraces(parser.members::setting), tokens.since(start)));
            } else {
                readExpression(start);
            }
        }

        private void readLet() {
            Range start = tokens.next().range();
            MatchPattern pattern = parser.patterns.pattern();
            TypeExpr type = null;
            try {
                type = parser.types.after(TokenKind.COLON);
                Expr value = tokens.accept(TokenKind.ASSIGN) ? parser.expressions.expression() : null;
                Expr.Block otherwise = value != null && tokens.accept(TokenKind.ELSE)
                        ? parser.limits.nested(StatementParser.this::block)
                        : null;
                tokens.endStatement();
                statements.add(new Stmt.Let(pattern, type, value, otherwise, tokens.since(start)));
            } catch (ParseAbort mistake) {
                // Declare the names anyway, so that their uses are not reported too.
                statements.add(new Stmt.Let(
                        pattern, type, new Expr.Invalid(tokens.previous().range()), null, tokens.since(start)));
                throw mistake;
            }
        }

        private void readExpression(Range start) {
            boolean blockLike = parser.control.atBlockLike();
            Expr expr = parser.expressions.statement();
            if (tokens.at(TokenKind.CLOSE_BRACE) || tokens.at(TokenKind.END)) {
                tail = expr;
                return;
            }
            if (blockLike && tokens.previous().kind() == TokenKind.CLOSE_BRACE) {
                tokens.accept(TokenKind.SEMICOLON);
            } else {
                tokens.endStatement();
            }
            statements.add(new Stmt.Evaluate(expr, tokens.since(start)));
        }
    }
}
